#pragma once

#include "widgets/plot/GuideLabels.h"
#include "widgets/plot/Labels.h"
#include "widgets/plot/Legend.h"

namespace lrperc {

/// Where things were put when a plot was last painted. The next painting leaves them there if it can, so that
/// a live plot stands still.
struct PlotLayout {
    PlotFrame frame;
    QList<LegendHit> legend;
    QList<QRectF> plates;         ///< These are the boxes of the captions, the guides' labels and the legend.
    QList<QRectF> tickLabels;     ///< These are the boxes of the numbers under the frame.
    double foot = 0;              ///< The caller asks for this much more height under the frame.
    std::optional<double> handle; ///< The caller draws a line at this x, which the legend avoids if it can.
    int legendSpot = 0;
    Style style; ///< It has smaller type than was asked for if the words would have left the data no room.

    /// What holds for as long as the figure keeps its size, its type and its number of pins.
    struct Memory {
        QSize size;
        int typeSize = 0;
        qsizetype pins = 0;
        bool hadLabelsAbove = false;
        double labelsBeside = 0;
        double numbersWidth = 0; ///< The numbers of the vertical axis have this much room.
        std::vector<int> captionSpots = {};
        int legendForm = 0;
        QSizeF legendRoom{0, 0}; ///< Outside, the legend takes this width on the right or this height below.
        int calmPaintings = 0;   ///< There has been room for it inside this many times in a row.
        int patience = 3;        ///< It returns after this many, which grows whenever it has to leave.
    } memory;
};

struct AxisTicks {
    QList<double> values;
    QStringList labels;
    double widest = 0;
};

/// Words at their place in the figure.
struct PlacedText {
    TextBox text;
    QPointF corner;
    QColor color;
    bool onPlate = false;

    QRectF box() const { return {corner, text.size()}; }
};

/// The places of all parts of a plot. No two of them overlap, and none covers data.
struct Arrangement {
    PlotFrame frame;
    AxisTicks x;
    AxisTicks y;
    double bottom = 0; ///< The title of the horizontal axis ends here.
    GuideLabels above;
    GuideLabels beside;
    std::vector<PlacedText> head; ///< It holds the headline, the subtitle, a caveat and the names of ranges.
    std::vector<PlacedText> inside; ///< It holds the captions, and a notice in place of missing data.
    std::optional<Legend> legend;
    QPointF legendCorner;
};

/// Arranges a plot over the ranges in layout.frame, and updates the frame, style and memory of `layout`.
Arrangement arrange(const Plot& plot, const QSize& size, const Style& style, PlotLayout& layout);

} // namespace lrperc
