#pragma once

#include "engine/storage/StudyFile.h"
#include "widgets/controls/ProgressView.h"
#include "widgets/jobs/JobQueue.h"

#include <QUuid>

namespace lrperc {

/// What has gone into one study or scan, and how much of it is on disk.
struct Work {
    QUuid id = QUuid::createUuid();
    double seconds = 0;   ///< The time spent computing since it was begun or opened.
    quint64 revision = 0; ///< It rises with every gain of data.
    quint64 savedRevision = 0;
    QString path;             ///< The file that holds it, or held an earlier revision.
    bool checkpoints = false; ///< Whether autosave writes to `path` itself.
    bool asked = false; ///< The user has asked for this result. A run that began by itself was not asked for.

    bool modified() const { return revision != savedRevision; }
    bool isLong() const { return seconds >= longSeconds; }
    /// Returns whether it holds a result that was asked for, or changes to a file, and no file has them.
    bool needsSaving() const { return modified() && (asked || !path.isEmpty()); }
    /// Returns whether it must stay within reach when other work takes its place.
    bool isWorthKeeping() const { return isLong() || needsSaving(); }

    static constexpr double longSeconds = 20; ///< A run this long is tedious to compute again.
};

/// One study or scan as it stands at one moment.
struct RunSnapshot {
    QString name; ///< It suits a file name, as "chain-0.5" does.
    bool isScan = false;
    Work work;
    std::function<Document()> content; ///< Any thread may call it. It is null while the run has no data.
};

/// What a study and a scan share: they run, pause, undo and are saved alike.
class Activity : public QObject {
    Q_OBJECT

public:
    RunState state() const { return m_runState; }

    /// Starts, resumes, or goes beyond the target that was reached.
    virtual void run() = 0;
    /// Does the same at the user's request, after which the result is never dropped silently.
    void runOnRequest();
    void pause();
    /// Cancels the job and tells nobody; for when the program ends.
    void halt() { m_jobs.cancel(); }
    /// Discards the data, keeps the settings and stands still.
    virtual void reset() = 0;
    virtual void newSeed() = 0;

    virtual bool canUndo() const = 0;
    virtual bool canRedo() const = 0;
    virtual void undo() = 0;
    virtual void redo() = 0;

    virtual Progress progress() const = 0;
    virtual Work& work() = 0;
    /// Makes the present content on any thread; null while there is nothing to save.
    virtual std::function<Document()> documentMaker() const = 0;
    /// Returns all runs that it holds, the shown one first.
    virtual std::vector<RunSnapshot> snapshots() { return {{name(), false, work(), documentMaker()}}; }
    /// Returns the work of each of those runs.
    virtual std::vector<Work*> works() { return {&work()}; }
    /// Returns a name that suits a file, such as "chain-0.5".
    virtual QString name() const = 0;
    /// Returns the lrperc-cli lines that reproduce the estimates on screen.
    virtual QString command() const = 0;

signals:
    void stateChanged();
    void settingsChanged();
    /// Another study or scan has taken the place of the last; nothing derived from that may stay in view.
    void replaced();
    /// Work that is worth keeping has been replaced, and Undo leads back to it.
    void longRunLeft();
    void dataChanged();
    void failed(const QString& message);

protected:
    Activity();

    JobQueue& jobs() { return m_jobs; }
    const JobQueue& jobs() const { return m_jobs; }
    void setState(RunState state);
    /// Starts a job, after which the state is `afterwards`.
    void launch(std::function<void(const Job&)> job, RunState afterwards = RunState::Finished);
    /// Returns false if no job is paused.
    bool resumeJob();
    /// Books the job's time and announces its data.
    void noteGain();
    void announceReplacement(RunState state);

private:
    RunState m_runState = RunState::Idle;
    RunState m_afterwards = RunState::Finished;
    double m_bookedSeconds = 0;
    JobQueue m_jobs;
};

/// Advances an experiment from within a job, and throws whatever broke it off.
RunOutcome advanceOnThreads(Experiment& experiment, int threads, const Job& job,
                            const ExperimentObserver& observer);

/// Returns the memory that a study's bins take.
double bytesOf(const Study& study);

} // namespace lrperc
