#pragma once

#include <QByteArray>
#include <QString>

/// Standard output and standard error. Text is UTF-8, and reaches a file or a pipe byte for byte.
namespace lrperc {

enum class Stream { Output, Errors };

/// Writes the text at once. Returns the reason if that fails, and else nothing.
QString writeTo(Stream stream, const QByteArray& text);

/// Writes what the window's program has to say when it ends without a window. On Windows a program may have
/// neither the stream nor a console, and then this shows the text in a box and waits for the user.
void writeOrShow(Stream stream, const QByteArray& text);

/// Replaces the line that the cursor is in, on the terminal of standard error. The text must fit into it.
void redrawLine(const QString& text);

} // namespace lrperc
