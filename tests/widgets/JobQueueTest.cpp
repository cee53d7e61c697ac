#include "widgets/jobs/JobQueue.h"
#include "engine/text/Failure.h"
#include "tests/support/Suite.h"

#include <QSemaphore>
#include <QSignalSpy>
#include <QTest>
#include <list>
#include <set>
#include <thread>

using namespace lrperc;

class JobQueueTest : public QObject {
    Q_OBJECT

    QList<int> m_delivered;

    std::function<void(const Job&)> delivering(int value) {
        return [this, value](const Job& job) { job.post([this, value] { m_delivered.append(value); }); };
    }

    /// Returns more queues than the pool has threads, each with a job that ends only when it is cancelled.
    static std::list<JobQueue> endlessQueues(JobPolicy policy, std::atomic<int>& begun) {
        std::list<JobQueue> queues;
        for (int count = 0; count <= JobQueue::maxThreads; ++count)
            queues.emplace_back(policy).start([&begun](const Job& job) {
                ++begun;
                while (job.control().proceed())
                    QThread::msleep(1);
            });
        return queues;
    }

    static QList<JobPolicy> kindsOfWork() {
        return {{}, JobPolicy::paced(0), JobPolicy::interactive(), JobPolicy::inOrder()};
    }

private slots:
    void init() { m_delivered.clear(); }

    void manyQueuesShareABoundedNumberOfThreadsAndEachKeepsItsOrder() {
        constexpr int queuesOfEachKind = 50;
        std::mutex mutex;
        std::set<std::thread::id> threads;
        std::list<JobQueue> queues;
        for (int count = 0; count < queuesOfEachKind; ++count)
            for (const JobPolicy& policy : kindsOfWork())
                queues.emplace_back(policy).start([&](const Job& job) {
                    QThread::msleep(2);
                    const std::scoped_lock lock(mutex);
                    threads.insert(std::this_thread::get_id());
                    delivering(0)(job);
                });
        for (int value = 1; value <= 3; ++value)
            queues.back().start(delivering(value));
        QTRY_VERIFY(std::ranges::all_of(queues, &JobQueue::idle));
        QCOMPARE(m_delivered.removeAll(0), 4 * queuesOfEachKind);
        QCOMPARE(m_delivered, (QList{1, 2, 3}));
        QVERIFY(std::ssize(threads) <= JobQueue::maxThreads);
    }

    void noKindOfWorkWaitsForAnother() {
        const QList<JobPolicy> kinds = kindsOfWork();
        for (int free = 0; free < kinds.size(); ++free) {
            std::atomic<int> begun = 0;
            std::list<JobQueue> others;
            for (int kind = 0; kind < kinds.size(); ++kind)
                if (kind != free)
                    others.splice(others.end(), endlessQueues(kinds[kind], begun));
            const auto cancelAll = qScopeGuard([&] { std::ranges::for_each(others, &JobQueue::cancel); });
            others.front().pause();
            JobQueue queue(kinds[free]);
            queue.start(delivering(free));
            QTRY_VERIFY(m_delivered.contains(free));
            QVERIFY(begun < JobQueue::maxThreads);
        }
    }

    void aFitDoesNotWaitForThePausedSimulationsOfAWindow() {
        std::array<JobQueue, 3> simulations;
        QSemaphore begun;
        for (JobQueue& simulation : simulations) {
            simulation.start([&begun](const Job& job) {
                begun.release();
                while (job.control().proceed())
                    QThread::msleep(1);
            });
            begun.acquire();
            simulation.pause();
        }
        JobQueue fit;
        fit.start(delivering(1));
        QTRY_COMPARE(m_delivered, QList{1});
    }

    void aQueueIsDestroyedWhileItsJobsWaitForAThread() {
        for (const JobPolicy& policy : {JobPolicy(), JobPolicy::inOrder()}) {
            std::atomic<int> begun = 0;
            std::list<JobQueue> others = endlessQueues(policy, begun);
            int runs = 0;
            {
                JobQueue queue(policy);
                queue.perform([&runs] { ++runs; });
                queue.perform([&runs] { ++runs; });
            }
            std::ranges::for_each(others, &JobQueue::cancel);
            QCOMPARE(runs, policy.overlap == JobPolicy::KeepAll ? 2 : 0);
        }
    }

