#include "engine/scaling/ScalingRelations.h"
#include "engine/statistics/StudyAnalysis.h"
#include "engine/storage/ExponentTable.h"
#include "tests/support/Refusal.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"

using namespace lrperc;

/// The table of ν, β, γ, τ and d_f. CoverageTest checks their errors on many more studies.
class ExponentsTest : public QObject {
    Q_OBJECT

    static QString basesOf(const Parameters& parameters, const Estimates& estimates) {
        QStringList bases;
        for (const ExponentRow& row : exponentRows(parameters, estimates))
            bases << basisName(row.basis);
        return bases.join(u' ');
    }

private slots:
    void bothLatticesGiveTheExactExponents() {
        const std::array exact{4.0 / 3, 5.0 / 36, 43.0 / 18, 187.0 / 91, 91.0 / 48};
        const std::array mostError{0.08, 0.03, 0.2, 0.01, 0.015};
        for (const auto& [model, grid] :
             {std::pair(Model::Square, Grid{0.47, 0.53, 25}), {Model::Sites, {0.56, 0.62, 25}}}) {
            const Parameters parameters{model, 0, Boundary::Periodic, {16, 32, 64, 128}, grid};
            const Estimates estimates = analyze(test::simulate(parameters, 1, 10'000));
            QCOMPARE(basesOf(parameters, estimates), "measured derived derived derived measured");
            QCOMPARE(whyExponentsAreWithheld(parameters, estimates), "");
            QCOMPARE(estimates.largestClusters.size(), 4U);
            const std::vector<ExponentRow> rows = exponentRows(parameters, estimates);
            for (std::size_t index = 0; index < rows.size(); ++index) {
                const Estimate ours = rows[index].value.value();
                QCOMPARE(rows[index].exact.value(), exact[index]);
                QCOMPARE_LT(ours.error, mostError[index]);
                QCOMPARE_LT(test::deviation(ours.value, ours.error, exact[index]), 4.5);
            }
        }
    }

    void theChainsFractalDimensionFollowsSigma() {
        for (const auto& [sigma, grid] : {std::pair(0.55, Grid{0.27, 0.31, 21}), {0.85, {0.55, 0.62, 21}}}) {
            const Parameters parameters{Model::Chain, sigma, Boundary::Open, {500, 2000, 8000}, grid};
            const Estimate ours = analyze(test::simulate(parameters, 2, 10'000)).fractalDimension.value();
            QCOMPARE_LT(ours.error, 0.01);
            QCOMPARE_LT(test::deviation(ours.value, ours.error, (1 + sigma) / 2), 4.5);
        }
    }

    void whatDoesNotHoldIsWithheldWithItsReason() {
        const auto check = [](const Parameters& parameters, const char* bases, const char* reason) {
            const Estimates estimates = analyze(test::simulate(parameters, 3, 6000));
            QCOMPARE(basesOf(parameters, estimates), bases);
            LRPERC_CONTAINS(whyExponentsAreWithheld(parameters, estimates), reason);
        };
        check({Model::Chain, 0.2, Boundary::Open, {500, 2000, 8000}, {0.08, 0.11, 21}},
              "measured withheld derived withheld withheld", "hyperscaling fails");
        check({Model::Ising, 0.654533, Boundary::Periodic, {64, 128, 256}, {0.28, 0.35, 21}},
              "measured withheld derived withheld withheld", "largest cluster is not measured");
        check({Model::Chain, 1.5, Boundary::Open, {50, 100, 200}, {0.5, 0.9, 5}},
              "withheld withheld withheld withheld withheld", "no threshold");
    }

    void theRelationsCarryTheErrorsAlong() {
        Estimates estimates;
        estimates.dimension = 2;
        estimates.inverseNu = {0.5, 0.01};
        estimates.eta = {0.5, 0.04};
        estimates.fractalDimension = {1.6, 0.006};
        const Exponents<Estimate> found = exponentsOf(estimates);
        QCOMPARE(found.tau.value().value, 2.25);
        QCOMPARE(found.tau.value().error, 0.0046875);
        for (const auto& [ours, top] :
             {std::pair(found.nu, Estimate{1, 0}), {found.gamma, {1.5, 0.04}}, {found.beta, {0.4, 0.006}}}) {
            QCOMPARE(ours.value().value, top.value / 0.5);
            // A quotient that is larger by three of its errors disagrees with the data by just three errors.
            const double larger = ours.value().value + 3 * ours.value().error;
            QCOMPARE((0.5 * larger - top.value) / std::hypot(0.01 * larger, top.error), 3.0);
        }
        // A 1/ν that may be zero puts no upper limit on ν.
        estimates.inverseNu = {0.05, 0.03};
        QVERIFY(!exponentsOf(estimates).nu && !exponentsOf(estimates).beta && exponentsOf(estimates).tau);
    }
};

LRPERC_TEST_SUITE(ExponentsTest)
#include "ExponentsTest.moc"
