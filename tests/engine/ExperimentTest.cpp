#include "engine/experiment/Experiment.h"
#include "engine/runner/ThreadExecutor.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"

using namespace lrperc;
using namespace lrperc::test;

class ExperimentTest : public QObject {
    Q_OBJECT

    /// Runs out of memory at a chosen batch.
    struct FailingExecutor final : Executor {
        ThreadExecutor threads{1};
        int batchesLeft = 3;

        bool execute(Batch& batch, const RunControl& control) override {
            if (batchesLeft-- == 0)
                throw std::bad_alloc();
            return threads.execute(batch, control);
        }
        int workers() const override { return 1; }
    };

private slots:
    void aFailureLosesNoWork() {
        const Grid grid{0.2, 0.3, 5};
        const std::vector<Size> sizes{8, 16};
        const Experiment run{makeStudy({Model::Chain, 0.5, Boundary::Open, sizes, grid}, 1)};
        const Experiment search = plannedSearch({Model::Chain, 0.5, Boundary::Open, 1, sizes, grid, {}});
        const Experiment scan{Scan{Model::Chain, Boundary::Open, 1, sizes, grid, {{0.5, 0, {}}}}};
        for (Experiment experiment : {run, search, scan}) {
            FailingExecutor executor;
            std::optional<Study> seen;
            const RunOutcome outcome = advance(experiment, executor, RunControl(),
                                               [&](const ProgressReport& now) { seen = now.study; });
            QVERIFY(outcome.failure && !outcome.finished);
            const auto* whole = std::get_if<Scan>(&experiment.content);
            QCOMPARE(seen, whole ? whole->rows[0].study : std::get<Study>(experiment.content));
            QCOMPARE_GT(seen->realizations(), Count{0});
        }
    }

    void progressRisesToOneAndExtendingGoesOn() {
        ThreadExecutor executor(2);
        Experiment run{makeStudy({Model::Chain, 0.5, Boundary::Open, {8, 16}, {0.2, 0.3, 5}}, 1), {100, {}}};
        for (const Count total : {100, 400}) {
            extend(run, {total, {}});
            std::vector<double> fractions;
            QVERIFY(advance(run, executor, RunControl(), [&](const ProgressReport& now) {
                        fractions.push_back(now.fraction);
                    }).finished);
            QVERIFY(std::ranges::is_sorted(fractions) && fractions.front() < 0.1);
            QCOMPARE(fractions.back(), 1.0);
            QCOMPARE(std::get<Study>(run.content).realizations(), total);
        }
        LRPERC_CONTAINS(advance(run, executor, RunControl()).whyIdle, "has its 400 realizations");
    }
};

LRPERC_TEST_SUITE(ExperimentTest)
#include "ExperimentTest.moc"
