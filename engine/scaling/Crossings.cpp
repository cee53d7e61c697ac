#include "engine/scaling/Crossings.h"

#include "engine/scaling/Jump.h"
#include "engine/scaling/LocalShape.h"
#include "engine/text/Format.h"

#include <algorithm>
#include <cmath>
#include <gsl/gsl_cdf.h>

namespace lrperc {
namespace {

/// The logarithm of a few events has a wide error, and yet they can be clearly fewer than expected. The root
/// of a Poisson count has the error 1/2 at any mean.
bool fallsShort(double events, double logOfShare, double errors) {
    constexpr double few = 30;
    return events < few && std::sqrt(events * std::exp(-logOfShare)) - std::sqrt(events) > errors / 2;
}

constexpr double saturatedRatio = 0.99;

/// Returns the grid points that lie so deep in the ordered phase that the ratio has reached 1. There the
/// susceptibility has to tell the side. There are none unless the ratio is the preferred observable.
std::vector<int> saturatedPoints(const ScalingData& data, const SizeData& smaller, const SizeData& larger) {
    if (data.traits.preferred != Observable::Ratio)
        return {};
    const std::vector<int> sides = significantSides(smaller, larger, Observable::Susceptibility);
    std::vector<int> points;
    for (int point = 0; point < std::ssize(sides); ++point)
        if (sides[point] > 0 && larger.ratio.front()[point] > saturatedRatio)
            points.push_back(point);
    return points;
}

std::vector<int> sidesOfTransition(const ScalingData& data, const SizeData& smaller, const SizeData& larger) {
    std::vector<int> sides = significantSides(data, smaller, larger);
    for (const int point : saturatedPoints(data, smaller, larger))
        sides[point] = 1;
    return sides;
}

/// Returns the gap between the brackets of successive pairs, which shows a drift whatever was expected.
double seenDrift(const ScalingData& data) {
    int highestBelow = 0;
    int lowestAbove = data.grid.points;
    for (std::size_t i = 1; i < data.sizes.size(); ++i)
        if (const auto bracket = findBracket(sidesOfTransition(data, data.sizes[i - 1], data.sizes[i]))) {
            highestBelow = std::max(highestBelow, bracket->below);
            lowestAbove = std::min(lowestAbove, bracket->above);
        }
    return std::max(0, highestBelow - lowestAbove + 1) * data.grid.spacing();
}

/// Returns enough significant digits to tell the ends of a range apart, and one more.
int digitsFor(const Range& range) {
    return std::clamp(2 + static_cast<int>(std::lround(std::log10(range.max / (range.max - range.min)))), 2,
                      12);
}

Range roundedOutward(const Range& range, const Range& possible) {
    const int digits = digitsFor(range);
    return {std::max(possible.min, roundedDown(range.min, digits)),
            std::min(possible.max, roundedUp(range.max, digits))};
}

} // namespace

std::vector<int> significantSides(const SizeData& smaller, const SizeData& larger, Observable observable) {
    // The chance that noise alone passes at one point; small, since a live plot looks many times.
    constexpr double falseAlarm = 2e-4;
    makeGslReturnErrors();
    const double errors = gsl_cdf_tdist_Qinv(falseAlarm, std::min(smaller.filledBins, larger.filledBins) - 1);
    Series low = seriesOf(smaller.curve(observable));
    Series high = seriesOf(larger.curve(observable));
    if (larger.nested) { // The noise that the two share cancels.
        high.error = seriesOf(stretchBetween(smaller, larger)).error;
        std::ranges::fill(low.error, 0);
    }
    std::vector<int> sides;
    for (std::size_t point = 0; point < low.value.size(); ++point) {
        constexpr double rounding = 1e-9;
        const auto errorOf = [&](const SizeData& size, const Series& series) {
            const double unit = observable == Observable::Ratio ? series.value[point] : 1;
            return std::hypot(series.error[point], size.unseen.empty() ? 0 : unit * size.unseen[point]);
        };
        const double margin = errors * std::hypot(errorOf(smaller, low), errorOf(larger, high)) + rounding;
        const double difference = high.value[point] - low.value[point];
        sides.push_back(static_cast<int>(difference > margin) - static_cast<int>(difference < -margin));
        if (larger.nested && fallsShort(larger.events[point], difference, errors))
            sides.back() = -1;
    }
    return sides;
}

std::vector<int> significantSides(const ScalingData& data, const SizeData& smaller, const SizeData& larger) {
    if (data.traits.jump)
        return sidesOfJump(larger, data.grid);
    std::vector<int> sides = significantSides(smaller, larger, data.traits.preferred);
    // A small lattice with few occupied sites is often empty, which lowers its ratio far below the
    // transition. Only there can the susceptibility be less than 1.
    const double logOfOne = data.traits.power * std::log(larger.size);
    for (std::size_t point = 0; point < sides.size(); ++point)
        if (data.traits.preferred == Observable::Ratio && larger.logScaled.front()[point] < logOfOne)
            sides[point] = std::min(sides[point], 0);
    return sides;
}

bool isSaturated(const ScalingData& data, double control) {
    const std::vector<int> points = saturatedPoints(data, data.sizes.front(), data.sizes.back());
    if (points.empty() || control < data.grid.at(points.front()) - data.grid.spacing())
        return false;
    return control >= data.grid.at(points.front()) ||
           shapeAt(data.sizes.back(), Observable::Ratio, data.grid, control).value.front() > saturatedRatio;
}

std::optional<Bracket> findBracket(const std::vector<int>& sides) {
    std::optional<int> below;
    for (int point = 0; point < std::ssize(sides); ++point) {
        if (sides[point] < 0)
            below = point;
        if (sides[point] > 0 && below)
            return Bracket{*below, point};
    }
    return {};
}

std::optional<Crossing> findCrossing(const SizeData& smaller, const SizeData& larger, Observable observable,
                                     const Grid& grid) {
    const std::optional<Bracket> bracket = findBracket(significantSides(smaller, larger, observable));
    if (!bracket)
        return {};

    // Newton's method, kept inside a shrinking bracket: the local fits change by small jumps along the grid.
    double low = grid.at(bracket->below);
    double high = grid.at(bracket->above);
    double control = (low + high) / 2;
    LocalShape first;
    LocalShape second;
    double slope = 0;
    for (int iteration = 0; iteration < 12; ++iteration) {
        first = shapeAt(smaller, observable, grid, control);
        second = shapeAt(larger, observable, grid, control);
        const double gap = second.value[0] - first.value[0];
        slope = second.slope[0] - first.slope[0];
        (gap < 0 ? low : high) = control;
        const double next = control - gap / slope;
        if (std::abs(next - control) < 1e-5 * grid.spacing())
            break;
        control = next > low && next < high ? next : (low + high) / 2;
    }

    const Vector differences = difference(second.value, first.value);
    const double uncertainty =
        std::hypot(jackknifeError(differences), first.systematicError(), second.systematicError());
    const double bracketWidth = grid.at(bracket->above) - grid.at(bracket->below);
    const double error = slope > 0 ? std::min(uncertainty / slope, bracketWidth / 2) : bracketWidth / 2;
    const double height = observable == Observable::Ratio ? second.value[0] : std::exp(second.value[0]);
    if (!std::isfinite(height + error))
        return {};
    return Crossing{observable, smaller.size, larger.size, {control, error}, height};
}

std::vector<Crossing> successiveCrossings(const ScalingData& data, Observable observable) {
    std::vector<Crossing> crossings;
    for (std::size_t i = 1; i < data.sizes.size() && !data.sizes[i].curve(observable).empty(); ++i) {
        const std::optional<Crossing> crossing =
            findCrossing(data.sizes[i - 1], data.sizes[i], observable, data.grid);
        if (crossing && shapeAt(data.sizes[i], observable, data.grid, crossing->control.value).isResolved())
            crossings.push_back(*crossing);
    }
    return crossings;
}

Bracketing bracketThreshold(const ScalingData& data) {
    const SizeData* smaller = &data.sizes.front();
    const SizeData* larger = &data.sizes.back();
    const std::vector<int> sides = sidesOfTransition(data, *smaller, *larger);
    std::optional<Bracket> bracket = findBracket(sides);
    for (std::size_t i = data.sizes.size() - 1; i > 0 && !bracket; --i)
        if ((bracket = findBracket(sidesOfTransition(data, data.sizes[i - 1], data.sizes[i]))))
            std::tie(smaller, larger) = std::pair(&data.sizes[i - 1], &data.sizes[i]);

    constexpr double driftErrors = 4;
    const double size = std::sqrt(static_cast<double>(smaller->size) * larger->size);
    const double share = driftErrors * std::hypot(data.traits.drift.at(size), data.traits.slowDrift.at(size));
    const double seen = 2 * seenDrift(data);
    const auto below = [&](int point) {
        return std::max(data.possible.min, data.grid.at(point) * (1 - share) - seen);
    };
    const auto above = [&](int point) {
        // The drift is a share of the threshold, so one that may be the whole of it leaves no bound.
        return share < 1 ? std::min(data.possible.max, data.grid.at(point) / (1 - share) + seen)
                         : data.possible.max;
    };
    if (bracket) {
        const Range range = roundedOutward({below(bracket->below), above(bracket->above)}, data.possible);
        return {range.min, range.max};
    }
    constexpr int digits = 3;
    Bracketing oneSided;
    for (int point = 0; point < data.grid.points; ++point)
        if (sides[point] < 0 && std::ranges::count(sides, 1) == 0)
            oneSided.below = roundedDown(below(point), digits);
        else if (sides[point] > 0 && !oneSided.above && std::ranges::count(sides, -1) == 0)
            oneSided.above = std::min(data.possible.max, roundedUp(above(point), digits));
    return oneSided;
}

Grid gridToSettle(const ScalingData& data, Range range) {
    if (range.min < data.plausible.max)
        range.max = std::min(range.max, data.plausible.max);
    range = roundedOutward(range, data.possible);
    // A transition takes a part of the range that shrinks about as the root of the sites, or more slowly.
    const double steepness =
        std::pow(data.sizes.back().size, 0.4 * data.dimension) * (range.max - range.min) / range.max;
    int steps = 32;
    constexpr int mostSteps = 512;
    while (steps < 4 * steepness && steps < mostSteps)
        steps *= 2;
    return {range.min, range.max, steps + 1};
}

} // namespace lrperc
