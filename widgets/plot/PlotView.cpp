#include "widgets/plot/PlotView.h"

#include "engine/text/Format.h"
#include "widgets/plot/Labels.h"
#include "widgets/theme/Theme.h"

#include <QEvent>
#include <QPainter>
#include <QTimer>
#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>

namespace lrperc {
namespace {

/// Enough digits to tell neighbouring pixels apart.
QString coordinateLabel(double value, const Scale& scale) {
    const double span =
        scale.logarithmic ? std::log(scale.range.max / scale.range.min) * value : scale.range.length();
    const double finer = value == 0 ? 0 : std::log10(std::abs(value) / span);
    return numberLabel(value, std::clamp(3 + qRound(finer + 0.3), 3, 12));
}

/// Slides a range back inside the axis's limits, and cuts it only if it is longer than they are.
std::optional<Interval> keptWithin(std::optional<Interval> range, const PlotAxis& axis) {
    // A margin of the plot's own range may reach beyond them.
    const Interval limits{std::min(axis.limits.min, axis.home.min), std::max(axis.limits.max, axis.home.max)};
    if (range && range->min < limits.min)
        return Interval{limits.min, std::min(limits.max, limits.min + range->length())};
    if (range && range->max > limits.max)
        return Interval{std::max(limits.min, limits.max - range->length()), limits.max};
    return range;
}

bool namesPin(const Trace& trace) {
    return trace.namesRun && trace.ink.pin > 0;
}

/// On screen the bar under the plots names the pins too, so a legend that would crowd the data leaves them
/// out.
void shortenLegend(Plot& plot) {
    constexpr qsizetype mostPins = 2;
    constexpr qsizetype longestName = 15;
    const auto isLong = [](const Trace& trace) { return namesPin(trace) && trace.name.size() > longestName; };
    if (plot.pinned.size() > mostPins || std::ranges::any_of(plot.traces, isLong))
        for (Trace& trace : plot.traces)
            trace.inLegend = trace.inLegend && !namesPin(trace);
}

struct LastDrawing {
    const PlotView* view = nullptr;
    std::chrono::steady_clock::time_point end;
};

LastDrawing& lastDrawing() {
    static LastDrawing last;
    return last;
}

} // namespace

PlotView::PlotView(const QString& name, QWidget* parent) : QWidget(parent) {
    setObjectName(name);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&Theme::instance(), &Theme::changed, this, &PlotView::invalidate);
}

void PlotView::setDescription(const QString& title, const QString& help) {
    setAccessibleName(title);
    const QString usage =
        tr("Wheel or + and − zoom, dragging or Shift with an arrow pans, and a double click or 0 "
           "resets the view. [ and ] step along a curve, Up and Down change the curve.");
    setToolTip("<p>" + markup::toHtml(help) + "</p><p>" + usage.toHtmlEscaped() + "</p>");
}

void PlotView::setPlot(Plot plot) {
    if (plot.x.logarithmic != m_plot.x.logarithmic)
        m_x.reset();
    if (plot.y.logarithmic != m_plot.y.logarithmic) {
        m_y.reset();
    } else if (!isFigureEmpty()) {
        // An axis that followed every flicker of live data would never stand still.
        constexpr double slack = 0.04;
        const Scale before{m_plot.y.home, plot.y.logarithmic};
        if (std::abs(before.fractionOf(plot.y.home.min)) < slack &&
            std::abs(before.fractionOf(plot.y.home.max) - 1) < slack)
            plot.y.home = before.range;
    }
    const bool onlyFresher = (!m_stale || m_mayWait) && !isFigureEmpty() && plot.x.home == m_plot.x.home &&
                             plot.traces.size() == m_given.traces.size();
    shortenLegend(plot);
    m_given = std::move(plot);
    updateShownPlot();
    m_mayWait = onlyFresher && !isFigureEmpty();
}

void PlotView::setAnswersHidden(bool hidden) {
    if (std::exchange(m_answersHidden, hidden) != hidden)
        updateShownPlot();
}

