#include "engine/storage/tables/TextEncoding.h"

#include "engine/model/InputError.h"
#include "engine/model/Tr.h"

#include <QStringDecoder>
#include <algorithm>
#include <array>

namespace lrperc::tables {
namespace {

QStringConverter::Encoding encodingOf(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return *marked;
    // A table is mostly ASCII, of which UTF-16 makes every other byte zero.
    const qsizetype sample = std::min<qsizetype>(bytes.size(), 4096);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype at = 0; at < sample; ++at)
        zeros[at % 2] += bytes[at] == '\0' ? 1 : 0;
    if (4 * std::abs(zeros[0] - zeros[1]) <= sample)
        return QStringConverter::Utf8;
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

/// Qt decodes this only where it was built with ICU. It differs from Latin-1 in 32 codes.
QString fromWindows1252(const QByteArray& bytes) {
    constexpr char16_t firstCode = 0x80;
    constexpr QStringView differing = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text)
        if (const int index = character.unicode() - firstCode; index >= 0 && index < differing.size())
            character = differing[index];
    return text;
}

} // namespace

QString decodeText(const QByteArray& bytes) {
    const QStringConverter::Encoding encoding = encodingOf(bytes);
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    QString text = decoder.decode(bytes);
    if (encoding == QStringConverter::Utf8 && decoder.hasError())
        text = fromWindows1252(bytes.startsWith("\xEF\xBB\xBF") ? bytes.mid(3) : bytes);
    // Files that were joined keep their byte-order marks, and DOS ends a file with Ctrl+Z.
    text.remove(QChar(0xFEFF)).remove(QChar(0x200B)).remove(QChar(0x1A));
    const qsizetype zero = text.indexOf(QChar(0));
    const QStringView before = QStringView(text).left(std::max<qsizetype>(zero, 0));
    const qsizetype line = 1 + std::max(before.count(u'\n'), before.count(u'\r'));
    const auto isCode = [](QChar character) { return character < u' ' && !character.isSpace(); };
    if ((zero >= 0 && (line == 1 || std::ranges::any_of(before, isCode))) || bytes.startsWith("PK\x03\x04") ||
        bytes.startsWith("%PDF"))
        throw InputError({}, Tr::tr("It is not a text file. Save a workbook as CSV, and unpack an archive."));
    if (zero >= 0)
        throw InputError(
            {}, Tr::tr("Line %1 holds NUL bytes, which a crash or a full disk leaves in a file. Delete "
                       "them, and check the rows beside them.")
                    .arg(line));
    return text;
}

} // namespace lrperc::tables
