#pragma once

#include "widgets/panels/histograms/ChartContent.h"

#include <QWidget>

namespace lrperc {

class PlotView;

/// A log-log chart of a few dozen points. It has the frame, the legend and the keys of every other plot, and
/// Qt Charts draws its series if the build found that library.
class LogChart : public QWidget, public Figure {
public:
    LogChart(const QString& name, QWidget* parent);

    void setContent(const ChartContent& content);
    const ChartContent& content() const { return m_content; }

    QString figureName() const override { return objectName(); }
    QString figureTitle() const override;
    bool isFigureEmpty() const override { return m_content.data.rows.isEmpty(); }
    void paintFigure(QPainter& painter, const QSize& size, const Style& style) const override;
    FigureData figureData() const override { return m_content.data; }

    QSize sizeHint() const override { return {420, 320}; }

private:
    ChartContent m_content;
    PlotView* m_view;
};

} // namespace lrperc