void PlotView::setDataHidden(bool hidden) {
    if (std::exchange(m_dataHidden, hidden) != hidden)
        updateShownPlot();
}

void PlotView::setMark(std::optional<Guide> mark) {
    m_mark = std::move(mark);
    updateShownPlot();
}

void PlotView::setPicking(bool picking) {
    if (std::exchange(m_picking, picking) == picking)
        return;
    m_input.leave();
    setCursor(picking ? Qt::CrossCursor : Qt::ArrowCursor);
}

void PlotView::updateShownPlot() {
    m_plot = m_answersHidden || m_dataHidden ? withoutAnswers(m_given) : m_given;
    if (m_dataHidden) {
        std::erase_if(m_plot.traces, [](const Trace& trace) {
            return trace.ink.kind != Ink::Theory && trace.ink.kind != Ink::Muted;
        });
        m_plot.notice = tr("The data appear once you have made your prediction.");
    }
    if (m_mark)
        m_plot.guides.push_back(*m_mark);
    m_input.forgetVanishedPoint();
    if (!m_input.hasChosenPoint() && (m_input.pointer() || !m_input.pickCursor()))
        setAccessibleDescription(
            markup::toPlain((m_plot.headline + u' ' + m_plot.subtitle).trimmed() + u' ' + m_plot.notice)
                .trimmed());
    invalidate();
}

void PlotView::setHandle(double value) {
    if (!std::exchange(m_handle, value))
        m_stale = true;
    update();
}

void PlotView::setHandleShare(std::optional<double> share) {
    m_handleShare = share;
    update();
}

void PlotView::setRanges(std::optional<Interval> x, std::optional<Interval> y) {
    if (!x || Scale{*x, m_plot.x.logarithmic}.isUsable())
        m_x = keptWithin(x, m_plot.x);
    if (!y || Scale{*y, m_plot.y.logarithmic}.isUsable())
        m_y = keptWithin(y, m_plot.y);
    invalidate();
}

void PlotView::invalidate() {
    // A drag of the handle alone redraws nothing, so the legend gives way only now.
    m_layout.handle = m_handle;
    m_stale = true;
    m_mayWait = false;
    update();
}

PlotFrame PlotView::frame() const {
    return {m_layout.frame.area, {xRange(), m_plot.x.logarithmic}, {yRange(), m_plot.y.logarithmic}};
}

Style PlotView::fittedStyle() const {
    constexpr int smallestType = 10;
    Style style = Theme::instance().style();
    const int full = style.font.pixelSize();
    const int fitted = std::min(full, std::max(smallestType, std::min(width() / 22, (height() - 60) / 12)));
    style.font.setPixelSize(fitted);
    style.lineScale = std::max(1.0, style.lineScale * fitted / full);
    return style;
}

const PlotLayout& PlotView::plotLayout() {
    const double ratio = devicePixelRatioF();
    if (m_cache.size() != size() * ratio || m_cache.devicePixelRatio() != ratio) {
        m_cache = QPixmap(size() * ratio);
        m_cache.setDevicePixelRatio(ratio);
        m_stale = true;
    }
    if (m_stale && !m_cache.isNull()) {
        const Style style = fittedStyle();
        m_cache.fill(style.background());
        QPainter painter(&m_cache);
        m_layout.frame = frame();
        m_layout.foot = m_handle ? 0.35 * style.font.pixelSize() : 0;
        paintPlot(painter, size(), m_plot, style, m_renderer, m_layout);
        m_stale = m_mayWait = false;
        lastDrawing() = {this, std::chrono::steady_clock::now()};
    }
    return m_layout;
}

void PlotView::paintFigure(QPainter& painter, const QSize& size, const Style& style) const {
    paintAfresh(painter, size, style);
}

PlotLayout PlotView::paintAfresh(QPainter& painter, const QSize& size, const Style& style) const {
    PlotLayout layout;
    layout.frame = frame();
    Plot named = m_plot;
    for (Trace& trace : named.traces)
        trace.inLegend = trace.inLegend || namesPin(trace);
    paintPlot(painter, size, named, style, m_renderer, layout);
    return layout;
}

