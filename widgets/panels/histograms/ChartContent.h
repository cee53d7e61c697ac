#pragma once

#include "widgets/plot/Plot.h"

#include <QPointF>
#include <optional>

namespace lrperc {

struct ChartSeries {
    enum class Mark { Dots, Squares, Line, Dashes, Dotted };

    QString name; ///< A series without a name stays out of the legend.
    Mark mark = Mark::Dots;
    /// Tells several sets of points apart by colour. Without it, points have the colour of a single size, a
    /// solid line that of exact values, and a broken line that of theory.
    std::optional<int> category;
    QList<QPointF> points;       ///< Points that are not positive are left out.
    QList<double> errors = {};   ///< It has one for each point, or none.
    std::optional<Ink> ink = {}; ///< If given, it says what the series means, and so chooses the colour.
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

} // namespace lrperc
