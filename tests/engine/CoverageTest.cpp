#include "tests/support/Coverage.h"

#include "engine/experiment/Experiment.h"
#include "engine/input/ValueParser.h"
#include "engine/runner/ThreadExecutor.h"
#include "engine/statistics/StudyAnalysis.h"
#include "engine/storage/Results.h"
#include "tests/support/Refusal.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"

using namespace lrperc;

/// Whatever is called found is right within its error. `./run validate coverage` has thousands of cases.
class CoverageTest : public QObject {
    Q_OBJECT

    static Parameters chain(double sigma, const Grid& grid) {
        return {Model::Chain, sigma, Boundary::Open, {250, 1000, 4000}, grid};
    }
    static double errorsOff(const std::optional<Estimate>& estimate, double truth) {
        return estimate ? test::deviation(estimate->value, estimate->error, truth) : HUGE_VAL;
    }
    static Estimates search(const SearchRequest& request) {
        ThreadExecutor executor(2);
        return analyze(findCritical(request, executor, RunControl()));
    }

private slots:
    void typedStudiesAreAnsweredRightly_data() {
        using enum test::CaseSet;
        QTest::addColumn<QList<test::CaseSet>>("sets");
        QTest::newRow("the paper's systems") << QList{Tuning, HeldOut};
        QTest::newRow("plane") << QList{PlaneTuning, PlaneHeldOut};
        QTest::newRow("sites") << QList{SitesTuning, SitesHeldOut};
        QTest::newRow("p1") << QList{NeighboursTuning, NeighboursHeldOut};
        QTest::newRow("growth") << QList{Growth};
    }

    void typedStudiesAreAnsweredRightly() {
        QFETCH(QList<test::CaseSet>, sets);
        test::Coverage coverage;
        for (const test::CaseSet set : sets)
            for (qsizetype number = 0; number < 150 / sets.size(); ++number)
                coverage.add(test::typedCase(set, number));
        for (const auto& [quantity, pulls] : coverage.pulls)
            QVERIFY2(pulls.worst < 4.5, qPrintable(quantity + ": " + pulls.worstCase));
        const test::Pulls& critical = coverage.pulls.at("critical");
        QCOMPARE_GT(critical.values.size(), 75U);
        QCOMPARE_GT(critical.rms(), 0.5);
        QCOMPARE_LT(critical.rms(), 1.3);
        QCOMPARE_GE(coverage.fairAnswered, 0.95 * coverage.fair);
        QCOMPARE(coverage.wrongBounds, QStringList());
    }

    void hardCasesGetRightValuesAndRightBounds_data() {
        using enum test::CaseSet;
        QTest::addColumn<test::CaseSet>("set");
        QTest::addColumn<int>("cases");
        QTest::newRow("sizes from 2") << TinyHeldOut << 200;
        QTest::newRow("p1 with σ under 0.1") << SmallSigmaHeldOut << 40;
        QTest::newRow("short searches") << ShortSearches << 20;
        QTest::newRow("nested sampling") << Nested << 60;
    }

    void hardCasesGetRightValuesAndRightBounds() {
        QFETCH(test::CaseSet, set);
        QFETCH(int, cases);
        test::Coverage coverage;
        for (int number = 0; number < cases; ++number)
            coverage.add(test::typedCase(set, number));
        for (const auto& [quantity, pulls] : coverage.pulls)
            QVERIFY2(pulls.worst < 4.5, qPrintable(quantity + ": " + pulls.worstCase));
        QCOMPARE_GT(std::ssize(coverage.pulls.at("critical").values), cases / 4);
        QCOMPARE_GT(coverage.bounds, cases / 2);
        QCOMPARE(coverage.wrongBounds, QStringList());
    }

