#include "widgets/panels/drift/DriftPanel.h"
#include "engine/scaling/DriftCurve.h"
#include "engine/systems/System.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"
#include "tests/widgets/PlotFixture.h"
#include "widgets/traces/Traces.h"

#include <QCheckBox>
#include <QTest>

using namespace lrperc;
using namespace lrperc::test;

class DriftPanelTest : public QObject {
    Q_OBJECT

    static QString noteOf(const DriftPanel& panel) { return panel.findChild<QLabel*>("driftNote")->text(); }

private slots:
    void theCurvePassesThroughTheErrorBars_data() {
        QTest::addColumn<Parameters>("parameters");
        QTest::addColumn<int>("realizations");
        const std::vector<Size> chains{16, 64, 256, 1024};
        const std::vector<Size> sides{4, 8, 16, 32};
        const auto row = [](const char* name, const Parameters& parameters, int realizations) {
            QTest::newRow(name) << parameters << realizations;
        };
        row("the lesson", {Model::Chain, 0.4, Boundary::Open, {16, 64, 256, 1024, 4096}, {0.17, 0.23, 33}},
            100'000);
        row("a ring", {Model::Chain, 0.7, Boundary::Periodic, chains, {0.36, 0.47, 33}}, 40'000);
        row("bonds", {Model::Square, 0, Boundary::Open, sides, {0.42, 0.58, 33}}, 40'000);
        row("sites", {Model::Sites, 0, Boundary::Periodic, sides, {0.5, 0.68, 33}}, 40'000);
        row("the plane", {Model::Plane, 1, Boundary::Periodic, sides, {0.1, 0.2, 33}}, 20'000);
        row("spins", {Model::Ising, 0.75, Boundary::Periodic, {16, 32, 64, 128}, {0.36, 0.56, 9}}, 8000);
    }

    void theCurvePassesThroughTheErrorBars() {
        QFETCH(Parameters, parameters);
        QFETCH(int, realizations);
        const Estimates estimates = analyze(simulate(parameters, 1, realizations));
        QVERIFY2(estimates.critical, qPrintable(estimates.message));
        const Plot plot = driftPlot(parameters, estimates, false);
        QCOMPARE(plot.traces.size(), 2U);
        const Trace& curve = plot.traces.front();
        const Trace& points = plot.traces.back();
        std::size_t misses = 0;
        for (std::size_t i = 0; i < points.x.size(); ++i) {
            const double drawn = extentOver(curve, {points.x[i], points.x[i]}).range().min;
            const double errors = std::abs(deviation(points.y[i], points.error[i], drawn));
            QCOMPARE_LT(errors, 3);
            misses += errors > 1 ? 1 : 0;
        }
        QCOMPARE_LT(2 * misses, points.x.size());
    }

    void pointsThatNoCurveDescribesGetNone_data() {
        QTest::addColumn<int>("pairs");
        QTest::newRow("few, which a swinging curve could meet") << 3;
        QTest::newRow("many") << 8;
    }

    void pointsThatNoCurveDescribesGetNone() {
        QFETCH(int, pairs);
        Parameters parameters = crossingCurves().parameters;
        Estimates estimates = crossingEstimates();
        estimates.drift = Drift{0, 0.5};
        estimates.crossings.clear();
        parameters.sizes = {1000};
        for (int pair = 0; pair < pairs; ++pair) {
            const Size size = parameters.sizes.back();
            parameters.sizes.push_back(2 * size);
            estimates.crossings.push_back(
                {Observable::Susceptibility, size, 2 * size, {pair % 2 == 0 ? 0.251 : 0.249, 0.0003}, 2});
        }
        estimates.driftCurve = fitDriftCurve(estimates, traitsOf(parameters));
        DriftPanel panel;
        panel.setEstimates(parameters, estimates);
        QVERIFY(!traceNames(panel.view()->plot()).contains("fitted drift"));
        QVERIFY(noteOf(panel).contains("No simple curve"));
    }

    void everyKindOfPointIsInViewAndExplained() {
        Parameters parameters = crossingCurves().parameters;
        parameters.sigma = 0.4;
        Estimates estimates = crossingEstimates();
        estimates.power = -0.4;
        estimates.crossings.back().control.value = 0.28;
        estimates.driftCurve = fitDriftCurve(estimates, traitsOf(parameters));
        DriftPanel panel;
        panel.setEstimates(parameters, estimates);
        showPanel(panel);
        QCOMPARE(traceNames(panel.view()->plot()),
                 QStringList({"fitted drift", "crossings of S·N^{−σ}, which give C_c"}));
        QVERIFY(noteOf(panel).contains("Each disc") && !noteOf(panel).contains("diamond"));
        QTest::keyClick(panel.findChild<QCheckBox*>("driftUnused"), Qt::Key_Space);
        QCOMPARE(traceNames(panel.view()->plot()).last(), "crossings of Q_G, not used for C_c");
        QVERIFY(noteOf(panel).contains("Each diamond") && noteOf(panel).contains("far from the threshold"));
        QVERIFY(panel.view()->yRange().contains(0.28));
    }
};

LRPERC_TEST_SUITE(DriftPanelTest)
#include "DriftPanelTest.moc"
