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

/// Takes a power of ten out of a tiny or a huge estimate. Returns it as in "·10⁻¹³", or else nothing.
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

/// Writes an estimate as "0.2549(3)" or, if `plusMinus`, as "0.2549 ± 0.0003".
QString estimateText(const Estimate& estimate, const QLocale& locale, bool plusMinus) {
    Estimate scaled = estimate;
    const QString power = takePowerOfTen(scaled);
    if (!(scaled.error > 0) || !std::isfinite(scaled.error))
        return formatNumber(estimate.value, 6, locale);
    int decimals = -static_cast<int>(std::floor(std::log10(scaled.error)));
    if (scaled.error * std::pow(10.0, decimals) < 1.95)
        ++decimals;
    decimals = std::clamp(decimals, 0, 15);
    const double scale = std::pow(10.0, decimals);
    const auto text = [&](double value) { return withoutGrouping(locale).toString(value, 'f', decimals); };
    // Adding zero turns a rounded −0 into 0.
    const QString value = text(std::round(scaled.value * scale) / scale + 0.0);
    const double errorDigits = std::max(1.0, std::round(scaled.error * scale));
    if (!plusMinus)
        return value + u'(' + QString::number(errorDigits, 'f', 0) + u')' + power;
    const QString both = value + " ± " + text(errorDigits / scale);
    return power.isEmpty() ? both : u'(' + both + u')' + power;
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

QString formatDuration(double seconds) {
    const auto whole = static_cast<qint64>(std::min(seconds, 1e12));
    return QString::asprintf("%lld:%02lld:%02lld", whole / 3600, whole / 60 % 60, whole % 60);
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
    return estimateText(estimate, locale, false);
}

QString formatPlusMinus(const Estimate& estimate, const QLocale& locale) {
    return estimateText(estimate, locale, true);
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
