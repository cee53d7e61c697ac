#include "widgets/plot/GraphRenderer.h"

#include "widgets/plot/Plot.h"

#include <QPicture>
#include <map>

// The project switches off Qt's foreach, which qcustomplot.h uses.
#ifndef foreach
#define foreach(variable, container) for (variable : container) // NOLINT(bugprone-macro-parentheses)
#endif
#include <qcustomplot.h>

namespace lrperc {
namespace {

QCPGraph* addGraph(QCustomPlot& plot, const QPolygonF& points, const QPen& pen) {
    QList<QCPGraphData> data;
    data.reserve(points.size());
    for (const QPointF& point : points)
        data.append({point.x(), point.y()});
    QCPGraph* graph = plot.addGraph();
    graph->data()->set(data, true);
    graph->setAdaptiveSampling(false);
    graph->setPen(pen);
    return graph;
}

/// Returns the visible part of a curve, without points that crowd within two pixels, as each costs time.
QPolygonF drawnCurve(const PlotFrame& frame, const std::vector<double>& x, const std::vector<double>& y,
                     Overflow overflow) {
    const QPolygonF all = cropCurve(frame, x, y, overflow);
    QPolygonF kept;
    for (qsizetype i = 0; i < all.size(); ++i) {
        const bool inner =
            i > 0 && i + 1 < all.size() && !std::isnan(all[i - 1].y() + all[i].y() + all[i + 1].y());
        if (!inner || (frame.pixelOf(all[i]) - frame.pixelOf(kept.last())).manhattanLength() > 2.5)
            kept.append(all[i]);
    }
    return kept;
}

void addBand(QCustomPlot& plot, const PlotFrame& frame, const Trace& trace, const Style& style) {
    const auto edge = [&](double sign) {
        std::vector<double> y = trace.y;
        for (std::size_t i = 0; i < y.size(); ++i)
            y[i] += sign * trace.error[i];
        return addGraph(plot, drawnCurve(frame, trace.x, y, Overflow::Clamp), Qt::NoPen);
    };
    QCPGraph* upper = edge(1);
    upper->setChannelFillGraph(edge(-1));
    upper->setBrush(bandOf(trace.ink, style));
    upper->setLayer("background");
}

/// Returns the largest distance in pixels between a curve and the edge of its band, within the frame.
double bandReach(const PlotFrame& frame, const Trace& trace) {
    double reach = 0;
    for (std::size_t i = 0; i < trace.error.size(); ++i)
        if (frame.shows({trace.x[i], trace.y[i]}))
            reach = std::max(reach, frame.y.fractionOf(trace.y[i] + trace.error[i]) -
                                        frame.y.fractionOf(trace.y[i]));
    return reach * frame.area.height();
}

/// The widest band lies lowest, so that each shows. One that its curve would cover is left out.
void addBands(QCustomPlot& plot, const PlotFrame& frame, const std::vector<Trace>& traces,
              const Style& style) {
    std::multimap<double, const Trace*, std::greater<>> widestFirst;
    for (const Trace& trace : traces) {
        if (trace.marker != Marker::None || trace.error.empty())
            continue;
        // Zoomed in between two points, no point tells the width.
        const double reach = bandReach(frame, trace);
        if (reach == 0 || reach > style.lineScale)
            widestFirst.emplace(reach, &trace);
    }
    for (const auto& [reach, trace] : widestFirst)
        addBand(plot, frame, *trace, style);
}

void addPoints(QCustomPlot& plot, const PlotFrame& frame, const Trace& trace, const Style& style) {
    QPolygonF points;
    QList<double> below;
    QList<double> above;
    for (std::size_t i = 0; i < trace.y.size(); ++i) {
        if (!frame.shows({trace.x[i], trace.y[i]}))
            continue;
        const double error = trace.error.empty() ? 0 : trace.error[i];
        points.append({trace.x[i], trace.y[i]});
        below.append(std::min(error, trace.y[i] - frame.y.range.min));
        above.append(std::min(error, frame.y.range.max - trace.y[i]));
    }
    const MarkerLook look = markerOf(trace, style);
    QCPGraph* graph = addGraph(plot, points, Qt::NoPen);
    graph->setLineStyle(QCPGraph::lsNone);
    graph->setScatterStyle(QCPScatterStyle(look.path, look.pen, look.brush));
    if (trace.error.empty())
        return;
    auto* bars = new QCPErrorBars(plot.xAxis, plot.yAxis);
    bars->setDataPlottable(graph);
    bars->setData(below, above);
    bars->setPen(look.pen);
    bars->setAntialiased(true);
    bars->setSymbolGap(0);
    bars->setWhiskerWidth(5 * style.lineScale);
}

void setUpAxis(QCPAxis& axis, const Scale& scale, const QList<double>& ticks, const Style& style) {
    axis.setScaleType(QCPAxis::stLinear);
    axis.setRange(scale.range.min, scale.range.max);
    axis.setScaleType(scale.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    ticker->setTicks(ticks, QList<QString>(ticks.size()));
    axis.setTicker(ticker);
    axis.setTickLabels(false);
    axis.setSubTicks(false);
    axis.setTickLength(qRound(4 * style.lineScale));
    axis.setBasePen(QPen(style.mutedText(), style.lineScale));
    axis.setTickPen(axis.basePen());
    axis.grid()->setPen(QPen(style.grid(), style.lineScale));
    axis.grid()->setZeroLinePen(Qt::NoPen);
}

} // namespace

GraphRenderer::GraphRenderer() : m_plot(std::make_unique<QCustomPlot>()) {
    m_plot->setBackground(Qt::NoBrush);
    m_plot->setAutoAddPlottableToLegend(false);
    m_plot->axisRect()->setAutoMargins(QCP::msNone);
    m_plot->axisRect()->setMinimumMargins({});
}

GraphRenderer::~GraphRenderer() = default;

QList<double> GraphRenderer::ticks(const Scale& scale, int count) {
    const QCPRange range(scale.range.min, scale.range.max);
    QList<double> ticks;
    const double decades = scale.logarithmic ? std::log10(range.upper / range.lower) : 0;
    const bool steep = decades > 0.75;
    if (steep && decades < std::max(2.5, count / 2.0)) {
        // QCustomPlot would give one or two decades, or linear ticks that crowd at the top.
        const bool roomy = count >= 2.6 * decades;
        for (int power = qFloor(std::log10(range.lower)); power <= std::log10(range.upper); ++power)
            for (const double digit : roomy ? QList<double>{1, 2, 5} : QList<double>{1, 3})
                ticks.append(digit * std::pow(10, power));
    } else {
        QCPAxisTicker linear;
        QCPAxisTickerLog powers;
        QCPAxisTicker& ticker = steep ? powers : linear;
        // Its steps round down, so a count can come out twice as high as was asked for.
        for (int asked = count; asked > 0 && (ticks.isEmpty() || ticks.size() > count + 1); --asked) {
            ticker.setTickCount(asked);
            ticker.generate(range, QLocale::c(), u'g', 6, ticks, nullptr, nullptr);
        }
    }
    ticks.removeIf([&scale](double tick) { return std::abs(scale.fractionOf(tick) - 0.5) > 0.5 + 1e-9; });
    return ticks;
}

void GraphRenderer::paint(QPainter& painter, const PlotFrame& frame, const std::vector<Trace>& traces,
                          const QList<double>& xTicks, const QList<double>& yTicks, const Style& style) {
    if (!m_tracePainter ||
        std::ranges::any_of(traces, [](const Trace& trace) { return !trace.error.empty(); }))
        return paintGraphs(painter, frame, traces, xTicks, yTicks, style);
    paintGraphs(painter, frame, {}, xTicks, yTicks, style);
    m_tracePainter(painter, frame, traces, style);
}

void GraphRenderer::paintGraphs(QPainter& painter, const PlotFrame& frame, const std::vector<Trace>& traces,
                                const QList<double>& xTicks, const QList<double>& yTicks,
                                const Style& style) {
    setUpAxis(*m_plot->xAxis, frame.x, xTicks, style);
    setUpAxis(*m_plot->yAxis, frame.y, yTicks, style);
    addBands(*m_plot, frame, traces, style);
    for (const Trace& trace : traces) {
        if (trace.stroke != Stroke::None)
            addGraph(*m_plot, drawnCurve(frame, trace.x, trace.y, Overflow::Gap),
                     penOf(trace.ink, trace.stroke, style));
        if (trace.marker != Marker::None)
            addPoints(*m_plot, frame, trace, style);
    }

    // QCustomPlot paints only with a painter of its own class, so it is recorded and played back.
    // Its values start at the last row of its rectangle, one above the edge.
    const QRect area = frame.area.toRect().translated(0, 1);
    constexpr int rim = 8;
    m_plot->axisRect()->setMargins({area.left(), area.top(), rim, rim});
    QPicture recording;
    QCPPainter recorder(&recording);
    recorder.setMode(QCPPainter::pmVectorized);
    m_plot->toPainter(&recorder, area.left() + area.width() + rim, area.top() + area.height() + rim);
    recorder.end();
    m_plot->clearPlottables();

    painter.save();
    // Playing scales by the ratio of the two resolutions.
    painter.scale(1.0 * recording.logicalDpiX() / painter.device()->logicalDpiX(),
                  1.0 * recording.logicalDpiY() / painter.device()->logicalDpiY());
    recording.play(&painter);
    painter.restore();
}

} // namespace lrperc
