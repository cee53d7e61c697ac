#pragma once

#include "widgets/plot/Arrangement.h"
#include "widgets/plot/BoxPlacer.h"
#include "widgets/plot/GraphRenderer.h"

namespace lrperc {

/// Paints a whole plot over the ranges in layout.frame, and fills in the rest of `layout`.
void paintPlot(QPainter& painter, const QSize& size, const Plot& plot, const Style& style,
               GraphRenderer& renderer, PlotLayout& layout);

} // namespace lrperc
