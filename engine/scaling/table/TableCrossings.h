#pragma once

#include "engine/scaling/table/WindowFit.h"

namespace lrperc {

/// Two curves that change their order, clearly and with no fit assumed.
struct SeenCrossing {
    Size smaller = 0;
    Size larger = 0;
    Range between;
};

/// Compares y · size^power of the largest size with that of the others, the nearest first.
std::optional<SeenCrossing> seenCrossing(const TidyCurves& table, double power);

/// Returns the crossings of successive sizes of y · size^power near the fitted threshold. Each pair is put on
/// an even grid and handed to findCrossing().
std::vector<Crossing> tableCrossings(const std::vector<TableCurve>& curves, const WindowFit& fit);

} // namespace lrperc
