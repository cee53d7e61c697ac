#include "engine/input/TypedNumber.h"

#include <QRegularExpression>
#include <algorithm>

namespace lrperc::typed {
namespace {

QString withoutGrouping(const QString& text) {
    static const QRegularExpression grouped(
        R"(\A\+?[1-9][0-9]{0,2}(?:([ _'])[0-9]{3}(?:\1[0-9]{3})*|([.,])[0-9]{3}(?:\2[0-9]{3})+)\z)");
    const QRegularExpressionMatch match = grouped.match(text);
    return match.hasMatch() ? QString(text).remove(match.captured(1) + match.captured(2)) : text;
}

/// Writes "4·10^6" as "4e6", and "10^6" as "1e6".
QString withPlainExponent(QString text) {
    static const QRegularExpression timesTen(QStringLiteral(" ?[*x×·] ?10\\^"));
    return text.startsWith("10^") ? "1e" + text.mid(3) : text.replace(timesTen, "e");
}

} // namespace

QString tidy(const QString& text) {
    QString result = text;
    result.replace(QChar(0x2212), u'-');
    // Zero-width spaces and byte-order marks come along when text is pasted.
    result.remove(QChar(0x200B)).remove(QChar(0xFEFF));
    return result.simplified().toLower();
}

std::optional<double> Decimal::real() const {
    if (digits.isEmpty())
        return 0.0;
    bool inRange = false;
    const double value = QByteArray(digits + 'e' + QByteArray::number(exponent)).toDouble(&inRange);
    if (!inRange)
        return {};
    return negative ? -value : value;
}

std::optional<std::uint64_t> Decimal::whole() const {
    if (digits.isEmpty())
        return 0;
    if (negative || exponent < 0 || digits.size() + exponent > 20)
        return {};
    bool inRange = false;
    const std::uint64_t value = QByteArray(digits + QByteArray(exponent, '0')).toULongLong(&inRange);
    return inRange ? std::optional(value) : std::nullopt;
}

std::optional<Decimal> readDecimal(const QString& text) {
    constexpr qsizetype maxLength = 400;
    constexpr double maxExponent = 9999;
    static const QRegularExpression form(
        R"(\A([+-]?) ?(?=[.,]?[0-9])([0-9]*)(?:[.,]([0-9]*))?(?:e([+-]?[0-9]+))? ?([kmg]?)\z)");
    if (text.size() > maxLength)
        return {};
    const QRegularExpressionMatch match = form.match(withPlainExponent(withoutGrouping(text)));
    if (!match.hasMatch())
        return {};

    Decimal number;
    number.negative = match.captured(1) == "-";
    number.digits = (match.captured(2) + match.captured(3)).toLatin1();
    number.exponent = static_cast<int>(std::clamp(match.captured(4).toDouble(), -maxExponent, maxExponent)) -
                      static_cast<int>(match.capturedLength(3));
    if (match.capturedLength(5) > 0)
        number.exponent += 3 * static_cast<int>(QStringLiteral("kmg").indexOf(match.captured(5)) + 1);
    while (number.digits.startsWith('0'))
        number.digits.remove(0, 1);
    for (; number.digits.endsWith('0'); ++number.exponent)
        number.digits.chop(1);
    return number;
}

} // namespace lrperc::typed
