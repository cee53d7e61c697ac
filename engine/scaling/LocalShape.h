#pragma once

#include "engine/scaling/ScalingData.h"

namespace lrperc {

/// The value and slope of a curve between grid points: [0] from all bins, then the jackknife copies.
struct LocalShape {
    Vector value;
    Vector slope;
    /// How far off the value may be because the grid is too coarse to follow the curve.
    double interpolationError = 0;
    double slopeError = 0;  ///< The same for the slope.
    double unseenError = 0; ///< Of the value, from SizeData::unseen.
    /// The largest change of ln(susceptibility) between neighbours among the points that were used.
    double stepChange = 0;

    /// Returns the part of the value's error that the jackknife copies do not show.
    double systematicError() const { return std::hypot(interpolationError, unseenError); }
    /// Returns whether the points follow the curve closely enough for the errors above to hold.
    bool isResolved() const { return stepChange < maxStepChange; }

    /// A whole transition, from flat to flat, changes the logarithm by a few times this.
    static constexpr double maxStepChange = 2;
};

/// Returns the shape of a cubic fitted over the part of the critical window in which the susceptibility
/// changes by about 40% either way. That part shrinks with the size, so the fit's small bias is the same for
/// every size.
LocalShape shapeAt(const SizeData& data, Observable observable, const Grid& grid, double control);
/// Does the same for any curve of that size, without the error from unseen events.
LocalShape shapeAt(const SizeData& data, const ResampledCurve& curve, const Grid& grid, double control);

} // namespace lrperc
