#pragma once

#include "widgets/export/Figure.h"

#include <QPainterPath>
#include <QPointF>
#include <cmath>
#include <optional>
#include <vector>

namespace lrperc {

struct Interval {
    double min = 0;
    double max = 1;

    double length() const { return max - min; }
    bool contains(double value) const { return value >= min && value <= max; }
    /// Returns the smallest interval that holds both.
    Interval joined(const Interval& other) const {
        return {std::min(min, other.min), std::max(max, other.max)};
    }
    bool operator==(const Interval&) const = default;
};

/// A colour by its meaning; a Style decides what it looks like.
struct Ink {
    enum Kind {
        Text,
        Muted,      ///< Marks lines that only help the eye.
        Inactive,   ///< Marks what is left out.
        Accent,     ///< Marks what the picture shows: its value of the control, and its cluster.
        Category,   ///< Tells apart series that have no meaning beyond their own legend.
        BySize,     ///< Marks the curve of one size.
        Measured,   ///< Marks the present run's estimates, from S or by growth, and fits to them.
        FromRatio,  ///< Marks estimates from Q_G or the Binder ratio.
        Known,      ///< Marks published and exact values.
        Theory,     ///< Marks bounds and formulas, which differ by their strokes.
        Prediction, ///< Marks what the student predicted.
        Below,      ///< Marks what lies below the threshold.
        Above       ///< Marks what lies above the threshold.
    };

    Kind kind = Text;
    int index = 0; ///< Says which category or which size is meant.
    int count = 1; ///< Counts the sizes that share the colour scale.
    int pin = 0;   ///< If it is not zero, the colour of this pinned run replaces that of the kind.
};

enum class Stroke { None, Solid, Dashed, Dotted, DashDotted, BySize };
enum class Marker { None, Disc, Ring, Square, Diamond };

/// A curve or a set of points, in ascending x. Errors are drawn as bars on markers and otherwise as a band.
struct Trace {
    QString name;
    QString series; ///< Names the trace in exported data, untranslated.
    std::vector<double> x;
    std::vector<double> y;
    std::vector<double> error;  ///< Holds an error for each point, or is empty.
    std::vector<QString> notes; ///< If given, these replace the coordinates in the read-outs.
    Ink ink;
    Stroke stroke = Stroke::Solid;
    Marker marker = Marker::None;
    bool inLegend = true;
    /// If given, these are what PlotView::activated reports of a click on each point.
    std::vector<double> keys;
    std::optional<double> legendKey; ///< This is reported of a click on the legend entry.
    QString fullName = {};           ///< If given, this replaces the name in the read-outs.
    bool isAnswer = false;           ///< It gives a result away, so withoutAnswers() drops it.
    bool namesRun = false;           ///< It has no points, and is the entry of a whole run in the legend.

    void add(double atX, double atY) {
        x.push_back(atX);
        y.push_back(atY);
    }
    void add(double atX, double atY, double errorOfY) {
        add(atX, atY);
        error.push_back(errorOfY);
    }
};

/// A straight line across the plot, with a band for its error.
struct Guide {
    Qt::Orientation orientation = Qt::Vertical;
    double value = 0;
    double error = 0;
    QString label;
    Ink ink;
    Stroke stroke = Stroke::Dashed;
};

/// A range of the horizontal axis, named above the plot.
struct NamedRange {
    Interval range;
    QString name;
};

/// Words that name the part of the plane around a point. They move aside for data, but stay in that point's
/// Area. If they find no room, the legend names the area.
struct Caption {
    QPointF at;
    QString text;
};

/// The part of the plane between a curve, in ascending x, and the top or bottom of the frame. It is drawn as
/// a tint beneath all else, and labels may stand on it.
struct Area {
    std::vector<double> x;
    std::vector<double> y;
    Qt::Edge towards = Qt::BottomEdge;
    Ink ink;
};

struct PlotAxis {
    QString title;
    Interval home; ///< This range is shown until the user zooms or pans.
    bool logarithmic = false;
    /// If this is empty, ticks are chosen automatically. Zero alone suits an axis that is not to scale.
    std::vector<double> ticks;
    /// Zooming and panning stay within these values, beyond which the quantity has no meaning.
    Interval limits{-HUGE_VAL, HUGE_VAL};
};

/// All that a plot shows, as a value. Text is in the markup of Symbols.
struct Plot {
    PlotAxis x;
    PlotAxis y;
    std::vector<Trace> traces;
    std::vector<Guide> guides;
    QString headline; ///< It states the result, above the plot.
    QString notice;   ///< It says why the plot is empty or not to be trusted.
    QString legendTitle;
    FigureData data;
    std::vector<NamedRange> ranges = {}; ///< Their names take the place of the headline.
    std::vector<Caption> captions = {};
    QList<PinnedOrigin> pinned = {};
    QString subtitle = {}; ///< It stands under the headline, in muted type.
    std::vector<Area> areas = {};
    bool headlineIsTitle = false; ///< Whether the headline only says what is plotted, and states no result.
};

/// Returns the data of a plot without all that states or marks a result. The lines above it keep their room.
Plot withoutAnswers(Plot plot);

QColor colorOf(const Ink& ink, const Style& style);
QPen penOf(const Ink& ink, Stroke stroke, const Style& style);
/// Returns the fill of an error band or an area.
QColor bandOf(const Ink& ink, const Style& style);

/// Discs are filled and all other markers open, so that points can lie inside each other.
struct MarkerLook {
    QPainterPath path; ///< The outline is centred on the origin.
    QPen pen;
    QBrush brush;
};

MarkerLook markerOf(const Trace& trace, const Style& style);

} // namespace lrperc