bool PlotView::waitsForNextFrame() {
    using namespace std::chrono_literals;
    const bool frameIsTaken =
        lastDrawing().view != this && std::chrono::steady_clock::now() - lastDrawing().end < 4ms;
    if (!std::exchange(m_mayWait, false) || !frameIsTaken || m_input.pointer() || m_input.hasChosenPoint() ||
        m_cache.size() != size() * devicePixelRatioF())
        return false;
    QTimer::singleShot(20ms, this, qOverload<>(&QWidget::update));
    return true;
}

bool PlotView::event(QEvent* event) {
    if (event->type() == QEvent::Leave || event->type() == QEvent::FocusOut)
        m_input.leave();
    // Inside the axes the tooltip would cover the read-out.
    if (event->type() == QEvent::ToolTip && !readOut().isEmpty())
        return true;
    return QWidget::event(event);
}

void PlotView::keyPressEvent(QKeyEvent* event) {
    if (!m_input.pressKey(event))
        QWidget::keyPressEvent(event);
}

void PlotView::paintEvent(QPaintEvent* /*event*/) {
    const bool waiting = waitsForNextFrame();
    if (!waiting)
        plotLayout();
    const Style style = fittedStyle();
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_cache);
    painter.setRenderHint(QPainter::Antialiasing);
    paintHandle(painter);
    paintPickCursor(painter, style);
    if (!waiting)
        paintReadOut(painter, style);
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(QPen(palette().highlight(), 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(rect().adjusted(1, 1, -1, -1));
    }
}

void PlotView::paintHandle(QPainter& painter) {
    m_handleLabel = {};
    if (!m_handle || isFigureEmpty())
        return;
    const Style& style = m_layout.style;
    const double em = style.font.pixelSize();
    const double value = *m_handle;
    const PlotFrame now = frame();
    const QLineF line = now.lineAt(Qt::Vertical, value);
    QString text = m_plot.x.title + " = " + coordinateLabel(value, now.x);
    if (m_handleShare)
        text += ": " + tr("%1% in the picture").arg(formatNumber(100 * *m_handleShare, 3));
    if (!now.x.range.contains(value))
        text = value < now.x.range.min ? "← " + text : text + " →";

    // The tag stands under the frame, in place of the numbers that it would touch.
    const Interval room{now.area.left(), now.area.right() + 0.8 * em};
    painter.setFont(fittingFont(text, style.scaledFont(0.88), room.length() - 0.7 * em));
    text = elided(text, painter.font(), room.length() - 0.7 * em);
    const double length = markup::size(text, painter.font()).width() + 0.7 * em;
    m_handleLabel = {std::max(room.min, std::min(line.x1() - length / 2, room.max - length)),
                     now.area.bottom() + 0.45 * em, length, 1.3 * em};
    for (const QRectF& number : m_layout.tickLabels)
        if (number.intersects(m_handleLabel.adjusted(-0.2 * em, 0, 0.2 * em, 0)))
            painter.fillRect(number.adjusted(-1, 0, 1, 0), style.background());
    painter.setPen(Qt::NoPen);
    painter.setBrush(style.accent());
    painter.drawRoundedRect(m_handleLabel, 0.25 * em, 0.25 * em);
    painter.setPen(style.background());
    markup::draw(painter, m_handleLabel, Qt::AlignCenter, text);
    if (!now.x.range.contains(value))
        return;

    QRegion free(rect());
    for (const QRectF& plate : m_layout.plates)
        free -= plate.toAlignedRect();
    painter.setClipRegion(free);
    painter.setPen(QPen(style.accent(), 2 * style.lineScale));
    painter.drawLine(line.p1(), QPointF(line.x1(), m_handleLabel.top()));
    painter.setClipping(false);
    if (m_handleShare && now.shows({value, *m_handleShare})) {
        const double radius = 5.5 * style.lineScale;
        painter.setPen(QPen(style.background(), 1.5 * style.lineScale));
        painter.drawEllipse(now.pixelOf({value, *m_handleShare}), radius, radius);
    }
}

