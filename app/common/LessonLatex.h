#pragma once

#include <QString>

/// Lessons have no LaTeX, and JSON would quietly read the start of some commands as an escape: "\nu" is a
/// line break and a "u". These functions take a string as it stands in the file, with its escapes.
namespace lrperc {

/// Returns the index of the backslash of the first LaTeX command that begins like an escape, or −1.
qsizetype findDisguisedLatex(const QString& source);

/// Returns the command whose backslash is at `index`, such as "\sigma".
QString latexCommandAt(const QString& source, qsizetype index);

/// Returns a translated sentence on what to write in place of a command.
QString latexRemedy(const QString& command);

} // namespace lrperc
