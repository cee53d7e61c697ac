#pragma once

#include "app/platform/Process.h"

#include <QByteArray>
#include <QString>

namespace lrperc::cli {

/// Writes to standard output. Throws an OutputError when that fails.
void printResult(const QByteArray& text);

/// Writes one line on standard error, after the program's name.
void printMessage(const QString& message);

using lrperc::showsProgress;

/// Replaces the line of progress; an empty text removes it.
void printProgress(const QString& text);

} // namespace lrperc::cli
