#pragma once

#include "engine/picture/Staircase.h"
#include "engine/scaling/Estimates.h"
#include "engine/statistics/Curves.h"
#include "widgets/plot/Plot.h"

namespace lrperc {

/// Returns the plot of the largest cluster's share against the control: a mean for each size of `curves`, the
/// staircase of one realization, and the threshold of `estimates`.
Plot largestPlot(const Curves& curves, const Staircase& staircase, const Estimates& estimates);

} // namespace lrperc
