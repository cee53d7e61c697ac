#pragma once

#include "engine/scaling/table/WindowFit.h"

namespace lrperc {

/// How fast the curves steepen between two sizes. At a transition it tends to 1/ν.
struct Steepening {
    Size smaller = 0;
    Size larger = 0;
    Estimate exponent; ///< The error is that of the noise alone.
};

/// Collapses the largest sizes in pairs, near the threshold of `fit` and with no drift. The sizes ascend.
std::vector<Steepening> steepeningOfPairs(const TidyCurves& table, const WindowFit& fit, bool freePower);

/// Returns an earlier pair from which the exponent of the last one has fallen by more than noise and
/// corrections to scaling explain. That marks a crossover: the curves tend to one smooth curve. Less evidence
/// is needed if a fit had to drop the smallest sizes.
std::optional<Steepening> steeperPair(const std::vector<Steepening>& pairs, bool sizesDropped);

/// Returns whether a curve makes more than `share` of its change between two neighbouring points, so that its
/// steepness is not known.
bool jumpsBetweenPoints(const TableCurve& curve, double share);

} // namespace lrperc
