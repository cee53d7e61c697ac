#pragma once

#include <QByteArray>
#include <QString>

namespace lrperc::cli {

/// To standard output. Throws an OutputError when that fails.
void printResult(const QByteArray& text);

/// One line on standard error, after the program's name.
void printMessage(const QString& message);

/// Whether standard error is a terminal that can redraw a line.
bool showsProgress();
/// Replaces the line of progress; an empty text removes it.
void printProgress(const QString& text);

} // namespace lrperc::cli
