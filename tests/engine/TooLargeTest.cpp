#include "engine/experiment/Experiment.h"
#include "engine/runner/ThreadExecutor.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"

#include <QTest>

using namespace lrperc;

/// Work that comes from a file has passed no form, and so meets the memory check only when it is run.
class TooLargeTest : public QObject {
    Q_OBJECT

private slots:
    void aStudyOrARowOfAScanIsRefusedAndKept() {
        // Its spins would take more than a terabyte, and those of one bin more than 32 bits can count.
        const Study huge = makeStudy({Model::Ising, 0.5, Boundary::Open, {100'000'000}, {0.2, 0.4, 1025}}, 1);
        const Scan scan{Model::Ising,          Boundary::Open,       1,
                        huge.parameters.sizes, huge.parameters.grid, {{0.5, 0, huge}}};
        for (const Experiment& given :
             {Experiment{.content = huge, .plan = {.realizations = 64, .seconds = {}}},
              Experiment{.content = scan, .plan = {.realizations = 64, .seconds = {}}}}) {
            Experiment experiment = given;
            ThreadExecutor executor(1);
            const RunOutcome outcome = advance(experiment, executor, RunControl());
            QVERIFY(!outcome.finished && outcome.failure);
            LRPERC_CONTAINS(test::refusalOf([&] { std::rethrow_exception(outcome.failure); }),
                            "GiB of memory");
            QVERIFY(experiment.content == given.content);
        }
    }
};

LRPERC_TEST_SUITE(TooLargeTest)
#include "TooLargeTest.moc"
