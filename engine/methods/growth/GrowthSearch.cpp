#include "engine/experiment/Pilot.h"
#include "engine/input/Limits.h"
#include "engine/methods/growth/GrowthMethod.h"
#include "engine/runner/Runner.h"
#include "engine/scaling/Threshold.h"
#include "engine/statistics/StudyAnalysis.h"
#include "engine/systems/growth/GrowthLaw.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

constexpr Size cutOffStep = 4;

// The pilots look for the C at which P·n^θ is the same at a cut-off and at a sixteenth of it.

/// Halves the range on a logarithmic scale, since the threshold may be tiny.
double bisectThreshold(Pilot& pilot, const Parameters& parameters, const Grid& range) {
    constexpr Size cutOff = 256;
    double low = range.max * std::min(parameters.sigma / range.max, 1.0) / 100;
    double high = range.max;
    while (high > 1.01 * low) {
        const double middle = std::sqrt(low * high);
        const Curves curves =
            curvesOf(pilot.run({cutOff / 16, cutOff}, {middle, middle, 1}, 2000, SearchStage::Bracketing));
        if (pilot.stopped())
            break;
        const double power = traitsOf(parameters).power;
        const bool above = scaledSusceptibility(curves.sizes.back(), power).value[0] >
                           scaledSusceptibility(curves.sizes.front(), power).value[0];
        (above ? high : low) = middle;
    }
    return std::sqrt(low * high);
}

/// Takes Newton steps, each from about `sites` sites, until one is within the reach of reweighting.
PilotEstimate refineThreshold(Pilot& pilot, const Parameters& parameters, PilotEstimate estimate, Size cutOff,
                              double sites) {
    const System& system = systemOf(parameters.model);
    const GrowthLaw law(parameters);
    for (int step = 0; step < 4; ++step) {
        const double centre = estimate.critical.value;
        const double reach = law.reach(centre, cutOff);
        const Grid grid{centre - reach / 2, centre + reach / 2, 3};
        const auto clusters = static_cast<Count>(sites / system.work(parameters, cutOff));
        if (reach <= 0)
            break;
        const ScalingData data =
            scalingDataOf(pilot.run({cutOff / 16, cutOff}, grid, clusters, SearchStage::Narrowing));
        if (data.sizes.size() < 2)
            break;
        const Series gap = seriesOf(stretchBetween(data.sizes[0], data.sizes[1]));
        const double slope = (gap.value[2] - gap.value[0]) / reach;
        if (!(slope > 0))
            break;
        const double move = std::clamp(-gap.value[1] / slope, -4 * reach, 4 * reach);
        const double drift = centre * data.traits.drift.at(cutOff / 4.0);
        const double error = std::hypot(gap.error[1] / slope, drift, move / 20);
        // A run that was cut short may know less than the one before it.
        if (pilot.stopped() && error > estimate.critical.error)
            break;
        estimate = {{centre + move, error}, cutOff, slope, 0.5};
        if (std::abs(move) < reach)
            break;
    }
    return estimate;
}

/// Returns the work of the clusters that were grown with the largest cut-off, and that of all clusters.
std::pair<double, double> growthWork(const Study& study) {
    const System& system = systemOf(study.parameters.model);
    double top = 0;
    double total = 0;
    for (std::size_t index = 0; index < study.bins.size(); ++index) {
        const double next =
            index + 1 < study.bins.size() ? static_cast<double>(study.realizations(index + 1)) : 0;
        top = (static_cast<double>(study.realizations(index)) - next) *
              system.work(study.parameters, study.parameters.sizes[index]);
        total += top;
    }
    return {top, total};
}

void raiseCutOffIfDue(Study& study, int threads) {
    Parameters larger = study.parameters;
    if (larger.sizes.back() > systemOf(larger.model).maxSize() / cutOffStep ||
        larger.sizes.size() >= limits::maxSizes)
        return;
    larger.sizes.push_back(cutOffStep * larger.sizes.back());
    // Further anchors lie so far above the threshold that their clusters cost more than they tell.
    constexpr std::size_t mostAnchors = 2;
    // The largest cut-off must have had the data to show what it does to the drift.
    constexpr double shareOfWork = 0.4;
    const auto [top, total] = growthWork(study);
    if (top < shareOfWork * total ||
        growthAnchors(GrowthLaw(larger), larger.grid, larger.sizes.back()).size() > mostAnchors ||
        !fitsInMemory(larger, threads))
        return;
    // Towards σ = 1 a larger cut-off costs ever more noise for the same time, so the drift must be larger to
    // be worth it.
    const double driftThatMatters = 0.5 + 10 * std::clamp(larger.sigma - 0.75, 0.0, 0.1);
    const std::optional<Extrapolated> threshold = findThreshold(scalingDataOf(study));
    if (threshold && threshold->driftError > driftThatMatters * threshold->noise())
        addSize(study, larger.sizes.back());
}

