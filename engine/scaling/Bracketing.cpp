#include "engine/scaling/Bracketing.h"

#include "engine/model/Format.h"
#include "engine/scaling/Crossings.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// The ratios of all sizes reach 1 in the ordered phase, so there the susceptibility has to tell the side.
std::vector<int> sidesOfTransition(const ScalingData& data, const SizeData& smaller, const SizeData& larger) {
    constexpr double saturated = 0.99;
    std::vector<int> sides = significantSides(data, smaller, larger);
    if (data.traits.preferred == Observable::Ratio) {
        const std::vector<int> others = significantSides(smaller, larger, Observable::Susceptibility);
        for (std::size_t point = 0; point < sides.size(); ++point)
            if (others[point] > 0 && larger.ratio.front()[point] > saturated)
                sides[point] = 1;
    }
    return sides;
}

/// The gap between the brackets of successive pairs, which shows a drift whatever was expected.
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

/// Enough significant digits to tell the ends of a range apart, and one more.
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
