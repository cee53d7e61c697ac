#pragma once

/// What the operating system gives to a process: signals, a terminal, arguments and cores.
namespace lrperc {

/// Makes a closed pipe or a file-size limit fail the write, where it can be reported, not end the process.
void surviveFailedWrites();

/// From now on SIGINT, SIGTERM and SIGHUP only raise the flag that interrupted() reads. On Windows these are
/// Ctrl+C, Ctrl+Break and the closing of the console.
void catchInterrupts();
bool interrupted();

/// Makes SIGINT, SIGTERM and SIGHUP end the event loop, so that unsaved work is written. On Windows the end
/// of the user's session does.
void quitOnSignal();

/// Returns whether standard error is a terminal that can redraw a line.
bool showsProgress();
/// Returns the width of that terminal, or 80 if it is unknown.
int terminalColumns();

/// Returns whether main() gets the arguments exactly as a shell has prepared them. If not, only Qt knows
/// their characters, and no shell has expanded their wildcards.
bool mainGetsExactArguments();

/// Returns the lowest number of a core that this process may run on, or 0 if that is unknown.
int firstAllowedCore();

} // namespace lrperc
