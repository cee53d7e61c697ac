#pragma once

#include "widgets/plot/GraphRenderer.h"
#include "widgets/plot/PlotFrame.h"

namespace lrperc {

/// A legend entry that can be clicked.
struct LegendHit {
    QRectF box;
    double key = 0;
};

/// The names of a plot's traces, in as many columns and as small a font as the area calls for.
class Legend {
public:
    Legend(const Plot& plot, const Style& style, const QSizeF& area);

    bool isEmpty() const { return m_entries.empty(); }
    QSizeF size() const;
    QList<LegendHit> paint(QPainter& painter, const QPointF& corner) const;

private:
    void measure(double fontFactor, double maxHeight);
    void paintSample(QPainter& painter, const Trace& trace, const QRectF& box) const;

    std::vector<const Trace*> m_entries;
    QString m_title;
    Style m_style;
    QFont m_font;
    QSizeF m_cell;
    int m_rows = 1;
};

/// Finds room for a box along the edges of a plot, where it hides the least.
class BoxPlacer {
public:
    BoxPlacer(const Plot& plot, const PlotFrame& frame, QList<QRectF> taken);

    /// `spot` is where the box was last time. It stays there unless another is clearly better.
    QRectF place(const QSizeF& size, const QRectF& room, int& spot) const;

private:
    std::vector<std::pair<QPointF, double>> m_ink; ///< Points along what is drawn, with their weights.
    QList<QRectF> m_taken;
};

/// Where things were put when a plot was last painted.
struct PlotLayout {
    PlotFrame frame;
    QList<LegendHit> legend;
    QList<QRectF> plates; ///< What is drawn later must keep off these legends and labels.
    double foot = 0;      ///< The caller sets this height along the bottom, which the legend leaves free.
    int legendSpot = 0;
};

/// Paints a whole plot over the ranges in layout.frame, and fills in the rest of `layout`.
void paintPlot(QPainter& painter, const QSize& size, const Plot& plot, const Style& style,
               GraphRenderer& renderer, PlotLayout& layout);

} // namespace lrperc
