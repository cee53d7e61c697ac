#include "app/gui/shell/TouchInput.h"

#include <QAbstractScrollArea>
#include <QAbstractSlider>
#include <QApplication>
#include <QLineEdit>
#include <QScrollBar>
#include <QToolTip>
#include <QTouchEvent>
#include <QWindow>
#include <cmath>

namespace lrperc {
namespace {

/// A finger may tremble by this many pixels and still count as resting.
constexpr double fingerSlack = 10;

/// Returns the bar of the nearest area that has more to show, unless the widget has its own use for a drag.
QScrollBar* scrollBarAround(QWidget* widget) {
    if (qobject_cast<QAbstractSlider*>(widget) || qobject_cast<QLineEdit*>(widget))
        return nullptr;
    for (; widget && !widget->isWindow(); widget = widget->parentWidget())
        if (const auto* area = qobject_cast<QAbstractScrollArea*>(widget);
            area && area->verticalScrollBar()->maximum() > 0)
            return area->verticalScrollBar();
    return nullptr;
}

/// Returns the pixels that one unit of the bar stands for. Lists and tables scroll by rows.
double pixelsPerUnit(const QScrollBar& bar) {
    return std::max(1.0, static_cast<double>(bar.height()) / std::max(1, bar.pageStep()));
}

} // namespace

TouchInput::TouchInput(QObject* parent) : QObject(parent) {
    m_longPress.setSingleShot(true);
    m_longPress.setInterval(600);
    connect(&m_longPress, &QTimer::timeout, this, &TouchInput::showToolTip);
    qApp->installEventFilter(this);
}

bool TouchInput::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if ((type != QEvent::TouchBegin && type != QEvent::TouchUpdate && type != QEvent::TouchEnd) ||
        !watched->isWindowType())
        return false;
    const auto& touch = *static_cast<QTouchEvent*>(event);
    if (touch.deviceType() != QInputDevice::DeviceType::TouchScreen || touch.points().isEmpty())
        return false;
    m_window = static_cast<QWindow*>(watched);
    // A browser reports the second finger as a beginning too, if the first has not moved yet.
    if (type == QEvent::TouchBegin && touch.pointCount() == 1)
        begin(touch.points().first().globalPosition());
    if (type == QEvent::TouchEnd)
        m_longPress.stop();
    else
        follow(touch);
    // Qt makes no mouse events of a touch that is accepted.
    if (m_gesture)
        event->accept();
    return m_gesture;
}

void TouchInput::begin(const QPointF& at) {
    m_start = at;
    m_touched = QApplication::widgetAt(at.toPoint());
    m_scrollBar = scrollBarAround(m_touched);
    m_scrollStart = m_scrollBar ? m_scrollBar->value() : 0;
    m_spread = 0;
    m_gesture = false;
    m_longPress.start();
}

void TouchInput::follow(const QTouchEvent& event) {
    const QList<QEventPoint>& fingers = event.points();
    if (fingers.size() > 1) {
        takeOver();
        return pinch(fingers[0].globalPosition(), fingers[1].globalPosition());
    }
    m_spread = 0;
    const QPointF moved = fingers[0].globalPosition() - m_start;
    if (moved.manhattanLength() > fingerSlack)
        m_longPress.stop();
    if (m_scrollBar && (m_gesture || std::abs(moved.y()) > fingerSlack)) {
        takeOver();
        m_scrollBar->setValue(m_scrollStart - qRound(moved.y() / pixelsPerUnit(*m_scrollBar)));
    }
}

void TouchInput::pinch(const QPointF& first, const QPointF& second) {
    // A plot zooms by a quarter for each notch of the wheel, and so follows the fingers.
    const double unitsPerLogarithm = double{QWheelEvent::DefaultDeltasPerStep} / std::log(1.25);
    const double spread = std::max(fingerSlack, QLineF(first, second).length());
    if (m_spread == 0)
        m_spread = spread;
    const int turn = qRound(unitsPerLogarithm * std::log(spread / m_spread));
    // The wheel would change the value of a slider or a box, where a pinch should do nothing.
    const bool isControl =
        m_touched && (m_touched->focusPolicy() == Qt::WheelFocus || m_scrollBar ||
                      qobject_cast<QAbstractSlider*>(m_touched) || qobject_cast<QLineEdit*>(m_touched));
    if (turn == 0 || !m_touched || isControl)
        return;
    m_spread = spread;
    const QPointF centre = (first + second) / 2;
    QWheelEvent wheel(m_touched->mapFromGlobal(centre), centre, {}, {0, turn}, {}, {}, Qt::NoScrollPhase,
                      false);
    QApplication::sendEvent(m_touched, &wheel);
}

void TouchInput::takeOver() {
    m_longPress.stop();
    if (std::exchange(m_gesture, true) || !m_window)
        return;
    // A button that is let go outside itself is not clicked.
    const QPointF outside(-1e4, -1e4);
    QMouseEvent release(QEvent::MouseButtonRelease, outside, m_window->mapToGlobal(outside), Qt::LeftButton,
                        {}, {});
    QApplication::sendEvent(m_window, &release);
}

void TouchInput::showToolTip() {
    // A finger that rests on a slider or a plot is about to drag, and a menu would close.
    if (!m_touched || m_touched->toolTip().isEmpty() || m_touched->hasMouseTracking() ||
        qobject_cast<QAbstractSlider*>(m_touched) || QApplication::activePopupWidget())
        return;
    takeOver();
    // The text stands clear of the finger.
    QToolTip::showText(m_start.toPoint() + QPoint(0, 20), m_touched->toolTip(), m_touched);
}

} // namespace lrperc
