#include "app/common/Arguments.h"

#include "app/platform/Process.h"
#include "engine/storage/Files.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"

#include <QCoreApplication>
#include <QDir>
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

/// Returns the files that a pattern with * or ? in its last part matches, or else the argument, as a shell
/// does.
QStringList expandWildcards(const QString& argument) {
    const QFileInfo pattern(argument);
    QString name = pattern.fileName();
    if (argument.startsWith(u'-') || !(name.contains(u'*') || name.contains(u'?')))
        return {argument};
    const QString folder = argument.chopped(name.size());
    QStringList files = pattern.dir().entryList({name.replace("[", "[[]")}, QDir::Files, QDir::Name);
    for (QString& file : files)
        file.prepend(folder);
    return files.isEmpty() ? QStringList{argument} : files;
}

} // namespace

QStringList exactArguments(int argc, const char* const* argv) {
    QStringList arguments;
    if (mainGetsExactArguments()) {
        for (int index = 0; index < argc; ++index)
            arguments << decodeArgument(argv[index]);
    } else {
        for (const QString& argument : QCoreApplication::arguments())
            arguments << expandWildcards(argument);
    }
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
