#include "widgets/plot/PlotInput.h"

#include "widgets/platform/ScreenReader.h"
#include "widgets/plot/Labels.h"
#include "widgets/plot/PlotView.h"
#include "widgets/theme/Theme.h"

#include <QApplication>
#include <QKeyEvent>
#include <cmath>

namespace lrperc {
namespace {

constexpr double plotZoomStep = 0.8;
constexpr Interval wholeAxis{0, 1};

double plotReach() {
    return 8 * Theme::instance().style().lineScale;
}

Interval shiftedAxis(double fraction) {
    return {fraction, 1 + fraction};
}

} // namespace

void PlotInput::leave() {
    m_pointer.reset();
    m_chosen.reset();
    m_keyCursor.reset();
    m_view.update();
}

void PlotInput::forgetVanishedPoint() {
    const std::vector<Trace>& traces = m_view.plot().traces;
    if (m_chosen && (m_chosen->trace >= traces.size() || m_chosen->point >= traces[m_chosen->trace].y.size()))
        m_chosen.reset();
}

std::optional<PlotInput::PointIndex> PlotInput::pointNear(const QPointF& pixel) const {
    const PlotFrame now = m_view.frame();
    std::optional<PointIndex> nearest;
    double best = 2 * plotReach();
    for (std::size_t t = 0; t < m_view.plot().traces.size(); ++t) {
        const Trace& trace = m_view.plot().traces[t];
        // A marker wins over a curve through it, and one that can be clicked wins over both.
        const double bonus = (trace.marker == Marker::None ? 0 : 5) + (trace.keys.empty() ? 0 : 3);
        for (std::size_t i = 0; i < trace.y.size(); ++i) {
            const QPointF value(trace.x[i], trace.y[i]);
            if (!now.shows(value))
                continue;
            if (const double distance = QLineF(pixel, now.pixelOf(value)).length() - bonus; distance < best) {
                best = distance;
                nearest = {t, i};
            }
        }
    }
    return nearest;
}

std::optional<PlotInput::PointIndex> PlotInput::markedPoint() const {
    if (pickCursor())
        return {};
    if (!m_pointer)
        return m_chosen;
    const QPointF pointer = *m_pointer;
    const auto under = [&pointer](const LegendHit& hit) { return hit.box.contains(pointer); };
    return std::ranges::any_of(m_view.paintedLayout().legend, under) ? std::nullopt : pointNear(pointer);
}

std::optional<double> PlotInput::keyOf(std::optional<PointIndex> index) const {
    if (!index || m_view.plot().traces[index->trace].keys.empty())
        return {};
    return m_view.plot().traces[index->trace].keys[index->point];
}

std::optional<double> PlotInput::keyAt(const QPointF& pixel) const {
    if (m_view.isPicking())
        return {};
    for (const LegendHit& hit : m_view.paintedLayout().legend)
        if (hit.box.contains(pixel))
            return hit.key;
    return keyOf(pointNear(pixel));
}

bool PlotInput::isOnHandle(const QPointF& pixel) const {
    const PlotFrame now = m_view.frame();
    const std::optional<double> handle = m_view.handle();
    return handle && !m_view.isPicking() && !m_view.isFigureEmpty() &&
           (m_view.handleLabel().contains(pixel) ||
            (std::abs(now.pixelOf({*handle, 0}).x() - pixel.x()) < plotReach() &&
             now.area.adjusted(-4, 0, 4, 0).contains(pixel)));
}

double PlotInput::roundValueAt(double fraction) const {
    const Scale scale = m_view.frame().x;
    const double exact = scale.valueAt(std::clamp(fraction, 0.0, 1.0));
    const double span = scale.logarithmic ? std::min(exact, scale.range.length()) : scale.range.length();
    const double unit = std::pow(10, std::ceil(std::log10(1000 / span)));
    return std::clamp(std::round(exact * unit) / unit, scale.range.min, scale.range.max);
}

void PlotInput::moveHandle(double fraction) {
    emit m_view.handleMoved(roundValueAt(fraction));
}

std::optional<double> PlotInput::pickCursor() const {
    const PlotFrame now = m_view.frame();
    if (m_view.isPicking() && m_pointer && now.area.contains(*m_pointer))
        return roundValueAt(now.fractionAt(*m_pointer).x());
    if (m_view.isPicking() && m_keyCursor)
        return roundValueAt(*m_keyCursor);
    return {};
}

bool PlotInput::pickByKey(int key) {
    const std::optional<double> cursor = pickCursor();
    const bool enter = key == Qt::Key_Return || key == Qt::Key_Enter;
    if (enter && cursor) {
        emit m_view.picked(*cursor);
        return true;
    }
    if (!enter && key != Qt::Key_Left && key != Qt::Key_Right)
        return false;
    // The first key shows the cursor, so that nothing is picked unseen.
    const double step = key == Qt::Key_Left ? -0.01 : 0.01;
    m_keyCursor = cursor ? std::clamp(m_view.frame().x.fractionOf(*cursor) + step, 0.0, 1.0) : 0.5;
    m_pointer.reset();
    m_chosen.reset();
    ScreenReader::say(m_view, markup::toPlain(m_view.readOut()));
    m_view.update();
    return true;
}

void PlotInput::reframe(const Interval& x, const Interval& y) {
    const PlotFrame now = m_view.frame();
    m_view.setRanges(x == wholeAxis ? m_view.chosenXRange() : now.x.between(x.min, x.max),
                     y == wholeAxis ? m_view.chosenYRange() : now.y.between(y.min, y.max));
    emit m_view.viewChanged();
}

void PlotInput::zoom(const QPointF& centre, double xFactor, double yFactor) {
    const auto around = [](double fixed, double factor) {
        fixed = std::clamp(fixed, 0.0, 1.0);
        return factor == 1 ? wholeAxis : Interval{fixed * (1 - factor), fixed + (1 - fixed) * factor};
    };
    reframe(around(centre.x(), xFactor), around(centre.y(), yFactor));
}

void PlotInput::press(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        event->ignore();
        return;
    }
    m_view.plotLayout();
    m_dragFrom = event->position();
    m_drag = isOnHandle(m_dragFrom) && !keyAt(m_dragFrom) ? Drag::Handle : Drag::Pressed;
}

