#include "engine/text/Format.h"

#include <QRegularExpression>
#include <algorithm>
#include <atomic>
#include <cmath>
#include <mutex>
#include <optional>

namespace lrperc {
namespace {

std::mutex displayLocaleMutex;
std::optional<QLocale> chosenDisplayLocale;

QLocale withoutGrouping(QLocale locale) {
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale;
}

/// `offset` is in units of the last digit. Going through text gives the very double that the digits spell.
double roundedWithOffset(double value, int digits, double offset) {
    if (!(value > 0))
        return 0;
    const double unit = std::pow(10.0, std::floor(std::log10(value)) - digits + 1);
    return QString::number(std::round(value / unit + offset) * unit, 'g', 15).toDouble();
}

/// Just under half a unit, so that a number that is round already stays.
constexpr double nearlyHalf = 0.4999999;

struct RoundedEstimate {
    double value = 0;
    double errorDigits = 0; ///< The error in units of the last decimal.
    int decimals = 0;
};

std::optional<RoundedEstimate> roundedToError(const Estimate& estimate) {
    if (!(estimate.error > 0) || !std::isfinite(estimate.error))
        return {};
    int decimals = -static_cast<int>(std::floor(std::log10(estimate.error)));
    if (estimate.error * std::pow(10.0, decimals) < 1.95)
        ++decimals;
    decimals = std::clamp(decimals, 0, 15);
    const double scale = std::pow(10.0, decimals);
    // Adding zero turns a rounded −0 into 0.
    return RoundedEstimate{.value = std::round(estimate.value * scale) / scale + 0.0,
                           .errorDigits = std::max(1.0, std::round(estimate.error * scale)),
                           .decimals = decimals};
}

/// Takes a power of ten out of a tiny or a huge estimate, and returns it as text such as "·10⁻¹³", or
/// nothing.
QString takePowerOfTen(Estimate& estimate) {
    const double magnitude = std::max(std::abs(estimate.value), estimate.error);
    const bool extreme = magnitude < 1e-6 || (magnitude >= 1e7 && estimate.error >= 100);
    if (!extreme || !(estimate.error > 0) || !std::isnormal(magnitude))
        return {};
    const int exponent = static_cast<int>(std::floor(std::log10(magnitude)));
    const double unit = std::pow(10.0, exponent);
    estimate = {estimate.value / unit, estimate.error / unit};
    QString text = QStringLiteral("·10");
    for (const QChar digit : QString::number(exponent))
        text += raisedDigits[levelDigits.indexOf(digit)];
    return text;
}

std::atomic<bool> optionHintsShown = true;

} // namespace

QLocale displayLocale() {
    const std::scoped_lock lock(displayLocaleMutex);
    return chosenDisplayLocale ? *chosenDisplayLocale : QLocale();
}

void setDisplayLocale(const QLocale& locale) {
    const std::scoped_lock lock(displayLocaleMutex);
    chosenDisplayLocale = locale;
}

double roundedDown(double value, int digits) {
    return roundedWithOffset(value, digits, -nearlyHalf);
}

double roundedUp(double value, int digits) {
    return roundedWithOffset(value, digits, nearlyHalf);
}

QString formatNumber(double value, int digits, const QLocale& locale) {
    const bool whole = std::abs(value) < 1e16 && value == std::round(value);
    return whole ? withoutGrouping(locale).toString(static_cast<qlonglong>(value))
                 : withoutGrouping(locale).toString(value, 'g', digits);
}

QString formatEstimate(const Estimate& estimate, const QLocale& locale) {
    Estimate scaled = estimate;
    const QString power = takePowerOfTen(scaled);
    const std::optional<RoundedEstimate> rounded = roundedToError(scaled);
    if (!rounded)
        return formatNumber(estimate.value, 6, locale);
    return QStringLiteral("%1(%2)%3")
        .arg(withoutGrouping(locale).toString(rounded->value, 'f', rounded->decimals),
             QString::number(rounded->errorDigits, 'f', 0), power);
}

QString formatPlusMinus(const Estimate& estimate, const QLocale& locale) {
    Estimate scaled = estimate;
    const QString power = takePowerOfTen(scaled);
    const std::optional<RoundedEstimate> rounded = roundedToError(scaled);
    if (!rounded)
        return formatNumber(estimate.value, 6, locale);
    const auto text = [&](double value) {
        return withoutGrouping(locale).toString(value, 'f', rounded->decimals);
    };
    const QString both =
        text(rounded->value) + " ± " + text(rounded->errorDigits / std::pow(10.0, rounded->decimals));
    return power.isEmpty() ? both : u'(' + both + u')' + power;
}

void setOptionHints(bool shown) {
    optionHintsShown = shown;
}

QString hinted(QString sentence) {
    static const QRegularExpression hint(R"( \(--[^)]*\))");
    if (!optionHintsShown)
        sentence.remove(hint);
    return sentence;
}

} // namespace lrperc
