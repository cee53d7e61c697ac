#pragma once

#include "widgets/panels/curves/CurvePlot.h"
#include "widgets/panels/phase/PhasePlot.h"
#include "widgets/traces/ShownPin.h"

#include <functional>

/// These draw pinned runs, faded, under the present one. They widen the axes to show all, and add the rows of
/// the pins to the plot's data, with a last column "run". Pins of another system are passed over. One by
/// another method shows as its threshold alone, if that is the threshold which the present run looks for.
namespace lrperc {

/// Adds to a curvePlot(). `powerOf` gives the power of the size that its axis means for other parameters.
void addPinnedCurves(Plot& plot, const Parameters& present, const ShownPins& pins,
                     const CurvePlotOptions& options,
                     const std::function<double(const Parameters&)>& powerOf);
/// Adds to a driftPlot().
void addPinnedDrift(Plot& plot, const Parameters& present, const ShownPins& pins);
/// Adds the level curve at each pin's threshold to a levelPlot().
void addPinnedLevels(Plot& plot, Model model, const ShownPins& pins);
/// Adds only the thresholds, to any plot against the control.
void addPinnedThresholds(Plot& plot, Model model, const ShownPins& pins);
/// Adds to a phasePlot() a point for each pinned study and for each row of a pinned scan.
void addPinnedPhases(Plot& plot, Model model, const ShownPins& pins, PhaseQuantity quantity);

} // namespace lrperc
