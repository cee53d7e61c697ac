#include "engine/experiment/Experiment.h"

#include "engine/input/Limits.h"
#include "engine/text/Failure.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

namespace lrperc {
namespace {

/// Sums up the work that has gone into an experiment.
struct Effort {
    Count fewest = 0;        ///< The realizations of the size that has the fewest.
    double realizations = 0; ///< Those of all sizes together.
    double seconds = 0;      ///< The least time of any row that can use more.
    bool canCross = false;   ///< Whether more time may give any part a threshold.
};

Effort effortOf(const Study& study) {
    Effort effort{study.realizations(), 0, 0, obstacleOf(study.parameters) == Obstacle::None};
    for (std::size_t index = 0; index < study.bins.size(); ++index)
        effort.realizations += static_cast<double>(study.realizations(index));
    return effort;
}

Effort effortOf(const Scan& scan) {
    Effort all{scan.rows.empty() ? 0 : limits::maxRealizations};
    for (const ScanRow& row : scan.rows) {
        const Effort own = row.study ? effortOf(*row.study) : Effort{.canCross = true};
        all.fewest = std::min(all.fewest, own.fewest);
        all.realizations += own.realizations;
        if (own.canCross)
            all.seconds =
                std::exchange(all.canCross, true) ? std::min(all.seconds, row.seconds) : row.seconds;
    }
    return all;
}

Effort effortOf(const Experiment& experiment) {
    return std::visit([](const auto& content) { return effortOf(content); }, experiment.content);
}

bool hasLimits(const Plan& plan) {
    return plan.realizations || plan.seconds || !plan.counts.empty() || plan.error;
}

std::pair<IdleReason, QString> reasonForIdling(const Experiment& experiment) {
    const Effort effort = effortOf(experiment);
    if (effort.realizations == 0 && experiment.plan.seconds)
        return {IdleReason::TimeRanOut,
                Tr::tr("The time ran out during the first realizations. Give more time, or smaller sizes.")};
    if (!effort.canCross && !experiment.plan.realizations && experiment.plan.counts.empty())
        return {
            IdleReason::NothingToFind,
            Tr::tr(
                "There is no transition to be found here, so more time would find nothing. --realizations adds data all the same.")};
    if (experiment.plan.error)
        return {
            IdleReason::PlanFulfilled,
            Tr::tr(
                "There is nothing left to do for this error. A smaller --error, or --seconds, adds more.")};
    return {
        IdleReason::PlanFulfilled,
        std::holds_alternative<Scan>(experiment.content)
            ? Tr::tr("Every σ has had its time or its realizations. --realizations or --seconds adds more.")
            : Tr::tr("The study has its %1 realizations. --realizations or --seconds adds more.")
                  .arg(effort.fewest)};
}

QString shortfallOf(const Experiment& experiment, const ErrorGoal& goal) {
    if (const auto* study = std::get_if<Study>(&experiment.content))
        return whyShortOfGoal(forecastError(*study, goal, experiment.plan.addSizes, experiment.analysis),
                              goal);
    const auto& scan = std::get<Scan>(experiment.content);
    const bool addsSizes = scan.sizes.empty() && !experiment.plan.realizations;
    QStringList lines;
    for (const ScanRow& row : scan.rows)
        if (row.study)
            if (const QString why =
                    whyShortOfGoal(forecastError(*row.study, goal, addsSizes, experiment.analysis), goal);
                !why.isEmpty())
                lines << "σ = " + formatNumber(row.sigma) + ": " + why;
    return lines.join(u'\n');
}

/// Carries out one call of advance(), for a study or for a scan.
struct Advance {
    Plan plan;
    const AnalysisOptions& analysis;
    Upcoming& upcoming;
    Executor& executor;
    const RunControl& control;
    const ExperimentObserver& observer;
    double start = control.activeSeconds();

    double elapsed() const { return control.activeSeconds() - start; }

    /// Returns the share of this call's time that has passed, if that many seconds are left.
    double fractionBefore(double left) const { return left > 0 ? 1 / (1 + left / elapsed()) : 1; }

    /// Returns false when cancelled.
    bool findWindowOf(Study& study) const {
        Parameters parameters = study.parameters;
        std::optional<Study> planned;
        if (plan.search) {
            if (upcoming.choosesSizes)
                parameters.sizes.clear();
            const SearchRequest request{parameters.model, parameters.sigma, parameters.boundary,
                                        study.seed(),     parameters.sizes, {},
                                        plan.limits(),    parameters.extra, parameters.sampling};
            planned = planSearch(request, executor, control, [this](const Study& pilot, SearchStage stage) {
                observer({pilot, stage, 0, fractionDone(plan.limits(), elapsed(), 0)});
            });
        } else if (const std::optional<Grid> window =
                       findWindow(parameters, executor, control, plan.seconds)) {
            parameters.grid = *window;
            planned = makeStudy(parameters, study.seed());
        }
        if (planned)
            study = std::move(*planned);
        return planned.has_value();
    }

    bool operator()(Study& study) const {
        Plan left = plan;
        if (upcoming.findsWindow && !findWindowOf(study))
            return false;
        checkMemory(study.parameters, executor.localWorkers());
        if (std::exchange(upcoming.findsWindow, false) && plan.search && left.seconds)
            left.seconds = secondsAfterPilots(*left.seconds, elapsed());

        std::optional<ErrorWatch> watch;
        if (plan.error)
            watch.emplace(*plan.error, plan.addSizes, analysis,
                          plan.seconds || plan.realizations || !plan.counts.empty());
        const StudyObserver report = [&, before = study.realizations()](const Study& grown) {
            observer({grown, SearchStage::Measuring, 0,
                      std::max(fractionDone(plan.limits(), elapsed(), grown.realizations(), before),
                               watch ? fractionBefore(watch->secondsLeft()) : 0)});
        };
        if (effortOf(study).realizations == 0)
            report(study);
        return runPlan(study, left, left.seconds, executor, control, report, watch ? &*watch : nullptr);
    }

