#pragma once

#include "engine/measure/Averages.h"

namespace lrperc {

/// The slope of an array on logarithmic axes.
struct MeasuredSlope {
    /// Its error is the noise and the bend of the points, in quadrature. The bend is half the difference
    /// between the slopes of the two halves of the range.
    Estimate slope;
    double noise = 0;
    Range arguments; ///< The rows that were fitted reach over these.
};

/// Returns the distances over which a power law is fitted: beyond the graininess of the first few, and short
/// of the bend that the finite size makes. On a chain they reach from `shortest` to this share of its length.
/// A small system has none.
std::optional<Range> scalingDistances(const Specimen& specimen, double shortest, double share);

/// Fits a straight line to the logarithms of the rows within `range`, each with the same weight. Returns
/// nothing if there are fewer than three rows, or one is lost in its noise.
std::optional<MeasuredSlope> fitSlope(const MeasuredArray& array, const Range& range);
/// Returns a translated sentence that states a slope, or nothing if the chart has none.
QString slopeText(const Measurement& measurement, const Averages& averages);

/// Returns the control at which a single number is highest, from its averages at evenly rising controls. It
/// fits a parabola to the top fifth of the peak. Returns nothing if the highest value lies at an end.
std::optional<Estimate> fitPeak(const Measurement& measurement, std::span<const Averages> sweep);

} // namespace lrperc
