#pragma once

#include "widgets/panels/histograms/ChartCanvas.h"

#include <QWidget>

namespace lrperc {

/// A log-log chart of a few dozen points.
class LogChart : public QWidget, public Figure {
public:
    /// Draws with Qt Charts if the build found it, and otherwise with the project's own plot.
    LogChart(const QString& name, QWidget* parent);
    LogChart(const QString& name, QWidget* parent, ChartCanvasMaker makeCanvas);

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
    std::unique_ptr<ChartCanvas> m_canvas;
};

} // namespace lrperc
