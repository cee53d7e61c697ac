#pragma once

#include "widgets/plots/PlotPainter.h"

#include <QPixmap>
#include <QWidget>

namespace lrperc {

/// Shows a Plot, with zoom, pan, a read-out and an optional draggable line, by mouse and by keys.
/// It paints only when something changed and it can be seen.
class PlotView : public QWidget, public Figure {
    Q_OBJECT

public:
    /// `name` is the figure's name and the widget's object name.
    explicit PlotView(const QString& name, QWidget* parent = nullptr);

    /// `title` is plain text. `help` explains the physics, in markup; how to use the plot is added to it.
    void setDescription(const QString& title, const QString& help);
    /// Keeps the user's zoom and pan, except along an axis that changes between linear and logarithmic.
    void setPlot(Plot plot);
    const Plot& plot() const { return m_plot; }
    /// Shows a draggable vertical line at `value`.
    void setHandle(double value);

    Interval xRange() const { return m_x.value_or(m_plot.x.home); }
    Interval yRange() const { return m_y.value_or(m_plot.y.home); }
    /// The range that the user chose, if any.
    std::optional<Interval> chosenXRange() const { return m_x; }
    /// With no value an axis shows the plot's own range.
    void setRanges(std::optional<Interval> x, std::optional<Interval> y);
    void resetView() { setRanges({}, {}); }
    /// Where things are on screen now.
    const PlotLayout& plotLayout();
    /// What is shown under the pointer or at the point chosen by keys, in markup.
    QString readOut();

    QString figureName() const override { return objectName(); }
    QString figureTitle() const override { return accessibleName(); }
    bool isFigureEmpty() const override { return m_plot.data.rows.isEmpty(); }
    void paintFigure(QPainter& painter, const QSize& size, const Style& style) const override;
    FigureData figureData() const override { return m_plot.data; }

    QSize sizeHint() const override { return {420, 300}; }
    QSize minimumSizeHint() const override { return {180, 140}; }

signals:
    /// Within the visible range.
    void handleMoved(double value);
    /// The key of a point or a legend entry that was clicked, or chosen with Enter.
    void activated(double key);
    /// The user zoomed, panned or reset the view.
    void viewChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct PointIndex {
        std::size_t trace = 0;
        std::size_t point = 0;
    };
    enum class Drag { None, Pressed, Pan, Handle };

    void invalidate();
    /// Neighbouring plots get live data together, and drawing both would overrun a frame.
    bool waitsForNextFrame();
    PlotFrame frame() const;
    /// The theme's, with smaller type where the labels would leave no room for the data.
    Style fittedStyle() const;
    void paintHandle(QPainter& painter, const Style& style);
    void paintReadOut(QPainter& painter, const Style& style);
    std::optional<PointIndex> pointNear(const QPointF& pixel) const;
    std::optional<PointIndex> markedPoint() const;
    std::optional<double> keyOf(std::optional<PointIndex> index) const;
    std::optional<double> keyAt(const QPointF& pixel) const;
    bool isOnHandle(const QPointF& pixel) const;
    void moveHandle(double fraction);
    /// Shows the given fractions of the present ranges; 0 to 1 leaves an axis as it is.
    void reframe(const Interval& x, const Interval& y);
    void zoom(const QPointF& centre, double xFactor, double yFactor);
    void stepPoint(int points, int traces);

    Plot m_plot;
    std::optional<Interval> m_x;
    std::optional<Interval> m_y;
    std::optional<double> m_handle;
    QRectF m_handleLabel;
    mutable GraphRenderer m_renderer;
    PlotLayout m_layout;
    QPixmap m_cache; ///< All but the handle and the read-out, which change far more often.
    bool m_stale = true;
    bool m_mayWait = false; ///< The cache lacks only fresher data.
    Drag m_drag = Drag::None;
    QPointF m_dragFrom;
    std::optional<QPointF> m_pointer;
    std::optional<PointIndex> m_chosen;
};

} // namespace lrperc
