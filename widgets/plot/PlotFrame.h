#pragma once

#include "widgets/plot/Plot.h"

#include <QLineF>
#include <QPolygonF>

namespace lrperc {

/// The visible range of one axis. A fraction runs from 0 at its start to 1 at its end.
struct Scale {
    Interval range;
    bool logarithmic = false;

    /// The result is always finite; on a logarithmic scale, values up to zero lie far before the start.
    double fractionOf(double value) const;
    double valueAt(double fraction) const;
    Interval between(double from, double to) const { return {valueAt(from), valueAt(to)}; }
    /// Returns whether ticks and curves can be drawn on it.
    bool isUsable() const;
};

/// Where the values of a plot lie on the device.
struct PlotFrame {
    QRectF area;
    Scale x;
    Scale y;

    QPointF pixelOf(const QPointF& value) const;
    QPointF fractionAt(const QPointF& pixel) const;
    QPointF valueAt(const QPointF& pixel) const;
    /// Returns the line across the frame at a value, from the top or from the left.
    QLineF lineAt(Qt::Orientation orientation, double value) const;
    bool shows(const QPointF& value) const {
        return x.range.contains(value.x()) && y.range.contains(value.y());
    }
};

enum class Overflow { Gap, Clamp };

/// Returns the part of a curve inside the frame. Where it leaves at the top or bottom, it has a point with y
/// = NaN or runs along the edge. Curves are cut here, not clipped, since Qt writes no clip paths into SVG.
QPolygonF cropCurve(const PlotFrame& frame, const std::vector<double>& x, const std::vector<double>& y,
                    Overflow overflow);

/// Returns the visible part of an area, in pixels.
QPolygonF outlineOf(const PlotFrame& frame, const Area& area);

/// Returns the smallest usable range around `range`, with a share of its length added at each end.
Interval padded(Interval range, double share, bool logarithmic = false);

/// Collects the range of some values.
class Extent {
public:
    void add(double value);
    void add(double value, double error);
    bool isEmpty() const { return m_range.min > m_range.max; }
    /// Returns `fallback` while there are no values.
    Interval range(const Interval& fallback = {}) const { return isEmpty() ? fallback : m_range; }

private:
    Interval m_range{1, 0};
};

} // namespace lrperc
