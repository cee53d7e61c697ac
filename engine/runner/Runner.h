#pragma once

#include "engine/model/Estimate.h"
#include "engine/runner/Executor.h"
#include "engine/statistics/Study.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <optional>

namespace lrperc {

/// A run ends at whichever limit comes first, or, with none, when cancelled.
struct RunLimits {
    std::optional<Count> realizations; ///< The total for each size, earlier work included.
    std::optional<double> seconds;     ///< The call lasts this long without pauses, and finishes its batch.
    /// The error of the threshold at which to stop. Experiments watch it; runStudy() does not.
    std::optional<ErrorGoal> error = {};
};

/// Is called on the running thread after each batch. The workers wait, so it should only copy what it needs.
using StudyObserver = std::function<void(const Study&)>;

/// Adds realizations to every size alike, sizes that lag behind first. Blocks; returns false when cancelled.
/// The study is whole after every batch, and after a cancel.
bool runStudy(Study& study, const RunLimits& limits, Executor& executor, const RunControl& control,
              const StudyObserver& observer = {});

/// Does the same with a total of its own for each size.
bool runStudyTo(Study& study, const std::vector<Count>& targets, std::optional<double> seconds,
                Executor& executor, const RunControl& control, const StudyObserver& observer = {});

/// Returns how near the nearer limit is, from 0 to 1, for a run that began with `before` realizations.
double fractionDone(const RunLimits& limits, double seconds, Count realizations, Count before = 0);

/// Runs one batch that brings size i up to totals[i] realizations. A cancel adds nothing and gives false.
bool advanceStudy(Study& study, const std::vector<Count>& totals, Executor& executor,
                  const RunControl& control);

/// The part of a ThresholdMethod that makes tasks of the realizations which a study lacks, and takes them in.
class BatchMaker {
public:
    virtual ~BatchMaker() = default;

    /// Returns the totals of the next batch on the way to `targets`, which some size has not reached. No size
    /// gains more than `added` realizations.
    virtual std::vector<Count> totalsTowards(const Study& study, const std::vector<Count>& targets,
                                             Count added) const = 0;
    /// Returns the tasks that bring size i up to totals[i] realizations.
    virtual std::vector<Task> makeTasks(const Study& study, const std::vector<Count>& totals) const = 0;
    /// Adds one of those tasks to the study, once all of them have run.
    virtual void takeIn(Study& study, Task& task) const = 0;

protected:
    /// Returns a task without sums for each bin that `added` realizations from `first` on fall into.
    static std::vector<Task> tasksByBin(Size size, Count first, Count added, Count bins);
};

/// Sizes batches so that each lasts about as long as the executor wants and the last one ends on time.
/// Results never depend on it.
class Pacer {
public:
    Pacer(const Executor& executor, const RunControl& control, std::optional<double> seconds)
        : m_control(control), m_batchSeconds(executor.batchSeconds()), m_start(control.activeSeconds()),
          m_seconds(seconds) {}

    bool timeIsUp() const { return m_seconds && elapsed() >= *m_seconds; }

    /// Returns the work for the batch that starts now, in the caller's unit. For the first it is zero.
    double begin() {
        m_batchStart = elapsed();
        const double seconds = std::min(m_batchSeconds, m_seconds.value_or(1e300) - m_batchStart);
        constexpr double maxGrowth = 4;
        return m_lastWork * std::clamp(seconds / m_lastSeconds, 0.0, maxGrowth);
    }

    /// Returns the work that the time left will do at the last batch's pace; without a limit it is infinite.
    double workLeft() const {
        return m_seconds ? m_lastWork / m_lastSeconds * std::max(0.0, *m_seconds - elapsed()) : HUGE_VAL;
    }

    /// Tells how much work the batch held.
    void end(double work) {
        m_lastWork = work;
        m_lastSeconds = std::max(1e-6, elapsed() - m_batchStart);
    }

private:
    double elapsed() const { return m_control.activeSeconds() - m_start; }

    const RunControl& m_control;
    double m_batchSeconds;
    double m_start;
    std::optional<double> m_seconds;
    double m_batchStart = 0;
    double m_lastWork = 0;
    double m_lastSeconds = 1;
};

} // namespace lrperc
