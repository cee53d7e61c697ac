#pragma once

#include "engine/runner/Runner.h"
#include "engine/runner/ThreadExecutor.h"
#include "engine/systems/System.h"
#include "tests/support/Studies.h"

namespace lrperc::test {

inline void growStudy(Study& study, Count realizations) {
    ThreadExecutor executor(1);
    runStudy(study, {realizations, {}}, executor, RunControl());
}

/// A real study that takes a few milliseconds.
inline Study smallStudy(Model model, Seed seed, Count realizations) {
    Parameters parameters = defaultParameters(model);
    parameters.sizes = {8, 16};
    parameters.grid = {0.2, 0.6, 3};
    return simulate(parameters, seed, realizations, 1);
}

} // namespace lrperc::test
