#include "engine/statistics/StudyAnalysis.h"

#include "tests/engine/SyntheticStudy.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"

#include <QTest>

using namespace lrperc;

namespace {

double errorsOff(const std::optional<Estimate>& estimate, double truth) {
    return estimate ? test::deviation(estimate->value, estimate->error, truth) : HUGE_VAL;
}

} // namespace

/// The analysis on curves whose answers are known.
class EstimatesTest : public QObject {
    Q_OBJECT

private slots:
    void recoversThresholdAndExponents() {
        const test::SyntheticStudy truth;
        const Estimates estimates = analyze(truth.make(1));
        QCOMPARE(estimates.status, Status::Found);
        QCOMPARE_LT(errorsOff(estimates.critical, truth.critical), 4);
        QCOMPARE_LT(estimates.critical->error, 1e-4);
        QCOMPARE_LT(errorsOff(estimates.inverseNu, truth.inverseNu), 4);
        QCOMPARE_LT(estimates.inverseNu->error, 0.003);
        QCOMPARE_LT(errorsOff(estimates.inverseNuFromRatio, truth.inverseNu), 4);
        QCOMPARE_LT(errorsOff(estimates.deltaEta, 0), 4);
        QCOMPARE(estimates.eta.value().value, 2 - truth.parameters.sigma + estimates.deltaEta->value);
        QCOMPARE_LT(errorsOff(estimates.scalingFit.value().critical, truth.critical), 4);
        QCOMPARE_LT(errorsOff(estimates.scalingFit.value().inverseNu, truth.inverseNu), 4);
    }

    void crossingsBetweenGridPointsAreUnbiased() {
        for (const int points : {5, 9, 33, 257})
            for (const double critical : {0.3001, 0.31234, 0.3163}) {
                test::SyntheticStudy truth{.critical = critical, .noise = 1e-3};
                truth.parameters.grid.points = points;
                const Estimates estimates = analyze(truth.make(2), {{}, {}, false});
                QCOMPARE(estimates.crossings.size(), 8U);
                for (const Crossing& crossing : estimates.crossings)
                    QCOMPARE_LT(errorsOff(crossing.control, critical), 4);
            }
    }

    void noiseErrorsMatchTheScatter() {
        constexpr int seeds = 200;
        const test::SyntheticStudy truth{.noise = 2e-3};
        double thresholdChi = 0;
        double crossingChi = 0;
        for (Seed seed = 0; seed < seeds; ++seed) {
            const Estimates estimates = analyze(truth.make(seed), {{}, {}, false});
            thresholdChi +=
                std::pow((estimates.critical.value().value - truth.critical) / estimates.criticalNoise, 2);
            crossingChi += std::pow(errorsOff(estimates.crossings.at(2).control, truth.critical), 2);
        }
        for (const double chi : {thresholdChi, crossingChi})
            QCOMPARE_LT(test::deviation(chi, std::sqrt(2 * seeds), seeds), 4);
    }

    void theErrorCoversTheDrift_data() {
        QTest::addColumn<double>("shift");
        QTest::addColumn<double>("exponent");
        QTest::newRow("typical") << -0.03 << 0.55;
        QTest::newRow("from below") << 0.03 << 0.55;
        QTest::newRow("strong") << -0.08 << 0.7;
        QTest::newRow("fast") << 0.01 << 1.0;
        QTest::newRow("slow") << -0.03 << 0.45;
    }

    void theErrorCoversTheDrift() {
        QFETCH(double, shift);
        QFETCH(double, exponent);
        test::SyntheticStudy truth{.shift = shift, .shiftExponent = exponent};
        truth.parameters.grid = {0.27, 0.36, 65};
        const Estimates estimates = analyze(truth.make(3));
        QCOMPARE_GT(errorsOff(estimates.crossings.at(2).control, truth.critical), 4);
        QCOMPARE_LT(errorsOff(estimates.critical, truth.critical), 3);
        QCOMPARE_GT(estimates.critical->error, estimates.criticalNoise);
        QCOMPARE(estimates.drift.value().amplitude > 0, shift < 0);
    }

