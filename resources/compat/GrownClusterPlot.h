#pragma once

#include "engine/picture/GrownCluster.h"
#include "widgets/plot/Plot.h"

namespace lrperc {

/// Returns the order of joining against the position, with long gaps shortened, for the first `shown`
/// sites. The window draws a GrownClusterView instead.
Plot grownClusterPlot(const GrownCluster& cluster, std::size_t shown);

} // namespace lrperc
