#include "widgets/jobs/JobQueue.h"

#include "engine/text/Failure.h"
#include "widgets/platform/ThreadPriority.h"

#include <QCoreApplication>
#include <QMetaMethod>
#include <QThreadPool>
#include <array>
#include <deque>
#include <numeric>
#include <utility>

namespace lrperc {

/// Runs the jobs of one queue in order and one at a time, on the threads that all queues share.
class JobQueue::Strand : public std::enable_shared_from_this<Strand> {
public:
    explicit Strand(const JobPolicy& policy) : m_lane(laneOf(policy)), m_urgent(policy.urgent) {}

    /// Only the GUI thread calls this, so a new thread never inherits a lowered priority.
    void add(std::function<void()> job) {
        const std::scoped_lock lock(pool().mutex);
        m_jobs.push_back(std::move(job));
        if (m_running || m_jobs.size() > 1)
            return;
        pool().waiting.at(m_lane).push_back(shared_from_this());
        if (int& busy = pool().busy.at(m_lane); busy < threadsOfLane.at(m_lane)) {
            ++busy;
            (m_urgent ? pool().urgent : pool().yielding).start([lane = m_lane] { serve(lane); });
        }
    }

    /// Waits for the running job, and runs the others on the calling thread, since no other may come free.
    void finishAll() {
        std::unique_lock lock(pool().mutex);
        const std::deque<std::function<void()>> left = std::exchange(m_jobs, {});
        std::erase(pool().waiting.at(m_lane), shared_from_this());
        pool().jobEnded.wait(lock, [this] { return !m_running; });
        lock.unlock();
        for (const std::function<void()>& job : left)
            job();
    }

private:
    /// The kinds of work. Each may take only its own share of the pool's threads, so none can starve another.
    enum Lane { FileLane, PictureLane, AnalysisLane, LongLane };

    /// The window's studies and scans may hold a long thread each for ever. The other three serve fits,
    /// overviews and animations, which end by themselves.
    static constexpr std::array<int, 4> threadsOfLane{3, 4, 3, 6};
    static_assert(std::accumulate(threadsOfLane.begin(), threadsOfLane.end(), 0) == JobQueue::maxThreads);

    static Lane laneOf(const JobPolicy& policy) {
        if (policy.urgent)
            return policy.overlap == JobPolicy::KeepAll ? FileLane : PictureLane;
        return policy.overlap == JobPolicy::Replace ? LongLane : AnalysisLane;
    }

    struct Pool {
        Pool() {
            urgent.setMaxThreadCount(threadsOfLane[FileLane] + threadsOfLane[PictureLane]);
            yielding.setMaxThreadCount(threadsOfLane[AnalysisLane] + threadsOfLane[LongLane]);
            // A thread that has drawn text holds fonts, which it must give up while the application lives.
            qAddPostRoutine([] {
                constexpr int patienceMilliseconds = 1000;
                pool().urgent.waitForDone(patienceMilliseconds);
                pool().yielding.waitForDone(patienceMilliseconds);
            });
        }

        std::mutex mutex; ///< It also guards the members of every strand.
        std::condition_variable jobEnded;
        std::array<std::deque<std::shared_ptr<Strand>>, threadsOfLane.size()> waiting;
        std::array<int, threadsOfLane.size()> busy{};
        // A thread that has lowered its priority cannot raise it again, so the two sorts never mix.
        QThreadPool urgent;
        QThreadPool yielding;
    };

    static Pool& pool() {
        static Pool shared;
        return shared;
    }

    /// Runs one job of each waiting strand in turn, until none waits.
    static void serve(Lane lane) {
        if (lane >= AnalysisLane)
            yieldToWindow();
        std::unique_lock lock(pool().mutex);
        for (auto& waiting = pool().waiting.at(lane); !waiting.empty();) {
            const std::shared_ptr<Strand> strand = std::move(waiting.front());
            waiting.pop_front();
            std::function<void()> job = std::exchange(strand->m_jobs.front(), nullptr);
            strand->m_jobs.pop_front();
            strand->m_running = true;
            lock.unlock();
            // The job lets go of what it holds before its queue may be destroyed.
            std::exchange(job, nullptr)();
            lock.lock();
            strand->m_running = false;
            if (!strand->m_jobs.empty())
                waiting.push_back(strand);
            pool().jobEnded.notify_all();
        }
        --pool().busy.at(lane);
    }

