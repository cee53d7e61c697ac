#include "engine/experiment/Search.h"

#include "engine/statistics/StudyAnalysis.h"

namespace lrperc {
namespace {

/// A search that cannot give a threshold takes a short look: enough to show the curves, and perhaps a bound.
constexpr RunLimits shortLook{2048, 1};

/// Runs `measure` under a control that gives up the batch under way soon after `seconds`. A batch normally
/// ends on time, but one realization of a large size can take minutes. Returns false only when `control` is
/// cancelled.
bool withinSeconds(std::optional<double> seconds, const RunControl& control,
                   const std::function<bool(const RunControl&)>& measure) {
    constexpr double graceSeconds = 0.5;
    return measure(RunControl(control, seconds.value_or(HUGE_VAL) + graceSeconds)) || !control.cancelled();
}

bool takeShortLook(Study& study, std::optional<double> seconds, Executor& executor, const RunControl& control,
                   const StudyObserver& observer) {
    if (study.realizations() >= enoughForErrors)
        return true;
    seconds = std::min(seconds.value_or(HUGE_VAL), *shortLook.seconds);
    return withinSeconds(seconds, control, [&](const RunControl& limited) {
        return runStudy(study, {shortLook.realizations, seconds}, executor, limited, observer);
    });
}

Sampling samplingFor(const SearchRequest& request, const Parameters& parameters) {
    const NestedSystem* const system = nestedSystemOf(parameters.model);
    if (!system)
        return Sampling::Plain;
    // A shorter search ends before it gets to the sizes at which nesting gains.
    constexpr double leastSeconds = 1;
    const bool pays = !request.grid && !request.limits.realizations &&
                      request.limits.seconds.value_or(HUGE_VAL) >= leastSeconds &&
                      system->nestingPays(parameters);
    return request.sampling.value_or(pays ? Sampling::Nested : Sampling::Plain);
}

} // namespace

std::optional<Grid> findWindow(const Parameters& parameters, Executor& executor, const RunControl& control,
                               std::optional<double> jobSeconds) {
    return methodOf(parameters.model).searcher.displayWindow(parameters, executor, control, jobSeconds);
}

Parameters firstParameters(const SearchRequest& request) {
    Parameters parameters{.model = request.model,
                          .sigma = request.sigma,
                          .boundary = boundaryFor(request.model, request.boundary),
                          .sizes = request.sizes,
                          .grid = {},
                          .extra = request.extra};
    if (parameters.sizes.empty())
        parameters.sizes = methodOf(request.model).searcher.firstSizes(parameters);
    parameters.grid = request.grid.value_or(searchRangeOf(parameters));
    parameters.sampling = samplingFor(request, parameters);
    return parameters;
}

Model bestModelFor(const SearchRequest& request) {
    SearchRequest rival = request;
    rival.model = defaultModelOf(request.model);
    const Parameters usual = firstParameters(rival);
    for (const Model model : modelsByMethod(request.model)) {
        rival.model = model;
        const Parameters own = firstParameters(rival);
        if (const auto beatsDefault = methodOf(model).beatsDefault;
            beatsDefault && beatsDefault(usual) && own.sizes.back() <= systemOf(model).maxSize() &&
            obstacleOf(own) == Obstacle::None)
            return model;
    }
    return usual.model;
}

std::optional<Study> planSearch(const SearchRequest& request, Executor& executor, const RunControl& control,
                                const SearchObserver& observer) {
    Parameters parameters = firstParameters(request);
    std::optional<double> seconds = request.limits.seconds;
    if (!request.limits.realizations && obstacleOf(parameters) != Obstacle::None)
        seconds = shortLook.seconds;
    if (!request.grid)
        parameters.grid = methodOf(request.model)
                              .searcher.searchWindow(request, executor, control, observer, seconds)
                              .value_or(parameters.grid);
    return control.cancelled() ? std::nullopt : std::optional(makeStudy(parameters, request.seed));
}

double secondsAfterPilots(double seconds, double spent) {
    return std::max(seconds - spent, seconds / 2);
}

bool continueSearch(Study& study, std::optional<double> seconds, bool addSizes, Executor& executor,
                    const RunControl& control, const StudyObserver& observer) {
    if (obstacleOf(study.parameters) != Obstacle::None)
        return takeShortLook(study, seconds, executor, control, observer);
    return methodOf(study.parameters.model)
        .searcher.measure(study, seconds, addSizes, executor, control, observer);
}

bool runPlan(Study& study, const Plan& plan, std::optional<double> deadline, Executor& executor,
             const RunControl& control, const StudyObserver& observer, ErrorWatch* watch) {
    if (watch && watch->isDone(study, control.activeSeconds()))
        return true;
    RunControl untilGoal(control, HUGE_VAL);
    const StudyObserver watching = [&](const Study& grown) {
        if (watch && watch->isDone(grown, control.activeSeconds()))
            untilGoal.cancel();
        if (observer)
            observer(grown);
    };
    const auto measure = [&](const RunControl& limited) {
        if (!plan.counts.empty())
            return runStudyTo(study, plan.counts, plan.seconds, executor, limited, watching);
        if (plan.search && !plan.realizations)
            return continueSearch(study, plan.seconds, plan.addSizes, executor, limited, watching);
        return runStudy(study, plan.limits(), executor, limited, watching);
    };
    const RunControl& running = watch ? untilGoal : control;
    return (plan.search ? withinSeconds(deadline, running, measure) : measure(running)) ||
           !control.cancelled();
}

} // namespace lrperc