class GrowthSearcher final : public Searcher {
public:
    std::vector<Size> firstSizes(const Parameters& parameters) const override {
        return systemOf(parameters.model).defaultSizes();
    }
    std::optional<Grid> displayWindow(const Parameters& parameters, Executor& executor,
                                      const RunControl& control,
                                      std::optional<double> jobSeconds) const override {
        return findGrowthWindow(parameters, GrowthWindow::Display, executor, control, {}, jobSeconds);
    }
    std::optional<Grid> searchWindow(const SearchRequest& request, Executor& executor,
                                     const RunControl& control, const SearchObserver& observer,
                                     std::optional<double> jobSeconds) const override {
        const bool addsCutOffs = request.sizes.empty() && !request.limits.realizations;
        return findGrowthWindow(firstParameters(request),
                                addsCutOffs ? GrowthWindow::Growing : GrowthWindow::Fixed, executor, control,
                                observer, jobSeconds);
    }
    bool measure(Study& study, std::optional<double> seconds, bool addSizes, Executor& executor,
                 const RunControl& control, const StudyObserver& observer) const override {
        return continueGrowth(study, seconds, addSizes, executor, control, observer);
    }
};

} // namespace

const Searcher& growthSearcher() {
    static const GrowthSearcher searcher;
    return searcher;
}

std::optional<Grid> findGrowthWindow(const Parameters& parameters, GrowthWindow purpose, Executor& executor,
                                     const RunControl& control, const SearchObserver& observer,
                                     std::optional<double> jobSeconds) {
    Grid window = searchRangeOf(parameters);
    if (const Obstacle obstacle = traitsOf(parameters).obstacle(); obstacle != Obstacle::NoTransition) {
        Pilot pilot(parameters, 1, executor, control, observer, jobSeconds);
        const double rough = bisectThreshold(pilot, parameters, window);
        PilotEstimate estimate{{rough, 0.02 * rough}, 256, 50 / rough, 0.5};
        estimate = refineThreshold(pilot, parameters, estimate, 1024, 2e6);
        if (purpose != GrowthWindow::Display && obstacle == Obstacle::None)
            estimate = refineThreshold(pilot, parameters, estimate, 4096,
                                       purpose == GrowthWindow::Growing ? 3e7 : 6e6);
        const auto [centre, error] = estimate.critical;
        const Size top = parameters.sizes.back();
        const double reach = GrowthLaw(parameters).reach(centre, top);
        // Each anchor grows clusters of its own, and at large σ the critical window would need dozens.
        constexpr double mostAnchors = 4;
        const double affordable = std::min(0.3 * centre, reach > 0 ? mostAnchors * reach : HUGE_VAL);
        const double wanted = purpose == GrowthWindow::Display
                                  ? std::min(1.2 * estimate.width(top), affordable)
                              : purpose == GrowthWindow::Fixed ? 0.7 * reach
                                                               : 0;
        window = pilot.gridAround(centre, std::max(4.5 * error, wanted),
                                  purpose == GrowthWindow::Display ? 33 : 9);
    }
    return control.cancelled() ? std::nullopt : std::optional(window);
}

bool continueGrowth(Study& study, std::optional<double> seconds, bool addCutOffs, Executor& executor,
                    const RunControl& control, const StudyObserver& observer) {
    const System& system = systemOf(study.parameters.model);
    const auto granule = static_cast<Count>(std::min(executor.workers(), system.bins()));
    Pacer pacer(executor, control, seconds);
    double plannedAt = 0;
    do {
        // A run that its observer has just ended must not gain a cut-off without data.
        if (control.cancelled())
            return false;
        // Planning analyses the study while the workers wait, so it is done ever more rarely.
        if (const double work = growthWork(study).second; addCutOffs && work > 1.2 * plannedAt) {
            raiseCutOffIfDue(study, executor.localWorkers());
            plannedAt = work;
        }
        const double cost = system.work(study.parameters, study.parameters.sizes.back());
        const Count added = granule * std::max<Count>(1, static_cast<Count>(pacer.begin() / cost) / granule);
        std::vector<Count> totals(study.bins.size());
        totals.back() = study.realizations(totals.size() - 1) + added;
        if (!advanceStudy(study, totals, executor, control))
            return false;
        pacer.end(static_cast<double>(added) * cost);
        if (observer)
            observer(study);
    } while (!pacer.timeIsUp());
    return true;
}

} // namespace lrperc
