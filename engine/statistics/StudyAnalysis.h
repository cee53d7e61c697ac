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

/// Turns a study into what the analysis works on. `power` replaces that of the system's traits.
ScalingData scalingDataOf(const Study& study, const std::vector<Size>& excludedSizes = {},
                          std::optional<double> power = {});

/// Returns translated sentences that say why no amount of data would give these parameters a threshold, or an
/// empty string if data may give one.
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