    void findsAnAnomalousPower() {
        for (const double deltaEta : {-0.03, 0.02}) {
            const Estimates estimates = analyze(test::SyntheticStudy{.deltaEta = deltaEta}.make(4));
            QCOMPARE_LT(errorsOff(estimates.deltaEta, deltaEta), 3);
            QCOMPARE_GT(errorsOff(estimates.deltaEta, 0), 3);
        }
    }

    void aSizeThatIsLeftOutHasNoEffect() {
        const Study study = test::SyntheticStudy().make(5);
        Study spoilt = study;
        for (Bin& bin : spoilt.bins[1])
            for (double& sum : bin.sums)
                sum *= 1.02;
        const AnalysisOptions without{{1000}, {}, true};
        QVERIFY(analyze(spoilt).critical != analyze(study).critical);
        QVERIFY(analyze(spoilt, without).critical.value() == analyze(study, without).critical.value());
        QCOMPARE(analyze(spoilt, without).crossings.front().larger, 4000U);
    }

    void theCollapseIsBestAtTheTrueConstants() {
        const test::SyntheticStudy truth{.noise = 1e-3};
        const Study study = truth.make(6);
        const CollapseParameters exact{truth.critical, truth.inverseNu, -truth.parameters.sigma};
        const CollapseParameters rough{0.3, 0.45, -0.55};
        for (const Observable observable : {Observable::Susceptibility, Observable::Ratio}) {
            const auto mismatch = [&](const CollapseParameters& parameters) {
                return collapse(curvesOf(study), observable, parameters).mismatch.value();
            };
            QCOMPARE_LT(mismatch(exact), 4 * truth.noise);
            QCOMPARE_GT(mismatch({exact.critical, 0.45, exact.power}), 4 * mismatch(exact));
            QCOMPARE_GT(mismatch({0.3, exact.inverseNu, exact.power}), 4 * mismatch(exact));
            const CollapseFit fit = fitCollapse(study, observable, rough);
            QCOMPARE_LT(errorsOff(Estimate{fit.best.value().critical, fit.errors.critical}, exact.critical),
                        4);
            QCOMPARE_LT(errorsOff(Estimate{fit.best->inverseNu, fit.errors.inverseNu}, exact.inverseNu), 4);
        }
    }

    void aCollapseFitMovesOnlyWhatIsNotLocked() {
        const test::SyntheticStudy truth{.noise = 1e-3};
        const Study study = truth.make(6);
        const CollapseParameters exact{truth.critical, truth.inverseNu, -truth.parameters.sigma};
        for (unsigned locks = 0; locks < 7; ++locks)
            for (const double inverseNu : {0.1, 0.6}) {
                const CollapseLocks locked{(locks & 1U) != 0, (locks & 2U) != 0, (locks & 4U) != 0};
                const CollapseParameters start{locked.critical ? exact.critical : 0.31,
                                               locked.inverseNu ? exact.inverseNu : inverseNu,
                                               locked.power ? exact.power : -0.55, locked};
                const CollapseFit fit = fitCollapse(study, Observable::Susceptibility, start);
                QVERIFY2(fit.best, qPrintable(fit.message));
                for (const auto& [member, isLocked] :
                     {std::pair(&CollapseParameters::critical, locked.critical),
                      std::pair(&CollapseParameters::inverseNu, locked.inverseNu),
                      std::pair(&CollapseParameters::power, locked.power)}) {
                    QCOMPARE(fit.errors.*member == 0, isLocked);
                    QCOMPARE_LT(
                        errorsOff(Estimate{fit.best.value().*member, fit.errors.*member}, exact.*member), 4);
                }
            }
        for (const double end : {0.0, 1.0}) {
            const CollapseFit fit = fitCollapse(study, Observable::Susceptibility,
                                                {exact.critical, end, exact.power, {true, false, true}});
            QCOMPARE_LT(
                errorsOff(Estimate{fit.best.value().inverseNu, fit.errors.inverseNu}, exact.inverseNu), 4);
        }
        QVERIFY(fitCollapse(study, Observable::Ratio, {0.31, 0.4, 0, {true, true, false}})
                    .message.contains("Every value"));
        QVERIFY(fitCollapse(study, Observable::Ratio, {0.5, 0.4, 0, {true, false, false}})
                    .message.contains("outside"));
    }
};

LRPERC_TEST_SUITE(EstimatesTest)
#include "EstimatesTest.moc"
