#pragma once

#include "engine/experiment/Search.h"

namespace lrperc {

// What Search.h does for StudyMethod::Growth. The pilots have one seed for all studies, so that those can be
// merged.

/// What a window is for.
enum class GrowthWindow {
    Display, ///< The curves of the present cut-offs fan out in it.
    Fixed,   ///< It is as wide as one anchor reaches at the largest cut-off.
    Growing, ///< It is as narrow as the pilots allow, so that one anchor serves much larger cut-offs too.
};

/// Returns a window around the threshold, or the system's whole range if there is none. Empty when cancelled.
/// The pilots take at most their share of `jobSeconds`; see Pilot.
std::optional<Grid> findGrowthWindow(const Parameters& parameters, GrowthWindow purpose, Executor& executor,
                                     const RunControl& control, const SearchObserver& observer = {},
                                     std::optional<double> jobSeconds = {});

/// Grows clusters for `seconds`, or else until cancelled. If `addCutOffs`, it raises the cut-off whenever the
/// drift rather than the noise limits the threshold. Returns false when cancelled.
bool continueGrowth(Study& study, std::optional<double> seconds, bool addCutOffs, Executor& executor,
                    const RunControl& control, const StudyObserver& observer);

} // namespace lrperc
