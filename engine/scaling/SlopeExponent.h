#pragma once

#include "engine/scaling/Estimates.h"
#include "engine/scaling/Extrapolation.h"
#include "engine/scaling/ScalingData.h"

namespace lrperc {

/// Returns 1/ν from how the slope at the threshold grows with the size, with a correction term. For the
/// susceptibility it is the slope of ln S, or of ln(C·S) where the traits ask for it. The error includes that
/// of `critical`. Returns nothing unless two sizes have a slope that the grid resolves and that stands clear
/// of the noise.
std::optional<Estimate> findInverseNu(const ScalingData& data, Observable observable,
                                      const Extrapolated& critical);

/// Returns 1/ν of nested data, from the slopes of the stretches between successive sizes. They are
/// independent, and free of the constant that the first sites add to the slope of every size. It needs three
/// sizes.
std::optional<Estimate> findNestedInverseNu(const ScalingData& data, const Extrapolated& critical);

/// How the largest cluster at the threshold grows with the size.
struct LargestGrowth {
    std::vector<LargestCluster> clusters;
    /// This power has a correction term, and its error includes that of the threshold.
    std::optional<Estimate> power;
};

/// Returns no clusters if the data do not have the largest one.
LargestGrowth findLargestGrowth(const ScalingData& data, const Extrapolated& critical);

} // namespace lrperc
