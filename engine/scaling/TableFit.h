#pragma once

#include "engine/scaling/Estimates.h"

namespace lrperc {

/// One measurement from somebody's table. All three numbers are finite, and the error is not negative.
struct TablePoint {
    double x = 0;
    double y = 0;
    double error = 0; ///< Zero where the table gives none.

    bool operator==(const TablePoint&) const = default;
};

/// One size's points, in any order. A value of x may repeat.
struct TableCurve {
    Size size = 0;
    std::vector<TablePoint> points;
    /// Whether the points are known to share their noise. Curves that are too smooth for their errors are
    /// taken so in any case.
    bool correlated = false;

    bool operator==(const TableCurve&) const = default;
};

struct TableFit {
    /// Its `power` is the fixed or the fitted one, and its crossings are those of y · size^power.
    Estimates estimates;
    std::optional<Estimate> fittedPower; ///< It is set only if the power was fitted and a threshold found.

    /// Returns whether the result rests on this size. Where nothing was found, all sizes were tried.
    bool uses(Size size) const;
};

/// Finds the critical point, 1/ν and, unless it is given, the power under which y · size^power crosses. The
/// curves have distinct, ascending sizes. It throws nothing, and every number in the result is finite.
TableFit fitTable(const std::vector<TableCurve>& curves, std::optional<double> power);

} // namespace lrperc
