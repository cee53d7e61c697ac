#include "engine/analysis/ScalingData.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

struct PointRange {
    int first = 0;
    int count = 0;
};

/// The `count` grid points nearest to a position given in grid steps.
PointRange nearestPoints(const Grid& grid, double position, int count) {
    count = std::min(count, grid.points);
    return {std::clamp(static_cast<int>(std::lround(position - (count - 1) / 2.0)), 0, grid.points - count),
            count};
}

/// Row 0 weighs the points into the value at `position`, row 1 into the slope for each grid step.
Matrix polynomialWeights(PointRange range, double position, int maxOrder) {
    Matrix powers(std::min(maxOrder + 1, range.count));
    for (std::size_t order = 0; order < powers.size(); ++order)
        for (int i = 0; i < range.count; ++i)
            powers[order].push_back(std::pow(range.first + i - position, static_cast<double>(order)));
    return leastSquaresWeights(powers, Vector(range.count, 1)).value_or(Matrix(2, Vector(range.count)));
}

double weigh(const Vector& weights, PointRange range, const Vector& curve) {
    return dot(weights, std::span(curve).subspan(range.first, range.count));
}

/// The grid steps from `position` over which the curve changes by `change`, on average over the two sides.
int stepsForChange(const Vector& curve, double position, double change) {
    const int last = static_cast<int>(curve.size()) - 1;
    const int centre = std::clamp(static_cast<int>(std::lround(position)), 0, last);
    for (int steps = 1; steps < last; ++steps) {
        const int low = std::max(0, centre - steps);
        const int high = std::min(last, centre + steps);
        if ((curve[high] - curve[low]) * steps >= change * (high - low))
            return steps;
    }
    return last;
}

} // namespace

ScalingData scalingDataOf(const Study& study, const std::vector<Size>& excludedSizes,
                          std::optional<double> power) {
    const System& system = systemOf(study.parameters.model);
    ScalingData data{study.parameters.grid, system.scaling(study.parameters.sigma), system.symbols(), {}};
    data.traits.power = power.value_or(data.traits.power);
    for (std::size_t index = 0; index < study.bins.size(); ++index) {
        const Size size = study.parameters.sizes[index];
        if (std::ranges::count(excludedSizes, size) > 0)
            continue;
        const Resamples resamples(study.bins[index], data.grid.points);
        if (resamples.filledBins() < ScalingData::minBins)
            continue;
        const double logFactor = data.traits.power * std::log(size);
        data.sizes.push_back(
            {size, resamples.filledBins(), resamples.curve([&](auto means) {
                 return std::log(system.observable(Observable::Susceptibility, means, size)) + logFactor;
             }),
             resamples.curve([&](auto means) { return system.observable(Observable::Ratio, means, size); })});
    }
    return data;
}

LocalShape shapeAt(const SizeData& data, Observable observable, const Grid& grid, double control) {
    const double position = (control - grid.min) / grid.spacing();
    const int reach = stepsForChange(data.logScaled.front(), position, 0.35);
    const bool coarse = reach == 1 || grid.points < 5;
    const PointRange range = nearestPoints(grid, position, coarse ? 4 : 2 * reach + 1);
    const Matrix weights = polynomialWeights(range, position, 3);

    LocalShape shape;
    const ResampledCurve& curve = data.curve(observable);
    for (const Vector& sample : curve) {
        shape.value.push_back(weigh(weights[0], range, sample));
        shape.slope.push_back(weigh(weights[1], range, sample) / grid.spacing());
    }
    if (coarse) {
        // The change from the best polynomial of one order less.
        const PointRange fewer = nearestPoints(grid, position, range.count - 1);
        const double rougher = weigh(polynomialWeights(fewer, position, 2)[0], fewer, curve.front());
        shape.interpolationError = std::abs(shape.value.front() - rougher);
    }
    return shape;
}

} // namespace lrperc
