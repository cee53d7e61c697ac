#include "tests/widgets/Overlaps.h"

#include "widgets/theme/Theme.h"

#include <QPaintEngine>
#include <QPainter>

namespace lrperc::test {
namespace {

struct PaintedBox {
    QString text;
    QRectF box;
};

/// A paint device that keeps the boxes of all text, and of all that is filled with the background colour.
class BoxRecorder final : public QPaintDevice, public QPaintEngine {
public:
    BoxRecorder(const QSize& size, const Style& style)
        : QPaintEngine(AllFeatures), m_size(size), m_background(style.background()) {}

    QList<PaintedBox> texts;
    QList<PaintedBox> plates;

    QPaintEngine* paintEngine() const override { return const_cast<BoxRecorder*>(this); }
    int metric(PaintDeviceMetric metric) const override {
        if (metric == PdmWidth || metric == PdmHeight)
            return metric == PdmWidth ? m_size.width() : m_size.height();
        if (metric == PdmDevicePixelRatio || metric == PdmDevicePixelRatioScaled)
            return metric == PdmDevicePixelRatio ? 1 : qRound(devicePixelRatioFScale());
        return 96;
    }
    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}
    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawPath(const QPainterPath& path) override {
        if (painter()->brush() == QBrush(m_background))
            plates.append({"a plate", painter()->transform().mapRect(path.boundingRect())});
    }
    void drawTextItem(const QPointF& origin, const QTextItem& item) override {
        const QRectF ink = QFontMetricsF(item.font()).tightBoundingRect(item.text()).translated(origin);
        // Neighbouring letters may touch.
        if (!item.text().trimmed().isEmpty() && ink.width() > 2)
            texts.append({item.text(), painter()->transform().mapRect(ink.adjusted(1, 0.5, -1, -0.5))});
    }

private:
    QSize m_size;
    QColor m_background;
};

/// Returns the pixels of a point's lower and upper error.
QLineF errorSpan(const PlotFrame& frame, const Trace& trace, std::size_t index) {
    const double error = trace.error.empty() ? 0 : trace.error[index];
    return {frame.pixelOf({trace.x[index], trace.y[index] - error}),
            frame.pixelOf({trace.x[index], trace.y[index] + error})};
}

bool coversPoint(const QRectF& box, const PlotFrame& frame, const Trace& trace, const Style& style) {
    const QRectF marker = markerOf(trace, style).path.boundingRect();
    for (std::size_t i = 0; trace.marker != Marker::None && i < trace.y.size(); ++i) {
        const QLineF bar = errorSpan(frame, trace, i);
        const QRectF around = QRectF(bar.p2(), bar.p1()).adjusted(-2, -1, 2, 1) & frame.area;
        if (frame.shows({trace.x[i], trace.y[i]}) &&
            (box.intersects(around) ||
             box.intersects(marker.translated(frame.pixelOf({trace.x[i], trace.y[i]})))))
            return true;
    }
    return false;
}

bool coversCurve(const QRectF& whole, const PlotFrame& frame, Trace trace) {
    const QRectF box = whole.adjusted(-0.5, -0.5, 0.5, 0.5) & frame.area;
    if (trace.marker != Marker::None)
        trace.error.clear();
    for (std::size_t i = 1; !box.isEmpty() && trace.stroke != Stroke::None && i < trace.y.size(); ++i) {
        const QLineF from = errorSpan(frame, trace, i - 1);
        const QLineF to = errorSpan(frame, trace, i);
        if (to.x1() < box.left() || from.x1() > box.right())
            continue;
        const double run = to.x1() - from.x1();
        const double first = run > 0 ? std::max(0.0, (box.left() - from.x1()) / run) : 0;
        const double last = run > 0 ? std::min(1.0, (box.right() - from.x1()) / run) : 1;
        if (std::max(std::lerp(from.y1(), to.y1(), first), std::lerp(from.y1(), to.y1(), last)) > box.top() &&
            std::min(std::lerp(from.y2(), to.y2(), first), std::lerp(from.y2(), to.y2(), last)) <
                box.bottom())
            return true;
    }
    return false;
}

QStringList overlapsOf(const BoxRecorder& painted, const Plot& plot, const PlotFrame& frame,
                       const Style& style) {
    QStringList found;
    for (const Trace& trace : plot.traces)
        for (const auto& [text, box] : painted.texts + painted.plates)
            if (coversCurve(box, frame, trace) || coversPoint(box, frame, trace, style))
                found << QString("'%1' covers the data '%2'").arg(text, trace.name);
    for (qsizetype i = 0; i < painted.texts.size(); ++i) {
        const auto& [text, box] = painted.texts[i];
        if (!QRectF(0, 0, painted.width(), painted.height()).contains(box))
            found << QString("'%1' leaves the figure").arg(text);
        for (const PaintedBox& other : painted.texts.mid(i + 1))
            if (box.intersects(other.box))
                found << QString("'%1' meets '%2'").arg(text, other.text);
        for (const PaintedBox& plate : painted.plates)
            if (plate.box.intersects(box) && !plate.box.contains(box))
                found << QString("'%1' crosses the edge of a plate").arg(text);
    }
    return found;
}

QStringList withPlace(QStringList found, const PlotView& view, const QSize& size, const Style& style) {
    for (QString& line : found)
        line += QString(" in %1 at %2 × %3, type %4")
                    .arg(view.figureName())
                    .arg(size.width())
                    .arg(size.height())
                    .arg(style.font.pixelSize());
    return found;
}

} // namespace

