#pragma once

#include "engine/statistics/StudyAnalysis.h"
#include "widgets/plot/Plot.h"

namespace lrperc {

/// Each crossing against the geometric mean of its two sizes. A point's key is its smaller size.
Plot driftPlot(const Parameters& parameters, const Estimates& estimates);

} // namespace lrperc