void PlotInput::move(QMouseEvent* event) {
    const QPointF at = event->position();
    m_pointer = at;
    m_chosen.reset();
    if (m_drag == Drag::Pressed && (at - m_dragFrom).manhattanLength() >= QApplication::startDragDistance())
        m_drag = Drag::Pan;
    if (m_drag == Drag::Handle) {
        moveHandle(m_view.frame().fractionAt(at).x());
    } else if (m_drag == Drag::Pan) {
        const QPointF shift = m_view.frame().fractionAt(m_dragFrom) - m_view.frame().fractionAt(at);
        m_dragFrom = at;
        m_view.setCursor(Qt::ClosedHandCursor);
        reframe(shiftedAxis(shift.x()), shiftedAxis(shift.y()));
    } else if (m_view.isPicking()) {
        m_view.setCursor(Qt::CrossCursor);
    } else {
        m_view.setCursor(keyAt(at)        ? Qt::PointingHandCursor
                         : isOnHandle(at) ? Qt::SizeHorCursor
                                          : Qt::ArrowCursor);
    }
    m_view.update();
}

void PlotInput::release(QMouseEvent* event) {
    const bool clicked = std::exchange(m_drag, Drag::None) == Drag::Pressed;
    m_view.setCursor(m_view.isPicking() ? Qt::CrossCursor : Qt::ArrowCursor);
    m_view.update();
    const PlotFrame now = m_view.frame();
    if (clicked && m_view.isPicking() && now.area.contains(event->position()))
        emit m_view.picked(roundValueAt(now.fractionAt(event->position()).x()));
    else if (const auto key = keyAt(event->position()); key && clicked)
        emit m_view.activated(*key);
}

void PlotInput::doubleClick(QMouseEvent* event) {
    if (keyAt(event->position()))
        return;
    m_view.resetView();
    emit m_view.viewChanged();
}

