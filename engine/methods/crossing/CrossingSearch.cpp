#include "engine/experiment/Pilot.h"
#include "engine/input/Limits.h"
#include "engine/methods/crossing/CrossingMethod.h"
#include "engine/scaling/LocalShape.h"
#include "engine/scaling/Threshold.h"
#include "engine/statistics/StudyAnalysis.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lrperc {
namespace {

double sumOf(const Vector& values) {
    return std::accumulate(values.begin(), values.end(), 0.0);
}

/// Returns whether the next size is worth its `cost` for each realization, given the work done and the work
/// that the time left will do.
bool isAffordable(const Study& study, double cost, double done, double left) {
    const Parameters& parameters = study.parameters;
    if (parameters.sampling == Sampling::Plain)
        return done >= cost * (systemOf(parameters.model).isMarkovChain() ? 50'000 : 5000);
    // Nested samples of all sizes tell about as much for their time, so the largest size is that of which the
    // run can still have enough samples for an error. A run may be stopped early, so it looks only so far
    // ahead.
    const double ahead = std::min(left, 3 * done);
    constexpr double samplesInWholeRun = 300;
    if (done + ahead < samplesInWholeRun * cost || ahead < 2 * enoughForErrors * cost)
        return false;
    // A new size takes all the time at first, which must not hold up the first threshold.
    return done >= samplesInWholeRun * cost || analyze(study, {{}, {}, false}).critical;
}

void addSizeIfAffordable(Study& study, double work, double workLeft, int threads) {
    const System& system = systemOf(study.parameters.model);
    int rung = 0;
    while (ladderSize(system.model(), rung) <= study.parameters.sizes.back())
        ++rung;
    Parameters larger = study.parameters;
    larger.sizes.push_back(ladderSize(system.model(), rung));
    if (larger.sizes.back() > system.maxSize() || larger.sizes.size() > limits::maxSizes ||
        !isAffordable(study, system.work(larger, larger.sizes.back()), work, workLeft) ||
        !fitsInMemory(larger, threads))
        return;
    addSize(study, larger.sizes.back());
}

/// Every leaf of a nested sample pays for the bonds that open within the window, so that is as narrow as the
/// threshold's error, the drift of the crossings and the slopes allow.
Grid nestedWindow(Pilot& pilot, const PilotEstimate& narrowed, const SearchRequest& request) {
    // A search that does little more than this pilot could not tell its curves apart in so narrow a window.
    const RunLimits& limits = request.limits;
    const bool isBrief = limits.seconds.value_or(HUGE_VAL) < 2 || limits.realizations.value_or(1000) < 1000;
    const PilotEstimate found = isBrief ? narrowed : pilot.pinpoint(narrowed);
    const Parameters parameters = firstParameters(request);
    const bool addsSizes = request.sizes.empty() && !limits.realizations;
    const auto [centre, error] = found.critical;
    const double largest = parameters.sizes.back() * (addsSizes ? 4.0 : 1.0);
    const double drift =
        centre * traitsOf(parameters).drift.at(std::sqrt(parameters.sizes.front() * largest));
    const double forSlopes = std::min(0.1 * found.width(largest), 0.005 * centre);
    return pilot.gridAround(centre, std::max({5 * error, 2.5 * drift, forSlopes}), 9);
}

class CrossingSearcher final : public Searcher {
public:
    std::vector<Size> firstSizes(const Parameters& parameters) const override {
        const Model model = parameters.model;
        const int first = firstRung(parameters);
        std::vector<Size> sizes;
        for (int rung = 0; ladderSize(model, rung) <= systemOf(model).defaultSizes().back(); ++rung)
            sizes.push_back(ladderSize(model, first + rung));
        return sizes;
    }

    std::optional<Grid> displayWindow(const Parameters& parameters, Executor& executor,
                                      const RunControl& control,
                                      std::optional<double> jobSeconds) const override {
        constexpr Seed commonSeed = 1;
        Pilot pilot(parameters, commonSeed, executor, control, {}, jobSeconds);
        const std::optional<PilotEstimate> rough = pilot.bracket();
        if (!rough) {
            const Grid range = pilot.unorderedRange(parameters.sizes.front());
            return control.cancelled() ? std::nullopt : std::optional(range);
        }
        // The window is wide enough for the largest size's curve to bend over, and to hold the crossings of
        // the smallest.
        const double centre = rough->critical.value;
        const double wanted = std::max(3.5 * rough->width(parameters.sizes.back()),
                                       0.5 * rough->width(parameters.sizes.front()));
        return pilot.gridAround(centre, std::max(4 * rough->critical.error, std::min(wanted, 0.4 * centre)),
                                systemOf(parameters.model).isMarkovChain() ? 33 : 65);
    }

    std::optional<Grid> searchWindow(const SearchRequest& request, Executor& executor,
                                     const RunControl& control, const SearchObserver& observer,
                                     std::optional<double> jobSeconds) const override {
        const Parameters parameters = firstParameters(request);
        Pilot pilot(parameters, request.seed, executor, control, observer, jobSeconds);
        const std::optional<PilotEstimate> rough = pilot.bracket();
        if (!rough)
            return {};
        const PilotEstimate refined = pilot.narrow(*rough);
        // The sizes reach the level of a jump far apart from each other.
        if (parameters.sampling == Sampling::Nested && !traitsOf(parameters).jump)
            return nestedWindow(pilot, refined, request);
        // Slopes gain from a window as wide as the fit that takes them. Width costs little where one
        // realization serves the whole grid; a Markov chain pays for it with more anchors.
        const double centre = refined.critical.value;
        const Size widest = systemOf(request.model).isMarkovChain() && request.sizes.empty()
                                ? ladderSize(request.model, 3)
                                : parameters.sizes.front();
        const double wanted = std::min(0.3 * refined.width(widest), 0.1 * centre);
        return pilot.gridAround(centre, std::max(4 * refined.critical.error, wanted), 33);
    }

    bool measure(Study& study, std::optional<double> seconds, bool addSizes, Executor& executor,
                 const RunControl& control, const StudyObserver& observer) const override {
        Pacer pacer(executor, control, seconds);
        std::vector<double> shares;
        double plannedAt = 0;
        do {
            // A run that its observer has just ended must not gain a size without data.
            if (control.cancelled())
                return false;
            const double before = sumOf(workDone(study));
            // Planning analyses the study while the workers wait, so it is done ever more rarely.
            if (shares.empty() || before > 1.25 * plannedAt) {
                if (addSizes)
                    addSizeIfAffordable(study, before, pacer.workLeft(), executor.localWorkers());
                shares = bestShares(study);
                plannedAt = before;
            }
            if (!advanceStudy(study, nextTotals(study, shares, pacer.begin(), executor.workers()), executor,
                              control))
                return false;
            pacer.end(sumOf(workDone(study)) - before);
            if (observer)
                observer(study);
        } while (!pacer.timeIsUp());
        return true;
    }
};

} // namespace

const Searcher& crossingSearcher() {
    static const CrossingSearcher searcher;
    return searcher;
}

std::vector<double> workDone(const Study& study) {
    const System& system = systemOf(study.parameters.model);
    Vector work;
    for (std::size_t i = 0; i < study.bins.size(); ++i)
        work.push_back(system.work(study.parameters, study.parameters.sizes[i]) *
                       static_cast<double>(study.realizations(i)));
    return work;
}

std::vector<double> bestShares(const Study& study) {
    const std::size_t sizes = study.bins.size();
    Vector shares(sizes, 1.0 / static_cast<double>(sizes));
    const ScalingData data = scalingDataOf(study);
    const std::optional<Extrapolated> threshold =
        data.sizes.size() == sizes ? findThreshold(data) : std::nullopt;
    if (!threshold)
        return shares;

    // The variance is Σ a_i²/work_i, which for a given total is least with work_i in proportion to a_i.
    const double critical = std::clamp(threshold->samples.front(), data.grid.min, data.grid.max);
    Vector gains = workDone(study);
    for (std::size_t i = 0; i < sizes; ++i) {
        const double noise =
            jackknifeError(shapeAt(data.sizes[i], data.traits.preferred, data.grid, critical).value);
        gains[i] = std::abs(threshold->sizeWeights[i]) * noise * std::sqrt(gains[i]);
    }
    constexpr double evenPart = 0.25;
    const double total = sumOf(gains);
    for (std::size_t i = 0; i < sizes && total > 0; ++i)
        shares[i] = evenPart * shares[i] + (1 - evenPart) * gains[i] / total;
    return shares;
}

std::vector<Count> nextTotals(const Study& study, const std::vector<double>& shares, double work,
                              int workers) {
    const System& system = systemOf(study.parameters.model);
    Vector behind = workDone(study);
    const double goal = sumOf(behind) + work;
    for (std::size_t i = 0; i < behind.size(); ++i)
        behind[i] = std::max(0.0, shares[i] * goal - behind[i]);
    // The share of a new size may not buy enough nested samples for an error, so those come first.
    if (study.parameters.sampling == Sampling::Nested && study.realizations() < enoughForErrors)
        for (std::size_t i = 0; i < behind.size(); ++i)
            behind[i] =
                static_cast<double>(enoughForErrors - std::min(enoughForErrors, study.realizations(i))) *
                system.work(study.parameters, study.parameters.sizes[i]);
    const double allBehind = std::max(1.0, sumOf(behind));
    const auto furthest = static_cast<std::size_t>(std::ranges::max_element(behind) - behind.begin());

    const auto granule = static_cast<Count>(std::min(workers, system.bins()));
    std::vector<Count> totals;
    for (std::size_t i = 0; i < behind.size(); ++i) {
        const Count done = study.realizations(i);
        const double cost = system.work(study.parameters, study.parameters.sizes[i]);
        Count added = static_cast<Count>(work * behind[i] / allBehind / cost) / granule * granule;
        // The first sweep of a Markov chain includes thermalizing, whose cost is unknown.
        const bool thermalizing = system.isMarkovChain() && done < static_cast<Count>(system.bins());
        if (thermalizing || (added == 0 && (i == furthest || done == 0)))
            added = granule;
        totals.push_back(done + added);
    }
    return totals;
}

} // namespace lrperc
