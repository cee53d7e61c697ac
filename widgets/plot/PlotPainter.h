#pragma once

#include "widgets/plot/GraphRenderer.h"
#include "widgets/plot/Legend.h"

namespace lrperc {

/// Where things were put when a plot was last painted.
struct PlotLayout {
    PlotFrame frame;
    QList<LegendHit> legend;
    QList<QRectF> plates; ///< Legend and labels: what is drawn later must keep off them.
    double foot = 0; ///< Set by the caller: the height along the bottom edge that the legend leaves free.
    int legendSpot = 0;
};

/// Paints a whole plot over the ranges in layout.frame, and fills in the rest of `layout`.
void paintPlot(QPainter& painter, const QSize& size, const Plot& plot, const Style& style,
               GraphRenderer& renderer, PlotLayout& layout);

} // namespace lrperc
