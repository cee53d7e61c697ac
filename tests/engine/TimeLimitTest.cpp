#include "engine/experiment/Experiment.h"
#include "engine/runner/ThreadExecutor.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"

#include <thread>

using namespace lrperc;

/// Searches end when their time is up, and do not wait for it where they can give no threshold. Nothing here
/// is timed: a search that fails these tests never ends.
class TimeLimitTest : public QObject {
    Q_OBJECT

    /// Stands for a system so large that no realization is ever finished.
    struct EndlessExecutor final : Executor {
        bool execute(Batch& /*batch*/, const RunControl& control) override {
            while (control.proceed())
                std::this_thread::yield();
            return false;
        }
        int workers() const override { return 1; }
    };

    static SearchRequest request(Model model, double sigma, ExtraValues extra = {}) {
        return {model, sigma, Boundary::Open, 1, {}, {}, {{}, 1e9}, std::move(extra)};
    }

private slots:
    void aSearchEndsAlthoughItsRealizationsDoNot_data() {
        QTest::addColumn<Experiment>("experiment");
        const auto search = [](Model model, const RunLimits& limits) {
            return plannedSearch({model, 0.5, Boundary::Open, 1, {}, {}, limits});
        };
        QTest::newRow("crossings") << search(Model::Chain, {{}, 0.1});
        QTest::newRow("growth") << search(Model::ChainGrowth, {{}, 0.1});
        QTest::newRow("with a count too") << search(Model::Ising, {1000, 0.1});
        QTest::newRow("scan") << Experiment{
            .content = Scan{Model::ChainGrowth, Boundary::Infinite, 1, {}, {}, {{0.5, 0, {}}}},
            .plan = {.realizations = {}, .seconds = 0.1}};
    }

    void aSearchEndsAlthoughItsRealizationsDoNot() {
        QFETCH(Experiment, experiment);
        EndlessExecutor executor;
        const RunOutcome outcome = advance(experiment, executor, RunControl());
        QVERIFY(outcome.finished);
        QVERIFY(outcome.idle == IdleReason::TimeRanOut);
        LRPERC_CONTAINS(outcome.whyIdle, "The time ran out");
    }

    void whatCannotBeAnsweredTakesOnlyAShortLook_data() {
        QTest::addColumn<SearchRequest>("search");
        QTest::addColumn<QString>("reason");
        using enum Model;
        QTest::newRow("growth with long runs")
            << request(ChainGrowth, 0.5, {{"p1", 0.99}}) << "p_1 above 0.95";
        QTest::newRow("growth near σ = 1") << request(ChainGrowth, 0.98) << "growth cannot tell";
        QTest::newRow("chain near σ = 1") << request(Chain, 0.999) << "only logarithmically";
        QTest::newRow("spins at σ = 1") << request(Ising, 1) << "Kosterlitz-Thouless";
        QTest::newRow("no transition") << request(Chain, 2) << "only at C = 1";
        SearchRequest typed = request(Chain, 0.5, {{"p1", 0.9}});
        typed.sizes = {10, 100, 1000};
        QTest::newRow("one size that is large enough") << typed << "Sizes below 144";
        typed.sizes.clear();
        typed.grid = {0.06, 0.06, 1};
        QTest::newRow("one grid point") << typed << "not one value";
    }

    void whatCannotBeAnsweredTakesOnlyAShortLook() {
        QFETCH(SearchRequest, search);
        QFETCH(QString, reason);
        Experiment experiment = plannedSearch(search);
        const Study& study = std::get<Study>(experiment.content);
        LRPERC_CONTAINS(whyNoThreshold(study.parameters), reason);
        LRPERC_CONTAINS(analyze(study).message, reason.startsWith("Sizes") ? "too little data" : reason);
        ThreadExecutor executor(2);
        QVERIFY(advance(experiment, executor, RunControl()).finished);
        QCOMPARE_LE(study.realizations(), 2048U);
    }

    void aLimitedControlFollowsItsParent() {
        RunControl parent;
        const RunControl endless(parent, HUGE_VAL);
        const RunControl expired(parent, 0);
        QVERIFY(expired.cancelled() && !expired.proceed());
        QVERIFY(!parent.cancelled() && endless.proceed());
        parent.pause();
        QVERIFY(endless.paused());
        QCOMPARE(endless.activeSeconds(), parent.activeSeconds());
        parent.cancel();
        QVERIFY(!endless.proceed() && endless.cancelled());
    }
};

LRPERC_TEST_SUITE(TimeLimitTest)
#include "TimeLimitTest.moc"
