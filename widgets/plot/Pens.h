#pragma once

#include "widgets/plot/Plot.h"

#include <QPainterPath>

namespace lrperc {

QColor colorOf(const Ink& ink, const Style& style);
QPen penOf(const Ink& ink, Stroke stroke, const Style& style);
/// The fill of an error band.
QColor bandOf(const Ink& ink, const Style& style);

/// Discs are filled and all other markers open, so that points can lie inside each other.
struct MarkerLook {
    QPainterPath path; ///< The outline is centred on the origin.
    QPen pen;
    QBrush brush;
};

MarkerLook markerOf(const Trace& trace, const Style& style);

} // namespace lrperc
