#pragma once

#include "app/cli/Checkpoints.h"
#include "app/cli/Interrupts.h"
#include "app/cli/Machines.h"
#include "app/cli/Progress.h"
#include "app/common/StudyOptions.h"

namespace lrperc::cli {

/// Throws an InputError unless options.output is empty, or writable and free to be replaced.
void checkOutput(const StudyOptions& options);

/// The limits that were given, or `defaults` if there are none.
RunLimits limitsOf(const StudyOptions& options, const RunLimits& defaults);

/// Parameters to judge memory and file size by, before a window has been found.
Parameters likelyParameters(const StudyOptions& options);
Parameters likelyParameters(const Scan& scan);

/// What every simulating command needs: workers, interrupts, progress and checkpoints.
class Job {
public:
    /// Throws an InputError if `studies` studies like `largest` fit neither in memory nor in options.output.
    Job(Machines& machines, const StudyOptions& options, const Parameters& largest, const Plan& plan,
        std::size_t studies = 1);

    Executor& executor() { return *m_executor; }
    const RunControl& control() const { return m_control; }
    Progress& progress() { return m_progress; }

    // Each runs until its limits or an interrupt, with progress and checkpoints.
    void run(Study& study, const RunLimits& limits);
    void run(Scan& scan, const RunLimits& perRow);
    /// The measuring stage of a search, as the plan has it.
    void search(Study& study);

    /// Saves if a checkpoint is due. A failure stops the job, as further work could not be kept.
    template <typename Content>
    void checkpoint(const Content& content) {
        if (!m_checkpoints)
            return;
        if (m_checkpoints->due(m_control.activeSeconds()))
            m_checkpoints->beginSave({content, m_plan});
        else if (m_checkpoints->failed())
            m_control.cancel();
    }

    /// Saves, prints report() and returns the exit status. Each of the two is tried even if the other fails.
    int finish(std::variant<Study, Scan> content, QByteArray (*report)(const Document&));
    /// For an interrupt that came before any result.
    int abandon() const;

private:
    /// Turns a failure, such as a lack of memory, into a stop, so that what is computed can still be saved.
    void stopOnFailure(const std::function<void()>& work);

    Plan m_plan;
    RunControl m_control;
    InterruptWatcher m_watcher{m_control};
    std::unique_ptr<Executor> m_executor;
    Progress m_progress;
    std::optional<Checkpoints> m_checkpoints;
    bool m_workFailed = false;
};

} // namespace lrperc::cli