    bool operator()(Scan& scan) const {
        const std::optional<double> further = upcoming.furtherSeconds;
        std::vector<RunLimits> limits;
        std::vector<const ScanRow*> rows;
        for (const ScanRow& row : scan.rows) {
            limits.push_back(
                {plan.realizations, further ? row.seconds + *further : plan.seconds, plan.error});
            rows.push_back(&row);
        }
        // The rows may come from a machine with more memory.
        for (std::size_t index = 0; index < limits.size(); ++index)
            if (const ScanRow& row = scan.rows[index]; row.study && fractionDone(row, limits[index]) < 1)
                checkMemory(row.study->parameters, executor.localWorkers());
        upcoming.furtherSeconds.reset();
        const auto share = [&] {
            double sum = 0;
            for (std::size_t index = 0; index < limits.size(); ++index)
                sum += fractionDone(scan.rows[index], limits[index]);
            return sum / static_cast<double>(limits.size());
        };
        const auto report = [&, before = share()](const Scan&, std::size_t row) {
            // Rows need very different times for one error, so their shares cannot be averaged.
            const double fraction = plan.error ? fractionBefore(secondsLeft(rows, limits).value_or(HUGE_VAL))
                                               : (share() - before) / (1 - before);
            if (const std::optional<Study>& study = scan.rows[row].study)
                observer({*study, SearchStage::Measuring, row, fraction});
        };
        return runScanTo(scan, limits, executor, control, report, analysis);
    }
};

} // namespace

bool PinnedRun::operator==(const PinnedRun& other) const {
    return number == other.number && file == other.file && *content == *other.content;
}

Experiment plannedSearch(const SearchRequest& request) {
    const bool choosesSizes = request.sizes.empty();
    return {.content = makeStudy(firstParameters(request), request.seed),
            .plan = {.realizations = request.limits.realizations,
                     .seconds = request.limits.seconds,
                     .search = true,
                     .addSizes = choosesSizes && !request.limits.realizations,
                     .error = request.limits.error},
            .upcoming = {.findsWindow = !request.grid, .choosesSizes = choosesSizes}};
}

RunOutcome advance(Experiment& experiment, Executor& executor, const RunControl& control,
                   const ExperimentObserver& observer) {
    const ExperimentObserver watcher = observer ? observer : [](const ProgressReport&) {};
    const double before = effortOf(experiment).realizations;
    Plan plan = experiment.plan;
    if (!hasLimits(plan)) {
        plan.realizations = experiment.upcoming.unplanned.realizations;
        plan.seconds = experiment.upcoming.unplanned.seconds;
    }
    RunOutcome outcome;
    try {
        outcome.finished =
            std::visit(Advance{plan, experiment.analysis, experiment.upcoming, executor, control, watcher},
                       experiment.content);
        if (outcome.finished && plan.error)
            outcome.shortfall = shortfallOf(experiment, *plan.error);
    } catch (...) {
        outcome.failure = std::current_exception();
    }
    if (outcome.finished && effortOf(experiment).realizations == before)
        std::tie(outcome.idle, outcome.whyIdle) = reasonForIdling(experiment);
    return outcome;
}

void extend(Experiment& experiment, const RunLimits& more) {
    constexpr double usualSeconds = 10;
    Plan& plan = experiment.plan;
    const Effort done = effortOf(experiment);
    if (more.realizations && *more.realizations < done.fewest)
        throw InputError("realizations", Tr::tr("The file holds %1 realizations already. Give the new total, "
                                                "which is at least that many.")
                                             .arg(done.fewest));
    const bool hasTarget = more.realizations || more.error;
    if (!hasTarget && !more.seconds && hasLimits(plan))
        return;
    plan.error = more.error;
    if (hasTarget || plan.realizations <= done.fewest)
        plan.realizations = more.realizations;
    if (hasTarget || std::accumulate(plan.counts.begin(), plan.counts.end(), 0.0) <= done.realizations)
        plan.counts.clear();
    plan.seconds.reset();
    if (more.seconds || !hasTarget) {
        experiment.upcoming.furtherSeconds = more.seconds.value_or(usualSeconds);
        plan.seconds = std::min(done.seconds + more.seconds.value_or(usualSeconds), limits::maxSeconds);
    }
}

Count realizationsToHalveNoise(const Study& study) {
    return std::min(4 * study.realizations(), limits::maxRealizations);
}

double secondsToHalveNoise(const RunLimits& perRow, double longestRow) {
    // A row ends a little after its limit, which would spoil a round number.
    const double spent = perRow.seconds > longestRow / 2 ? *perRow.seconds : std::ceil(longestRow);
    return std::min(4 * spent, limits::maxSeconds);
}

Study findCritical(const SearchRequest& request, Executor& executor, const RunControl& control,
                   const SearchObserver& observer) {
    Experiment search = plannedSearch(request);
    const RunOutcome outcome = advance(search, executor, control, [&observer](const ProgressReport& now) {
        if (observer && effortOf(now.study).realizations > 0)
            observer(now.study, now.stage);
    });
    if (outcome.failure)
        std::rethrow_exception(outcome.failure);
    return std::get<Study>(std::move(search.content));
}

} // namespace lrperc
