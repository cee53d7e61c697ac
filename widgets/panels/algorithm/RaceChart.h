#pragma once

#include "engine/picture/SamplerRace.h"
#include "widgets/panels/histograms/LogChart.h"

namespace lrperc {

ChartContent raceChart(const std::vector<SamplerTiming>& timings);

} // namespace lrperc
