#include "engine/sampling/VectorOps.h"
#include "engine/systems/System.h"
#include "tests/engine/NaiveClusters.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"

#include <QScopeGuard>
#include <QTest>
#include <array>
#include <gsl/gsl_statistics_double.h>
#include <random>

using namespace lrperc;

namespace {

struct NaivePair {
    Size a = 0;
    Size b = 0;
    double probability = 0;
};

std::vector<NaivePair> naivePlanePairs(const Parameters& parameters, double control) {
    const Size side = parameters.sizes.front();
    const auto apart = [&](double a, double b) {
        return parameters.boundary == Boundary::Periodic ? std::remainder(a - b, side) : a - b;
    };
    std::vector<NaivePair> pairs;
    for (Size i = 0; i < side * side; ++i)
        for (Size j = 0; j < i; ++j) {
            const Size upper = j / side;
            const Size lower = i / side;
            const double distance = std::hypot(apart(i % side, j % side), apart(upper, lower));
            pairs.push_back({i, j, control / std::pow(distance, 2 + parameters.sigma)});
        }
    return pairs;
}

/// Every pair of a chain or a plane, or every bond of a square, straight from the definitions.
std::vector<NaivePair> naivePairs(const Parameters& parameters, double control) {
    if (parameters.model == Model::Plane)
        return naivePlanePairs(parameters, control);
    const Size size = parameters.sizes.front();
    const bool periodic = parameters.boundary == Boundary::Periodic;
    std::vector<NaivePair> pairs;
    for (Size i = 0; i < size; ++i)
        for (Size j = 0; j < size; ++j) {
            if (parameters.model != Model::Chain && (periodic || j + 1 < size)) {
                pairs.push_back({i * size + j, i * size + (j + 1) % size, control});
                pairs.push_back({j * size + i, (j + 1) % size * size + i, control});
            } else if (parameters.model == Model::Chain && i < j) {
                const Size length = periodic ? std::min(j - i, size - (j - i)) : j - i;
                pairs.push_back({i, j, control / std::pow(length, 1 + parameters.sigma)});
            }
        }
    return pairs;
}

/// Returns the moments of a lattice whose sites are occupied with this chance. `pairs` are its neighbours.
test::NaiveClusters::Moments naiveSiteMoments(std::size_t sites, const std::vector<NaivePair>& pairs,
                                              double chance, std::mt19937& random) {
    std::vector<bool> occupied(sites);
    std::generate(occupied.begin(), occupied.end(),
                  [&] { return static_cast<double>(random()) < chance * 0x1p32; });
    test::NaiveClusters clusters(sites);
    for (const NaivePair& pair : pairs)
        if (occupied[pair.a] && occupied[pair.b])
            clusters.bond(pair.a, pair.b);
    const auto [squares, fourths, largest] = clusters.moments();
    const auto empty = static_cast<double>(std::ranges::count(occupied, false));
    return {squares - empty, fourths - empty, largest};
}

test::NaiveClusters::Moments naiveBondMoments(std::size_t sites, const std::vector<NaivePair>& pairs,
                                              std::mt19937& random) {
    test::NaiveClusters clusters(sites);
    for (const NaivePair& pair : pairs)
        if (static_cast<double>(random()) < pair.probability * 0x1p32)
            clusters.bond(pair.a, pair.b);
    return clusters.moments();
}

/// S, Q_G and the largest fraction of each realization, with one random number for each pair or site.
std::array<std::vector<double>, 3> naiveColumns(const Parameters& parameters, double control, int count) {
    const double sites = systemOf(parameters.model).sites(parameters.sizes.front());
    const std::vector<NaivePair> pairs = naivePairs(parameters, control);
    std::mt19937 random(1);
    std::array<std::vector<double>, 3> columns;
    for (int realization = 0; realization < count; ++realization) {
        const auto [squares, fourths, largest] =
            parameters.model == Model::Sites
                ? naiveSiteMoments(static_cast<std::size_t>(sites), pairs, control, random)
                : naiveBondMoments(static_cast<std::size_t>(sites), pairs, random);
        columns[0].push_back(squares / sites);
        columns[1].push_back(fourths / (squares * squares));
        columns[2].push_back(largest / sites);
    }
    return columns;
}

} // namespace

class KernelsTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithANaiveSampler_data() {
        QTest::addColumn<Parameters>("parameters");
        using enum Boundary;
        QTest::newRow("σ = 0.1") << Parameters{Model::Chain, 0.1, Open, {200}, {0.04, 0.16, 7}};
        QTest::newRow("σ = 0.5") << Parameters{Model::Chain, 0.5, Periodic, {200}, {0.2, 0.3, 65}};
        QTest::newRow("σ = 0.9") << Parameters{Model::Chain, 0.9, Open, {157}, {0.4, 0.8, 3}};
        QTest::newRow("one C") << Parameters{Model::Chain, 0.7, Periodic, {193}, {0.42, 0.42, 1}};
        QTest::newRow("square") << Parameters{Model::Square, 0, Open, {27}, {0.45, 0.55, 5}};
        QTest::newRow("sites") << Parameters{Model::Sites, 0, Open, {37}, {0.55, 0.63, 5}};
        QTest::newRow("sites, torus") << Parameters{Model::Sites, 0, Periodic, {33}, {0.3, 0.88, 3}};
        QTest::newRow("sites, one p") << Parameters{Model::Sites, 0, Periodic, {32}, {0.59, 0.59, 1}};
        QTest::newRow("plane") << Parameters{Model::Plane, 0.5, Open, {15}, {0.05, 0.15, 9}};
        QTest::newRow("plane, even torus") << Parameters{Model::Plane, 0.1, Periodic, {14}, {0, 0.12, 3}};
        QTest::newRow("plane, odd torus") << Parameters{Model::Plane, 2, Periodic, {13}, {0.27, 0.27, 1}};
        QTest::newRow("torus") << Parameters{Model::Square, 0, Periodic, {24}, {0.4, 0.6, 9}};
    }

    void agreesWithANaiveSampler() {
        QFETCH(Parameters, parameters);
        constexpr int count = 8000;
        const int point = parameters.grid.points / 2;
        const SizeCurves fast = curvesOf(test::simulate(parameters, 1, 100'000)).sizes.front();
        const auto naive = naiveColumns(parameters, parameters.grid.at(point), count);
        for (std::size_t column = 0; column < naive.size(); ++column) {
            const double error = std::hypot(gsl_stats_sd(naive[column].data(), 1, count) / std::sqrt(count),
                                            fast.columns[column].error[point]);
            QCOMPARE_LT(test::deviation(fast.columns[column].value[point], error,
                                        gsl_stats_mean(naive[column].data(), 1, count)),
                        4);
        }
    }

    void theEndsOfTheRangeAreExactInClustersOfAnySize() {
        for (const Parameters& parameters :
             {Parameters{Model::Chain, 1.5, Boundary::Open, {2, 70'001}, {0, 1, 5}},
              Parameters{Model::Chain, 0, Boundary::Periodic, {3, 60'000}, {0, 1, 2}},
              Parameters{Model::Plane, 1, Boundary::Periodic, {2, 301}, {0, 1, 3}},
              Parameters{Model::Square, 0, Boundary::Open, {2, 301}, {0, 1, 3}}})
            for (const SizeCurves& curves : curvesOf(test::simulate(parameters, 1, 4)).sizes) {
                const double sites = systemOf(parameters.model).sites(curves.size);
                QCOMPARE(curves.susceptibility.value.front(), 1.0);
                QCOMPARE(curves.ratio.value.front(), 1 / sites);
                QCOMPARE(curves.susceptibility.value.back(), sites);
                QCOMPARE(curves.ratio.value.back(), 1.0);
                QCOMPARE(curves.columns[2].value.back(), 1.0);
                QCOMPARE(curves.ratio.error.back(), 0.0);
            }
    }

    void everyInstructionSetGivesTheSameSums() {
        const std::vector<std::string> paths = simd::availablePaths();
        QVERIFY(paths.size() > 1);
        const auto restore = qScopeGuard([&] { simd::usePath(paths.front()); });
        for (const System* system : crossingSystems())
            for (const Boundary boundary : {Boundary::Open, Boundary::Periodic}) {
                const Parameters parameters{system->model(),
                                            system->hasSigma() ? 0.3 : 0,
                                            boundary,
                                            {2, 37, system->dimension() == 1 ? 9001U : 150U},
                                            {0.12, 0.5, 3}};
                std::optional<Study> best;
                for (const std::string& path : paths) {
                    simd::usePath(path);
                    const Study study = test::simulate(parameters, 5, system->isMarkovChain() ? 2 : 40);
                    QVERIFY2(study == best.value_or(study), path.c_str());
                    best = study;
                }
            }
    }
};

LRPERC_TEST_SUITE(KernelsTest)
#include "KernelsTest.moc"
