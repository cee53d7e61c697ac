#include "widgets/plot/PlotPainter.h"

#include "widgets/theme/Markup.h"

#include <QPainter>
#include <cmath>

namespace lrperc {
namespace {

/// Leaves out a number that would touch the one before it. Returns the boxes of those under the frame.
QList<QRectF> paintTickLabels(QPainter& painter, const Arrangement& parts) {
    const double em = painter.font().pixelSize();
    const PlotFrame& frame = parts.frame;
    QList<QRectF> boxes;
    for (qsizetype i = 0; i < parts.x.values.size(); ++i) {
        const QSizeF size = markup::size(parts.x.labels[i], painter.font());
        const double left = std::min(frame.pixelOf({parts.x.values[i], 0}).x() - size.width() / 2,
                                     frame.area.right() + 0.9 * em - size.width());
        if (left < (boxes.isEmpty() ? 0 : boxes.last().right() + 0.4 * em))
            continue;
        boxes.append({{left, frame.area.bottom() + 0.25 * em}, size});
        markup::draw(painter, boxes.last(), Qt::AlignLeft, parts.x.labels[i]);
    }
    double free = HUGE_VAL;
    for (qsizetype i = 0; i < parts.y.values.size(); ++i) {
        const double y = frame.pixelOf({0, parts.y.values[i]}).y();
        if (y > free)
            continue;
        markup::draw(painter, {0, y, frame.area.left() - 0.5 * em, 0}, Qt::AlignRight | Qt::AlignVCenter,
                     parts.y.labels[i]);
        free = y - 1.1 * em;
    }
    return boxes;
}

void paintAxisTitles(QPainter& painter, const Arrangement& parts, const Plot& plot, const Style& style) {
    const double em = style.font.pixelSize();
    const QRectF& area = parts.frame.area;
    const auto fitted = [&](const QString& title, double length) {
        painter.setFont(fittingFont(title, style.scaledFont(1.1), length));
        return elided(title, painter.font(), length);
    };
    markup::draw(painter, {area.left(), 0, area.width(), parts.bottom - 0.1 * em},
                 Qt::AlignHCenter | Qt::AlignBottom, fitted(plot.x.title, area.width()));
    // A long title reaches down into the corner, which is free.
    const QString title = fitted(plot.y.title, parts.bottom - area.top());
    const double length = markup::size(title, painter.font()).width();
    painter.save();
    painter.translate(0.15 * em, std::max(area.center().y(), area.top() + length / 2 - 0.2 * em));
    painter.rotate(-90);
    markup::draw(painter, {}, Qt::AlignHCenter, title);
    painter.restore();
}

void paintGuideBand(QPainter& painter, const PlotFrame& frame, const Guide& guide, const Style& style) {
    const QRectF band(frame.lineAt(guide.orientation, guide.value - guide.error).p1(),
                      frame.lineAt(guide.orientation, guide.value + guide.error).p2());
    if (guide.error > 0 && band.normalized().intersects(frame.area))
        painter.fillRect(band.normalized() & frame.area, bandOf(guide.ink, style));
}

void paintGuide(QPainter& painter, const PlotFrame& frame, const Guide& guide, const Style& style) {
    if (!(guide.orientation == Qt::Vertical ? frame.x : frame.y).range.contains(guide.value))
        return;
    QPen pen = penOf(guide.ink, guide.stroke, style);
    pen.setWidthF((guide.ink.kind == Ink::Prediction ? 2.2 : 1.1) * style.lineScale);
    painter.setPen(pen);
    painter.drawLine(frame.lineAt(guide.orientation, guide.value));
}

void paintWords(QPainter& painter, const PlacedText& words, const Style& style) {
    if (words.onPlate)
        words.text.paint(painter, words.corner, words.color, style.background(), style.grid());
    else
        words.text.paintCentred(painter, words.corner, words.color);
}

} // namespace

void paintPlot(QPainter& painter, const QSize& size, const Plot& plot, const Style& style,
               GraphRenderer& renderer, PlotLayout& layout) {
    const Arrangement parts = arrange(plot, size, style, layout);
    const PlotFrame& frame = layout.frame;
    const Style& fitted = layout.style;
    painter.save();
    painter.setPen(Qt::NoPen);
    for (const Area& area : plot.areas) {
        painter.setBrush(bandOf(area.ink, fitted));
        painter.drawPolygon(outlineOf(frame, area));
    }
    for (const Guide& guide : plot.guides)
        paintGuideBand(painter, frame, guide, fitted);
    renderer.paint(painter, frame, plot.traces, parts.x.values, parts.y.values, fitted);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Guide& guide : plot.guides)
        paintGuide(painter, frame, guide, fitted);

    painter.setFont(fitted.scaledFont(0.92));
    painter.setPen(fitted.text());
    layout.tickLabels = paintTickLabels(painter, parts);
    paintAxisTitles(painter, parts, plot, fitted);
    for (const PlacedText& words : parts.head)
        paintWords(painter, words, fitted);
    layout.plates.clear();
    for (const PlacedText& words : parts.inside) {
        paintWords(painter, words, fitted);
        layout.plates.append(words.box());
    }
    layout.plates += parts.above.paint(painter, frame) + parts.beside.paint(painter, frame);
    layout.legend.clear();
    if (parts.legend) {
        layout.legend = parts.legend->paint(painter, parts.legendCorner);
        layout.plates.append({parts.legendCorner, parts.legend->size()});
    }
    painter.restore();
}

} // namespace lrperc
