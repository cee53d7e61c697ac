#pragma once

#include "widgets/export/Figure.h"

#include <QPointF>
#include <memory>
#include <optional>

class QWidget;

namespace lrperc {

struct ChartSeries {
    enum class Mark { Dots, Squares, Line, Dashes, Dotted };

    QString name; ///< A series without a name stays out of the legend.
    Mark mark = Mark::Dots;
    std::optional<int> category; ///< Chooses the colour. A reference curve has no category.
    QList<QPointF> points;       ///< Points that are not positive are left out.
    QList<double> errors = {};   ///< It has one for each point, or none. Qt Charts does not draw them.
};

/// An axis from 10^low to 10^high.
struct ChartAxis {
    QString title;
    double low = 0;
    double high = 1;

    bool operator==(const ChartAxis&) const = default;
};

/// Texts are translated, and in the markup of Symbols.
struct ChartContent {
    QString title;
    QString note; ///< A second line of the title.
    QString explanation;
    ChartAxis x;
    ChartAxis y;
    QList<ChartSeries> series;
    FigureData data;

    /// Returns the text that is shown while the pointer is on `point`.
    QString readOut(const QPointF& point) const;
};

/// Draws the content of a LogChart, on screen and into exports.
class ChartCanvas {
public:
    virtual ~ChartCanvas() = default;

    /// Returns the widget that shows the content. It belongs to the parent that the canvas was made with.
    virtual QWidget* widget() const = 0;
    virtual void setContent(const ChartContent& content) = 0;
    /// Paints as Figure::paintFigure does.
    virtual void paintFigure(QPainter& painter, const QSize& size, const Style& style) const = 0;
};

using ChartCanvasMaker = std::unique_ptr<ChartCanvas> (*)(QWidget* parent);

/// Makes a canvas that draws with the project's own plot.
std::unique_ptr<ChartCanvas> makePlotCanvas(QWidget* parent);
/// Makes a canvas that draws with Qt Charts. It is defined only in builds that found that library.
std::unique_ptr<ChartCanvas> makeQtChartsCanvas(QWidget* parent);

} // namespace lrperc
