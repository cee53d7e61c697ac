#pragma once

#include "widgets/export/Figure.h"

#include <QWidget>
#include <optional>

class QChartView;

namespace lrperc {

struct ChartSeries {
    enum class Mark { Dots, Squares, Line, Dashes };

    QString name; ///< A series without a name stays out of the legend.
    Mark mark = Mark::Dots;
    std::optional<int> category; ///< Chooses the colour. A reference curve has no category.
    QList<QPointF> points;       ///< Points that are not positive are left out.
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
};

/// A log-log chart of a few dozen points. All use of Qt Charts is in here.
class LogChart : public QWidget, public Figure {
public:
    LogChart(const QString& name, QWidget* parent);
    ~LogChart() override;

    void setContent(const ChartContent& content);
    const ChartContent& content() const { return m_content; }

    QString figureName() const override { return objectName(); }
    QString figureTitle() const override;
    bool isFigureEmpty() const override { return m_content.data.rows.isEmpty(); }
    void paintFigure(QPainter& painter, const QSize& size, const Style& style) const override;
    FigureData figureData() const override { return m_content.data; }

    QSize sizeHint() const override { return {420, 320}; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    class Drawing;

    void redraw();

    ChartContent m_content;
    QChartView* m_view;
    std::unique_ptr<Drawing> m_drawing;
};

} // namespace lrperc
