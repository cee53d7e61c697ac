#pragma once

#include "engine/scaling/Collapse.h"
#include "engine/scaling/TableFit.h"

namespace lrperc {

struct RoughCollapse {
    CollapseParameters parameters;
    double mismatch = 0; ///< The mean square gap between the curves, over their variance where they overlap.
};

/// Returns the best collapse around a given threshold. Its mismatch is 1 if there is none.
RoughCollapse roughCollapseAt(std::vector<TableCurve> curves, double critical, std::optional<double> power);

/// Searches all thresholds in and around the data and all plausible exponents, for starts of the scaling fit.
/// It returns the few best distinct collapses, the best first. The curves must be tidy.
std::vector<RoughCollapse> findRoughCollapses(const std::vector<TableCurve>& curves,
                                              std::optional<double> power);

} // namespace lrperc
