#pragma once

#include "engine/scaling/Collapse.h"
#include "engine/scaling/Estimates.h"
#include "engine/statistics/Curves.h"
#include "engine/systems/System.h"

namespace lrperc {

/// The user's choices that change the estimates of a study.
struct AnalysisOptions {
    std::vector<Size> excludedSizes;
    std::optional<double> power; ///< Replaces ScalingTraits::power.
    bool exponents = true; ///< False stops after the crossings and the threshold, which is much quicker.

    /// Returns whether anything is chosen that the estimates depend on.
    bool changesResults() const { return power || !excludedSizes.empty(); }
    bool operator==(const AnalysisOptions&) const = default;
};

/// The part of a ThresholdMethod that turns a study's sums into curves.
class Estimator {
public:
    virtual ~Estimator() = default;

    /// Returns the curves of every size, as they are plotted and exported.
    virtual std::vector<SizeCurves> curves(const Study& study) const = 0;
    /// Returns the resampled curves of the sizes at `indices`, scaled as `traits` say. It leaves out a size
    /// that it cannot give errors for.
    virtual std::vector<SizeData> scalingData(const Study& study, const std::vector<std::size_t>& indices,
                                              const ScalingTraits& traits) const = 0;
};

/// A count k is given the variance k + 6, so that an event that was never seen still has an error.
inline constexpr double hiddenEvents = 6;

/// Returns a curve with its jackknife errors. A point at which all realizations agree gets the error that one
/// different realization would cause, unless no other value is possible there.
Series withErrors(const ResampledCurve& curve, const Span& span, const Parameters& parameters,
                  Count realizations);

/// Turns a study into what the analysis works on. `power` replaces that of the system's traits.
ScalingData scalingDataOf(const Study& study, const std::vector<Size>& excludedSizes = {},
                          std::optional<double> power = {});

/// Returns what keeps any amount of data from giving these parameters a threshold.
Obstacle obstacleOf(const Parameters& parameters);
/// Returns that obstacle in translated sentences, or an empty string if there is none.
QString whyNoThreshold(const Parameters& parameters);

/// Returns the estimates, a pure function of the study. It throws nothing and every number is finite.
Estimates analyze(const Study& study, const AnalysisOptions& options = {});

/// Rescales the curves of a study, so that they fall on one another if the parameters are right.
Collapse collapse(const Curves& curves, Observable observable, const CollapseParameters& parameters,
                  const std::vector<Size>& excludedSizes = {});

/// Finds the best collapse of a study, beginning at `start`. It takes up to about a second.
CollapseFit fitCollapse(const Study& study, Observable observable, const CollapseParameters& start,
                        const std::vector<Size>& excludedSizes = {});

} // namespace lrperc
