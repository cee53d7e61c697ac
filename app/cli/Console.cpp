#include "app/cli/Console.h"

#include "app/platform/Streams.h"
#include "engine/storage/Files.h"
#include "engine/text/Tr.h"

namespace lrperc::cli {

void printResult(const QByteArray& text) {
    if (const QString reason = writeTo(Stream::Output, text); !reason.isEmpty())
        throw OutputError(Tr::tr("Cannot write to standard output: %1.").arg(reason));
}

void printMessage(const QString& message) {
    printProgress({});
    writeTo(Stream::Errors, "lrperc-cli: " + message.toUtf8() + '\n');
}

void printProgress(const QString& text) {
    static bool shown = false;
    if (!showsProgress() || (text.isEmpty() && !shown))
        return;
    // A line that wrapped could not be erased.
    redrawLine(text.left(terminalColumns() - 1));
    shown = !text.isEmpty();
}

} // namespace lrperc::cli
