#pragma once

#include "engine/picture/GrownCluster.h"
#include "engine/statistics/Curves.h"
#include "engine/statistics/StudyAnalysis.h"
#include "widgets/plot/Plot.h"

namespace lrperc {

/// Returns P·n^θ against the cut-off at five values of C. The middle one is the threshold, once that is
/// known.
Plot levelPlot(const Curves& curves, const Estimates& estimates);

/// Returns the order of joining against the position, with long gaps shortened, for the first `shown`
/// sites.
Plot grownClusterPlot(const GrownCluster& cluster, std::size_t shown);

} // namespace lrperc
