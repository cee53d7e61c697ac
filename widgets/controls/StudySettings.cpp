#include "widgets/controls/StudySettings.h"

#include "engine/input/Limits.h"
#include "engine/systems/System.h"
#include "widgets/controls/ValueField.h"
#include <utility>

namespace lrperc {

StudySettings defaultSettings(Model model) {
    const System& system = systemOf(model);
    StudySettings settings;
    settings.parameters = defaultParameters(model);
    settings.seed = randomSeed();
    settings.threads = defaultThreads();

    const double siteBudget = system.isMarkovChain() ? 2e8 : 1e9;
    double sites = 0;
    for (const Size size : settings.parameters.sizes)
        sites += system.sites(size);
    settings.target = static_cast<Count>(roundUpToNice(siteBudget / sites));
    return settings;
}

StudySettings switchModel(const StudySettings& settings, Model model) {
    StudySettings switched = defaultSettings(model);
    for (const auto& [spec, value] : declaredValues(settings.parameters))
        if (const auto shared = systemOf(model).parameter(spec.name);
            shared && value != spec.usual && shared->range.contains(value))
            setValue(switched.parameters, spec.name, value);
    const Boundary boundary = settings.parameters.boundary;
    switched.parameters.boundary =
        boundaryFor(model, boundary == Boundary::Infinite ? Boundary::Open : boundary);
    switched.seed = settings.seed;
    switched.threads = settings.threads;
    switched.sampling = settings.sampling;
    switched.error = settings.error;
    return withChosenSampling(switched);
}

StudySettings withoutLent(StudySettings settings) {
    const StudySettings usual = defaultSettings(settings.parameters.model);
    const LessonOverrides lent = std::exchange(settings.lent, {});
    if (lent.window) {
        settings.automaticWindow = true;
        settings.parameters.grid = usual.parameters.grid;
    }
    if (lent.sizes)
        settings.parameters.sizes = usual.parameters.sizes;
    if (lent.target) {
        settings.target = usual.target;
        settings.seconds.reset();
    }
    return settings;
}

StudySettings settleLent(StudySettings next, const StudySettings& before) {
    Parameters system = next.parameters;
    LessonOverrides& lent = next.lent;
    lent.window = lent.window && !next.automaticWindow && system.grid == before.parameters.grid;
    lent.sizes = lent.sizes && system.sizes == before.parameters.sizes;
    lent.target = lent.target && next.target == before.target;
    system.grid = before.parameters.grid;
    system.sizes = before.parameters.sizes;
    return system == before.parameters ? next : withoutLent(std::move(next));
}

StudySettings withPossibleWindow(StudySettings settings) {
    Parameters& parameters = settings.parameters;
    if (parameters.grid.max > maxControlOf(parameters)) {
        parameters.grid = searchRangeOf(parameters);
        settings.automaticWindow = true;
    }
    return settings;
}

StudySettings refined(StudySettings settings, double min, double max) {
    Grid& grid = settings.parameters.grid;
    grid = {min, max, min == max ? 1 : grid.points > 1 ? grid.points : usualGridPoints};
    settings.automaticWindow = false;
    return settings;
}

StudySettings withChosenSampling(StudySettings settings) {
    Parameters& parameters = settings.parameters;
    parameters.sampling =
        nestedSystemOf(parameters.model) ? settings.sampling.value_or(Sampling::Plain) : Sampling::Plain;
    return settings;
}

void checkSettings(const StudySettings& settings) {
    checkParameters(settings.parameters);
    checkThreads(settings.threads);
    if (settings.target)
        checkRealizations(*settings.target);
    if (settings.seconds)
        checkSeconds(*settings.seconds);
    if (settings.error)
        checkErrorGoal(*settings.error);
    checkMemory(settings.parameters, settings.threads);
}

} // namespace lrperc
