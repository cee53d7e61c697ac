#pragma once

#include "engine/scaling/Extrapolation.h"
#include "engine/scaling/ScalingData.h"

namespace lrperc {

/// Returns the value that the crossings of the preferred observable tend to. Returns nothing unless some
/// successive pair, or the smallest and the largest size, cross in the window.
std::optional<Extrapolated> findThreshold(const ScalingData& data);

/// Returns the error of findThreshold(), widened where the curves bend or their noise changes so much that a
/// value some errors away still fits them. It is never widened beyond `bracket`.
double errorWithBending(const ScalingData& data, const Extrapolated& critical, const Range& bracket);

/// Returns δη as the paper defines it: the change to the power of the size that makes the crossings of the
/// susceptibility most constant. It needs three sizes.
std::optional<Estimate> findDeltaEta(const ScalingData& data, double critical);

} // namespace lrperc
