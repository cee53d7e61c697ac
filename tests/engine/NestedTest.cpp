#include "engine/sampling/AliasTable.h"
#include "engine/sampling/RandomWords.h"
#include "engine/systems/System.h"
#include "engine/systems/chain/NestedTree.h"
#include "tests/support/ScalarNested.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"

#include <QCryptographicHash>
#include <QTest>

using namespace lrperc;

/// Nested sampling gives the means of plain sampling, with less noise.
class NestedTest : public QObject {
    Q_OBJECT

    static Parameters nested(double sigma, Boundary boundary, Size size, const Grid& grid,
                             ExtraValues extra = {}) {
        return {Model::Chain, sigma, boundary, {size}, grid, std::move(extra), Sampling::Nested};
    }

    static SizeCurves byKernel(const Parameters& parameters, Seed seed, Count samples) {
        return curvesOf(test::simulate(parameters, seed, samples)).sizes.front();
    }

    static SizeCurves byOracle(const Parameters& parameters, double ratio, Seed seed, Count samples) {
        Study study = makeStudy(parameters, seed);
        std::vector<Bin>& bins = study.bins.front();
        std::size_t next = 0;
        for (const Bin& sample :
             test::sampleNestedPlainly(parameters, parameters.sizes.front(), {ratio, 2}, samples, seed)) {
            Bin& bin = bins[next++ % bins.size()];
            ++bin.count;
            std::ranges::transform(bin.sums, sample.sums, bin.sums.begin(), std::plus());
        }
        return curvesOf(study).sizes.front();
    }