void PlotInput::turnWheel(QWheelEvent* event) {
    const double factor = std::pow(plotZoomStep, std::clamp(event->angleDelta().y() / 120.0, -10.0, 10.0));
    // Beside an axis, only that axis zooms.
    const QPointF centre = m_view.plotLayout().frame.fractionAt(event->position());
    zoom(centre, centre.x() < 0 ? 1 : factor, centre.y() < 0 ? 1 : factor);
}

void PlotInput::stepPoint(int points, int traces) {
    const PlotFrame now = m_view.frame();
    const std::vector<Trace>& all = m_view.plot().traces;
    const auto count = std::ssize(all);
    const auto clickable = std::ranges::find_if(all, [](const Trace& trace) { return !trace.keys.empty(); });
    const std::ptrdiff_t first =
        m_chosen ? static_cast<std::ptrdiff_t>(m_chosen->trace) + traces : clickable - all.begin();
    const double target = m_chosen ? all[m_chosen->trace].x[m_chosen->point]
                                   : m_view.handle().value_or(points < 0 ? now.x.range.max : now.x.range.min);
    for (std::ptrdiff_t tried = 0; tried < count; ++tried) {
        const std::size_t t = (first + count + (traces < 0 ? -tried : tried)) % count;
        const Trace& trace = all[t];
        std::vector<std::size_t> visible;
        for (std::size_t i = 0; i < trace.y.size(); ++i)
            if (now.shows({trace.x[i], trace.y[i]}))
                visible.push_back(i);
        if (visible.empty())
            continue;
        const auto nearest = std::ranges::min_element(
            visible, {}, [&](std::size_t i) { return std::abs(trace.x[i] - target); });
        const std::ptrdiff_t next = nearest - visible.begin() + (m_chosen ? points : 0);
        m_chosen = {t, visible[std::clamp<std::ptrdiff_t>(next, 0, std::ssize(visible) - 1)]};
        break;
    }
    m_pointer.reset();
    ScreenReader::say(m_view, markup::toPlain(m_view.readOut()));
    m_view.update();
}

bool PlotInput::pressKey(QKeyEvent* event) {
    const int key = event->key();
    const int across = key == Qt::Key_Right ? 1 : key == Qt::Key_Left ? -1 : 0;
    const int up = key == Qt::Key_Up ? 1 : key == Qt::Key_Down ? -1 : 0;
    const std::optional<double> value = m_view.handle();
    const double handle = value ? std::clamp(m_view.frame().x.fractionOf(*value), 0.0, 1.0) : 0.5;
    const auto chosenKey = keyOf(m_chosen);
    if ((across != 0 || up != 0) && event->modifiers().testFlag(Qt::ShiftModifier)) {
        reframe(shiftedAxis(0.1 * across), shiftedAxis(0.1 * up));
    } else if (m_view.isPicking() && pickByKey(key)) {
        return true;
    } else if (across != 0 && value && !m_chosen) {
        moveHandle(handle + 0.01 * across);
        ScreenReader::say(m_view, markup::toPlain(m_view.plot().x.title + " = " +
                                                  numberLabel(m_view.handle().value_or(0), 4)));
    } else if (across != 0 || up != 0) {
        stepPoint(across, -up);
    } else if (key == Qt::Key_BracketLeft || key == Qt::Key_BracketRight) {
        stepPoint(key == Qt::Key_BracketLeft ? -1 : 1, 0);
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        const double factor = key == Qt::Key_Minus ? 1 / plotZoomStep : plotZoomStep;
        zoom({handle, 0.5}, factor, factor);
    } else if (key == Qt::Key_0 || key == Qt::Key_Home) {
        m_view.resetView();
        emit m_view.viewChanged();
    } else if (chosenKey && (key == Qt::Key_Return || key == Qt::Key_Enter)) {
        emit m_view.activated(*chosenKey);
    } else if (key == Qt::Key_Escape && m_chosen) {
        m_chosen.reset();
        m_view.update();
    } else {
        return false;
    }
    return true;
}

} // namespace lrperc
