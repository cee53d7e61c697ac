#pragma once

#include "widgets/plot/Plot.h"

#include <QPointF>

class QKeyEvent;
class QMouseEvent;
class QWheelEvent;

namespace lrperc {

class PlotView;

/// Turns the mouse and the keys into what they mean for a PlotView: zooming, panning, dragging its handle
/// and choosing a point. It remembers where the user is pointing.
class PlotInput {
public:
    /// The place of one point among the traces of a Plot.
    struct PointIndex {
        std::size_t trace = 0;
        std::size_t point = 0;
    };

    explicit PlotInput(PlotView& view) : m_view(view) {}

    void press(QMouseEvent* event);
    void move(QMouseEvent* event);
    void release(QMouseEvent* event);
    void doubleClick(QMouseEvent* event);
    void turnWheel(QWheelEvent* event);
    /// Returns false if the key means nothing to a plot.
    bool pressKey(QKeyEvent* event);
    /// Forgets the pointer and the chosen point, as the mouse or the focus has left the view.
    void leave();
    /// Forgets the point chosen by keys if the view's new plot no longer has it.
    void forgetVanishedPoint();

    /// Returns the position of the mouse, unless it is outside or keys have been used since it moved.
    std::optional<QPointF> pointer() const { return m_pointer; }
    /// Returns whether a point has been chosen by keys.
    bool hasChosenPoint() const { return m_chosen.has_value(); }
    /// Returns whether the user is panning or dragging the handle.
    bool isDragging() const { return m_drag == Drag::Pan || m_drag == Drag::Handle; }
    /// Returns the point near the mouse, or else the one chosen by keys.
    std::optional<PointIndex> markedPoint() const;
    /// Returns what PlotView::activated would report of a click at `pixel`.
    std::optional<double> keyAt(const QPointF& pixel) const;
    /// Returns the value of the horizontal axis that a click or Enter would pick, if there is one.
    std::optional<double> pickCursor() const;

private:
    enum class Drag { None, Pressed, Pan, Handle };

    std::optional<PointIndex> pointNear(const QPointF& pixel) const;
    std::optional<double> keyOf(std::optional<PointIndex> index) const;
    bool isOnHandle(const QPointF& pixel) const;
    /// Returns the value at this fraction of the horizontal axis, rounded to less than a pixel so that it
    /// reads well.
    double roundValueAt(double fraction) const;
    void moveHandle(double fraction);
    /// Returns false if the key has no part in picking.
    bool pickByKey(int key);
    /// Shows the given fractions of the present ranges; 0 to 1 leaves an axis as it is.
    void reframe(const Interval& x, const Interval& y);
    void zoom(const QPointF& centre, double xFactor, double yFactor);
    void stepPoint(int points, int traces);

    PlotView& m_view;
    Drag m_drag = Drag::None;
    QPointF m_dragFrom;
    std::optional<QPointF> m_pointer;
    std::optional<PointIndex> m_chosen;
    std::optional<double> m_keyCursor; ///< Keys moved the cursor for picking to this fraction of the axis.
};

} // namespace lrperc
