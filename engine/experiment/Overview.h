#pragma once

#include "engine/platform/RunControl.h"
#include "engine/statistics/Curves.h"
#include "engine/systems/System.h"

#include <functional>

namespace lrperc {

/// Returns the parameters of a quick look at the whole range of the control. Sizes too large for that are
/// left out, and if all are, the system's default sizes stand in.
Parameters overviewParameters(Parameters study);

/// Runs about a second's realizations of `parameters` on one thread, and reports the curves as they improve.
/// The realizations are independent of those of a study with the same seed.
void measureOverview(const Parameters& parameters, Seed seed, const RunControl& control,
                     const std::function<void(const Curves&, bool complete)>& observer);

} // namespace lrperc
