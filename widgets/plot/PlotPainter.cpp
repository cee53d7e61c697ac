#include "widgets/plot/PlotPainter.h"

#include "widgets/plot/Labels.h"
#include "widgets/theme/Markup.h"

#include <QPainter>
#include <array>
#include <cmath>

namespace lrperc {
namespace {

// These lengths are in font sizes.
constexpr double legendSample = 2.4;
constexpr double legendGap = 0.4;
constexpr double subtitleHeight = 1.2;

struct AxisTicks {
    QList<double> values;
    QStringList labels;
    double widest = 0;
};

AxisTicks ticksOf(const PlotAxis& axis, const Scale& scale, int count, const QFont& font) {
    AxisTicks ticks;
    std::ranges::copy_if(axis.ticks, std::back_inserter(ticks.values),
                         [&scale](double tick) { return scale.range.contains(tick); });
    const bool onlyOrigin = axis.ticks == std::vector{0.0};
    if (!onlyOrigin && (ticks.values.size() < 2 || ticks.values.size() > count + 2))
        ticks.values = GraphRenderer::ticks(scale, std::max(2, count));
    ticks.labels = tickLabels(ticks.values, scale.logarithmic);
    for (const QString& label : ticks.labels)
        ticks.widest = std::max(ticks.widest, markup::size(label, font).width());
    return ticks;
}

void paintTickLabels(QPainter& painter, const PlotFrame& frame, const AxisTicks& x, const AxisTicks& y,
                     double right) {
    const double em = painter.font().pixelSize();
    double free = 0;
    for (qsizetype i = 0; i < x.values.size(); ++i) {
        const double width = markup::size(x.labels[i], painter.font()).width();
        const double left = std::min(frame.pixelOf({x.values[i], 0}).x() - width / 2, right - width);
        if (left < free)
            continue;
        markup::draw(painter, {left, frame.area.bottom() + 0.2 * em, width, em}, Qt::AlignLeft, x.labels[i]);
        free = left + width + 0.4 * em;
    }
    for (qsizetype i = 0; i < y.values.size(); ++i)
        markup::draw(painter, {0, frame.pixelOf({0, y.values[i]}).y(), frame.area.left() - 0.4 * em, 0},
                     Qt::AlignRight | Qt::AlignVCenter, y.labels[i]);
}

void paintTitles(QPainter& painter, const QSize& size, const QRectF& area, double head, const Plot& plot,
                 const Style& style) {
    const QFont font = style.scaledFont(1.1);
    const double em = style.font.pixelSize();
    painter.setPen(style.text());
    painter.setFont(fittingFont(plot.x.title, font, area.width()));
    markup::draw(painter, {area.left(), 0, area.width(), size.height() - 0.1 * em},
                 Qt::AlignHCenter | Qt::AlignBottom, plot.x.title);
    const double left = markup::size(plot.headline, font).width() < area.width() ? area.left() : 0.4 * em;
    painter.setFont(fittingFont(plot.headline, font, area.right() - left));
    const double below = plot.subtitle.isEmpty() ? 0 : subtitleHeight * em;
    markup::draw(painter, {left, 0, area.right() - left, head - below}, Qt::AlignCenter, plot.headline);
    painter.save();
    painter.translate(0.15 * em, area.center().y());
    painter.rotate(-90);
    painter.setFont(fittingFont(plot.y.title, font, area.height() + em));
    markup::draw(painter, {}, Qt::AlignHCenter, plot.y.title);
    painter.restore();
}

void paintSubtitle(QPainter& painter, const QRectF& area, double head, const QString& text,
                   const Style& style) {
    const double em = style.font.pixelSize();
    const QFont font = style.scaledFont(0.92);
    const double left = markup::size(text, font).width() < area.width() ? area.left() : 0.4 * em;
    painter.setPen(style.mutedText());
    painter.setFont(fittingFont(text, font, area.right() - left));
    markup::draw(painter, {left, 0, area.right() - left, head - 0.25 * em},
                 Qt::AlignHCenter | Qt::AlignBottom, text);
}

QLineF guideLine(const PlotFrame& frame, Qt::Orientation orientation, double value) {
    const QPointF at = frame.pixelOf({value, value});
    return orientation == Qt::Vertical ? QLineF(at.x(), frame.area.top(), at.x(), frame.area.bottom())
                                       : QLineF(frame.area.left(), at.y(), frame.area.right(), at.y());
}

void paintArea(QPainter& painter, const PlotFrame& frame, const Area& area, const Style& style) {
    QPolygonF outline = cropCurve(frame, area.x, area.y, Overflow::Clamp);
    if (outline.isEmpty())
        return;
    for (QPointF& point : outline)
        point = frame.pixelOf(point);
    const double edge = area.towards == Qt::TopEdge ? frame.area.top() : frame.area.bottom();
    const QPointF start(outline.first().x(), edge);
    const QPointF end(outline.last().x(), edge);
    painter.setPen(Qt::NoPen);
    painter.setBrush(bandOf(area.ink, style));
    painter.drawPolygon(outline << end << start);
}

void paintGuideBand(QPainter& painter, const PlotFrame& frame, const Guide& guide, const Style& style) {
    const QRectF band(guideLine(frame, guide.orientation, guide.value - guide.error).p1(),
                      guideLine(frame, guide.orientation, guide.value + guide.error).p2());
    if (guide.error > 0 && band.normalized().intersects(frame.area))
        painter.fillRect(band.normalized() & frame.area, bandOf(guide.ink, style));
}

void paintGuide(QPainter& painter, const Guide& guide, const Style& style, PlotLayout& layout) {
    const PlotFrame& frame = layout.frame;
    const bool vertical = guide.orientation == Qt::Vertical;
    if (!(vertical ? frame.x : frame.y).range.contains(guide.value))
        return;
    QPen pen = penOf(guide.ink, guide.stroke, style);
    pen.setWidthF((guide.ink.kind == Ink::Prediction ? 2.2 : 1.1) * style.lineScale);
    painter.setPen(pen);
    const QLineF line = guideLine(frame, guide.orientation, guide.value);
    painter.drawLine(line);

    if (guide.label.isEmpty())
        return;
    painter.setFont(style.scaledFont(0.92));
    const double gap = 0.3 * style.font.pixelSize();
    QRectF label({}, markup::size(guide.label, painter.font()) + QSizeF(gap, 0));
    // An exact value lies close to its estimate, so dotted guides are labelled on the other side.
    const bool otherSide = guide.stroke == Stroke::Dotted;
    if (vertical)
        label.moveTopLeft(line.p1() + QPointF(otherSide ? gap : -gap - label.width(), 0));
    else
        label.moveBottomRight(line.p2() + QPointF(0, otherSide ? label.height() + gap / 2 : -gap / 2));
    // Pinned runs may share a threshold, and then their labels queue along its line.
    while (guide.ink.pin > 0 && std::ranges::any_of(layout.plates, [&label](const QRectF& plate) {
               return plate.intersects(label);
           }))
        label.translate(vertical ? QPointF(0, label.height()) : QPointF(-label.width(), 0));
    if (!frame.area.adjusted(-1, -1, 1, 1).contains(label))
        return;
    painter.fillRect(label, style.background());
    markup::draw(painter, label, Qt::AlignCenter, guide.label);
    layout.plates.append(label);
}

void paintRangeNames(QPainter& painter, const Plot& plot, const Style& style, const PlotFrame& frame) {
    painter.setPen(style.mutedText());
    for (const NamedRange& named : plot.ranges) {
        const auto edge = [&frame](double value) {
            return frame.pixelOf({std::clamp(value, frame.x.range.min, frame.x.range.max), 0}).x();
        };
        const QRectF room(QPointF(edge(named.range.min) + 2, 0),
                          QPointF(edge(named.range.max) - 2, frame.area.top()));
        painter.setFont(fittingFont(named.name, style.scaledFont(0.92), std::max(1.0, room.width())));
        // A sliver of a range, as zooming leaves it, goes without its name.
        if (room.width() > 3 * style.font.pixelSize())
            markup::draw(painter, room, Qt::AlignCenter, named.name);
    }
}

void paintCaptions(QPainter& painter, const Plot& plot, const Style& style, PlotLayout& layout) {
    painter.setFont(style.font);
    painter.setPen(style.text());
    for (const Caption& caption : plot.captions) {
        QRectF box({}, markup::size(caption.text, style.font));
        box.moveCenter(layout.frame.pixelOf(caption.at));
        if (!layout.frame.shows(caption.at))
            continue;
        const QRectF room = layout.frame.area.adjusted(3, 0, 0, -1);
        box.moveLeft(std::max(room.left(), std::min(box.left(), room.right() - box.width())));
        box.moveTop(std::max(room.top(), std::min(box.top(), room.bottom() - box.height())));
        markup::draw(painter, box, Qt::AlignCenter, caption.text);
        layout.plates.append(box);
    }
}

void paintLegend(QPainter& painter, const Plot& plot, const Style& style, PlotLayout& layout) {
    const QRectF& area = layout.frame.area;
    const Legend legend(plot, style, area.size());
    layout.legend.clear();
    if (legend.isEmpty())
        return;
    const double margin = 0.6 * style.font.pixelSize();
    const QRectF room = area.adjusted(margin, margin / 2, -margin / 2, -std::max(margin, layout.foot));
    const QRectF box =
        BoxPlacer(plot, layout.frame, layout.plates).place(legend.size(), room, layout.legendSpot);
    layout.legend = legend.paint(painter, box.topLeft());
    layout.plates.append(box);
}

/// The text takes the largest type that keeps it within `room`, if any does.
TextBox noticeBox(const QString& notice, const Style& style, const QSizeF& room) {
    for (const double factor : {0.92, 0.84, 0.76})
        if (TextBox box(notice, style.scaledFont(factor), room.width()); box.size().height() <= room.height())
            return box;
    return {notice, style.scaledFont(0.68), room.width()};
}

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

void paintPlot(QPainter& painter, const QSize& size, const Plot& plot, const Style& style,
               GraphRenderer& renderer, PlotLayout& layout) {
    const double em = style.font.pixelSize();
    const QFont tickFont = style.scaledFont(0.92);
    PlotFrame& frame = layout.frame;
    const double head = (plot.headline.isEmpty() && plot.ranges.empty() ? 0.8 : 1.9) * em +
                        (plot.subtitle.isEmpty() ? 0 : subtitleHeight * em);
    // A notice stands above the data that it qualifies, or in place of missing data.
    const bool empty = std::ranges::all_of(plot.traces, [](const Trace& trace) { return trace.y.empty(); });
    const bool caveat = !empty && !plot.notice.isEmpty();
    const TextBox above =
        noticeBox(caveat ? plot.notice : QString(), style, {size.width() - em, 0.16 * size.height()});
    const int top = qRound(head + (caveat ? above.size().height() - 0.2 * em : 0));
    const int height = std::max(1, size.height() - top - qRound(2.85 * em));
    const AxisTicks y = ticksOf(plot.y, frame.y, std::min(8, qRound(height / (2.2 * em))), tickFont);
    const int left = qRound(2.25 * em + std::max(y.widest, 1.5 * em));
    const int width = std::max(1, size.width() - left - qRound(0.9 * em));
    const double widest = ticksOf(plot.x, frame.x, 6, tickFont).widest;
    const AxisTicks x = ticksOf(plot.x, frame.x, std::min(10, qRound(width / (widest + 2.2 * em))), tickFont);
    frame.area = QRect(left, top, width, height);

    painter.save();
    for (const Area& area : plot.areas)
        paintArea(painter, frame, area, style);
    for (const Guide& guide : plot.guides)
        paintGuideBand(painter, frame, guide, style);
    renderer.paint(painter, frame, plot.traces, x.values, y.values, style);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(tickFont);
    painter.setPen(style.text());
    paintTickLabels(painter, frame, x, y, size.width() - 1);
    paintTitles(painter, size, frame.area, head, plot, style);
    if (!plot.subtitle.isEmpty())
        paintSubtitle(painter, frame.area, head, plot.subtitle, style);
    layout.plates.clear();
    for (const Guide& guide : plot.guides)
        paintGuide(painter, guide, style, layout);
    paintRangeNames(painter, plot, style, frame);
    paintCaptions(painter, plot, style, layout);
    paintLegend(painter, plot, style, layout);
    if (caveat) {
        const double spare = frame.area.width() - above.size().width();
        above.paint(painter, {left + std::min(spare / 2, spare), head - 0.4 * em}, style.warning(),
                    Qt::transparent, Qt::transparent);
    } else if (!plot.notice.isEmpty()) {
        const TextBox box = noticeBox(plot.notice, style, 0.9 * frame.area.size());
        box.paint(painter, frame.area.center() - QRectF({}, box.size()).center(), style.mutedText(),
                  style.background(), style.grid());
    }
    painter.restore();
}

} // namespace lrperc
