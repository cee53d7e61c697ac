#pragma once

#include "engine/model/Parameters.h"
#include "engine/model/ScalingTraits.h"
#include "engine/model/Series.h"
#include "engine/scaling/LeastSquares.h"

namespace lrperc {

/// One size's curves, with their jackknife copies.
struct SizeData {
    Size size = 0;
    int filledBins = 0;
    ResampledCurve logScaled; ///< ln(susceptibility · size^power / ScalingTraits::endFactor)
    ResampledCurve ratio;
    /// At each grid point, the relative error from events so rare that the copies may not show them.
    Vector unseen = {};
    /// Interpolates by the plain rule of pilot runs, which need a place and not an honest error.
    bool forPilot = false;
    /// Whether the curve holds the noise of the smaller sizes, plus independent noise of its own, as in
    /// growth. Such data have no ratio.
    bool nested = false;
    /// For nested data, about how many events lie behind each point, and at least one.
    Vector events = {};
    /// The logarithm of the mean number of sites in the largest cluster, where that is measured.
    ResampledCurve logLargest = {};

    const ResampledCurve& curve(Observable observable) const {
        return observable == Observable::Ratio ? ratio : logScaled;
    }
};

/// What the analysis works on: the sizes that are not left out and have enough data for an error.
struct ScalingData {
    /// With fewer, the skewed distribution of S makes errors come out up to twice too small.
    static constexpr int minBins = 32;

    Grid grid;
    ScalingTraits traits;
    Symbols symbols;
    std::vector<SizeData> sizes;
    Range possible{0, HUGE_VAL};  ///< The values that the control can take.
    Range plausible{0, HUGE_VAL}; ///< The part of them in which a transition can lie.
    double dimension = 1;         ///< No exponent of the size can exceed it.
    int sizesWithoutErrors = 0;   ///< Those that would be in `sizes` if they had enough data.
};

/// Returns the same data with the susceptibility multiplied by size^power in place of the traits' power.
ScalingData underPower(ScalingData data, double power);

/// Returns the same data as they were measured, that is, not divided by ScalingTraits::endFactor.
ScalingData asMeasured(ScalingData data);

/// Returns about how far ScalingTraits::endFactor moves the crossing of the two smallest sizes, as a share of
/// the threshold.
double shiftByEnds(const ScalingData& data);

/// Returns the larger size's `logScaled` less the smaller's, copy by copy.
ResampledCurve stretchBetween(const SizeData& smaller, const SizeData& larger);

} // namespace lrperc
