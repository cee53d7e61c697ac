#pragma once

#include "engine/scaling/Estimates.h"

namespace lrperc {

/// A curve through the crossings that tends to the threshold. It is for drawing, and enters no estimate.
struct DriftCurve {
    double critical = 0;
    std::vector<Drift> terms;

    /// Returns the crossing of a pair of sizes with this geometric mean.
    double at(double size) const;
};

/// Returns the geometric mean of a crossing's two sizes.
double meanSizeOf(const Crossing& crossing);

/// Fits the crossings that gave the threshold with the sum of powers that the extrapolation allows them.
/// Returns nothing unless the curve describes them: it may miss about a third of the error bars, as noise
/// does, and none by more than three.
std::optional<DriftCurve> fitDriftCurve(const Estimates& estimates, const ScalingTraits& traits);

} // namespace lrperc
