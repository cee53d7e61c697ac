#include "engine/experiment/Experiment.h"
#include "engine/runner/ThreadExecutor.h"
#include "engine/statistics/StudyAnalysis.h"
#include "engine/systems/System.h"
#include "engine/systems/chain/ChainBonds.h"
#include "engine/systems/plane/PlaneKernel.h"
#include "engine/systems/plane/PlanePairs.h"
#include "tests/support/Refusal.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"

#include <QTest>

using namespace lrperc;
using namespace lrperc::test;

/// What only the plane has. The suites that loop over the systems cover the rest.
class PlaneTest : public QObject {
    Q_OBJECT

    static Estimates search(double sigma, Boundary boundary) {
        ThreadExecutor executor(2);
        return analyze(findCritical({Model::Plane, sigma, boundary, 1, {16, 32, 64}, {}, {4000, {}}},
                                    executor, RunControl()));
    }

private slots:
    void everyOffsetIsDrawnAtItsRate_data() {
        QTest::addColumn<Size>("side");
        QTest::addColumn<bool>("periodic");
        QTest::newRow("open") << 101U << false;
        QTest::newRow("even torus") << 108U << true;
        QTest::newRow("odd torus") << 131U << true;
    }

    /// These sides have cells of several widths, which a sampler of every pair is too slow to reach.
    void everyOffsetIsDrawnAtItsRate() {
        QFETCH(Size, side);
        QFETCH(bool, periodic);
        constexpr int blocks = 40'000;
        const Boundary boundary = periodic ? Boundary::Periodic : Boundary::Open;
        const PlaneShape shape(side, boundary, 0);
        const OpeningRate rate{0.2, 0.5};
        const PlaneTable table(shape, OpeningRate{0, 0.29}, OpeningRate{0.2, 0.51});
        const PlanePairs pairs(side, boundary);
        RandomWords random;
        random.restart({1, Purpose::Demonstration});
        BondBlock block;
        std::vector<double> counts(pairs.classes() + 1);
        std::array<double, 2> slants{};
        for (int round = 0; round < blocks; ++round) {
            table.draw(random, {0, shape.sites}, BondBlock::capacity, block,
                       [&](double weight, std::size_t) { return rate(weight); });
            for (std::size_t i = 0; i < block.count; ++i) {
                const PictureBond bond{block.from[i], block.to[i]};
                ++counts.at(pairs.classOf(bond));
                const double slant = (1.0 * (bond.to % side) - bond.from % side) *
                                     (1.0 * (bond.to - bond.to % side) - (bond.from - bond.from % side));
                if (slant != 0)
                    ++slants[slant > 0 ? 1 : 0];
            }
        }
        QCOMPARE(counts[1], 0.0);
        QCOMPARE_LT(std::abs(slants[0] - slants[1]), 4 * std::sqrt(slants[0] + slants[1]));

        const double realizations = blocks * BondBlock::capacity / table.meanDraws(shape.sites);
        double chiSquare = 0;
        double freedom = 0;
        double farExcess = 0;
        double farExpected = 0;
        for (Size length = 2; length <= pairs.classes(); ++length) {
            const double expected =
                realizations * pairs.pairs(length) * rate(std::pow(pairs.distance(length), -2));
            if (pairs.distance(length) > 24) {
                farExcess += counts[length] - expected;
                farExpected += expected;
            }
            if (expected < 30)
                continue;
            const double square = std::pow(counts[length] - expected, 2) / expected;
            QCOMPARE_LT(square, 5.5 * 5.5);
            chiSquare += square;
            ++freedom;
        }
        QCOMPARE_GT(freedom, 1000);
        QCOMPARE_LT(std::abs(chiSquare - freedom), 4 * std::sqrt(2 * freedom));
        QCOMPARE_LT(std::abs(farExcess), 4 * std::sqrt(farExpected));
    }

    void theThresholdFollowsFromSigmaAlone() {
        // From arXiv:2608.20750.
        for (const auto& [sigma, known] : {std::pair(0.5, 0.068939), std::pair(1.0, 0.136198)}) {
            const Estimates estimates = search(sigma, Boundary::Periodic);
            const Estimate critical = estimates.critical.value();
            QCOMPARE(estimates.criticalFrom, Observable::Susceptibility);
            QCOMPARE_LT(deviation(critical.value, critical.error, known), 4);
            QCOMPARE_LT(critical.error, 0.01 * known);
        }
    }

    void aDisputedPowerIsNeitherUsedNorMeasured() {
        const Estimates estimates = search(1.8, Boundary::Periodic);
        QCOMPARE(estimates.status, Status::Found);
        QCOMPARE(estimates.criticalFrom, Observable::Ratio);
        LRPERC_CONTAINS(estimates.caveats.join(' '), "in dispute");
        QVERIFY(estimates.inverseNu && !estimates.eta && !estimates.deltaEta);
    }

    void theShortestRangeHasTheExponentsOfTheSquareLattice() {
        const Estimates estimates = search(4, Boundary::Periodic);
        QCOMPARE_LT(deviation(estimates.eta.value().value, estimates.eta.value().error, 5.0 / 24), 4);
        QCOMPARE_LT(deviation(estimates.inverseNu.value().value, estimates.inverseNu.value().error, 0.75), 4);
        QCOMPARE(symbolsOf({Model::Plane, 4, Boundary::Open, {}, {}}).power, "−43/24");
    }

    void sigmaZeroHasNoThreshold() { QCOMPARE(search(0, Boundary::Open).status, Status::NoCrossing); }

    void theBoundIsOneBondPerSite() {
        // The sum of r⁻⁴ over the lattice is 4ζ(2) times Catalan's constant.
        const Literature known = systemOf(Model::Plane).literature(defaultParameters(Model::Plane));
        QCOMPARE_LT(std::abs(1 / known.critical.curves.front().valueAt(2).value() - 6.0268120), 1e-6);
    }
};

LRPERC_TEST_SUITE(PlaneTest)
#include "PlaneTest.moc"
