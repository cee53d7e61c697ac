#pragma once

#include "engine/scaling/Estimates.h"

namespace lrperc {

/// Fits the crossings that gave the threshold with the sum of powers that the extrapolation allows them, and
/// returns its terms. It returns none unless the curve turns at most once and describes the crossings: it may
/// miss about a third of the error bars, as noise does, but no point by more than three errors.
std::vector<Drift> fitDriftCurve(const Estimates& estimates, const ScalingTraits& traits);

/// Returns how far from the threshold these terms put the crossing of two sizes with this geometric mean.
double driftAt(const std::vector<Drift>& terms, double size);

} // namespace lrperc
