#pragma once

#include "widgets/plot/PlotFrame.h"

#include <memory>

class QCustomPlot;

namespace lrperc {

/// Draws grid, axes, curves, bands and points with a QCustomPlot that is never shown. Painting it into the
/// view, rather than showing it, lets screen and export share one path and follows the pixel ratio.
class GraphRenderer {
public:
    GraphRenderer();
    ~GraphRenderer();

    /// Returns about `count` round values on the scale.
    static QList<double> ticks(const Scale& scale, int count);

    void paint(QPainter& painter, const PlotFrame& frame, const std::vector<Trace>& traces,
               const QList<double>& xTicks, const QList<double>& yTicks, const Style& style);

private:
    std::unique_ptr<QCustomPlot> m_plot;
};

} // namespace lrperc
