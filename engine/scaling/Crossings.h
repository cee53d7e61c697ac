#pragma once

#include "engine/scaling/Estimates.h"
#include "engine/scaling/ScalingData.h"

namespace lrperc {

/// Returns, for each grid point, −1 if the larger size's curve is significantly lower, +1 if higher, else 0.
std::vector<int> significantSides(const SizeData& smaller, const SizeData& larger, Observable observable);
/// Returns those sides for the preferred observable or, at a jump, the sides on which the larger size lies.
std::vector<int> significantSides(const ScalingData& data, const SizeData& smaller, const SizeData& larger);

/// Returns whether the ratio is the preferred observable and has reached 1 at `control`. The curves of all
/// sizes meet there, although it is far above the threshold.
bool isSaturated(const ScalingData& data, double control);

/// Grid points on either side of a crossing: the larger size is significantly lower at the first and higher
/// at the second.
struct Bracket {
    int below = 0;
    int above = 0;
};
std::optional<Bracket> findBracket(const std::vector<int>& sides);

std::optional<Crossing> findCrossing(const SizeData& smaller, const SizeData& larger, Observable observable,
                                     const Grid& grid);

/// Returns the crossing of every successive pair of sizes that has one where the grid follows its curves.
std::vector<Crossing> successiveCrossings(const ScalingData& data, Observable observable);

/// What the grid points themselves say about the threshold, with nothing assumed between them.
struct Bracketing {
    /// The highest grid value that is clearly below the transition, less the drift that the sizes may have.
    std::optional<double> below;
    /// The lowest one that is clearly above it, plus that drift.
    std::optional<double> above;

    /// Returns both ends, if both are known.
    std::optional<Range> range() const {
        return below && above ? std::optional(Range{*below, *above}) : std::nullopt;
    }
};

/// Brackets the threshold. The data need two sizes.
Bracketing bracketThreshold(const ScalingData& data);

/// Returns a grid of round numbers over `range` that is fine enough for the curves of `data`.
Grid gridToSettle(const ScalingData& data, Range range);

} // namespace lrperc