    /// Compares S, Q_G and the largest share at every grid point. The two errors together must stay under
    /// `cap`.
    static void compare(const SizeCurves& one, const SizeCurves& other, double cap) {
        for (std::size_t column = 0; column < one.columns.size(); ++column)
            for (std::size_t point = 0; point < one.columns[column].value.size(); ++point) {
                const double value = one.columns[column].value[point];
                const double error =
                    std::hypot(one.columns[column].error[point], other.columns[column].error[point]);
                QCOMPARE_LT(test::deviation(value, error, other.columns[column].value[point]), 4.5);
                QCOMPARE_LT(error, cap * value);
            }
    }

private slots:
    void matchesEnumeration_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<bool>("oracle");
        QTest::newRow("the kernel") << "exact_chain.csv" << false;
        QTest::newRow("the kernel with p1") << "exact_chain_p1.csv" << false;
        QTest::newRow("the oracle") << "exact_chain.csv" << true;
        QTest::newRow("the oracle with p1") << "exact_chain_p1.csv" << true;
    }

    void matchesEnumeration() {
        QFETCH(QString, file);
        QFETCH(bool, oracle);
        const auto rows = test::readReference(file);
        QCOMPARE_GT(rows.size(), 50U);
        Seed seed = 0;
        for (const auto& row : rows) {
            // In turn, the value is measured alone, at the top of a window and in its middle.
            const double control = row["C"].toDouble();
            Parameters parameters = nested(row["sigma"].toDouble(),
                                           row["boundary"] == "open" ? Boundary::Open : Boundary::Periodic,
                                           row["N"].toUInt(), {control, control, 1});
            if (row.contains("p1"))
                parameters.extra["p1"] = row["p1"].toDouble();
            const int point = control == 0 ? 0 : static_cast<int>(++seed % 3);
            if (point == 1 && 1.25 * control <= maxControlOf(parameters))
                parameters.grid = {0.75 * control, 1.25 * control, 3};
            else if (point > 0)
                parameters.grid = {control / 2, control, point + 1};
            const SizeCurves curves =
                oracle ? byOracle(parameters, 2, seed, 3000) : byKernel(parameters, seed, 6000);
            for (int column = 0; column < 3; ++column) {
                const double exact = row[systemOf(Model::Chain).columnNames()[column]].toDouble();
                const Series& series = curves.columns[column];
                // A thousand comparisons under Student's t with 63 degrees of freedom.
                QVERIFY2(test::deviation(series.value[point], series.error[point], exact) < 5,
                         qPrintable(row.values().join(' ')));
                QCOMPARE_LT(series.error[point], 0.02 * exact);
            }
        }
    }

    void agreesAtMiddlingSizes_data() {
        using enum Boundary;
        QTest::addColumn<Parameters>("parameters");
        QTest::addColumn<bool>("hasCrown");
        QTest::newRow("open") << nested(0.75, Open, 600, {0.44, 0.48, 5}) << false;
        QTest::newRow("odd ring") << nested(0.6, Periodic, 777, {0.32, 0.33, 3}) << false;
        QTest::newRow("even ring at one C") << nested(0.9, Periodic, 512, {0.66, 0.66, 1}) << false;
        QTest::newRow("small σ") << nested(0.2, Open, 1000, {0.08, 0.1, 3}) << false;
        QTest::newRow("p1") << nested(0.75, Periodic, 800, {0.5, 0.55, 3}, {{"p1", 0.3}}) << false;
        QTest::newRow("p1 and C above 1") << nested(1, Open, 900, {1.2, 1.3, 3}, {{"p1", 0.5}}) << false;
        QTest::newRow("a crown") << nested(0.95, Periodic, 9001, {0.76, 0.77, 3}) << true;
        QTest::newRow("a crown with p1") << nested(0.9, Open, 9000, {0.3, 0.31, 3}, {{"p1", 0.97}}) << true;
    }

    void agreesAtMiddlingSizes() {
        QFETCH(Parameters, parameters);
        QFETCH(bool, hasCrown);
        const Size size = parameters.sizes.front();
        const NestedTree tree = nestedTreeFor(parameters, size);
        QVERIFY(!hasCrown || tree.crown < tree.starts.size());
        const Count samples = 6'000'000 / size;
        const SizeCurves ours = byKernel(parameters, 1, samples);
        compare(ours, byOracle(parameters, 4, 2, samples / 4), 0.03);
        parameters.sampling = Sampling::Plain;
        compare(ours, byKernel(parameters, 3, 8 * samples), 0.015);
    }

    void aSampleHasFarLessVarianceAndItsErrorIsHonest() {
        Parameters parameters = nested(0.85, Boundary::Periodic, 2000, {0.586, 0.586, 1});
        const Series truth = byKernel(parameters, 100, 12'800).susceptibility;
        double squares = 0;
        constexpr int seeds = 100;
        for (int seed = 0; seed < seeds; ++seed) {
            const Series found = byKernel(parameters, seed, 128).susceptibility;
            squares += std::pow((found.value[0] - truth.value[0]) / found.error[0], 2);
        }
        // The rms of 100 normal numbers has an error of 0.07.
        QCOMPARE_LT(std::abs(std::sqrt(squares / seeds) - 1), 3.5 * 0.07);
        parameters.sampling = Sampling::Plain;
        // Two plain realizations, which cost what level 0 does, would halve the variance. The logarithm of a
        // ratio of two variances from 64 bins has an error of 0.25.
        const double ratio =
            std::pow(byKernel(parameters, 100, 12'800).susceptibility.error[0] / truth.error[0], 2);
        QCOMPARE_GT(std::log(ratio / 2), 4 * 0.25);
    }

    void twinCountsHaveTheirLawAndMirrorEachOther() {
        RandomWords random;
        random.restart({1});
        for (const auto& [law, mean, variance] :
             {std::tuple(CountQuantiles::poisson(0.3), 0.3, 0.3),
              std::tuple(CountQuantiles::poisson(900), 900.0, 900.0),
              std::tuple(CountQuantiles::binomial(7, 0.9), 6.3, 0.63),
              std::tuple(CountQuantiles::binomial(100'000, 0.4), 40'000.0, 24'000.0)}) {
            constexpr int draws = 100'000;
            double shift = 0;
            double squares = 0;
            double products = 0;
            for (int draw = 0; draw < draws; ++draw) {
                const std::uint64_t word = random.next();
                const double off = (static_cast<double>(law.at(word)) - mean) / std::sqrt(variance);
                shift += off;
                squares += off * off;
                products += off * (static_cast<double>(law.at(~word)) - mean) / std::sqrt(variance);
            }
            QCOMPARE_LT(std::abs(shift) / std::sqrt(draws), 4);
            // The square of a standardized count has a variance of at most 2 + 1/variance.
            QCOMPARE_LT(std::abs(squares - draws) / std::sqrt(draws * (2 + 1 / variance)), 4);
            QCOMPARE_LT(products / draws, mean > 100 ? -0.98 : -0.25);
        }
        QCOMPARE(CountQuantiles::binomial(9, 1).at(0), 9U);
        QCOMPARE(CountQuantiles::binomial(9, 0).at(~std::uint64_t{0}), 0U);
    }

    void everyTreeIsSoundAndItsMemoryIsCounted() {
        for (const double sigma : {0.0, 0.001, 0.5, 1.0, 4.0})
            for (const Size size : {2U, 3U, 25U, 1000U, 100'000'000U})
                for (const Grid& grid :
                     {Grid{0, 0, 1}, Grid{1, 1, 1}, Grid{0, 1, 1025}, Grid{0.3, 0.3001, 9}}) {
                    Parameters parameters = nested(sigma, Boundary::Periodic, size, grid);
                    const NestedTree tree = nestedTreeFor(parameters, size);
                    QVERIFY(std::ranges::adjacent_find(tree.starts, std::greater_equal()) ==
                            tree.starts.end());
                    QVERIFY(tree.crown >= 1 && tree.crown <= tree.starts.size());
                    QVERIFY(std::isfinite(tree.work) && tree.work > size);
                    if (size <= 1000 && grid.max == 1)
                        QCOMPARE(byKernel(parameters, 1, 2).susceptibility.value.back(), size);
                    const double bytes = systemOf(Model::Chain).kernelBytes(parameters);
                    parameters.sampling = Sampling::Plain;
                    QCOMPARE_GT(bytes, systemOf(Model::Chain).kernelBytes(parameters));
                }
    }

    /// A change that fails here, as one to the shape of the tree would, needs a new samplerVersion.
    void aSeedGivesTheSameSumsOnEveryInstructionSet() {
        Parameters parameters = nested(0.8, Boundary::Open, 500, {0.52, 0.522, 9});
        parameters.sizes.push_back(70'000);
        for (const std::string& path : simd::availablePaths()) {
            simd::usePath(path);
            const Study study = test::simulate(parameters, 1, 6);
            simd::usePath(simd::availablePaths().front());
            QCryptographicHash digest(QCryptographicHash::Md5);
            for (const std::vector<Bin>& bins : study.bins)
                for (const Bin& bin : bins)
                    digest.addData(QByteArrayView(reinterpret_cast<const char*>(bin.sums.data()),
                                                  bin.sums.size() * sizeof(double)));
            QCOMPARE(digest.result().toHex(), "bb0109df85bb56a4c62cd548e52c7bb0");
        }
    }
};

LRPERC_TEST_SUITE(NestedTest)
#include "NestedTest.moc"
