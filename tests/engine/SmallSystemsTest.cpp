#include "engine/experiment/Experiment.h"
#include "engine/runner/ThreadExecutor.h"
#include "engine/statistics/StudyAnalysis.h"
#include "engine/systems/chain/FreeNeighbours.h"
#include "tests/support/Refusal.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"

using namespace lrperc;

/// Systems that are small, in sites or in runs of neighbours, give the right threshold and bounds, or none.
class SmallSystemsTest : public QObject {
    Q_OBJECT

    static Parameters withNeighbours(Model model, double sigma, double p1, std::vector<Size> sizes,
                                     const Grid& grid) {
        return {model, sigma, boundaryFor(model, Boundary::Open), std::move(sizes), grid, {{"p1", p1}}};
    }
    static bool boundsHold(const Estimates& estimates, double critical) {
        return estimates.lowerBound.value_or(0) < critical &&
               critical < estimates.upperBound.value_or(HUGE_VAL);
    }

private slots:
    void theThresholdIsRight_data() {
        using enum Model;
        using enum Boundary;
        QTest::addColumn<Parameters>("parameters");
        QTest::addColumn<int>("realizations");
        QTest::addColumn<double>("critical");
        QTest::addColumn<double>("largestError");
        // The thresholds with p₁, and that of the plane at σ = 4, are our own, from much larger sizes.
        QTest::newRow("a torus of side 2")
            << Parameters{Square, 0, Periodic, {2, 4, 8}, {0.1, 0.9, 33}} << 50'000 << 0.5 << 0.125;
        QTest::newRow("a plane of side 2")
            << Parameters{Plane, 4, Periodic, {2, 4, 8, 16}, {0.1, 0.7, 33}} << 50'000 << 0.4334 << 0.02;
        QTest::newRow("odd and even rings")
            << Parameters{Chain, 0.5, Periodic, {4, 5, 8}, {0.08, 0.43, 57}} << 300'000 << 0.25482 << 0.06;
        QTest::newRow("odd and even tori")
            << Parameters{Plane, 0.5, Periodic, {4, 5, 6}, {0.02, 0.12, 57}} << 300'000 << 0.068939 << 0.017;
        QTest::newRow("σ = 0.05, p1 = 0.95")
            << withNeighbours(Chain, 0.05, 0.95, {1000, 4000}, {0.0004, 0.0011, 15}) << 100'000 << 7.563e-4
            << 5e-5;
        QTest::newRow("σ = 0.01, p1 = 0.9")
            << withNeighbours(Chain, 0.01, 0.9, {1000, 4000, 16000}, {0.0001, 0.0004, 25}) << 50'000 << 2.7e-4
            << 1e-5;
    }

    void theThresholdIsRight() {
        QFETCH(Parameters, parameters);
        QFETCH(int, realizations);
        QFETCH(double, critical);
        QFETCH(double, largestError);
        const Estimates estimates = analyze(test::simulate(parameters, 1, realizations));
        QVERIFY2(estimates.critical, qPrintable(estimates.message));
        QCOMPARE_LT(test::deviation(estimates.critical->value, estimates.critical->error, critical), 3.5);
        QCOMPARE_LT(estimates.critical->error, largestError);
        QVERIFY(boundsHold(estimates, critical));
    }

    void sizesThatCannotScaleGiveNoBound_data() {
        using enum Model;
        QTest::addColumn<Parameters>("parameters");
        QTest::addColumn<QString>("smallest");
        QTest::newRow("torus") << Parameters{Square, 0, Boundary::Periodic, {2, 4}, {0, 1, 21}} << "3";
        QTest::newRow("spins") << Parameters{Ising, 1, Boundary::Open, {2, 3}, {0.2, 1.1, 19}} << "";
        QTest::newRow("no second neighbours") << withNeighbours(Chain, 0.5, 0, {2, 3}, {0.1, 1.5, 33}) << "8";
        QTest::newRow("cut-offs within a run")
            << withNeighbours(ChainGrowth, 0.5, 0.9, {4, 8, 16}, {0, 0.09, 10}) << "144";
    }

    void sizesThatCannotScaleGiveNoBound() {
        QFETCH(Parameters, parameters);
        QFETCH(QString, smallest);
        const Estimates estimates = analyze(test::simulate(parameters, 1, 5000));
        QVERIFY(!estimates.critical && !estimates.lowerBound && !estimates.upperBound);
        LRPERC_CONTAINS(estimates.message, smallest.isEmpty() ? "no value is given"
                                                              : "Sizes below " + smallest + " are too small");
    }

    void theEndsAreCorrectedExactly() {
        for (const Boundary boundary : {Boundary::Open, Boundary::Periodic})
            for (const double p1 : {0.0, 0.3, 0.95}) {
                const Parameters parameters{Model::Chain,    0.5,       boundary,
                                            {2, 3, 10, 200}, {0, 0, 1}, {{"p1", p1}}};
                for (const SizeCurves& size : curvesOf(test::simulate(parameters, 1, 50'000)).sizes) {
                    const double exact = meanRun(p1) * shareOfMeanRun(p1, boundary, size.size);
                    const Series& measured = size.susceptibility;
                    QCOMPARE_LT(test::deviation(measured.value[0], measured.error[0], exact), 4);
                    QCOMPARE_LT(measured.error[0], 0.003 * exact);
                }
            }
    }

    void crossingsStayWhereTheDrawnCurvesCross() {
        const Estimates estimates = analyze(test::simulate(
            withNeighbours(Model::Chain, 0.05, 0.95, {1000, 4000}, {0.0002, 0.0011, 19}), 1, 50'000));
        const Estimate drawn = estimates.crossings.at(0).control;
        QCOMPARE_GT((estimates.critical.value().value - drawn.value) / drawn.error, 4);
        LRPERC_CONTAINS(estimates.caveats.join(' '), "cross below the threshold");
    }

    void aSearchFindsItsWindowAndSizesInRuns() {
        ThreadExecutor executor(2);
        for (const auto& [sigma, p1, critical] :
             {std::tuple(0.01, 0.9, 2.7e-4), std::tuple(0.05, 0.95, 7.563e-4)}) {
            const Study study =
                findCritical({Model::Chain, sigma, Boundary::Open, 1, {}, {}, {10'000, {}}, {{"p1", p1}}},
                             executor, RunControl());
            QCOMPARE_GE(study.parameters.sizes.front(), smallestSizeWithNeighbours(p1));
            QVERIFY((Range{study.parameters.grid.min, study.parameters.grid.max}.contains(critical)));
            const Estimate found = analyze(study).critical.value();
            QCOMPARE_LT(test::deviation(found.value, found.error, critical), 3.5);
            QCOMPARE_LT(found.error, 0.06 * critical);
        }
    }
};

LRPERC_TEST_SUITE(SmallSystemsTest)
#include "SmallSystemsTest.moc"
