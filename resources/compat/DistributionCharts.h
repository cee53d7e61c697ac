#pragma once

#include "widgets/panels/histograms/HistogramPanel.h"

namespace lrperc {

inline ChartContent clusterSizeChart(const Distributions& distributions) {
    return chartOf(clusterSizes(), averagesOf(distributions));
}

inline ChartContent bondLengthChart(const Distributions& distributions) {
    return chartOf(bondLengths(), averagesOf(distributions));
}

} // namespace lrperc