    void finishAllNeedsNoFreeThreadAndLeavesTheQueueInUse() {
        std::atomic<int> begun = 0;
        std::list<JobQueue> others = endlessQueues(JobPolicy::inOrder(), begun);
        JobQueue queue(JobPolicy::inOrder());
        QList<int> done;
        for (const int value : {1, 2})
            queue.perform([&done, value] { done.append(value); },
                          [this, value](const QString&) { m_delivered.append(value); });
        queue.finishAll();
        const QList<int> doneAtOnce = done;
        std::ranges::for_each(others, &JobQueue::cancel);
        QCOMPARE(doneAtOnce, (QList{1, 2}));

        queue.start(delivering(3));
        QTRY_VERIFY(queue.idle());
        QCOMPARE(m_delivered, (QList{1, 2, 3}));
    }

    void urgentJobsNeverGetAThreadThatHasYielded() {
        std::array<std::set<std::thread::id>, 2> threads;
        for (int round = 0; round < 5; ++round)
            for (const JobPolicy& policy : kindsOfWork()) {
                JobQueue queue(policy);
                queue.perform([&] { threads.at(policy.urgent).insert(std::this_thread::get_id()); });
                QTRY_VERIFY(queue.idle());
            }
        for (const std::thread::id& thread : threads[0])
            QVERIFY(!threads[1].contains(thread));
    }

    void replaceCancelsTheJobUnderWayAndDropsItsResults() {
        QSemaphore begun;
        JobQueue queue;
        const QSignalSpy ended(&queue, &JobQueue::ended);
        queue.start([&](const Job& job) {
            delivering(1)(job);
            begun.release();
            while (job.control().proceed())
                QThread::yieldCurrentThread();
        });
        begun.acquire();
        queue.start(delivering(2));
        QTRY_VERIFY(queue.idle());
        QCOMPARE(m_delivered, QList{2});
        QCOMPARE(ended.size(), 1);
    }

    void keepLatestFinishesTheJobUnderWayAndSkipsToTheNewest() {
        QSemaphore go;
        bool superseded = false;
        JobQueue queue(JobPolicy::interactive());
        queue.start([&](const Job& job) {
            go.acquire();
            superseded = job.superseded();
            delivering(1)(job);
        });
        queue.start(delivering(2));
        queue.start([this](const Job& job) { delivering(job.superseded() ? -3 : 3)(job); });
        go.release();
        QTRY_VERIFY(queue.idle());
        QVERIFY(superseded);
        QCOMPARE(m_delivered, (QList{1, 3}));
    }

    void pacedRestsUntilHurriedOrCancelled() {
        const std::chrono::hours rest(1);
        JobQueue queue(JobPolicy::paced(1));
        queue.start(delivering(1), rest);
        QTRY_VERIFY(queue.idle());
        queue.start(delivering(2), rest);
        QVERIFY(!queue.busy() && !queue.idle());
        queue.hurry();
        QTRY_VERIFY(queue.idle());
        queue.start(delivering(3), rest);
        queue.cancel();
        QVERIFY(queue.idle());
        queue.start(delivering(4), rest);
        QTRY_COMPARE(m_delivered, (QList{1, 2, 4}));
    }

    void keepAllRunsEveryJobInOrderEvenWhenDestroyed() {
        QList<int> done;
        {
            JobQueue queue(JobPolicy::inOrder());
            for (const int value : {1, 2, 3})
                queue.perform([&done, value] { done.append(value); });
        }
        QCOMPARE(done, (QList{1, 2, 3}));
    }

    void reportsWhatAJobThrowsAndGoesOn() {
        JobQueue queue(JobPolicy::inOrder());
        const QSignalSpy failed(&queue, &JobQueue::failed);
        QString told;
        queue.start([](const Job&) { throw InputError({}, "first"); });
        queue.perform([] { throw InputError({}, "second"); },
                      [&](const QString& failure) { told = failure; });
        QTRY_VERIFY(queue.idle());
        QCOMPARE(failed.size(), 1);
        QVERIFY(failed[0][0].toString().contains("first"));
        QVERIFY(told.contains("second"));
    }
};

LRPERC_TEST_SUITE(JobQueueTest)
#include "JobQueueTest.moc"
