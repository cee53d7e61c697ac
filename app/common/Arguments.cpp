#include "app/common/Arguments.h"

#include "app/platform/Process.h"
#include "engine/storage/Files.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"

#include <QCoreApplication>
#include <QStringDecoder>
#include <algorithm>

namespace lrperc {
namespace {

/// A byte is marked by adding this, which gives half a surrogate pair. No UTF-8 decodes to that.
constexpr char16_t markOfByte = 0xDC00;

QString decodeArgument(const QByteArray& bytes) {
    QString text = QStringDecoder(QStringDecoder::Utf8, QStringDecoder::Flag::ConvertInitialBom)(bytes);
    if (text.toUtf8() == bytes)
        return text;
    text.clear();
    for (const char character : bytes) {
        const auto byte = static_cast<unsigned char>(character);
        text += QChar(byte < 0x80 ? byte : markOfByte + byte);
    }
    return text;
}

} // namespace

QStringList exactArguments(int argc, const char* const* argv) {
    if (!mainGetsExactArguments())
        return QCoreApplication::arguments();
    QStringList arguments;
    for (int index = 0; index < argc; ++index)
        arguments << decodeArgument(argv[index]);
    return arguments;
}

void refuseMarkedArguments(const QString& option, const QStringList& arguments) {
    const auto marked = std::ranges::find_if_not(arguments, &QString::isValidUtf16);
    if (marked == arguments.end())
        return;
    QString shown;
    for (const QChar character : *marked)
        shown += character.isLowSurrogate() ? "\\x" + QString::number(character.unicode() - markOfByte, 16)
                                            : QString(character);
    throw InputError(
        option, Tr::tr("%1 is not valid UTF-8. Give a name in UTF-8; rename the file or folder if need be.")
                    .arg(quotedPath(shown)));
}

void dropLocaleRemark() {
    static const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& message) {
            if (!message.startsWith("Detected locale"))
                usual(type, context, message);
        });
}

} // namespace lrperc
