#pragma once

#include "widgets/plot/PlotInput.h"
#include "widgets/plot/PlotPainter.h"

#include <QPixmap>
#include <QWidget>

namespace lrperc {

/// Shows a Plot, with zoom, pan, a read-out and an optional draggable line, by mouse and by keys.
/// It paints only when something changed and it can be seen.
class PlotView : public QWidget, public Figure {
    Q_OBJECT

public:
    /// `name` becomes the name of the figure and the object name of the widget.
    explicit PlotView(const QString& name, QWidget* parent = nullptr);

    /// `title` is plain text. `help` explains the physics, in markup; how to use the plot is added to it.
    void setDescription(const QString& title, const QString& help);
    /// Keeps the user's zoom and pan, except along an axis that changes between linear and logarithmic.
    void setPlot(Plot plot);
    /// Returns the plot as it is shown: without hidden answers, and with the mark as its last guide.
    const Plot& plot() const { return m_plot; }
    /// Shows and exports the plot without all that gives a result away; see withoutAnswers().
    void setAnswersHidden(bool hidden);
    /// Shows neither those answers nor anything that was measured, only the axes and the curves of theory.
    void setDataHidden(bool hidden);
    /// Adds one labelled line, such as a prediction, which outlasts setPlot() and is never hidden.
    void setMark(std::optional<Guide> mark);
    const std::optional<Guide>& mark() const { return m_mark; }
    /// While picking, a click in the plot's area emits picked(), and the draggable line stays where it is.
    /// Left and Right move a cursor, and Enter picks its value.
    void setPicking(bool picking);
    bool isPicking() const { return m_picking; }
    void setTracePainter(TracePainter painter) { m_renderer.setTracePainter(std::move(painter)); }
    /// Shows a draggable vertical line at `value`.
    void setHandle(double value);
    std::optional<double> handle() const { return m_handle; }
    /// Puts a dot on the draggable line at this height, and its percentage into the line's tag, or takes both
    /// away.
    void setHandleShare(std::optional<double> share);
    std::optional<double> handleShare() const { return m_handleShare; }
    /// Returns where the label of the draggable line was last painted.
    QRectF handleLabel() const { return m_handleLabel; }

    Interval xRange() const { return m_x.value_or(m_plot.x.home); }
    Interval yRange() const { return m_y.value_or(m_plot.y.home); }
    /// Returns the horizontal range that the user chose by zooming or panning, if any.
    std::optional<Interval> chosenXRange() const { return m_x; }
    std::optional<Interval> chosenYRange() const { return m_y; }
    /// Zooms to these ranges. An axis that is given none shows the plot's own range.
    void setRanges(std::optional<Interval> x, std::optional<Interval> y);
    void resetView() { setRanges({}, {}); }
    /// Returns the mapping between values and pixels for the present ranges.
    PlotFrame frame() const;
    /// Returns where things are on screen, after drawing the plot anew if it has changed.
    const PlotLayout& plotLayout();
    /// Returns where things were put when the plot was last drawn.
    const PlotLayout& paintedLayout() const { return m_layout; }
    /// Returns the theme's style, with smaller type where the labels would leave no room for the data.
    Style fittedStyle() const;
    /// Paints the plot as an export does, whatever was on screen before, and returns where things were put.
    PlotLayout paintAfresh(QPainter& painter, const QSize& size, const Style& style) const;
    /// Returns the text shown for the pointer or the point chosen by keys, in markup.
    QString readOut();

    QString figureName() const override { return objectName(); }
    QString figureTitle() const override { return accessibleName(); }
    bool isFigureEmpty() const override { return m_plot.data.rows.isEmpty(); }
    void paintFigure(QPainter& painter, const QSize& size, const Style& style) const override;
    FigureData figureData() const override { return m_plot.data; }
    QList<PinnedOrigin> pinnedOrigins() const override { return m_plot.pinned; }

    QSize sizeHint() const override { return {420, 300}; }
    QSize minimumSizeHint() const override { return {180, 140}; }

signals:
    /// The user dragged the vertical line to `value`, which lies within the visible range.
    void handleMoved(double value);
    /// The user clicked the point or legend entry that has this key, or chose it with Enter.
    void activated(double key);
    /// The user picked this value of the horizontal axis.
    void picked(double x);
    /// The user zoomed, panned or reset the view.
    void viewChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { m_input.press(event); }
    void mouseMoveEvent(QMouseEvent* event) override { m_input.move(event); }
    void mouseReleaseEvent(QMouseEvent* event) override { m_input.release(event); }
    void mouseDoubleClickEvent(QMouseEvent* event) override { m_input.doubleClick(event); }
    void wheelEvent(QWheelEvent* event) override { m_input.turnWheel(event); }
    void keyPressEvent(QKeyEvent* event) override;

private:
    void invalidate();
    /// Makes the shown plot from the given one.
    void updateShownPlot();
    /// Neighbouring plots get live data together, and drawing both would overrun a frame.
    bool waitsForNextFrame();
    void paintHandle(QPainter& painter);
    void paintPickCursor(QPainter& painter, const Style& style) const;
    void paintReadOut(QPainter& painter, const Style& style);

    Plot m_given;
    Plot m_plot;
    std::optional<Guide> m_mark;
    bool m_answersHidden = false;
    bool m_dataHidden = false;
    bool m_picking = false;
    std::optional<Interval> m_x;
    std::optional<Interval> m_y;
    std::optional<double> m_handle;
    std::optional<double> m_handleShare;
    QRectF m_handleLabel;
    mutable GraphRenderer m_renderer;
    PlotLayout m_layout;
    QPixmap m_cache; ///< All but the handle and the read-out, which change far more often.
    bool m_stale = true;
    bool m_mayWait = false; ///< The cache lacks only fresher data.
    PlotInput m_input{*this};
};

} // namespace lrperc