    void aCoarseGridGetsBoundsAndAGridThatSettlesIt_data() {
        QTest::addColumn<Parameters>("parameters");
        QTest::addColumn<double>("critical");
        QTest::newRow("σ = 0.1") << chain(0.1, {0, 1, 11}) << 0.047685;
        QTest::newRow("σ = 0.1, 21 points") << chain(0.1, {0, 1, 21}) << 0.047685;
        QTest::newRow("σ = 0.05") << chain(0.05, {0, 1, 11}) << 0.0243486;
        QTest::newRow("σ = 0.8") << chain(0.8, {0, 1, 5}) << 0.521001;
        QTest::newRow("square") << Parameters{Model::Square, 0, Boundary::Open, {16, 32, 64}, {0.4, 0.7, 2}}
                                << 0.5;
        QTest::newRow("square, saturated")
            << Parameters{Model::Square, 0, Boundary::Open, {16, 32, 64}, {0, 1, 4}} << 0.5;
    }

    void aCoarseGridGetsBoundsAndAGridThatSettlesIt() {
        QFETCH(Parameters, parameters);
        QFETCH(double, critical);
        const Study study = test::simulate(parameters, 1, 2000);
        const Estimates coarse = analyze(study);
        QCOMPARE(coarse.status, Status::Undecided);
        LRPERC_CONTAINS(coarse.message, "too coarse");
        QCOMPARE_LT(coarse.lowerBound.value(), critical);
        QCOMPARE_GT(coarse.upperBound.value(), critical);
        QCOMPARE_LT(*coarse.upperBound - *coarse.lowerBound, 1.2 * parameters.grid.spacing());
        parameters.grid = coarse.suggestedGrid.value();
        const Table table = resultsTable(study, coarse);
        for (const QByteArray& exported : {estimatesJson(study, coarse), toCsv(table), toLatex(table)})
            LRPERC_CONTAINS(QString::fromUtf8(exported), gridText(parameters.grid));

        const Estimates settled = analyze(test::simulate(parameters, 1, 2000));
        QCOMPARE_LT(errorsOff(settled.critical, critical), 4);
        QCOMPARE_LT(settled.critical->error, 0.02 * critical);
    }

