#include "engine/experiment/Overview.h"

#include "engine/runner/Runner.h"
#include "engine/runner/ThreadExecutor.h"
#include "engine/sampling/RandomStream.h"
#include "engine/systems/System.h"

#include <algorithm>

namespace lrperc {

Parameters overviewParameters(Parameters study) {
    // One realization of this many sites takes about a tenth of a second.
    constexpr double mostSites = 1 << 20;
    // Neighbouring points lie a few pixels apart.
    constexpr int points = 201;
    const System& system = systemOf(study.model);
    std::erase_if(study.sizes, [&system](Size size) { return system.sites(size) > mostSites; });
    if (study.sizes.empty())
        study.sizes = system.defaultSizes();
    study.grid = {.min = 0, .max = maxControlOf(study), .points = points};
    study.sampling = Sampling::Plain; // Nesting gains nothing on so wide a window.
    return study;
}

void measureOverview(const Parameters& parameters, Seed seed, const RunControl& control,
                     const std::function<void(const Curves&, bool complete)>& observer) {
    // A size gets a fifth of a second, but always enough realizations for an error.
    constexpr double workPerSize = 4e6;
    constexpr double fewest = 8;
    std::vector<Count> targets;
    targets.reserve(parameters.sizes.size());
    for (const Size size : parameters.sizes)
        targets.push_back(static_cast<Count>(
            std::max(fewest, workPerSize / systemOf(parameters.model).work(parameters, size))));

    Study study = makeStudy(parameters, RandomStream({seed, Purpose::Distribution})());
    ThreadExecutor executor(1);
    if (runStudyTo(study, targets, {}, executor, control,
                   [&observer](const Study& sofar) { observer(curvesOf(sofar), false); }))
        observer(curvesOf(study), true);
}

} // namespace lrperc
