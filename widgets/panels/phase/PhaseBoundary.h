#pragma once

#include "widgets/panels/phase/PhasePlot.h"

namespace lrperc {

/// Draws the boundary through the measured thresholds of `rows` into a plot of the threshold against σ, and
/// shades and names the phases. What the measurements leave open stays unshaded. The axes must already have
/// their ranges.
void addPhases(Plot& plot, const Parameters& shared, const Literature& known,
               const std::vector<PhaseRow>& rows);

} // namespace lrperc
