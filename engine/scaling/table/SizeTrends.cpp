#include "engine/scaling/table/SizeTrends.h"

#include "engine/scaling/table/RoughCollapse.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// Corrections to scaling are of the order of one in the smallest system, and fade about as this power.
double usualCorrection(Size size) {
    return std::pow(size, -0.85);
}

/// Fits two sizes with one order more than the last that clearly helps. Empty if the form misses the points.
std::optional<Estimate> exponentInWindow(const CriticalWindow& window, const WindowFit& fit,
                                         CollapseParameters start, bool freePower) {
    // Curves of equal steepness have no threshold to fit. So the smaller size's curve is stretched twofold
    // about the threshold, which adds a known amount to the exponent.
    FormPoints points = window.withErrorsTimes(fit.errorFactor);
    const double added = -std::log(2) / points.logSizes.front();
    start.inverseNu += added;
    // It may also stand on a background that fades with size.
    const auto [low, high] = std::ranges::minmax(points.values);
    Vector background(points.controls.size());
    for (std::size_t i = 0; i < points.controls.size() && points.logSizes[i] < 0; ++i) {
        points.controls[i] += points.controls[i] - start.critical;
        background[i] = (high - low) * usualCorrection(window.sizes().front());
    }
    const auto departures = [&](const FormShape& shape) {
        Matrix rows = window.departures(shape, {0, fit.leeway.shared});
        std::erase_if(rows, [](const Vector& row) { return dot(row, row) == 0; });
        rows.push_back(background);
        return rows;
    };
    const int highest = std::min(12, static_cast<int>(points.controls.size()) - 6);
    std::optional<FormFit> best;
    bool helped = true;
    for (int order = 4; order <= highest && helped; order += 2)
        if (const auto trial = fitScalingForm(points, {order, freePower, departures}, start)) {
            helped = !best || trial->lastStep.chiSquare + 6 < best->lastStep.chiSquare;
            best = trial;
        }
    if (!best)
        return {};
    const double misfit = best->lastStep.chiSquare / best->lastStep.freedom;
    if (misfit > 2 + 3 * std::sqrt(2 / best->lastStep.freedom))
        return {};
    return Estimate{best->best.inverseNu - added, std::sqrt(std::max(1.0, misfit)) * best->errors.inverseNu};
}

std::optional<Estimate> exponentOfPair(const std::vector<TableCurve>& pair, const WindowFit& fit,
                                       bool freePower) {
    const RoughCollapse rough =
        roughCollapseAt(pair, fit.best.critical, freePower ? std::nullopt : std::optional(fit.best.power));
    if (rough.mismatch >= 1)
        return {};
    // The wide windows come last; they serve tables with few points.
    for (const double widths : {2.5, 1.5, 4.0, 6.0})
        if (const CriticalWindow window(pair, rough.parameters, widths);
            window.sizes().size() == 2 && window.points().controls.size() >= 10)
            if (const std::optional<Estimate> exponent =
                    exponentInWindow(window, fit, rough.parameters, freePower);
                exponent &&
                std::abs(exponent->value - rough.parameters.inverseNu) < 0.3 + rough.parameters.inverseNu / 2)
                return exponent;
    return {};
}

} // namespace

std::vector<Steepening> steepeningOfPairs(const TidyCurves& table, const WindowFit& fit, bool freePower) {
    constexpr std::size_t mostPairs = 4;
    constexpr double leastRatio = 1.3; // Closer sizes give mostly noise.
    std::vector<Steepening> pairs;
    const TableCurve* larger = &table.curves.back();
    for (std::size_t i = table.curves.size() - 1; i-- > 0 && pairs.size() < mostPairs;) {
        const TableCurve& smaller = table.curves[i];
        if (larger->size < leastRatio * smaller.size)
            continue;
        if (const std::optional<Estimate> exponent = exponentOfPair({smaller, *larger}, fit, freePower))
            pairs.insert(pairs.begin(), {smaller.size, larger->size, *exponent});
        // The largest size matters most, so it gets a second partner if the first fails.
        if (!pairs.empty() || i + 2 < table.curves.size())
            larger = &smaller;
    }
    return pairs;
}

std::optional<Steepening> steeperPair(const std::vector<Steepening>& pairs, bool sizesDropped) {
    if (pairs.size() < 2)
        return {};
    const Estimate last = pairs.back().exponent;
    const Estimate before = pairs[pairs.size() - 2].exponent;
    for (std::size_t i = pairs.size() - 1; i-- > 0;) {
        // The noise of one size raises one pair and lowers the next, so a lone high value does not count in
        // full.
        Estimate earlier = pairs[i].exponent;
        if (i > 0)
            earlier.value =
                std::min(earlier.value, pairs[i - 1].exponent.value + 1.5 * pairs[i - 1].exponent.error);
        const double fall = earlier.value - last.value;
        const double noise =
            std::hypot(earlier.error, last.error, 0.02 * earlier.value); // The form is not exact.
        // The fall that corrections cause levels off.
        const double corrections = std::max(1.0, earlier.value) * usualCorrection(pairs[i].smaller);
        const double lastFall = before.value - last.value + 2 * std::hypot(before.error, last.error);
        const bool goesOn = lastFall * static_cast<double>(pairs.size() - 1 - i) > fall / 2;
        const double needed = sizesDropped && last.value < earlier.value / 2 ? 1.5 : 3.5;
        if (fall > needed * noise && fall - noise > std::max(corrections, earlier.value / 12) &&
            (goesOn || last.value < earlier.value / 2))
            return pairs[i];
    }
    return {};
}

bool jumpsBetweenPoints(const TableCurve& curve, double share) {
    const auto [lowest, highest] = std::ranges::minmax(curve.points, {}, &TablePoint::y);
    const auto isJump = [least = share * (highest.y - lowest.y)](const TablePoint& one,
                                                                 const TablePoint& next) {
        return std::abs(next.y - one.y) > least;
    };
    return std::ranges::adjacent_find(curve.points, isJump) != curve.points.end();
}

} // namespace lrperc
