#include "engine/runner/Runner.h"

#include "engine/input/Limits.h"
#include "engine/systems/System.h"

namespace lrperc {

std::vector<Task> BatchMaker::tasksByBin(Size size, Count first, Count added, Count bins) {
    std::vector<Task> tasks;
    for (Count offset = 0; offset < std::min(added, bins); ++offset)
        tasks.push_back({size, first + offset, (added - offset + bins - 1) / bins, {}});
    return tasks;
}

bool advanceStudy(Study& study, const std::vector<Count>& totals, Executor& executor,
                  const RunControl& control) {
    adoptPresentSampler(study);
    const BatchMaker& maker = methodOf(study.parameters.model).batchMaker;
    Batch batch{study.parameters, study.seed(), maker.makeTasks(study, totals)};
    if (!control.proceed() || !executor.execute(batch, control))
        return false;
    for (Task& task : batch.tasks)
        maker.takeIn(study, task);
    return true;
}

double fractionDone(const RunLimits& limits, double seconds, Count realizations, Count before) {
    double fraction = limits.seconds > 0 ? seconds / *limits.seconds : 0;
    if (limits.realizations > before)
        fraction = std::max(fraction, static_cast<double>(realizations - before) /
                                          static_cast<double>(*limits.realizations - before));
    return std::min(fraction, 1.0);
}

bool runStudy(Study& study, const RunLimits& limits, Executor& executor, const RunControl& control,
              const StudyObserver& observer) {
    const std::vector<Count> targets(study.bins.size(),
                                     limits.realizations.value_or(limits::maxRealizations));
    return runStudyTo(study, targets, limits.seconds, executor, control, observer);
}

bool runStudyTo(Study& study, const std::vector<Count>& targets, std::optional<double> seconds,
                Executor& executor, const RunControl& control, const StudyObserver& observer) {
    const BatchMaker& maker = methodOf(study.parameters.model).batchMaker;
    // Whole multiples of this keep every worker busy to the end of a batch; two realizations give an error.
    const Count granule = std::clamp<Count>(executor.workers(), 2, study.bins.front().size());
    Pacer pacer(executor, control, seconds);
    while (!std::ranges::equal(study.counts(), targets, std::greater_equal())) {
        const Count added = granule * std::max<Count>(1, static_cast<Count>(pacer.begin()) / granule);
        const std::vector<Count> before = study.counts();
        if (!advanceStudy(study, maker.totalsTowards(study, targets, added), executor, control))
            return false;
        Count gain = 0;
        for (std::size_t index = 0; index < before.size(); ++index)
            gain = std::max(gain, study.realizations(index) - before[index]);
        pacer.end(static_cast<double>(gain));
        if (observer)
            observer(study);
        if (pacer.timeIsUp())
            break;
    }
    return true;
}

} // namespace lrperc