    void ratiosThatMeetAtOneAreNoThreshold() {
        // Noise, tiny sizes and a coarse grid each can lead the fit to where all ratios have reached 1.
        const std::vector<std::tuple<Parameters, Seed, Count>> studies = {
            {{Model::Sites, 0, Boundary::Open, {6, 13, 27}, {0.26, 0.88, 65}}, 232, 55},
            {{Model::Sites, 0, Boundary::Periodic, {3, 4, 5, 6}, {0.1, 1, 33}}, 565, 83'351},
            {{Model::Sites, 0, Boundary::Periodic, {15, 30, 60}, {0.5714, 1, 5}}, 358, 1938}};
        for (const auto& [parameters, seed, realizations] : studies) {
            const Estimates estimates = analyze(test::simulate(parameters, seed, realizations));
            QVERIFY(!estimates.critical);
            QVERIFY(estimates.advice.contains(Advice::RunLonger) || estimates.suggestedGrid);
            QVERIFY((Range{estimates.lowerBound.value(), estimates.upperBound.value()}.contains(0.592746)));
        }
        const Study longer = test::simulate(std::get<Parameters>(studies.front()), 232, 5000);
        QCOMPARE_LT(errorsOff(analyze(longer).critical, 0.592746), 3);
    }

    void tinySigmaGivesTheRightValueOrNone() {
        const std::vector<Size> sizes{250, 1000, 4000};
        for (const double sigma : {4e-6, 1e-8, 1e-300}) {
            const Estimates estimates =
                search({Model::Chain, sigma, Boundary::Open, 2, sizes, {}, {200, {}}});
            QCOMPARE(estimates.status, Status::Undecided);
            QVERIFY(!estimates.inverseNu);
        }
        const Estimates enough = search({Model::Chain, 1e-3, Boundary::Open, 2, sizes, {}, {20'000, {}}});
        QCOMPARE_LT(errorsOff(enough.critical, 5e-4), 4);
        QCOMPARE_LT(enough.critical->error, 2e-5);
    }

    void logarithmicConvergenceGivesABoundAndTheReason() {
        const Estimates ising =
            search({Model::Ising, 1, Boundary::Open, 11, {16, 64, 256}, {}, {10'000, {}}});
        const Estimates nearOne =
            search({Model::Chain, 0.9993, Boundary::Open, 1, {250, 1000}, {}, {1500, {}}});
        for (const Estimates& estimates : {ising, nearOne}) {
            QCOMPARE(estimates.status, Status::Undecided);
            LRPERC_CONTAINS(estimates.message, "logarithmically");
        }
        QCOMPARE_GT(ising.lowerBound.value(), 0.3);
        QCOMPARE_LT(*ising.lowerBound, 0.6552);
    }

    void aWrongPowerWidensTheErrorOrGivesNoThreshold() {
        const Study study = test::simulate(chain(0.5, {0.2, 0.3, 33}), 1, 4000);
        QCOMPARE_LT(errorsOff(analyze(study, {{}, -0.505, true}).critical, 0.25482), 4);
        const Estimates far = analyze(study, {{}, -0.4, true});
        QVERIFY(!far.crossings.empty() && !far.critical);
    }

    void fitsWithoutADriftTermCoverTheDrift() {
        const Study study = test::simulate(chain(0.25, {0.1, 0.135, 33}), 1, 60'000);
        const ScalingFit fit = analyze(study).scalingFit.value();
        QCOMPARE_GT(errorsOff(Estimate{fit.inverseNu.value, fit.inverseNuNoise}, 0.25), 4);
        QCOMPARE_LT(errorsOff(fit.inverseNu, 0.25), 3);
        QCOMPARE_LT(fit.inverseNu.error, 0.03);
        const CollapseFit collapsed = fitCollapse(study, Observable::Susceptibility, {0.116, 0.25, -0.25});
        QCOMPARE_LT(errorsOff(Estimate{collapsed.best.value().inverseNu, collapsed.errors.inverseNu}, 0.25),
                    3);
        QCOMPARE_LT(errorsOff(Estimate{collapsed.best->critical, collapsed.errors.critical}, 0.11638), 3);
        QCOMPARE_LT(collapsed.noise.inverseNu, collapsed.errors.inverseNu);
        QCOMPARE_LT(collapsed.errors.inverseNu, 0.05);
    }

    void anErrorIsZeroOnlyWhereTheValueIsCertain() {
        for (const System* system : crossingSystems()) {
            const double top = system->maxControl();
            for (const double control : {0.0, 1e-9, 0.99999 * top, top}) {
                const Parameters parameters{
                    system->model(), system->defaultSigma(), Boundary::Open, {16}, {control, control, 1}};
                const bool certain = control == 0 || (control == 1 && !system->isMarkovChain());
                const Curves curves = curvesOf(test::simulate(parameters, 1, 1000));
                for (const Series& column : curves.sizes[0].columns)
                    QCOMPARE(column.error[0] == 0, certain);
            }
        }
        // Two sites have S = 1 + C.
        for (const double control : {1e-6, 3e-4, 0.9997, 0.99999}) {
            const Parameters parameters{Model::Chain, 0.5, Boundary::Open, {2}, {control, control, 1}};
            const Series size = curvesOf(test::simulate(parameters, 1, 1000)).sizes[0].susceptibility;
            QCOMPARE_LT(test::deviation(size.value[0], size.error[0], 1 + control), 4);
            QCOMPARE_LT(size.error[0], 2e-3);
        }
    }

    void noLibrarySpeaksToTheUser() {
        LRPERC_CONTAINS(messageOf(std::length_error("max_size()")), "Memory ran out");
        LRPERC_CONTAINS(messageOf(std::system_error(EAGAIN, std::generic_category())), "fewer threads");
        QVERIFY(!messageOf(std::out_of_range("_M_range_check")).contains("range_check"));
        QCOMPARE(messageOf(InputError("grid", "Ours.")), "Ours.");
    }
};

LRPERC_TEST_SUITE(CoverageTest)
#include "CoverageTest.moc"
