#include "engine/analysis/Threshold.h"

#include "engine/analysis/Crossings.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// Solves curve_i(C_c) + δη·ln N_i = constant for C_c and, if `freePower`, for δη, by linearizing the curves
/// at `control` and again at each better value. The first coefficient is C_c.
std::optional<std::vector<Extrapolated>> solveCommonPoint(const ScalingData& data, Observable observable,
                                                          double control, bool freePower) {
    const Correction drift{data.traits.drift.referenceSize, data.traits.drift.amplitude * control,
                           data.traits.drift.exponent};
    std::optional<std::vector<Extrapolated>> solution;
    for (int iteration = 0; iteration < 4; ++iteration) {
        std::vector<SizePoint> points;
        Vector slopes;
        Vector logSizes;
        for (const SizeData& size : data.sizes) {
            const LocalShape shape = shapeAt(size, observable, data.grid, control);
            points.push_back({size.size, shape.value, shape.interpolationError});
            slopes.push_back(-shape.slope.front());
            logSizes.push_back(-std::log(size.size));
        }
        Matrix regressors = {successiveDifferences(slopes)};
        if (freePower)
            regressors.push_back(successiveDifferences(logSizes));
        solution = extrapolate(points, regressors, drift);
        if (!solution)
            return {};
        for (double& sample : solution->front().samples)
            sample += control;
        const Estimate critical = solution->front().estimate();
        if (!std::isfinite(critical.value + critical.error))
            return {};
        // A step that is mostly noise leads away from the threshold, where the slopes say nothing about it.
        const double step = critical.value - control;
        if (std::abs(step) < (freePower ? 3 : 0.02) * critical.error)
            break;
        control = std::clamp(critical.value, data.grid.min, data.grid.max);
    }
    return solution;
}

} // namespace

std::optional<Extrapolated> findThreshold(const ScalingData& data) {
    if (data.sizes.size() < 2)
        return {};
    const Observable observable = data.traits.preferred;
    std::optional<Crossing> start =
        findCrossing(data.sizes.front(), data.sizes.back(), observable, data.grid);
    for (std::size_t i = data.sizes.size() - 1; i > 0 && !start; --i)
        start = findCrossing(data.sizes[i - 1], data.sizes[i], observable, data.grid);
    if (!start)
        return {};
    const auto solution = solveCommonPoint(data, observable, start->control.value, false);
    return solution ? std::optional(solution->front()) : std::nullopt;
}

std::optional<Estimate> findDeltaEta(const ScalingData& data, double critical) {
    const auto solution = solveCommonPoint(data, Observable::Susceptibility,
                                           std::clamp(critical, data.grid.min, data.grid.max), true);
    return solution ? std::optional(solution->back().estimate()) : std::nullopt;
}

} // namespace lrperc
