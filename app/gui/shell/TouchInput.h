#pragma once

#include <QObject>
#include <QPointF>
#include <QPointer>
#include <QTimer>

class QScrollBar;
class QTouchEvent;
class QWindow;

namespace lrperc {

/// Lets fingers do in every window what otherwise takes a wheel or a hovering pointer. Qt turns one finger
/// into the mouse. Here a pinch becomes the wheel, a long press shows the tooltip, and a drag over text
/// scrolls it.
class TouchInput : public QObject {
public:
    /// Watches the whole application for as long as `parent` lives.
    explicit TouchInput(QObject* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void begin(const QPointF& at);
    void follow(const QTouchEvent& event);
    void pinch(const QPointF& first, const QPointF& second);
    /// Ends the press of the mouse that Qt has made of the first finger, without a click.
    void takeOver();
    void showToolTip();

    QPointer<QWindow> m_window;
    QPointer<QWidget> m_touched;
    QPointer<QScrollBar> m_scrollBar; ///< A drag from the touched place moves this bar, if there is one.
    QPointF m_start;                  ///< The first finger came down here, on the screen.
    int m_scrollStart = 0;
    double m_spread = 0;    ///< This is the distance of two fingers at the last step of their pinch.
    bool m_gesture = false; ///< The widgets see no more of a touch once it is a gesture.
    QTimer m_longPress;
};

} // namespace lrperc
