#include "widgets/plot/PlotPainter.h"

#include "widgets/plot/Labels.h"
#include "widgets/plot/Pens.h"
#include "widgets/theme/Markup.h"

#include <QPainter>

namespace lrperc {
namespace {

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
    markup::draw(painter, {left, 0, area.right() - left, head}, Qt::AlignCenter, plot.headline);
    painter.save();
    painter.translate(0.15 * em, area.center().y());
    painter.rotate(-90);
    painter.setFont(fittingFont(plot.y.title, font, area.height() + em));
    markup::draw(painter, {}, Qt::AlignHCenter, plot.y.title);
    painter.restore();
}

QLineF guideLine(const PlotFrame& frame, Qt::Orientation orientation, double value) {
    const QPointF at = frame.pixelOf({value, value});
    return orientation == Qt::Vertical ? QLineF(at.x(), frame.area.top(), at.x(), frame.area.bottom())
                                       : QLineF(frame.area.left(), at.y(), frame.area.right(), at.y());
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
    pen.setWidthF(1.1 * style.lineScale);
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

/// In the largest type that keeps it within `room`, if any does.
TextBox noticeBox(const QString& notice, const Style& style, const QSizeF& room) {
    for (const double factor : {0.92, 0.84, 0.76})
        if (TextBox box(notice, style.scaledFont(factor), room.width()); box.size().height() <= room.height())
            return box;
    return {notice, style.scaledFont(0.68), room.width()};
}

} // namespace

void paintPlot(QPainter& painter, const QSize& size, const Plot& plot, const Style& style,
               GraphRenderer& renderer, PlotLayout& layout) {
    const double em = style.font.pixelSize();
    const QFont tickFont = style.scaledFont(0.92);
    PlotFrame& frame = layout.frame;
    const double head = (plot.headline.isEmpty() && plot.ranges.empty() ? 0.8 : 1.9) * em;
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
    for (const Guide& guide : plot.guides)
        paintGuideBand(painter, frame, guide, style);
    renderer.paint(painter, frame, plot.traces, x.values, y.values, style);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(tickFont);
    painter.setPen(style.text());
    paintTickLabels(painter, frame, x, y, size.width() - 1);
    paintTitles(painter, size, frame.area, head, plot, style);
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
