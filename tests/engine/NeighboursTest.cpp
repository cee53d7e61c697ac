#include "engine/experiment/Experiment.h"
#include "engine/picture/PictureMaker.h"
#include "engine/runner/ThreadExecutor.h"
#include "engine/sampling/RandomStream.h"
#include "engine/statistics/StudyAnalysis.h"
#include "tests/engine/NaiveClusters.h"
#include "tests/support/PlainGrowth.h"
#include "tests/support/Refusal.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"

using namespace lrperc;
using namespace lrperc::test;

/// The chain whose neighbours bond with a chance p₁ of their own.
class NeighboursTest : public QObject {
    Q_OBJECT

    static Parameters chain(double sigma, double p1, Boundary boundary, std::vector<Size> sizes,
                            const Grid& grid) {
        return {Model::Chain, sigma, boundary, std::move(sizes), grid, {{"p1", p1}}};
    }
    static Estimates search(Model model, double sigma, double p1, Count realizations,
                            Boundary boundary = Boundary::Open) {
        ThreadExecutor executor(2);
        return analyze(findCritical({model, sigma, boundary, 1, {}, {}, {realizations, {}}, {{"p1", p1}}},
                                    executor, RunControl()));
    }

    /// Returns S, Q_G and the largest share of one chain in which every pair is tried.
    static std::array<double, 3> tryEveryPair(const std::vector<double>& chances, Boundary boundary,
                                              RandomStream& random) {
        const auto sites = static_cast<Size>(chances.size());
        NaiveClusters clusters(sites);
        for (Size from = 0; from < sites; ++from)
            for (Size to = from + 1; to < sites; ++to)
                if (random.uniform() <
                    chances[boundary == Boundary::Open ? to - from : std::min(to - from, sites - to + from)])
                    clusters.bond(from, to);
        const auto [squares, fourths, largest] = clusters.moments();
        return {squares / sites, fourths / (squares * squares), largest / sites};
    }

private slots:
    void itMatchesEnumeration_data() {
        QTest::addColumn<int>("points");
        QTest::newRow("alone") << 1;
        QTest::newRow("at the end of a grid") << 4;
    }

