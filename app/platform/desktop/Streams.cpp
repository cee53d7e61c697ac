#include "app/platform/Streams.h"

#include <cerrno>
#include <cstdio>

namespace lrperc {

QString writeTo(Stream stream, const QByteArray& text) {
    std::FILE* file = stream == Stream::Output ? stdout : stderr;
    const auto length = static_cast<std::size_t>(text.size());
    const bool written = std::fwrite(text.constData(), 1, length, file) == length && std::fflush(file) == 0;
    return written ? QString() : qt_error_string(errno);
}

void writeOrShow(Stream stream, const QByteArray& text) {
    writeTo(stream, text);
}

void redrawLine(const QString& text) {
    writeTo(Stream::Errors, '\r' + text.toUtf8() + "\x1b[K");
}

} // namespace lrperc
