#include "engine/storage/tables/TextLines.h"

#include "engine/storage/tables/TableLimits.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"

#include <QRegularExpression>
#include <QStringDecoder>
#include <algorithm>
#include <array>
#include <set>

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

bool isOneOf(QChar character, QStringView characters) {
    return characters.contains(character);
}

/// Returns the place of the quotation mark that closes the one at `opening`, or −1.
qsizetype closingQuote(QStringView text, qsizetype opening) {
    constexpr qsizetype maxFieldLength = 1000;
    const qsizetype end = std::min(text.size(), opening + maxFieldLength);
    for (qsizetype at = opening + 1; at < end; ++at) {
        if (text[at] != u'"')
            continue;
        if (at + 1 == text.size() || text[at + 1].isSpace() || isOneOf(text[at + 1], u",;|"))
            return at;
        if (text[++at] != u'"')
            break;
    }
    return -1;
}

/// Returns the length of the code, such as #N/A or #DIV/0!, that a spreadsheet has written at the start of a
/// text for a missing value, or zero.
qsizetype errorCodeLength(QStringView text) {
    constexpr qsizetype longestCode = 12;
    const QStringView start = text.left(longestCode);
    const qsizetype length =
        std::ranges::find_if(start, [](QChar next) { return isOneOf(next, u" \t,;|\"\r\n"); }) -
        start.begin();
    return text.startsWith(u'#') && readCellNumber(start.first(length)).kind == CellNumber::Missing ? length
                                                                                                    : 0;
}

/// Returns how many characters at the start of a line make it a comment.
qsizetype commentSign(QStringView line) {
    qsizetype at = 0;
    while (at < line.size() && (line[at] == u' ' || line[at] == u'\t' || line[at] == u'"'))
        ++at;
    const qsizetype start = at;
    // A code is a cell if more cells follow.
    if (const qsizetype end = at + errorCodeLength(line.sliced(at));
        end > at && end + 1 < line.size() && !line[end + 1].isLetter() && !isOneOf(line[end], u"\r\n"))
        return 0;
    while (at < line.size() && (isOneOf(line[at], u"#%!@") || line.sliced(at).startsWith(u"//")))
        at += line[at] == u'/' ? 2 : 1;
    return at > start ? at : 0;
}

qsizetype lineEnd(QStringView text, qsizetype start) {
    // A stray quotation mark must not swallow the rows below it.
    constexpr qsizetype maxBreaksInField = 3;
    const bool comment = commentSign(text.sliced(start)) > 0;
    qsizetype at = start;
    for (; at < text.size() && text[at] != u'\n' && text[at] != u'\r'; ++at)
        if (text[at] == u'"' && !comment && (at == start || isOneOf(text[at - 1], u",;\t")))
            if (const qsizetype closing = closingQuote(text, at);
                closing > 0 && text.sliced(at, closing - at).count(u'\n') <= maxBreaksInField)
                at = closing;
    return at;
}

/// The spaces that do not break are thousands separators if exactly three digits follow.
bool separatesWords(QStringView line, qsizetype at) {
    const auto isDigit = [line](qsizetype index) {
        return index >= 0 && index < line.size() && line[index].isDigit();
    };
    return line[at].isSpace() && !(isOneOf(line[at], u"\u00a0\u202f\u2009") && isDigit(at - 1) &&
                                   isDigit(at + 1) && isDigit(at + 2) && isDigit(at + 3) && !isDigit(at + 4));
}

/// How well a separator suits a sample of lines.
struct SeparatorTrial {
    QChar separator;
    qsizetype score = 0;
    std::set<std::size_t> rowWidths = {};
    std::set<std::size_t> otherWidths = {};
    bool emptyCells = false;
};

SeparatorTrial trySeparator(const std::vector<TextLine>& lines, QChar separator) {
    constexpr std::size_t sampleLines = 200;
    constexpr qsizetype sampleLength = 1000;
    SeparatorTrial trial{separator};
    const std::size_t step = lines.size() / sampleLines + 1;
    for (std::size_t index = 0; index < lines.size(); index += index < sampleLines ? 1 : step) {
        if (lines[index].comment)
            continue;
        const std::vector<SheetCell> cells = splitCells(lines[index].text.left(sampleLength), separator);
        const auto count = [&cells](CellNumber::Kind kind) {
            return std::ranges::count(cells, kind, [](const SheetCell& cell) { return cell.number.kind; });
        };
        const qsizetype numbers = count(CellNumber::Number);
        if (numbers < 2) {
            trial.otherWidths.insert(cells.size());
            continue;
        }
        // A wrong separator leaves the right one inside cells, which are then text.
        trial.score += std::max<qsizetype>(1, 4 * numbers - count(CellNumber::Text));
        trial.rowWidths.insert(cells.size());
        trial.emptyCells |= std::ranges::any_of(cells, &QStringView::isEmpty, &SheetCell::text);
    }
    return trial;
}

