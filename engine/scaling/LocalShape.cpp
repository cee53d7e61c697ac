#include "engine/scaling/LocalShape.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

struct PointRange {
    int first = 0;
    int count = 0;
};

/// Returns the `count` grid points nearest to a position given in grid steps.
PointRange nearestPoints(const Grid& grid, double position, int count) {
    count = std::min(count, grid.points);
    return {std::clamp(static_cast<int>(std::lround(position - (count - 1) / 2.0)), 0, grid.points - count),
            count};
}

/// Returns the value and the slope for each grid step of a polynomial fitted to each copy of a curve.
LocalShape fitPolynomial(const ResampledCurve& curve, PointRange range, double position, int maxOrder) {
    Matrix powers(std::min(maxOrder + 1, range.count), Vector(range.count, 1));
    for (std::size_t order = 1; order < powers.size(); ++order)
        for (int i = 0; i < range.count; ++i)
            powers[order][i] = powers[order - 1][i] * (range.first + i - position);
    const Matrix weights =
        leastSquaresWeights(powers, Vector(range.count, 1)).value_or(Matrix(2, Vector(range.count)));
    LocalShape shape;
    for (const Vector& sample : curve) {
        const auto used = std::span(sample).subspan(range.first, range.count);
        shape.value.push_back(dot(weights[0], used));
        shape.slope.push_back(weights.size() > 1 ? dot(weights[1], used) : 0);
    }
    return shape;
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

double largestStep(const Vector& curve, PointRange range) {
    double largest = 0;
    for (int i = range.first + 1; i < range.first + range.count; ++i)
        largest = std::max(largest, std::abs(curve[i] - curve[i - 1]));
    return largest;
}

/// Returns the steps on either side that one cubic can follow.
int reachOfFit(const SizeData& data, const Grid& grid, double position, double control) {
    constexpr double usualChange = 0.35;
    const Vector& logScaled = data.logScaled.front();
    if (data.forPilot)
        return stepsForChange(logScaled, position, usualChange);
    // At small σ the curves are nearly flat at the threshold, and shoot up not far above it.
    constexpr double shareOfControl = 0.25;
    constexpr double steepestStep = 0.7;
    const double farthest = std::max(1.0, shareOfControl * std::abs(control) / grid.spacing());
    int reach =
        static_cast<int>(std::min<double>(stepsForChange(logScaled, position, usualChange), farthest));
    while (reach > 1 && largestStep(logScaled, nearestPoints(grid, position, 2 * reach + 1)) > steepestStep)
        --reach;
    return reach;
}

/// Returns the part of the difference between two fits that their noise does not explain.
double clearDifference(const Vector& first, const Vector& second) {
    const Vector gap = difference(second, first);
    return std::sqrt(std::max(0.0, std::pow(gap.front(), 2) - std::pow(3 * jackknifeError(gap), 2)));
}

/// What interpolating through n points costs if the curve bends as 1/(1 − x), the sharpest bend of a
/// transition: its n-th Taylor coefficient is the n-th power of its slope over n. The data may not show this
/// term, so it is a floor under the error.
void addUnseenBend(LocalShape& shape, const Vector& curve, PointRange range, double position,
                   double relativeStep) {
    // Four points have rivals, which show most of it. Fewer may also miss that a curve levels off, which it
    // can do within a fifth of the control.
    const double share = range.count < 4 ? 1 : 0.1;
    const double step = range.count < 4 ? std::max(shape.stepChange, 5 * relativeStep) : shape.stepChange;
    const double term = share * largestStep(curve, range) * std::pow(step, range.count - 1) / range.count;
    double product = 1;
    for (int i = 0; i < range.count; ++i)
        product *= std::abs(position - range.first - i);
    shape.interpolationError = std::hypot(shape.interpolationError, term * product);
    shape.slopeError = std::hypot(shape.slopeError, term);
}

} // namespace

LocalShape shapeAt(const SizeData& data, const ResampledCurve& curve, const Grid& grid, double control) {
    const double position = (control - grid.min) / grid.spacing();
    const int reach = reachOfFit(data, grid, position, control);
    const bool coarse = reach == 1 || grid.points < 5;
    const PointRange range = nearestPoints(grid, position, coarse ? 4 : 2 * reach + 1);
    LocalShape shape = fitPolynomial(curve, range, position, 3);
    shape.stepChange = largestStep(data.logScaled.front(), range);

    const auto compareWith = [&](PointRange other, int order) {
        const LocalShape rival = fitPolynomial(curve, other, position, order);
        shape.interpolationError =
            std::max(shape.interpolationError, clearDifference(shape.value, rival.value));
        shape.slopeError = std::max(shape.slopeError, clearDifference(shape.slope, rival.slope));
    };
    if (data.forPilot) {
        if (coarse)
            shape.interpolationError =
                std::abs(shape.value.front() -
                         fitPolynomial(curve, nearestPoints(grid, position, range.count - 1), position, 2)
                             .value.front());
    } else if (!coarse) {
        compareWith(range, 5);
    } else {
        if (grid.points > range.count)
            for (const double side : {-0.5, 0.5})
                compareWith(nearestPoints(grid, position + side, range.count + 1), 4);
        else if (range.count > 2)
            compareWith(nearestPoints(grid, position, range.count - 1), 2);
        addUnseenBend(shape, curve.front(), range, position,
                      grid.spacing() / std::max(std::abs(control), grid.spacing()));
    }

    for (double& slope : shape.slope)
        slope /= grid.spacing();
    shape.slopeError /= grid.spacing();
    return shape;
}

LocalShape shapeAt(const SizeData& data, Observable observable, const Grid& grid, double control) {
    LocalShape shape = shapeAt(data, data.curve(observable), grid, control);
    if (!data.unseen.empty()) {
        const PointRange cell = nearestPoints(grid, (control - grid.min) / grid.spacing(), 2);
        shape.unseenError = std::max(data.unseen[cell.first], data.unseen[cell.first + cell.count - 1]) *
                            (observable == Observable::Ratio ? std::abs(shape.value.front()) : 1);
    }
    return shape;
}

} // namespace lrperc
