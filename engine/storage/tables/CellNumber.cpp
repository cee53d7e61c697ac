#include "engine/storage/tables/CellNumber.h"

#include "engine/text/Format.h"

#include <QRegularExpression>
#include <algorithm>
#include <cmath>
#include <utility>

namespace lrperc::tables {
namespace {

QString plainSpelling(QStringView text) {
    constexpr char16_t firstFullWidth = 0xFF01;
    constexpr char16_t lastFullWidth = 0xFF5E;
    QString plain = text.toString();
    for (QChar& character : plain) {
        const char16_t code = character.unicode();
        if (code >= firstFullWidth && code <= lastFullWidth)
            character = QChar(code - firstFullWidth + u'!');
        else if (code == u'−' || character.category() == QChar::Punctuation_Dash)
            character = u'-';
        else if (code == u'’')
            character = u'\'';
        else if (character.isSpace())
            character = u' ';
    }
    // A power of ten as it is printed, and as lrperc writes it.
    static const QRegularExpression printedPower(" ?[·×] ?10(?:\\^|(?=[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]))");
    if (const qsizetype power =
            plain.contains(u'·') || plain.contains(u'×') ? plain.indexOf(printedPower) : -1;
        power > 0) {
        plain.replace(printedPower, "e");
        for (qsizetype at = power; at < plain.size(); ++at)
            if (const qsizetype digit = raisedDigits.indexOf(plain[at]); digit >= 0)
                plain[at] = levelDigits[digit];
    }
    return std::move(plain).toLower();
}

char markOf(QStringView text) {
    return text == u"." || text == u"," ? text.front().toLatin1() : '\0';
}

CellNumber readGrouped(const QRegularExpressionMatch& match) {
    const QString whole = match.captured(1).remove(match.captured(2));
    return {.kind = CellNumber::Number,
            .decimal = markOf(match.capturedView(3)),
            .group = markOf(match.capturedView(2)),
            .value = QString(whole + u'.' + match.captured(4) + u'0').toDouble()};
}

CellNumber readUngrouped(const QRegularExpressionMatch& match) {
    constexpr double maxExponent = 9999;
    const QStringView whole = match.capturedView(2);
    const QStringView fraction = match.capturedView(4);
    const bool percent = match.capturedLength(6) > 0;
    const int exponent =
        static_cast<int>(std::clamp(match.capturedView(5).toDouble(), -maxExponent, maxExponent)) -
        (percent ? 2 : 0);
    CellNumber number{.kind = CellNumber::Number};
    number.value = QString(match.captured(1) + u'0' + whole.toString() + u'.' + fraction.toString() + "0e" +
                           QString::number(exponent))
                       .toDouble();
    const bool likeGroup = fraction.size() == 3 && !whole.isEmpty() && whole.size() <= 3 &&
                           whole.front() != u'0' && match.capturedLength(5) == 0 && !percent;
    (likeGroup ? number.doubtful : number.decimal) = markOf(match.capturedView(3));
    return number;
}

CellNumber readPlainNumber(const QString& plain) {
    static const QRegularExpression ungrouped(
        R"(\A'?([+-]?)(?=[.,]?[0-9])([0-9]*)(?:(\.|,(?=[0-9]))([0-9]*))?(?:(?:[ed]|\*\^)([+-]?[0-9]+))?( ?%)?\z)");
    static const QRegularExpression grouped(
        R"(\A([+-]?[1-9][0-9]{0,2}([ .,'_])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)([.,])([0-9]+))?\z)");
    if (const QRegularExpressionMatch match = ungrouped.match(plain); match.hasMatch())
        return readUngrouped(match);
    const QRegularExpressionMatch groups = grouped.match(plain);
    return groups.hasMatch() ? readGrouped(groups) : CellNumber();
}

CellNumber readWithError(const QString& plain) {
    static const QRegularExpression bracketed(
        R"(\A([+-]?[0-9]*(?:[.,]([0-9]*))?) ?\(([0-9]*([.,])?[0-9]+)\)([ed][+-]?[0-9]+| ?%)?\z)");
    static const QRegularExpression plusMinus(
        R"(\A\$?(\()?([^()]+?) ?(?:±|\+/?-|\\pm) ?([^()$]+)(?(1)\)(e[+-]?[0-9]+| ?%)?)\$?\z)");
    static const QRegularExpression share(R"(\A([0-9]+) ?/ ?([0-9]+)\z)");
    CellNumber number;
    CellNumber error;
    if (const QRegularExpressionMatch digits = bracketed.match(plain); digits.hasMatch()) {
        number = readPlainNumber(digits.captured(1) + digits.captured(5));
        error = readPlainNumber(digits.captured(3) + digits.captured(5));
        // Without a mark of its own, the error counts in the last digits of the value.
        if (digits.capturedLength(4) == 0)
            error.value /= std::pow(10.0, digits.capturedLength(2));
    } else if (const QRegularExpressionMatch parts = plusMinus.match(plain); parts.hasMatch()) {
        number = readPlainNumber(parts.captured(2) + parts.captured(4));
        error = readPlainNumber(parts.captured(3) + parts.captured(4));
        if (parts.captured(3).endsWith(u'%') && !parts.captured(2).endsWith(u'%'))
            return {}; // The error may be relative or in percentage points.
    } else if (const QRegularExpressionMatch counts = share.match(plain); counts.hasMatch()) {
        return shareOfTrials(counts.capturedView(1).toDouble(), counts.capturedView(2).toDouble());
    }
    if (!number.isNumber() || !error.isNumber() || error.value < 0)
        return {};
    if (number.doubtful != 0)
        number.decimal = std::exchange(number.doubtful, 0);
    number.error = error.value;
    return number;
}

} // namespace

CellNumber readCellNumber(QStringView text) {
    constexpr qsizetype maxLength = 80;
    // The last line has the codes of Excel and LibreOffice.
    static const QRegularExpression missing(
        R"(\A(?:[+-]?(?:nan(?:\(\w*\))?|inf(?:inity)?|∞|1\.#\w+)|<?na>?|n/[ad]|[nk]\. ?[ad]\.|null|none|nil|missing|)"
        R"(-{1,3}|[?.]|\*+|0/0|)"
        R"(#n/[ad]|#nv|#[\w/¡¿]+[!?]|(?:err(?:ore?)?|fehler): ?5[0-9]{2})\z)");
    if (text.isEmpty())
        return {.kind = CellNumber::Missing};
    if (text.size() > maxLength)
        return {};
    const QString plain = plainSpelling(text);
    CellNumber number = readPlainNumber(plain);
    if (!number.isNumber() && missing.match(plain).hasMatch())
        return {.kind = CellNumber::Missing};
    if (!number.isNumber() && std::ranges::any_of(plain, [](QChar character) { return character.isDigit(); }))
        number = readWithError(plain);
    return std::isfinite(number.value + number.error) ? number : CellNumber();
}

CellNumber shareOfTrials(double hits, double trials) {
    const double smoothed = (hits + 1) / (trials + 2);
    return {.kind = CellNumber::Number,
            .value = hits / trials,
            .error = hits <= trials ? std::sqrt(smoothed * (1 - smoothed) / trials) : 0};
}

bool resemblesNumber(QStringView text) {
    // A second mark makes it a date or a version.
    static const QRegularExpression start(
        R"(\A(?:[\w.]+\()?[^\p{L}\p{N}]{0,3}[0-9]*[.,][0-9]++(?![.,][0-9]))");
    return start.match(text.left(80).toString()).hasMatch();
}

} // namespace lrperc::tables
