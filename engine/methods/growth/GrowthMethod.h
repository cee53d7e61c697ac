#pragma once

#include "engine/experiment/Search.h"
#include "engine/statistics/Curves.h"
#include "engine/systems/ThresholdMethod.h"

namespace lrperc {

/// Returns the method that grows single clusters, and finds where their chance to reach a cut-off scales.
const ThresholdMethod& growthMethod();
const Searcher& growthSearcher();

/// What a window is for.
enum class GrowthWindow {
    Display, ///< The curves of the present cut-offs fan out in it.
    Fixed,   ///< It is as wide as one anchor reaches at the largest cut-off.
    Growing, ///< It is as narrow as the pilots allow, so that one anchor serves much larger cut-offs too.
};

/// Returns a window around the threshold, or the system's whole range if there is none. The result is
/// empty when cancelled. The pilots have one seed for all studies, so that those can be merged, and take at
/// most their share of `jobSeconds`; see Pilot.
std::optional<Grid> findGrowthWindow(const Parameters& parameters, GrowthWindow purpose, Executor& executor,
                                     const RunControl& control, const SearchObserver& observer = {},
                                     std::optional<double> jobSeconds = {});

/// Grows clusters for `seconds`, or else until cancelled. If `addCutOffs`, it raises the cut-off whenever the
/// drift rather than the noise limits the threshold. Returns false when cancelled.
bool continueGrowth(Study& study, std::optional<double> seconds, bool addCutOffs, Executor& executor,
                    const RunControl& control, const StudyObserver& observer);

/// Returns P(size ≥ n) of a growth study with its jackknife copies, for each cut-off up to the last that has
/// clusters. Each is the product of the shares that survived the stretches below it, so it uses every
/// cluster, never rises with n, and its copies carry the correlation between cut-offs.
std::vector<ResampledCurve> survivalOf(const Study& study);

} // namespace lrperc
