#include "app/cli/Console.h"

#include "engine/storage/Files.h"
#include "engine/text/Tr.h"

#include <cerrno>
#include <cstdio>

namespace lrperc::cli {

void printResult(const QByteArray& text) {
    const auto length = static_cast<std::size_t>(text.size());
    if (std::fwrite(text.constData(), 1, length, stdout) == length && std::fflush(stdout) == 0)
        return;
    const QString reason = qt_error_string(errno);
    throw OutputError(Tr::tr("Cannot write to standard output: %1.").arg(reason));
}

void printMessage(const QString& message) {
    printProgress({});
    std::fprintf(stderr, "lrperc-cli: %s\n", qUtf8Printable(message));
}

void printProgress(const QString& text) {
    static bool shown = false;
    if (!showsProgress() || (text.isEmpty() && !shown))
        return;
    // A line that wrapped could not be erased.
    std::fprintf(stderr, "\r%s\x1b[K", qUtf8Printable(text.left(terminalColumns() - 1)));
    shown = !text.isEmpty();
}

} // namespace lrperc::cli
