#include "app/gui/session/Activity.h"

#include "engine/runner/ThreadExecutor.h"

namespace lrperc {

Activity::Activity() {
    connect(&m_jobs, &JobQueue::ended, this, [this](const QString& failure) {
        setState(failure.isEmpty() ? m_afterwards : RunState::Paused);
        if (!failure.isEmpty())
            emit failed(failure);
    });
}

void Activity::runOnRequest() {
    work().asked = true;
    run();
}

void Activity::pause() {
    if (m_runState != RunState::Running)
        return;
    m_jobs.pause();
    setState(RunState::Paused);
}

void Activity::setState(RunState state) {
    m_runState = state;
    emit stateChanged();
}

void Activity::launch(std::function<void(const Job&)> job, RunState afterwards) {
    m_afterwards = afterwards;
    m_bookedSeconds = 0;
    m_jobs.start(std::move(job));
    setState(RunState::Running);
}

bool Activity::resumeJob() {
    if (!m_jobs.busy() || m_afterwards != RunState::Finished)
        return false;
    m_jobs.resume();
    setState(RunState::Running);
    return true;
}

void Activity::noteGain() {
    const double seconds = m_jobs.activeSeconds();
    work().seconds += seconds - std::exchange(m_bookedSeconds, seconds);
    ++work().revision;
    emit dataChanged();
}

void Activity::announceReplacement(RunState state) {
    m_jobs.cancel();
    m_runState = state;
    emit replaced();
    emit settingsChanged();
    emit dataChanged();
    emit stateChanged();
}

RunOutcome advanceOnThreads(Experiment& experiment, int threads, const Job& job,
                            const ExperimentObserver& observer) {
    ThreadExecutor executor(threads);
    RunOutcome outcome = advance(experiment, executor, job.control(), observer);
    if (outcome.failure)
        std::rethrow_exception(outcome.failure);
    return outcome;
}

double bytesOf(const Study& study) {
    std::size_t bytes = 0;
    for (const std::vector<Bin>& bins : study.bins)
        for (const Bin& bin : bins)
            bytes += bin.sums.size() * sizeof(double) + bin.state.size();
    return static_cast<double>(bytes);
}

} // namespace lrperc