    void itMatchesEnumeration() {
        QFETCH(int, points);
        const auto rows = readReference("exact_chain_p1.csv");
        QCOMPARE(rows.size(), 64U);
        Seed seed = 0;
        for (const auto& row : rows) {
            const double control = row["C"].toDouble();
            const Grid grid =
                points == 1 || control == 0 ? Grid{control, control, 1} : Grid{control / 3, control, points};
            const Parameters parameters = chain(
                row["sigma"].toDouble(), row["p1"].toDouble(),
                row["boundary"] == "open" ? Boundary::Open : Boundary::Periodic, {row["N"].toUInt()}, grid);
            const Curves curves = curvesOf(simulate(parameters, ++seed, 20'000));
            const QStringList names = systemOf(Model::Chain).columnNames();
            for (qsizetype column = 0; column < names.size(); ++column) {
                const Series& ours = curves.sizes[0].columns[column];
                const double exact = row[names[column]].toDouble();
                // Four hundred comparisons under Student's t with 63 degrees of freedom.
                QVERIFY2(deviation(ours.value.back(), ours.error.back(), exact) < 4.5,
                         qPrintable(names[column] + " in " + row.values().join(' ')));
                QCOMPARE_LT(ours.error.back(), 0.01 * exact);
            }
        }
    }

    void itAgreesWithTryingEveryPair_data() {
        QTest::addColumn<Parameters>("parameters");
        using enum Boundary;
        QTest::newRow("near the threshold") << chain(0.5, 0.5, Open, {150}, {0.1, 0.18, 5});
        QTest::newRow("no neighbours") << chain(0.2, 0, Periodic, {101}, {0, 0.12, 3});
        QTest::newRow("at the jump") << chain(1, 0.5, Periodic, {128}, {1, 1.3, 7});
        QTest::newRow("many second neighbours at once") << chain(2, 0.1, Open, {600}, {3, 6.5, 2});
        QTest::newRow("second neighbours certain") << chain(4, 0, Open, {20}, {31, 32, 3});
        QTest::newRow("certain from the start") << chain(4, 0.01, Periodic, {20}, {32, 32, 1});
        QTest::newRow("a ring without second neighbours") << chain(1, 0.3, Periodic, {3}, {0, 4, 3});
        QTest::newRow("one pair") << chain(1, 0.3, Open, {2}, {0, 4, 3});
    }

    void itAgreesWithTryingEveryPair() {
        QFETCH(Parameters, parameters);
        std::vector<double> chances{0, parameters.extra.at("p1")};
        while (chances.size() < parameters.sizes[0])
            chances.push_back(parameters.grid.max / std::pow(chances.size(), 1 + parameters.sigma));
        const int count = chances.size() > 200 ? 500 : 4000;
        RandomStream random({1, Purpose::Demonstration});
        std::array<double, 3> means{};
        std::array<double, 3> squares{};
        for (int done = 0; done < count; ++done) {
            const std::array<double, 3> values = tryEveryPair(chances, parameters.boundary, random);
            for (std::size_t column = 0; column < 3; ++column) {
                means[column] += values[column] / count;
                squares[column] += values[column] * values[column] / count;
            }
        }
        const Curves curves = curvesOf(simulate(parameters, 1, 10'000));
        for (std::size_t column = 0; column < 3; ++column) {
            const Series& ours = curves.sizes[0].columns[column];
            const double error = std::sqrt((squares[column] - means[column] * means[column]) / count +
                                           std::pow(ours.error.back(), 2));
            QCOMPARE_LT(deviation(ours.value.back(), error, means[column]), 4);
            QCOMPARE_LT(error, 0.03 * means[column]);
        }
    }

    void growthAgreesWithThePlainSampler() {
        constexpr double clusters = 30'000;
        for (const auto& [sigma, p1, control] : {std::tuple(0.5, 0.5, 0.176), std::tuple(0.3, 0.0, 0.19),
                                                 std::tuple(1.0, 0.1, 1.5), std::tuple(2.0, 0.2, 6.0)}) {
            Parameters parameters{Model::ChainGrowth,    sigma,       Boundary::Infinite, {5, 100},
                                  {control, control, 1}, {{"p1", p1}}};
            const PlainGrowth plain = growPlainly(parameters, static_cast<Count>(clusters), 1);
            parameters.grid = {control, 1.01 * control, 3};
            const Curves curves = curvesOf(simulate(parameters, 1, 30'000));
            for (std::size_t index = 0; index < 2; ++index) {
                const Series& ours = curves.sizes[index].columns[0];
                const double theirs = static_cast<double>(plain.reached[index]) / clusters;
                const double error = std::sqrt(theirs * (1 - theirs) / clusters + std::pow(ours.error[0], 2));
                QCOMPARE_LT(deviation(ours.value[0], error, theirs), 4);
                QCOMPARE_LT(error, 0.03 * theirs);
            }
        }
    }

    void bothMethodsFindTheThreshold() {
        // This value is our own; see NeighbourCases.h.
        constexpr Estimate known{0.17611, 3e-5};
        for (const auto& [model, count, share] :
             {std::tuple(Model::Chain, 10'000, 0.005), std::tuple(Model::ChainGrowth, 100'000, 0.001)}) {
            const Estimate found = search(model, 0.5, 0.5, count).critical.value();
            QCOMPARE_LT(deviation(found.value, std::hypot(found.error, known.error), known.value), 3);
            QCOMPARE_LT(found.error, share * known.value);
        }
    }

    void atSigmaOneBothBoundariesFindOneJumpAndNoExponent() {
        const Estimates open = search(Model::Chain, 1, 0.5, 500);
        const Estimate ring = search(Model::Chain, 1, 0.5, 500, Boundary::Periodic).critical.value();
        for (const Estimate& found : {open.critical.value(), ring}) {
            QVERIFY((Range{1.2, 1.4}.contains(found.value)));
            // The logarithm keeps the error above half a percent, however long the run.
            QVERIFY((Range{0.007, 0.05}.contains(found.error)));
        }
        QCOMPARE_LT(deviation(ring.value, std::hypot(ring.error, open.critical->error), open.critical->value),
                    3);
        QVERIFY(!open.inverseNu && !open.eta && !open.scalingFit);
        LRPERC_CONTAINS(open.message, "logarithmic");
        LRPERC_CONTAINS(open.caveats.join(' '), "no exponent");
        const Estimates grown = search(Model::ChainGrowth, 1, 0.5, 200);
        LRPERC_CONTAINS(grown.message, "--method crossing");
        QCOMPARE_LT(grown.lowerBound.value_or(0), 1.2);
    }

    void aWindowBesideTheJumpSaysWhereToLook() {
        const auto messageOn = [](const Grid& grid) {
            return analyze(simulate(chain(1, 0.5, Boundary::Periodic, {100, 400}, grid), 1, 200)).message;
        };
        LRPERC_CONTAINS(messageOn({0.5, 1, 9}), "lies below the transition");
        LRPERC_CONTAINS(messageOn({2, 3, 9}), "lies above the transition");
    }

    void chainsOfAFewRunsGiveNoBounds() {
        const Estimates estimates =
            analyze(simulate(chain(0.15, 0.9, Boundary::Periodic, {4, 42, 427}, {0, 0.02, 11}), 15, 68));
        LRPERC_CONTAINS(estimates.message, "Sizes below 144 are too small");
        QVERIFY(!estimates.critical && !estimates.upperBound);
    }

    void whereThereIsNoThresholdItSaysWhy() {
        for (const Model model : {Model::Chain, Model::ChainGrowth})
            for (const auto& [sigma, p1, reason] :
                 {std::tuple(0.5, 1.0, "one cluster at every C"), std::tuple(2.0, 0.5, "at C = 8"),
                  std::tuple(0.0, 0.5, "any C above 0")}) {
                const Estimates estimates = search(model, sigma, p1, 32);
                QCOMPARE(estimates.status, Status::NoCrossing);
                LRPERC_CONTAINS(estimates.message, reason);
            }
        const Series whole =
            curvesOf(simulate(chain(0.5, 1, Boundary::Open, {40}, {0, 2, 3}), 1, 64)).sizes[0].columns[0];
        QCOMPARE(whole.value, Vector(3, 40));
        QCOMPARE(whole.error, Vector(3, 0));
    }

    void onlyWhatStillHoldsIsShown() {
        for (const Model model : {Model::Chain, Model::ChainGrowth}) {
            Parameters parameters = chain(1, 0.5, Boundary::Open, {}, {});
            const Literature known = systemOf(model).literature(parameters);
            QVERIFY(known.table.empty() && known.critical.curves.empty() && !known.hasSamplerDemonstration);
            QCOMPARE(known.largestShare.curves.at(0).valueAt(4), std::optional(0.5));
            QVERIFY(!known.largestShare.curves.at(0).valueAt(0.9));
            parameters.sigma = 0.9;
            QVERIFY(systemOf(model).literature(parameters).largestShare.curves.empty());
        }
    }

    void thePictureKeepsItsNeighboursAtEveryC() {
        PictureMaker maker;
        const auto bondsAt = [&maker](double control, Site length) {
            PictureRequest request;
            request.specimen = {{Model::Chain, 1, Boundary::Open, 1, {{"p1", 0.25}}}, 4000, control};
            return std::ranges::count_if(
                maker.make(request, RunControl())->bonds,
                [length](const PictureBond& bond) { return bond.to - bond.from == length; });
        };
        QCOMPARE_LT(deviation(static_cast<double>(bondsAt(0, 1)), std::sqrt(3999 * 0.25 * 0.75), 3999 * 0.25),
                    4);
        QCOMPARE(bondsAt(4, 1), bondsAt(0, 1));
        QCOMPARE(bondsAt(0, 2), 0);
        QCOMPARE(bondsAt(4, 2), 3998);
    }
};

LRPERC_TEST_SUITE(NeighboursTest)
#include "NeighboursTest.moc"