    const Lane m_lane;
    const bool m_urgent;
    std::deque<std::function<void()>> m_jobs;
    bool m_running = false;
};

QString failureOf(const std::function<void()>& work) {
    try {
        work();
        return {};
    } catch (const std::exception& error) {
        return messageOf(error);
    }
}

bool Job::superseded() const {
    return m_queue.m_superseded;
}

void Job::post(std::function<void()> delivery) const {
    QMetaObject::invokeMethod(
        &m_queue,
        [queue = &m_queue, number = m_number, delivery = std::move(delivery)] {
            if (queue->m_number == number)
                delivery();
        },
        Qt::QueuedConnection);
}

JobQueue::JobQueue(JobPolicy policy, QObject* parent)
    : QObject(parent), m_policy(policy), m_strand(std::make_shared<Strand>(policy)) {
    m_sinceCancel.start();
    m_resting.setSingleShot(true);
    connect(&m_resting, &QTimer::timeout, this, &JobQueue::startWaiting);
}

JobQueue::~JobQueue() {
    if (m_policy.overlap != JobPolicy::KeepAll)
        cancel();
    finishAll();
}

void JobQueue::finishAll() {
    m_strand->finishAll();
}

void JobQueue::start(std::function<void(const Job&)> work, std::chrono::milliseconds rest) {
    if (m_policy.overlap == JobPolicy::Replace)
        cancel();
    m_waiting = std::move(work);
    m_rest = rest;
    startWaiting();
}

void JobQueue::perform(std::function<void()> work, std::function<void(const QString&)> done) {
    start([work = std::move(work), done = std::move(done)](const Job& job) {
        const QString failure = failureOf(work);
        if (done)
            job.post([done, failure] { done(failure); });
    });
}

void JobQueue::startWaiting() {
    const bool mustWait = m_policy.overlap == JobPolicy::KeepLatest && (busy() || m_resting.isActive());
    m_superseded = m_waiting && mustWait;
    if (!m_waiting || mustWait)
        return;
    if (m_underWay++ == 0)
        m_control = std::make_shared<RunControl>();
    m_hurried = false;
    m_sinceStart.start();
    m_strand->add([this, job = Job(*this, m_number, m_control), work = std::exchange(m_waiting, nullptr)] {
        if (job.control().cancelled())
            return;
        job.post([this, failure = failureOf([&] { work(job); })] { finish(failure); });
    });
}

void JobQueue::finish(const QString& failure) {
    --m_underWay;
    // On a busy machine one slow job must not hold back the first results.
    const std::chrono::milliseconds earned(
        std::min(m_policy.restPerWork * m_sinceStart.elapsed(), m_sinceCancel.elapsed() / 3));
    if (const auto rest = std::max(m_rest, earned); rest.count() > 0 && !m_hurried)
        m_resting.start(rest);
    startWaiting();

    emit ended(failure);
    if (failure.isEmpty())
        emit succeeded();
    else if (isSignalConnected(QMetaMethod::fromSignal(&JobQueue::failed)))
        emit failed(failure);
    else if (!isSignalConnected(QMetaMethod::fromSignal(&JobQueue::ended)))
        qWarning("%s", qUtf8Printable(failure));
}

void JobQueue::hurry() {
    m_resting.stop();
    m_hurried = m_waiting != nullptr;
    startWaiting();
}

void JobQueue::cancel() {
    ++m_number;
    if (std::exchange(m_underWay, 0) > 0)
        m_control->cancel();
    m_waiting = nullptr;
    m_resting.stop();
    m_sinceCancel.start();
}

void JobQueue::pause() {
    if (busy())
        m_control->pause();
}

void JobQueue::resume() {
    if (busy())
        m_control->resume();
}

} // namespace lrperc
