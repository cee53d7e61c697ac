#pragma once

#include "engine/scaling/TableFit.h"

namespace lrperc {

/// A table's curves as the analysis needs them: x ascends without repeats, and every error is positive.
struct TidyCurves {
    static constexpr std::size_t mostSizes = 12;

    std::vector<TableCurve> curves;
    bool errorsGiven = true;  ///< If not, the errors are placeholders of which only the proportions count.
    bool sharedNoise = false; ///< Whether the points of a curve are known, or seen, to share their noise.
    double highestScatter = HUGE_VAL; ///< Of neighbouring points, in units of their errors.
    double largestFactor = 1; ///< By which the errors of one size were multiplied, to match its scatter.
    QStringList caveats;      ///< Translated: what was left out or filled in.
};

/// Averages repeated points, fills in zero errors, raises those that are too small, and leaves out outliers
/// and sizes that are too many or too short.
TidyCurves tidyCurves(const std::vector<TableCurve>& given);

/// Returns the value that has this share of the others below it. There is at least one, and the share is
/// below 1.
double quantileOf(Vector values, double share);

/// Returns at most `most` elements, evenly spread, the first and the last among them.
template <typename Element>
std::vector<Element> thinnedTo(const std::vector<Element>& all, std::size_t most) {
    if (all.size() <= most)
        return all;
    std::vector<Element> kept;
    for (std::size_t i = 0; i < most; ++i)
        kept.push_back(all[i * (all.size() - 1) / (most - 1)]);
    return kept;
}

} // namespace lrperc
