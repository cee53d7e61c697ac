#include "engine/scaling/Threshold.h"

#include "engine/scaling/Crossings.h"
#include "engine/scaling/Jump.h"
#include "engine/scaling/LocalShape.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// Widens each coefficient by what it would change if every pair's crossing had the slow drift.
void addSlowDrift(std::vector<Extrapolated>& solution, const ScalingData& data,
                  const Vector& slopeDifferences, double control) {
    for (Extrapolated& coefficient : solution) {
        double shift = 0;
        double offset = 0;
        for (std::size_t i = 1; i < data.sizes.size(); ++i) {
            const double size = std::sqrt(static_cast<double>(data.sizes[i - 1].size) * data.sizes[i].size);
            offset += slopeDifferences[i - 1] * control * data.traits.slowDrift.at(size);
            shift += coefficient.sizeWeights[i] * offset;
        }
        coefficient.driftError = std::hypot(coefficient.driftError, shift);
        coefficient.systematicError = std::hypot(coefficient.systematicError, shift);
    }
}

/// Solves curve_i(C_c) + δη·ln N_i = constant for C_c and, if `freePower`, for δη, by linearizing the curves
/// at `control` and again at each better value. The first coefficient is C_c.
std::optional<std::vector<Extrapolated>> solveCommonPoint(const ScalingData& data, Observable observable,
                                                          double control, bool freePower) {
    Correction drift = data.traits.drift;
    drift.amplitude *= control;
    std::optional<std::vector<Extrapolated>> solution;
    for (int iteration = 0; iteration < 4; ++iteration) {
        std::vector<SizePoint> points;
        Vector slopes;
        Vector logSizes;
        for (const SizeData& size : data.sizes) {
            const LocalShape shape = shapeAt(size, observable, data.grid, control);
            const double uneven = shape.slope.front() * control * data.traits.unevenness.at(size.size);
            points.push_back(
                {size.size, shape.value, std::hypot(shape.systematicError(), uneven), size.nested});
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
        addSlowDrift(*solution, data, regressors.front(), control);
        const Estimate critical = solution->front().estimate();
        if (!std::isfinite(critical.value + critical.error))
            return {};
        // A step that is mostly noise leads away from the threshold, where the slopes say nothing about it.
        const double step = critical.value - control;
        if (std::abs(step) < (freePower ? 5 : 0.02) * critical.error)
            break;
        control = std::clamp(critical.value, data.grid.min, data.grid.max);
    }
    return solution;
}

} // namespace

std::optional<Extrapolated> findThreshold(const ScalingData& data) {
    if (data.sizes.size() < 2)
        return {};
    if (data.traits.jump)
        return findJump(data);
    const Observable observable = data.traits.preferred;
    std::optional<Crossing> start =
        findCrossing(data.sizes.front(), data.sizes.back(), observable, data.grid);
    for (std::size_t i = data.sizes.size() - 1; i > 0 && !start; --i)
        start = findCrossing(data.sizes[i - 1], data.sizes[i], observable, data.grid);
    if (!start)
        return {};
    const auto solution = solveCommonPoint(data, observable, start->control.value, false);
    if (!solution || isSaturated(data, solution->front().samples.front()))
        return {};
    return solution->front();
}

double errorWithBending(const ScalingData& data, const Extrapolated& critical, const Range& bracket) {
    const Estimate linear = critical.estimate();
    if (data.traits.jump)
        return linear.error;
    // Returns how many errors the weighted difference between the sizes is from zero, if `control` were the
    // threshold.
    const auto misfit = [&](double control) {
        Vector sum(critical.samples.size());
        double variance = std::pow(critical.driftError, 2);
        for (std::size_t i = 0; i < data.sizes.size(); ++i) {
            const LocalShape shape = shapeAt(data.sizes[i], data.traits.preferred, data.grid, control);
            variance += std::pow(critical.sizeWeights[i] * shape.systematicError(), 2);
            addScaled(sum, critical.sizeWeights[i], shape.value);
        }
        return sum.front() / std::sqrt(variance + std::pow(jackknifeError(sum), 2));
    };
    // A value four errors away must be excluded by nearly as many; the slack keeps noise from widening it.
    constexpr double errorsAway = 4;
    constexpr double excluded = 3.4;
    constexpr double widening = 1.1;
    const Range open{std::max(bracket.min, data.grid.min), std::min(bracket.max, data.grid.max)};
    double error = linear.error;
    for (const double side : {-1, 1})
        while (error > 0 && open.contains(linear.value + side * errorsAway * error) &&
               -side * misfit(linear.value + side * errorsAway * error) < excluded)
            error *= widening;
    return error;
}

std::optional<Estimate> findDeltaEta(const ScalingData& data, double critical) {
    const auto solution = solveCommonPoint(data, Observable::Susceptibility,
                                           std::clamp(critical, data.grid.min, data.grid.max), true);
    return solution ? std::optional(solution->back().estimate()) : std::nullopt;
}

} // namespace lrperc
