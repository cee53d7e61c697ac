#pragma once

#include <QString>
#include <cstdint>
#include <optional>

/// The spelling of one number, for ValueParser.
namespace lrperc::typed {

/// Returns the text in lower case, with single plain spaces and a plain minus sign.
QString tidy(const QString& text);

/// ±digits · 10^exponent. Keeping the digits as text lets whole numbers above 2⁵³ be read exactly.
struct Decimal {
    bool negative = false;
    QByteArray digits; ///< Without leading or trailing zeros; empty for zero.
    int exponent = 0;

    /// Returns nothing beyond the range of a double.
    std::optional<double> real() const;
    /// Returns nothing for a number that is negative, fractional or above 2⁶⁴ − 1.
    std::optional<std::uint64_t> whole() const;
};

/// Reads tidy text. A lone comma or point is a decimal mark; several of them group thousands.
std::optional<Decimal> readDecimal(const QString& text);

} // namespace lrperc::typed
