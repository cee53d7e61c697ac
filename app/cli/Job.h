#pragma once

#include "app/cli/Machines.h"
#include "app/common/StudyOptions.h"
#include "engine/experiment/Experiment.h"
#include "engine/storage/StudyFile.h"
#include <QElapsedTimer>
#include <QString>
#include <future>

namespace lrperc::cli {

/// Keeps a job's work in its file. Saves run beside the simulation, so that no worker waits for a disk.
class Checkpoints {
public:
    /// Whatever is at `path` now may be replaced. If `main` is given, that run is saved as the main one.
    explicit Checkpoints(QString path, std::optional<RunKey> main = {});

    /// Returns whether to save now. Ask it after every batch, with the job's age in seconds.
    bool due(double now);
    void beginSave(Document document);
    /// Returns once the document is on disk, or the save has failed.
    void save(const Document& document);

    bool failed() const { return m_failed; }
    /// Returns whether another program took the file, so that the work is under another name.
    bool moved() const { return m_path != m_wantedPath; }
    const QString& path() const { return m_path; }

private:
    void write(Document document);
    /// Waits for the save under way, and reports what went wrong in it.
    void collect();

    std::optional<RunKey> m_main;
    QString m_wantedPath;
    QString m_path;
    QByteArray m_digest; ///< The digest of the file as this job last left it.
    QString m_reportedPath;
    double m_observedAt = 0;
    double m_dueAt = 1;
    bool m_heldOpen = false; ///< Whether the last save found its file open in another program.
    bool m_failed = false;
    std::future<void> m_saving; ///< It stands last, so that it ends before the members that it uses.
};

/// A line on the terminal that says how far a job is. It is silent when standard error is no terminal.
class Progress {
public:
    /// The experiment must outlive this object.
    explicit Progress(const Experiment& experiment);

    /// Draws the line, unless it was drawn a moment ago.
    void show(const ProgressReport& report);

private:
    /// Says once that an error will take long to reach, where no progress line tells the time left.
    void warnOfLongRun(const ProgressReport& report);
    QString activityText(const ProgressReport& report) const;
    double seconds() const { return static_cast<double>(m_clock.elapsed()) / 1000; }

    const Experiment& m_experiment;
    Count m_before = 0; ///< The realizations that a study began with.
    QElapsedTimer m_clock;
    double m_drawnAt = 0;
    bool m_judged = false;
};

/// Throws an InputError unless options.output is empty, or writable and free to be replaced.
void checkOutput(const StudyOptions& options);

/// Returns the limits that were given, or `defaults` if there are none.
RunLimits limitsOf(const StudyOptions& options, const RunLimits& defaults);

/// Advances an experiment with workers, interrupts, a progress line and checkpoints in options.output. Then
/// it saves and prints report(), each even if the other fails, and returns the exit status. Throws an
/// InputError if the experiment fits neither in memory nor in a file. `savedMain` names the run that the file
/// keeps as its main one.
int runJob(Experiment experiment, const StudyOptions& options, Machines& machines,
           QByteArray (*report)(const Document&), std::optional<RunKey> savedMain = {});

} // namespace lrperc::cli
