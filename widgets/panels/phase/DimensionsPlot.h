#pragma once

#include "engine/model/Parameters.h"
#include "widgets/panels/phase/PhaseRow.h"
#include "widgets/plot/Plot.h"

namespace lrperc {

/// The rows of the scans of percolation in one and in two dimensions, each in any order.
struct DimensionScans {
    std::vector<PhaseRow> chain;
    std::vector<PhaseRow> plane;
};

/// Returns 1/(dν) against σ/d, in which the paper expects all dimensions d to give one curve.
Plot dimensionsPlot(const DimensionScans& scans, bool published);

} // namespace lrperc
