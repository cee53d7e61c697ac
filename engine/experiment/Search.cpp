#include "engine/experiment/Search.h"

#include "engine/experiment/Allocation.h"
#include "engine/experiment/GrowthSearch.h"
#include "engine/experiment/Pilot.h"
#include "engine/input/Limits.h"
#include "engine/runner/Pacer.h"
#include "engine/statistics/StudyAnalysis.h"

#include <numeric>

namespace lrperc {
namespace {

/// A search that cannot give a threshold takes a short look: enough to show the curves, and perhaps a bound.
constexpr RunLimits shortLook{2048, 1};

/// Takes parameters that have no sizes yet.
std::vector<Size> firstSizes(const Parameters& parameters) {
    const Model model = parameters.model;
    if (systemOf(model).method() == StudyMethod::Growth)
        return systemOf(model).defaultSizes();
    const int first = firstRung(parameters);
    std::vector<Size> sizes;
    for (int rung = 0; ladderSize(model, rung) <= systemOf(model).defaultSizes().back(); ++rung)
        sizes.push_back(ladderSize(model, first + rung));
    return sizes;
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

/// Adds the next size once the work so far would have bought it a useful number of realizations.
void addSizeIfAffordable(Study& study, double work, int threads) {
    const System& system = systemOf(study.parameters.model);
    int rung = 0;
    while (ladderSize(system.model(), rung) <= study.parameters.sizes.back())
        ++rung;
    Parameters larger = study.parameters;
    larger.sizes.push_back(ladderSize(system.model(), rung));
    const double useful = system.isMarkovChain() ? 50'000 : 5000;
    if (larger.sizes.back() > system.maxSize() || larger.sizes.size() > limits::maxSizes ||
        work < useful * system.work(larger, larger.sizes.back()) || !fitsInMemory(larger, threads))
        return;
    addSize(study, larger.sizes.back());
}

} // namespace

std::optional<Grid> findWindow(const Parameters& parameters, Executor& executor, const RunControl& control,
                               std::optional<double> jobSeconds) {
    const System& system = systemOf(parameters.model);
    if (system.method() == StudyMethod::Growth)
        return findGrowthWindow(parameters, GrowthWindow::Display, executor, control, {}, jobSeconds);
    constexpr Seed commonSeed = 1;
    Pilot pilot(parameters, commonSeed, executor, control, {}, jobSeconds);
    const std::optional<PilotEstimate> sighting = pilot.bracket();
    if (!sighting) {
        const Grid range = pilot.unorderedRange(parameters.sizes.front());
        return control.cancelled() ? std::nullopt : std::optional(range);
    }
    // Wide enough for the largest size's curve to bend over, and to hold the crossings of the smallest.
    const double centre = sighting->critical.value;
    const double wanted = std::max(3.5 * sighting->width(parameters.sizes.back()),
                                   0.5 * sighting->width(parameters.sizes.front()));
    return pilot.gridAround(centre, std::max(4 * sighting->critical.error, std::min(wanted, 0.4 * centre)),
                            system.isMarkovChain() ? 33 : 65);
}

Parameters firstParameters(const SearchRequest& request) {
    Parameters parameters{.model = request.model,
                          .sigma = request.sigma,
                          .boundary = boundaryFor(request.model, request.boundary),
                          .sizes = request.sizes,
                          .grid = {},
                          .extra = request.extra};
    if (parameters.sizes.empty())
        parameters.sizes = firstSizes(parameters);
    parameters.grid = request.grid.value_or(searchRangeOf(parameters));
    return parameters;
}

std::optional<Study> planSearch(const SearchRequest& request, Executor& executor, const RunControl& control,
                                const SearchObserver& observer) {
    const System& system = systemOf(request.model);
    Parameters parameters = firstParameters(request);
    std::optional<double> seconds = request.limits.seconds;
    if (!request.limits.realizations && !whyNoThreshold(parameters).isEmpty())
        seconds = shortLook.seconds;
    Pilot pilot(parameters, request.seed, executor, control, observer, seconds);
    if (system.method() == StudyMethod::Growth && !request.grid) {
        const GrowthWindow purpose = request.sizes.empty() && !request.limits.realizations
                                         ? GrowthWindow::Growing
                                         : GrowthWindow::Fixed;
        parameters.grid = findGrowthWindow(parameters, purpose, executor, control, observer, seconds)
                              .value_or(parameters.grid);
    } else if (const std::optional<PilotEstimate> rough = request.grid ? std::nullopt : pilot.bracket()) {
        const PilotEstimate sighting = pilot.narrow(*rough);
        // Slopes gain from a window as wide as the fit that takes them. Width costs little where one
        // realization serves the whole grid; a Markov chain pays for it with more anchors.
        const double centre = sighting.critical.value;
        const Size widest = system.isMarkovChain() && request.sizes.empty() ? ladderSize(request.model, 3)
                                                                            : parameters.sizes.front();
        const double wanted = std::min(0.3 * sighting.width(widest), 0.1 * centre);
        parameters.grid = pilot.gridAround(centre, std::max(4 * sighting.critical.error, wanted), 33);
    }
    return control.cancelled() ? std::nullopt : std::optional(makeStudy(parameters, request.seed));
}

double secondsAfterPilots(double seconds, double spent) {
    return std::max(seconds - spent, seconds / 2);
}

bool withinSeconds(std::optional<double> seconds, const RunControl& control,
                   const std::function<bool(const RunControl&)>& measure) {
    constexpr double graceSeconds = 0.5;
    return measure(RunControl(control, seconds.value_or(HUGE_VAL) + graceSeconds)) || !control.cancelled();
}

bool continueSearch(Study& study, std::optional<double> seconds, bool addSizes, Executor& executor,
                    const RunControl& control, const StudyObserver& observer) {
    if (!whyNoThreshold(study.parameters).isEmpty())
        return takeShortLook(study, seconds, executor, control, observer);
    if (systemOf(study.parameters.model).method() == StudyMethod::Growth)
        return continueGrowth(study, seconds, addSizes, executor, control, observer);
    const auto totalWork = [&study] {
        const std::vector<double> work = workDone(study);
        return std::accumulate(work.begin(), work.end(), 0.0);
    };
    Pacer pacer(executor, control, seconds);
    std::vector<double> shares;
    double plannedAt = 0;
    do {
        const double before = totalWork();
        // Planning analyses the study while the workers wait, so it is done ever more rarely.
        if (shares.empty() || before > 1.25 * plannedAt) {
            if (addSizes)
                addSizeIfAffordable(study, before, executor.localWorkers());
            shares = bestShares(study);
            plannedAt = before;
        }
        if (!advanceStudy(study, nextTotals(study, shares, pacer.begin(), executor.workers()), executor,
                          control))
            return false;
        pacer.end(totalWork() - before);
        if (observer)
            observer(study);
    } while (!pacer.timeIsUp());
    return true;
}

} // namespace lrperc
