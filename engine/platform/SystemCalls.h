#pragma once

#include <QString>

/// The calls for files and clocks that differ between operating systems.
namespace lrperc {

/// Why a name would not lead to the file that is meant. Where a part of it is not valid UTF-8, Qt would put
/// other characters for its bytes.
enum class NameFlaw {
    None,
    WorkingFolder, ///< The working folder's path is not valid UTF-8.
    LinkTarget,    ///< The target of a link is not valid UTF-8.
    Forbidden,     ///< Windows allows no file of this name.
};

NameFlaw flawOfName(const QString& path);

/// Returns a path as the user knows it: with the system's separators, and in a browser only the name.
QString displayedPath(const QString& path);

/// Sends an open file to the disk. Returns the error number if the disk is full or failing, and else zero.
int syncToDisk(int handle);

/// Returns whether the file cannot be replaced because a program has it open, as only Windows has it. It
/// waits up to two seconds for that to end.
bool staysHeldOpen(const QString& path);

/// Returns the system's text for an error without its full stop, to stand inside a sentence.
inline QString asClause(const QString& error) {
    return error.endsWith(u'.') ? error.chopped(1) : error;
}

/// Returns this thread's own processor time where the system tells it finely, and else the time of a steady
/// clock.
double threadSeconds();

} // namespace lrperc
