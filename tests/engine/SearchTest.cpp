#include "engine/experiment/Experiment.h"
#include "engine/methods/crossing/CrossingMethod.h"
#include "engine/runner/ThreadExecutor.h"
#include "engine/statistics/StudyAnalysis.h"
#include "engine/theory/Theory.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"

#include <QTest>
#include <numeric>

using namespace lrperc;

/// Short seeded searches; `./run validate` has the long ones.
class SearchTest : public QObject {
    Q_OBJECT

    ThreadExecutor m_executor{2};

private slots:
    void findsKnownThresholds_data() {
        QTest::addColumn<SearchRequest>("request");
        QTest::addColumn<double>("critical");
        QTest::addColumn<double>("inverseNu");
        for (const double sigma : {0.05, 0.5, 0.9})
            for (const Boundary boundary : {Boundary::Open, Boundary::Periodic}) {
                const theory::PublishedRow row = theory::publishedRow(sigma).value();
                QTest::addRow("σ = %g, boundary %d", sigma, static_cast<int>(boundary))
                    << SearchRequest{Model::Chain, sigma, boundary, 1, {}, {}, {4000, {}}}
                    << row.critical.value << row.inverseNu.value;
            }
        QTest::newRow("square") << SearchRequest{Model::Square, 0, Boundary::Open, 1, {}, {}, {2000, {}}}
                                << 0.5 << 0.75;
        QTest::newRow("Ising") << SearchRequest{Model::Ising, 0.654533, Boundary::Periodic, 1,
                                                {},           {},       {30'000, {}}}
                               << 0.313196 << 0.506;
    }

    void findsKnownThresholds() {
        QFETCH(SearchRequest, request);
        QFETCH(double, critical);
        QFETCH(double, inverseNu);
        const Estimates estimates = analyze(findCritical(request, m_executor, RunControl()));
        QCOMPARE(estimates.status, Status::Found);
        QCOMPARE_LT(test::deviation(estimates.critical->value, estimates.critical->error, critical), 4);
        QCOMPARE_LT(estimates.critical->error, 0.005 * critical);
        QCOMPARE_LT(test::deviation(estimates.inverseNu.value().value, estimates.inverseNu->error, inverseNu),
                    4);
        QCOMPARE_LT(test::deviation(estimates.deltaEta.value().value, estimates.deltaEta->error, 0), 4);
    }

    void thePilotWindowHoldsTheTransition() {
        for (const theory::PublishedRow& row : theory::publishedTable()) {
            Parameters parameters = defaultParameters(Model::Chain);
            parameters.sigma = row.sigma;
            const Grid grid = findWindow(parameters, m_executor, RunControl()).value();
            const double place = (row.critical.value - grid.min) / (grid.max - grid.min);
            QVERIFY2(place > 0.2 && place < 0.8, qPrintable(QString::number(row.sigma)));
            QCOMPARE_LT(grid.max - grid.min, row.critical.value);
        }
    }

    void withoutATransitionTheWindowShowsWhereCurvesChange() {
        Parameters parameters = defaultParameters(Model::Chain);
        parameters.sigma = 0;
        const Grid grid = findWindow(parameters, m_executor, RunControl()).value();
        QVERIFY(grid.min == 0 && grid.max > 0.08 && grid.max < 0.2);
        parameters.sigma = 1;
        QCOMPARE(findWindow(parameters, m_executor, RunControl()).value().max, 1.0);
    }

    void aSearchRepeatsOnAnyNumberOfThreads() {
        const SearchRequest request{Model::Chain, 0.7, Boundary::Open, 3, {}, {}, {100, {}}};
        ThreadExecutor five(5);
        QVERIFY(findCritical(request, five, RunControl()) == findCritical(request, m_executor, RunControl()));
    }

    void anEndlessSearchAddsSizesAndStopsWhenTold() {
        RunControl control;
        std::size_t firstSizes = 0;
        const auto watch = [&](const Study& study, SearchStage stage) {
            if (stage == SearchStage::Measuring && firstSizes == 0)
                firstSizes = study.bins.size();
            if (firstSizes > 0 && study.bins.size() > firstSizes && study.realizations() > 0)
                control.cancel();
        };
        const Study study =
            findCritical({Model::Chain, 0.5, Boundary::Open, 4, {}, {}, {}}, m_executor, control, watch);
        QCOMPARE(study.bins.size(), firstSizes + 1);
        QCOMPARE(analyze(study).status, Status::Found);
        QCOMPARE_GT(study.realizations(0), study.realizations(firstSizes - 1));
        const std::vector<double> shares = bestShares(study);
        QCOMPARE(std::accumulate(shares.begin(), shares.end(), 0.0), 1.0);
    }

    void aScanResumesToTheSameRows() {
        const Scan empty{
            Model::Chain, Boundary::Open, 5, {200, 800}, {}, {{0.3, 0, {}}, {1, 0, {}}, {0.8, 0, {}}}};
        Scan whole = empty;
        QVERIFY(runScan(whole, {2000, {}}, m_executor, RunControl()));
        Scan resumed = empty;
        RunControl control;
        QVERIFY(!runScan(resumed, {2000, {}}, m_executor, control,
                         [&](const Scan&, std::size_t) { control.cancel(); }));
        QVERIFY(!resumed.rows.back().study);
        QVERIFY(runScan(resumed, {2000, {}}, m_executor, RunControl()));
        for (std::size_t row = 0; row < whole.rows.size(); ++row) {
            QVERIFY(resumed.rows[row].study == whole.rows[row].study);
            QCOMPARE(analyze(whole.rows[row].study.value()).status,
                     row == 1 ? Status::NoCrossing : Status::Found);
        }
    }
};

LRPERC_TEST_SUITE(SearchTest)
#include "SearchTest.moc"