QStringList overlapsOnScreen(PlotView& view) {
    view.grab();
    const Style style = view.fittedStyle();
    // The view paints into a pixmap, so the same painting is repeated from the state that it left.
    PlotLayout layout = view.plotLayout();
    BoxRecorder recorder(view.size(), style);
    GraphRenderer renderer;
    QPainter painter(&recorder);
    paintPlot(painter, view.size(), view.plot(), style, renderer, layout);
    painter.end();
    QStringList found = overlapsOf(recorder, view.plot(), layout.frame, style);

    // The tag replaces the numbers of the axis that it stands on, and must keep off all else.
    const QRectF tag = view.handleLabel();
    const PlotLayout& shown = view.paintedLayout();
    for (const Trace& trace : view.plot().traces)
        if (!tag.isEmpty() &&
            (coversCurve(tag, shown.frame, trace) || coversPoint(tag, shown.frame, trace, style)))
            found << QString("the tag of the line covers the data '%1'").arg(trace.name);
    for (const QRectF& plate : shown.plates)
        if (plate.intersects(tag))
            found << "the tag of the line covers a label";
    if (!tag.isEmpty() && !QRectF(view.rect()).contains(tag))
        found << "the tag of the line leaves the figure";
    return withPlace(found, view, view.size(), style);
}

QStringList overlapsInExport(const PlotView& view, const QSize& size, int fontSize) {
    Style style{false, Theme::instance().style().font, fontSize / 14.0};
    style.font.setPixelSize(fontSize);
    BoxRecorder recorder(size, style);
    QPainter painter(&recorder);
    const PlotFrame frame = view.paintAfresh(painter, size, style).frame;
    painter.end();
    QStringList found = overlapsOf(recorder, view.plot(), frame, style);
    if (recorder.texts.isEmpty())
        found << "no text was recorded";
    return withPlace(found, view, size, style);
}

QStringList overlapsInExports(const PlotView& view) {
    return overlapsInExport(view, {246, 185}, 8) + overlapsInExport(view, {480, 360}, 12) +
           overlapsInExport(view, {480, 360}, 22) + overlapsInExport(view, {960, 540}, 24) +
           overlapsInExport(view, {2000, 1400}, 14);
}

} // namespace lrperc::test
