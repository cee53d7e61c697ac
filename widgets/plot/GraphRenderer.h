#pragma once

#include "widgets/plot/PlotFrame.h"

#include <functional>
#include <memory>

class QCustomPlot;

namespace lrperc {

/// Draws the lines and markers of a plot in place of the renderer. It is not used for a plot with errors.
using TracePainter =
    std::function<void(QPainter&, const PlotFrame&, const std::vector<Trace>&, const Style&)>;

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
    void setTracePainter(TracePainter painter) { m_tracePainter = std::move(painter); }

private:
    void paintGraphs(QPainter& painter, const PlotFrame& frame, const std::vector<Trace>& traces,
                     const QList<double>& xTicks, const QList<double>& yTicks, const Style& style);

    TracePainter m_tracePainter;
    std::unique_ptr<QCustomPlot> m_plot;
};

} // namespace lrperc
