#include "engine/storage/Files.h"

#include "engine/platform/SystemCalls.h"
#include "engine/text/Tr.h"
#include "engine/text/ValueText.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace lrperc {
namespace {

QString cannotWrite(const QString& path, const QString& reason) {
    return Tr::tr("Cannot write %1: %2.").arg(quotedPath(path), asClause(reason));
}

QString textOfFlaw(NameFlaw flaw) {
    if (flaw == NameFlaw::Forbidden)
        return Tr::tr(
            "Windows allows no name that holds one of < > : \" | ? *, that ends in a dot or a space, or "
            "that is a device's, such as CON, AUX or NUL");
    return flaw == NameFlaw::WorkingFolder ? Tr::tr("the path of the working folder is not valid UTF-8")
                                           : Tr::tr("it links to a name that is not valid UTF-8");
}

/// Returns the reason if it fails, and else nothing.
QString openForReplacing(QSaveFile& file) {
    if (const NameFlaw flaw = flawOfName(file.fileName()); flaw != NameFlaw::None)
        return textOfFlaw(flaw);
    const QFileInfo target(file.fileName());
    // The final rename would put a plain file in the place of a device or a pipe.
    if (target.exists() && !target.isFile())
        return target.isDir() ? Tr::tr("it is a folder") : Tr::tr("it is not a regular file");
    if (!target.absoluteDir().exists())
        return Tr::tr("its folder does not exist");
    return file.open(QIODevice::WriteOnly) ? QString() : file.errorString();
}

/// Returns the reason if it fails, and else nothing. QSaveFile::commit() overlooks a failed flush or sync,
/// and a network file system reports a full disk no earlier than that.
QString writeThrough(QSaveFile& file, const QByteArray& content) {
    if (file.write(content) != content.size() || !file.flush())
        return file.errorString();
    if (const int error = syncToDisk(file.handle()); error != 0)
        return qt_error_string(error);
    return staysHeldOpen(file.fileName())
               ? Tr::tr("another program has it open. Close it there, or choose another name")
               : QString();
}

} // namespace

QString quotedPath(const QString& path) {
    return quotedText(displayedPath(path), 300);
}

void checkFullName(const QString& path) {
    if (const NameFlaw flaw = flawOfName(path); flaw != NameFlaw::None)
        throw InputError({}, Tr::tr("Cannot read %1: %2.").arg(quotedPath(path), textOfFlaw(flaw)));
}

void writeFile(const QString& path, const QByteArray& content) {
    QSaveFile file(path);
    QString failure = openForReplacing(file);
    if (failure.isEmpty())
        failure = writeThrough(file, content);
    if (failure.isEmpty() && !file.commit())
        failure = file.errorString();
    if (!failure.isEmpty())
        throw OutputError(cannotWrite(path, failure));
}

void checkWritable(const QString& path) {
    // The temporary file that is renamed into place has seven more characters in its name.
    constexpr qsizetype maxNameBytes = 255 - 7;
    QSaveFile file(path);
    QString failure = QFile::encodeName(QFileInfo(path).fileName()).size() > maxNameBytes
                          ? Tr::tr("its name is too long")
                          : openForReplacing(file);
    if (failure.isEmpty())
        failure = writeThrough(file, "\n");
    if (!failure.isEmpty())
        throw InputError("output", cannotWrite(path, failure));
}

QByteArray readFile(const QString& path, qint64 maxBytes, bool (*worthReading)(const QByteArray&)) {
    const auto failure = [&](const QString& reason) {
        return InputError({}, Tr::tr("Cannot read %1: %2.").arg(quotedPath(path), asClause(reason)));
    };
    const QFileInfo source(path);
    if (!source.exists())
        throw failure(Tr::tr("there is no such file"));
    if (!source.isFile())
        throw failure(source.isDir() ? Tr::tr("it is a folder") : Tr::tr("it is not a regular file"));
    const auto tooLarge = [&] {
        return failure(maxBytes >> 20 > 0
                           ? Tr::tr("it is larger than the limit of %1 MiB").arg(maxBytes >> 20)
                           : Tr::tr("it is larger than the limit of %1 KiB").arg(maxBytes >> 10));
    };
    if (source.size() > maxBytes)
        throw tooLarge();
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw failure(file.errorString());
    QByteArray content = file.peek(4096);
    if (!worthReading || worthReading(content))
        // The files of /proc state no size, and may have no end.
        content = source.size() > 0 ? file.readAll() : file.read(maxBytes + 1);
    if (content.size() > maxBytes)
        throw tooLarge();
    if (file.error() != QFileDevice::NoError)
        throw failure(file.errorString());
    return content;
}

} // namespace lrperc
