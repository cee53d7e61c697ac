#pragma once

#include "engine/picture/Distributions.h"
#include "widgets/panels/histograms/LogChart.h"

namespace lrperc {

ChartContent clusterSizeChart(const Distributions& distributions);
ChartContent bondLengthChart(const Distributions& distributions);

} // namespace lrperc
