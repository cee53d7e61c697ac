// All use of Qt Charts is in this file, which is left out of builds that lack the library.

#include "widgets/panels/histograms/QtChartsTraces.h"

#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QPainter>
#include <QScatterSeries>
#include <QValueAxis>
#include <cmath>

namespace lrperc {
namespace {

/// A chart without a frame of its own, whose coordinates are the pixels of a plot.
class BareChart {
public:
    BareChart() {
        m_scene.addItem(m_chart);
        m_chart->setBackgroundVisible(false);
        m_chart->legend()->hide();
        m_chart->addAxis(m_x, Qt::AlignBottom);
        m_chart->addAxis(m_y, Qt::AlignLeft);
        m_x->hide();
        m_y->hide();
    }

    void paint(QPainter& painter, const PlotFrame& frame, const std::vector<Trace>& traces,
               const Style& style) {
        // The rim leaves room for markers on the edge.
        const double rim = 8 * style.lineScale;
        const QRectF area = frame.area.adjusted(-rim, -rim, rim, rim);
        m_chart->setGeometry({QPointF(), area.bottomRight()});
        m_chart->setPlotArea(area);
        for (const Trace& trace : traces) {
            if (trace.stroke != Stroke::None)
                addLine(frame, trace, style);
            if (trace.marker != Marker::None)
                addMarkers(frame, trace, style);
        }
        m_x->setRange(area.left(), area.right());
        m_y->setRange(-area.bottom(), -area.top());
        m_chart->layout()->activate();
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        m_scene.render(&painter, area, area);
        painter.restore();
        m_chart->removeAllSeries();
    }

private:
    void add(QXYSeries* series, const PlotFrame& frame, QList<QPointF> values) {
        // The chart's vertical axis points upwards.
        for (QPointF& point : values)
            point = QTransform::fromScale(1, -1).map(frame.pixelOf(point));
        series->replace(values);
        m_chart->addSeries(series);
        series->attachAxis(m_x);
        series->attachAxis(m_y);
    }

    void addLine(const PlotFrame& frame, const Trace& trace, const Style& style) {
        QList<QList<QPointF>> pieces(1);
        for (const QPointF& point : cropCurve(frame, trace.x, trace.y, Overflow::Gap))
            if (std::isnan(point.y()))
                pieces.emplace_back();
            else
                pieces.last().append(point);
        for (const QList<QPointF>& piece : std::as_const(pieces)) {
            auto* line = new QLineSeries;
            line->setPen(penOf(trace.ink, trace.stroke, style));
            add(line, frame, piece);
        }
    }

    void addMarkers(const PlotFrame& frame, const Trace& trace, const Style& style) {
        QList<QPointF> values;
        for (std::size_t i = 0; i < trace.y.size(); ++i)
            if (frame.shows({trace.x[i], trace.y[i]}))
                values.append({trace.x[i], trace.y[i]});
        const MarkerLook look = markerOf(trace, style);
        auto* markers = new QScatterSeries;
        markers->setMarkerShape(trace.marker == Marker::Square ? QScatterSeries::MarkerShapeRectangle
                                                               : QScatterSeries::MarkerShapeCircle);
        markers->setMarkerSize(look.path.boundingRect().width());
        markers->setPen(look.pen);
        markers->setBrush(look.brush);
        add(markers, frame, values);
    }

    QGraphicsScene m_scene;
    QChart* m_chart = new QChart; ///< The scene owns it, and it owns the axes.
    QValueAxis* m_x = new QValueAxis;
    QValueAxis* m_y = new QValueAxis;
};

} // namespace

TracePainter qtChartsTracePainter() {
    return std::bind_front(&BareChart::paint, std::make_shared<BareChart>());
}

} // namespace lrperc
