#include "engine/runner/Runner.h"

#include "engine/runner/ThreadExecutor.h"
#include "engine/systems/System.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"

#include <QTest>
#include <future>

using namespace lrperc;

namespace {

Parameters runnerParameters(Model model) {
    Parameters parameters = defaultParameters(model);
    parameters.sizes = {8, 30};
    parameters.grid = {0.2, 0.6, 5};
    return parameters;
}

/// Cancels the run while its tasks are under way, from the batch of the given number on.
class CancellingExecutor final : public Executor {
public:
    CancellingExecutor(RunControl& control, int batch) : m_control(control), m_batchesLeft(batch) {}

    bool execute(Batch& batch, const RunControl& control) override {
        if (m_batchesLeft-- > 0)
            return m_threads.execute(batch, control);
        for (Task& task : batch.tasks)
            task.count = Count{1} << 50; // Only the cancel can end these.
        const std::jthread canceller([this] {
            std::this_thread::sleep_for(std::chrono::milliseconds(5));
            m_control.cancel();
        });
        return m_threads.execute(batch, control);
    }
    int workers() const override { return m_threads.workers(); }

private:
    RunControl& m_control;
    int m_batchesLeft;
    ThreadExecutor m_threads{3};
};

} // namespace

class RunnerTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<Parameters>("parameters");
        for (const System* system : crossingSystems())
            QTest::newRow(qPrintable(system->name())) << runnerParameters(system->model());
        Parameters nested = runnerParameters(Model::Chain);
        nested.sampling = Sampling::Nested;
        QTest::newRow("nested") << nested;
    }

    void theSeedAloneFixesTheSums() {
        QFETCH_GLOBAL(Parameters, parameters);
        const Study single = test::simulate(parameters, 7, 333, 1);
        QCOMPARE(single.realizations(0), 333U);
        QCOMPARE(single.realizations(1), 333U);
        for (const int threads : {2, 3, 7})
            QVERIFY(test::simulate(parameters, 7, 333, threads) == single);
        QVERIFY(test::simulate(parameters, 8, 333).bins != single.bins);
    }

    void aSizeDoesNotDependOnTheOthers() {
        QFETCH_GLOBAL(Parameters, parameters);
        const Study both = test::simulate(parameters, 7, 100);
        parameters.sizes.erase(parameters.sizes.begin());
        QVERIFY(test::simulate(parameters, 7, 100).bins[0] == both.bins[1]);
    }

    void stoppingAnywhereChangesNothing() {
        QFETCH_GLOBAL(Parameters, parameters);
        Study study = makeStudy(parameters, 7);
        ThreadExecutor executor(3);
        for (const int total : {1, 2, 31, 65, 66, 200}) {
            QVERIFY(runStudy(study, {total, {}}, executor, RunControl()));
            QVERIFY(study == test::simulate(parameters, 7, total));
        }
    }

    void aCancelInsideABatchLeavesAWholeStudy() {
        QFETCH_GLOBAL(Parameters, parameters);
        Study study = makeStudy(parameters, 7);
        RunControl control;
        CancellingExecutor executor(control, 3);
        QVERIFY(!runStudy(study, {}, executor, control));
        QVERIFY(study.realizations() > 0);
        QVERIFY(study == test::simulate(parameters, 7, study.realizations()));
    }

    void aPausedRunWaitsAndThenGoesOn() {
        QFETCH_GLOBAL(Parameters, parameters);
        Study study = makeStudy(parameters, 7);
        ThreadExecutor executor(3);
        RunControl control;
        std::atomic<int> batches = 0;
        std::future<bool> run = std::async(std::launch::async, [&] {
            return runStudy(study, {500, {}}, executor, control, [&](const Study&) {
                if (batches == 0)
                    control.pause();
                ++batches;
            });
        });
        while (batches == 0)
            std::this_thread::yield();
        const double clock = control.activeSeconds();
        const bool waited = run.wait_for(std::chrono::milliseconds(50)) == std::future_status::timeout;
        const bool stoodStill = batches == 1 && control.activeSeconds() == clock;
        while (run.wait_for(std::chrono::microseconds(100)) == std::future_status::timeout) {
            control.pause();
            control.resume();
        }
        QVERIFY(waited && stoodStill);
        QVERIFY(run.get());
        QVERIFY(study == test::simulate(parameters, 7, 500));
    }

    void aCancelEndsAPause() {
        QFETCH_GLOBAL(Parameters, parameters);
        Study study = makeStudy(parameters, 7);
        ThreadExecutor executor(2);
        RunControl control;
        control.pause();
        std::future<bool> run =
            std::async(std::launch::async, [&] { return runStudy(study, {}, executor, control); });
        control.cancel();
        control.resume();
        QVERIFY(!run.get());
        QCOMPARE(study.realizations(), 0U);
    }

    void aTimeLimitEndsAnEndlessRun() {
        QFETCH_GLOBAL(Parameters, parameters);
        Study study = makeStudy(parameters, 7);
        ThreadExecutor executor(2);
        QVERIFY(runStudy(study, {{}, 0.02}, executor, RunControl()));
        QVERIFY(study.realizations() >= 2);
        QVERIFY(study == test::simulate(parameters, 7, study.realizations()));
    }
};

LRPERC_TEST_SUITE(RunnerTest)
#include "RunnerTest.moc"
