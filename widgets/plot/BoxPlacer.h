#pragma once

#include "widgets/plot/PlotFrame.h"

#include <array>
#include <bitset>

namespace lrperc {

/// Finds room for boxes inside a plot's frame, clear of its curves, bands, points, error bars and guides.
class BoxPlacer {
public:
    /// Boxes also keep off those in `taken`. `style` gives the widths of lines and markers.
    BoxPlacer(const Plot& plot, const PlotFrame& frame, QList<QRectF> taken, const Style& style = {});

    bool isFree(const QRectF& box) const;
    void take(const QRectF& box) { m_taken.append(box); }
    /// Returns a box along the edges of `room` that has `margin` free around it, or a null box. `spot`
    /// numbers the place: it is tried first, and then set to the one that was found.
    QRectF place(const QSizeF& size, const QRectF& room, int& spot, double margin = 0) const;

private:
    /// The frame is divided into this many columns and rows, so the cost does not grow with its size.
    static constexpr int cells = 128;
    using Column = std::bitset<cells>;

    int columnAt(double x) const;
    /// Returns the rows that reach between two heights in pixels.
    Column rowsBetween(double top, double bottom) const;
    void mark(const QRectF& box);
    /// Marks the band between two vertical spans, which run from their lower to their upper end.
    void markBand(const QLineF& from, const QLineF& to);

    QRectF m_area;
    double m_clearance;
    std::array<Column, cells> m_columns{};
    QList<QRectF> m_taken;
};

} // namespace lrperc
