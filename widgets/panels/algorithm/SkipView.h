#pragma once

#include "engine/picture/SamplerDemos.h"
#include "widgets/plot/Plot.h"

#include <QWidget>

namespace lrperc {

/// One step of skip sampling: the chain's bonds so far, and the jumps along the pairs of one length.
class SkipView : public QWidget, public Figure {
    Q_OBJECT

public:
    /// The two methods have these colours here and in the chart of their timings.
    static constexpr Ink skipInk{Ink::Accent};
    static constexpr Ink scanInk{Ink::Measured};

    explicit SkipView(QWidget* parent = nullptr);

    /// Stays at the same length where the new trace has it.
    void setTrace(const SkipTrace& trace);
    /// Past the longest it starts again at 1.
    void setLength(Size length);
    Size length() const { return m_length; }
    /// Has a screen reader say what the present length shows.
    void sayStep();
    bool isAtEnd() const { return m_length == m_trace.lengths.size(); }

    QString figureName() const override { return "skip-sampling"; }
    QString figureTitle() const override;
    bool isFigureEmpty() const override { return m_trace.lengths.empty(); }
    void paintFigure(QPainter& painter, const QSize& size, const Style& style) const override;
    FigureData figureData() const override;

    QSize sizeHint() const override { return {520, 340}; }
    QSize minimumSizeHint() const override { return {260, 200}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QStringList heading() const;
    void paintBonds(QPainter& painter, const QRectF& area, const Style& style) const;
    void paintJumps(QPainter& painter, const QRectF& area, const Style& style) const;
    void paintTally(QPainter& painter, const QRectF& area, const Style& style) const;

    SkipTrace m_trace;
    Size m_length = 1;
};

} // namespace lrperc
