#pragma once

#include "engine/platform/RunControl.h"

#include <QElapsedTimer>
#include <QThread>
#include <QTimer>
#include <functional>
#include <memory>

namespace lrperc {

class JobQueue;

/// What a piece of background work knows of the queue that runs it.
class Job {
public:
    Job(JobQueue& queue, quint64 number, std::shared_ptr<RunControl> control)
        : m_queue(queue), m_number(number), m_control(std::move(control)) {}

    const RunControl& control() const { return *m_control; }
    /// Returns whether a newer job is waiting for this one to end.
    bool superseded() const;
    /// Has the GUI thread call `delivery`, unless the job has been cancelled or replaced by then.
    void post(std::function<void()> delivery) const;

private:
    JobQueue& m_queue;
    quint64 m_number;
    std::shared_ptr<RunControl> m_control;
};

/// How a JobQueue treats its jobs.
struct JobPolicy {
    enum Overlap {
        Replace,    ///< A new job cancels the one under way, and begins once that has let go of its memory.
        KeepLatest, ///< The job under way goes on, so that a stream of jobs yields results. Only the newest
                    ///< waits.
        KeepAll,    ///< Every job runs, in order, and the queue's destructor finishes them.
    };

    Overlap overlap = Replace;
    /// With KeepLatest, the queue rests after each job up to this many times as long as the job took.
    int restPerWork = 0;
    /// An urgent job keeps the priority of the GUI thread. Any other gives way to it.
    bool urgent = false;

    /// Suits work that is repeated while its input changes: the rests, not the data, set the rate.
    static JobPolicy paced(int restPerWork) { return {.overlap = KeepLatest, .restPerWork = restPerWork}; }
    /// Suits work that follows the user's hand, such as drawing a picture.
    static JobPolicy interactive() { return {.overlap = KeepLatest, .urgent = true}; }
    /// Suits reading and writing files, of which nothing may be lost.
    static JobPolicy inOrder() { return {.overlap = KeepAll, .urgent = true}; }
};

/// Runs one job at a time off the GUI thread. Only finishAll() and the destructor wait for it.
///
/// All queues share one pool of threads. The policy sorts a queue into one of four kinds of work: files
/// (urgent, KeepAll), pictures (other urgent ones), long jobs (Replace) and analysis (the rest). Each kind
/// has a share of the pool, in which its queues take turns. A job that may never end belongs on a queue of
/// long jobs.
class JobQueue : public QObject {
    Q_OBJECT

public:
    /// The pool never has more threads than this. It starts them on demand, and ends those that stay idle.
    static constexpr int maxThreads = 16;

    explicit JobQueue(JobPolicy policy = {}, QObject* parent = nullptr);
    ~JobQueue() override;

    /// Runs `work` when the policy allows. With KeepLatest, `rest` is the least time between two jobs.
    void start(std::function<void(const Job&)> work, std::chrono::milliseconds rest = {});
    /// Starts `work`, then calls `done` on the GUI thread with an empty string or a sentence on what it
    /// threw.
    void perform(std::function<void()> work, std::function<void(const QString& failure)> done = {});
    /// Lets the waiting job go without a rest.
    void hurry();
    /// Stops the job under way and drops those that wait, with anything they have yet to deliver.
    void cancel();
    /// Waits for the running job, and runs the others on the calling thread. This is for a window that is
    /// closing, where no thread may begin any more.
    void finishAll();
    void pause();
    void resume();

    /// Returns whether a job is under way, paused or not.
    bool busy() const { return m_underWay > 0; }
    /// Returns whether no job is under way and none waits.
    bool idle() const { return !busy() && !m_waiting; }
    /// Returns how long the job under way has run, pauses left out.
    double activeSeconds() const { return busy() ? m_control->activeSeconds() : 0; }

signals:
    /// Comes after all deliveries of a job that was not cancelled. `failure` is empty unless it threw.
    void ended(const QString& failure);
    /// Follows ended() if the job did not throw.
    void succeeded();
    /// Follows ended() if the job threw. A failure that neither signal takes anywhere is logged.
    void failed(const QString& message);

private:
    friend class Job;
    class Strand;

    void startWaiting();
    void finish(const QString& failure);

    JobPolicy m_policy;
    quint64 m_number = 0; ///< Rises with each cancel(), which voids the deliveries of earlier jobs.
    int m_underWay = 0;
    std::shared_ptr<RunControl> m_control;
    std::function<void(const Job&)> m_waiting;
    std::atomic<bool> m_superseded = false; ///< Tells the job's thread whether m_waiting is set.
    std::chrono::milliseconds m_rest{};
    bool m_hurried = false;
    QElapsedTimer m_sinceStart;
    QElapsedTimer m_sinceCancel;
    QTimer m_resting;
    std::shared_ptr<Strand> m_strand;
};

/// Runs `work` and returns a sentence on what it threw, or an empty string.
QString failureOf(const std::function<void()>& work);

} // namespace lrperc