void PlotView::paintPickCursor(QPainter& painter, const Style& style) const {
    const std::optional<double> value = m_input.pickCursor();
    if (!value)
        return;
    painter.setPen(penOf({Ink::Prediction}, Stroke::Dashed, style));
    painter.drawLine(frame().lineAt(Qt::Vertical, *value));
}

QString PlotView::readOut() {
    const PlotFrame& now = plotLayout().frame;
    const auto coordinates = [&](double x, const QString& y) {
        return QString("%1 = %2\n%3 = %4").arg(m_plot.x.title, coordinateLabel(x, now.x), m_plot.y.title, y);
    };
    if (const auto cursor = m_input.pickCursor())
        return m_plot.x.title + " = " + coordinateLabel(*cursor, now.x);
    if (const auto index = m_input.markedPoint()) {
        const Trace& trace = m_plot.traces[index->trace];
        if (!trace.notes.empty())
            return trace.notes[index->point];
        const double y = trace.y[index->point];
        const double error = trace.error.empty() ? 0 : trace.error[index->point];
        const QString name = !trace.fullName.isEmpty()      ? trace.fullName
                             : m_plot.legendTitle.isEmpty() ? trace.name
                                                            : m_plot.legendTitle + " = " + trace.name;
        return name + u'\n' +
               coordinates(trace.x[index->point], error > 0 ? formatEstimate({y, error}).replace(u'-', u'−')
                                                            : coordinateLabel(y, now.y));
    }
    const std::optional<QPointF> pointer = m_input.pointer();
    if (!pointer || !now.area.contains(*pointer) || isFigureEmpty())
        return {};
    if (m_input.keyAt(*pointer))
        return {};
    const QPointF value = now.valueAt(*pointer);
    // An equation here would pass for a result.
    return tr("Pointer at (%1; %2)")
        .arg(coordinateLabel(value.x(), now.x), coordinateLabel(value.y(), now.y));
}

void PlotView::paintReadOut(QPainter& painter, const Style& style) {
    const QString text = m_input.isDragging() ? QString() : readOut();
    if (text.isEmpty())
        return;
    const double cursor = m_layout.frame.pixelOf({m_input.pickCursor().value_or(0), 0}).x();
    QPointF anchor = m_input.pointer().value_or(QPointF(cursor, m_layout.frame.area.center().y()));
    if (const auto index = m_input.markedPoint()) {
        const Trace& trace = m_plot.traces[index->trace];
        const QPointF value(trace.x[index->point], trace.y[index->point]);
        if (!m_layout.frame.shows(value))
            return;
        anchor = m_layout.frame.pixelOf(value);
        painter.setPen(QPen(style.accent(), 2 * style.lineScale));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(anchor, 6 * style.lineScale, 6 * style.lineScale);
    }
    const TextBox box(text, style.scaledFont(0.92), width());
    const double gap = 12 * style.lineScale;
    // The read-out takes a corner beside the point that is free, or else one that is within the view.
    const BoxPlacer placer(m_plot, m_layout.frame, m_layout.plates, style);
    std::array<QRectF, 4> corners;
    corners.fill({{}, box.size()});
    corners[0].moveBottomLeft(anchor + QPointF(gap, -gap));
    corners[1].moveBottomRight(anchor + QPointF(-gap, -gap));
    corners[2].moveTopLeft(anchor + QPointF(gap, gap));
    corners[3].moveTopRight(anchor + QPointF(-gap, gap));
    const QRectF best = std::ranges::min(corners, {}, [&](const QRectF& corner) {
        return !QRectF(rect()).contains(corner) ? 2 : placer.isFree(corner) ? 0 : 1;
    });
    box.paint(painter,
              {std::max(0.0, std::min(best.left(), width() - best.width())), std::max(0.0, best.top())},
              style.text(), style.background(), style.inactive());
}

} // namespace lrperc
