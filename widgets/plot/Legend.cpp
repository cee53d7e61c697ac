#include "widgets/plot/Legend.h"

#include "widgets/plot/Pens.h"
#include "widgets/theme/Markup.h"

#include <QPainter>
#include <array>
#include <cmath>

namespace lrperc {
namespace {

// In font sizes.
constexpr double legendSample = 2.4;
constexpr double legendGap = 0.4;

} // namespace

Legend::Legend(const Plot& plot, const Style& style, const QSizeF& area)
    : m_title(plot.legendTitle), m_style(style) {
    for (const Trace& trace : plot.traces)
        if (trace.inLegend)
            m_entries.push_back(&trace);
    if (isEmpty())
        return;
    for (const double factor : {0.92, 0.84, 0.76, 0.68}) {
        measure(factor, 0.72 * area.height());
        const QSizeF box = size();
        if (box.width() < 0.85 * area.width() &&
            box.width() * box.height() < 0.27 * area.width() * area.height())
            break;
    }
}

void Legend::measure(double fontFactor, double maxHeight) {
    m_font = m_style.scaledFont(fontFactor);
    double width = 0;
    for (const Trace* trace : m_entries)
        width = std::max(width, markup::size(trace->name, m_font).width());
    m_cell = {width + (legendSample + 3 * legendGap) * m_font.pixelSize(), 1.28 * m_font.pixelSize()};
    const int count = static_cast<int>(m_entries.size());
    const int room = std::max(1, static_cast<int>(maxHeight / m_cell.height()) - (m_title.isEmpty() ? 0 : 1));
    const int columns = (count + room - 1) / room;
    m_rows = (count + columns - 1) / columns;
}

QSizeF Legend::size() const {
    const int columns = (static_cast<int>(m_entries.size()) + m_rows - 1) / m_rows;
    return {columns * m_cell.width(),
            (m_rows + (m_title.isEmpty() ? 0 : 1)) * m_cell.height() + legendGap * m_font.pixelSize()};
}

QList<LegendHit> Legend::paint(QPainter& painter, const QPointF& corner) const {
    const double gap = legendGap * m_font.pixelSize();
    const double sample = legendSample * m_font.pixelSize();
    painter.setFont(m_font);
    painter.setPen(m_style.grid());
    painter.setBrush(m_style.background());
    painter.drawRoundedRect(QRectF(corner, size()), gap / 2, gap / 2);
    QPointF first = corner + QPointF(0, gap / 2);
    if (!m_title.isEmpty()) {
        painter.setPen(m_style.mutedText());
        markup::draw(painter, {first, QSizeF(size().width(), m_cell.height())}, Qt::AlignCenter, m_title);
        first.ry() += m_cell.height();
    }
    QList<LegendHit> hits;
    for (int i = 0; i < std::ssize(m_entries); ++i) {
        const Trace& trace = *m_entries[i];
        const auto [column, row] = std::div(i, m_rows);
        const QRectF cell(first + QPointF(column * m_cell.width(), row * m_cell.height()), m_cell);
        paintSample(painter, trace, {cell.left() + gap, cell.top(), sample, cell.height()});
        painter.setPen(trace.ink.kind == Ink::Inactive ? m_style.inactive() : m_style.text());
        markup::draw(painter, cell.adjusted(sample + 2 * gap, 0, 0, 0), Qt::AlignVCenter, trace.name);
        if (trace.legendKey)
            hits.append({cell, *trace.legendKey});
    }
    return hits;
}

void Legend::paintSample(QPainter& painter, const Trace& trace, const QRectF& box) const {
    painter.setPen(penOf(trace.ink, trace.stroke, m_style));
    painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()));
    const MarkerLook look = markerOf(trace, m_style);
    painter.setPen(look.pen);
    painter.setBrush(look.brush);
    if (trace.marker != Marker::None)
        painter.drawPath(look.path.translated(box.center()));
}

BoxPlacer::BoxPlacer(const Plot& plot, const PlotFrame& frame, QList<QRectF> taken)
    : m_taken(std::move(taken)) {
    const auto addLine = [this](const QLineF& line, double weight) {
        const int steps = 1 + static_cast<int>(line.length() / 8);
        for (int step = 0; step < steps; ++step)
            m_ink.emplace_back(line.pointAt(1.0 * step / steps), weight * line.length() / steps);
    };
    for (const Trace& trace : plot.traces) {
        const QPolygonF curve =
            trace.stroke == Stroke::None ? QPolygonF() : cropCurve(frame, trace.x, trace.y, Overflow::Gap);
        for (qsizetype i = 1; i < curve.size(); ++i)
            if (!std::isnan(curve[i - 1].y() + curve[i].y()))
                addLine({frame.pixelOf(curve[i - 1]), frame.pixelOf(curve[i])}, 1);
        for (std::size_t i = 0; trace.marker != Marker::None && i < trace.y.size(); ++i) {
            const double error = trace.error.empty() ? 0 : trace.error[i];
            for (const double y : {trace.y[i] - error, trace.y[i], trace.y[i] + error})
                m_ink.emplace_back(frame.pixelOf({trace.x[i], y}), 60);
        }
    }
}

QRectF BoxPlacer::place(const QSizeF& size, const QRectF& room, int& spot) const {
    static constexpr std::array<QPointF, 8> spots{
        {{0, 0}, {1, 1}, {1, 0}, {0, 1}, {0.5, 1}, {0.5, 0}, {0, 0.5}, {1, 0.5}}};
    const auto boxAt = [&](int index) {
        const QSizeF spare = room.size() - size;
        const QPointF share = spots.at(index);
        return QRectF(room.topLeft() + QPointF(share.x() * spare.width(), share.y() * spare.height()), size);
    };
    const auto hidden = [&](int index) {
        const QRectF box = boxAt(index).adjusted(-3, -3, 3, 3);
        double cost = 0;
        for (const auto& [point, weight] : m_ink)
            cost += box.contains(point) ? weight : 0;
        for (const QRectF& other : m_taken)
            cost += (other & box).width() * (other & box).height();
        return cost;
    };
    double toBeat = 0.6 * hidden(spot) - 10;
    for (int index = 0; index < std::ssize(spots); ++index)
        if (const double cost = hidden(index); cost < toBeat) {
            toBeat = cost;
            spot = index;
        }
    return boxAt(spot);
}

} // namespace lrperc
