#pragma once

#include "engine/statistics/Curves.h"
#include "engine/statistics/StudyAnalysis.h"
#include "widgets/traces/PinOverlay.h"

namespace lrperc {

struct CurvePlotOptions {
    Observable observable = Observable::Susceptibility;
    double power = 0;
    bool logarithmic = false;
    std::vector<Size> excludedSizes;
    std::optional<Interval> visible; ///< The user chose this range of the control.
    bool plainTitle = false;         ///< The headline says in words what is plotted, in place of the result.
};

/// Plots one observable against the control for every size, with its crossings and the threshold.
Plot curvePlot(const Curves& curves, const Estimates& estimates, const CurvePlotOptions& options);

/// Adds pinned runs to a curvePlot(). `powerOf` gives the power of the size that its axis means for other
/// parameters.
void addPinnedCurves(Plot& plot, const Parameters& present, const ShownPins& pins,
                     const CurvePlotOptions& options,
                     const std::function<double(const Parameters&)>& powerOf);

} // namespace lrperc
