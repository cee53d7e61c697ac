#pragma once

#include "engine/statistics/StudyAnalysis.h"
#include "widgets/plot/Plot.h"

namespace lrperc {

/// Returns the collapsed curves over the range where they overlap, headed by their mismatch. Each keeps the
/// colour that its size has among the sizes of `study`.
Plot collapsePlot(const Parameters& study, const Collapse& collapse, const CollapseParameters& parameters,
                  Observable observable);

} // namespace lrperc