/// Tabs may also be repeated to align the columns, and then an empty cell is none.
bool tabsOnlyAlign(const SeparatorTrial& tabs, const SeparatorTrial& spaces) {
    return spaces.rowWidths.size() == 1 && tabs.emptyCells &&
           (tabs.rowWidths.size() > 1 || !tabs.otherWidths.contains(*tabs.rowWidths.begin()));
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

std::vector<TextLine> splitLines(QStringView text) {
    std::vector<TextLine> lines;
    bool gap = false;
    int number = 1;
    for (qsizetype start = 0; start < text.size(); ++number) {
        const qsizetype end = lineEnd(text, start);
        const QStringView line = text.sliced(start, end - start);
        // Python on Windows writes CR CR LF.
        start = end + (text.sliced(end).startsWith(u"\r\r\n") ? 3
                       : text.sliced(end).startsWith(u"\r\n") ? 2
                                                              : 1);
        const auto filler = [](QChar character) {
            return character.isSpace() || isOneOf(character, u",;|\"&-=_+:");
        };
        if (std::ranges::all_of(line, filler)) {
            gap = true;
            continue;
        }
        if (std::ssize(lines) == limits::maxTableLines)
            throw InputError({},
                             Tr::tr("It has more than the limit of %1 lines.").arg(limits::maxTableLines));
        const qsizetype sign = commentSign(line);
        lines.push_back({number, line.sliced(sign), sign > 0, std::exchange(gap, false)});
        number += static_cast<int>(line.count(u'\n'));
    }
    return lines;
}

std::vector<QStringView> splitFields(QStringView line, QChar separator) {
    const bool spaced = separator == anySpace;
    std::vector<QStringView> fields;
    for (qsizetype at = 0; at <= line.size(); ++at) {
        while (at < line.size() && line[at].isSpace() && (spaced || line[at] != separator))
            ++at;
        const qsizetype start = at;
        const qsizetype closing = line.sliced(at).startsWith(u'"') ? closingQuote(line, at) : -1;
        at = std::max(at, closing);
        while (at < line.size() && !(spaced ? separatesWords(line, at) : line[at] == separator))
            ++at;
        QStringView field = line.sliced(start, at - start).trimmed();
        if (spaced && field.isEmpty())
            continue;
        if (closing == start + field.size() - 1 && closing > 0)
            field = field.sliced(1, field.size() - 2).trimmed();
        if (std::ssize(fields) < limits::maxTableColumns)
            fields.push_back(field);
        else if (!field.isEmpty())
            throw InputError(
                {}, Tr::tr("It has more than the limit of %1 columns.").arg(limits::maxTableColumns));
    }
    return fields;
}

bool isPlusMinus(QStringView field) {
    return field == u"±" || field == u"+-" || field == u"+/-";
}

QStringView withoutComment(QStringView line) {
    // A sign after a word, as in "run #32", is part of a cell if numbers follow in further cells.
    static const QRegularExpression moreCells(
        R"(\A(?:#[0-9]+\s|[^,;\t|]*[,;\t|]).*?(?<![^\s,;|"])-?[0-9]*[.,][0-9])");
    constexpr qsizetype lookAhead = 300;
    bool quoted = false;
    for (qsizetype at = 0; at < line.size(); ++at) {
        quoted = quoted != (line[at] == u'"');
        const QStringView rest = line.sliced(at);
        if (const qsizetype code = line[at] == u'#' ? errorCodeLength(rest) : 0; code > 0) {
            at += code - 1;
            continue;
        }
        if (quoted || at == 0 || !(line[at - 1].isSpace() || line[at - 1].isDigit()))
            continue;
        const bool sign =
            rest.startsWith(u"//") || isOneOf(line[at], u"#!") ||
            (line[at - 1].isSpace() && rest.startsWith(u'%') && rest.size() > 2 && rest[2].isLetter());
        if (!sign)
            continue;
        const QStringView before = line.first(at).trimmed().right(lookAhead);
        const auto start =
            std::find_if(before.rbegin(), before.rend(), [](QChar last) { return isOneOf(last, u" \t,;|"); });
        if (readCellNumber(before.right(start - before.rbegin())).kind != CellNumber::Text ||
            !moreCells.match(rest.left(lookAhead).toString()).hasMatch())
            return line.first(at);
    }
    return line;
}

std::vector<SheetCell> splitCells(QStringView line, QChar separator) {
    std::vector<QStringView> fields = splitFields(withoutComment(line), separator);
    // A spreadsheet that did not know the separator saves each whole line as one quoted field.
    if (fields.size() == 1 && line.startsWith(u'"'))
        fields = splitFields(fields.front(), separator);
    while (!fields.empty() && fields.back().isEmpty())
        fields.pop_back();
    std::vector<SheetCell> cells;
    cells.reserve(fields.size());
    bool afterSign = false;
    for (const QStringView field : fields) {
        if (separator == anySpace && isPlusMinus(field)) {
            afterSign = true;
            continue;
        }
        // In "0.352 (3)" the bracket is the error of the cell before it, and keeps its place in the
        // numbering.
        if (separator == anySpace && field.startsWith(u'(') && !cells.empty())
            if (const CellNumber both = readCellNumber(QStringView(cells.back().text.begin(), field.end()));
                both.isNumber()) {
                cells.back().number = both;
                afterSign = true;
            }
        cells.push_back({field, readCellNumber(field), std::exchange(afterSign, false)});
    }
    return cells;
}

QChar separatorOf(const std::vector<TextLine>& lines) {
    if (!lines.empty()) {
        const QStringView first = lines.front().text;
        const QStringView hint = first.sliced(first.startsWith(u'"') ? 1 : 0);
        if (hint.size() > 4 && hint.startsWith(u"sep=", Qt::CaseInsensitive) && hint[4] != u'"')
            return hint[4];
    }
    std::vector<SeparatorTrial> trials;
    for (const QChar separator : QStringView(u"\t;,| "))
        trials.push_back(trySeparator(lines, separator));
    const SeparatorTrial& best = *std::ranges::max_element(trials, {}, &SeparatorTrial::score);
    return best.separator == u'\t' && tabsOnlyAlign(best, trials.back()) ? QChar(anySpace) : best.separator;
}

} // namespace lrperc::tables
