#include "engine/measure/Averages.h"
#include "tests/support/Suite.h"

#include <QTest>
#include <cmath>
#include <numeric>

using namespace lrperc;

class MeasurementsTest : public QObject {
    Q_OBJECT

    static std::vector<MeasuredRow> rowsOf(const Measurement& measurement, const Specimen& specimen,
                                           Count realizations, int threads = 2) {
        return measureAverages(measurement, specimen, {realizations, {}}, threads, RunControl())
            .of(measurement)
            .at(0)
            .rows;
    }

    /// Sums n_s over every set of bonds. Ising clusters weigh 2 each, by the Fortuin-Kasteleyn
    /// representation.
    static std::vector<double> exactClusterNumbers(const Specimen& specimen, int sites) {
        const Model model = specimen.source.model;
        const int side = static_cast<int>(specimen.size);
        const bool flat = model == Model::Square || model == Model::Plane;
        std::vector<std::tuple<int, int, double>> pairs;
        for (int i = 0; i < sites; ++i)
            for (int j = 0; j < i; ++j) {
                const int onRing = specimen.source.boundary == Boundary::Periodic ? sites - i + j : sites;
                const double r =
                    flat ? std::hypot(i % side - j % side, i / side - j / side) : std::min(i - j, onRing);
                const double strength =
                    specimen.control * std::pow(r, -(flat ? 2 : 1) - specimen.source.sigma);
                if (model != Model::Square || r == 1)
                    pairs.emplace_back(i, j, model == Model::Ising ? 1 - std::exp(-2 * strength) : strength);
            }
        std::vector<double> numbers(sites + 1);
        double total = 0;
        for (unsigned open = 0; open < 1U << pairs.size(); ++open) {
            std::vector<int> labels(sites);
            std::iota(labels.begin(), labels.end(), 0);
            double weight = 1;
            for (std::size_t bit = 0; bit < pairs.size(); ++bit) {
                const auto [i, j, chance] = pairs[bit];
                const bool isOpen = (open >> bit & 1) != 0;
                weight *= isOpen ? chance : 1 - chance;
                if (isOpen)
                    std::ranges::replace(labels, int{labels[i]}, int{labels[j]});
            }
            for (int label = 0; model == Model::Ising && label < sites; ++label)
                weight *= std::ranges::count(labels, label) > 0 ? 2 : 1;
            for (int label = 0; label < sites; ++label)
                numbers[std::ranges::count(labels, label)] += weight / sites;
            total += weight;
        }
        for (double& number : numbers)
            number /= total;
        return numbers;
    }

private slots:
    void clusterNumbersMatchEnumeration() {
        for (const auto& [specimen, sites] :
             {std::pair(Specimen{{Model::Chain, 0.5, Boundary::Open, 1}, 6, 0.4}, 6),
              {{{Model::Chain, 0.2, Boundary::Periodic, 2}, 6, 0.3}, 6},
              {{{Model::Ising, 0.75, Boundary::Periodic, 3}, 6, 0.35}, 6},
              {{{Model::Square, 0, Boundary::Open, 4}, 3, 0.5}, 9},
              {{{Model::Plane, 1, Boundary::Open, 5}, 2, 0.3}, 4}}) {
            const std::vector<double> exact = exactClusterNumbers(specimen, sites);
            const std::vector<MeasuredRow> rows = rowsOf(clusterSizes(), specimen, 100'000);
            QCOMPARE(std::ssize(rows), sites);
            double sumRule = 0;
            for (const MeasuredRow& row : rows) {
                QVERIFY2(std::abs(row.mean - exact[row.first]) < 4.5 * row.error,
                         qPrintable(QString::number(specimen.source.seed)));
                QVERIFY(row.error < 0.002);
                sumRule += static_cast<double>(row.first) * row.mean;
            }
            QVERIFY(std::abs(sumRule - 1) < 1e-12);
        }
    }

    void bondCountsMatchTheLaw() {
        constexpr Size sites = 2000;
        std::uint64_t next = 1;
        for (const MeasuredRow& row :
             rowsOf(bondLengths(), {{Model::Chain, 1.5, Boundary::Open, 6}, sites, 0.4}, 1000)) {
            QCOMPARE(row.first, std::exchange(next, row.last + 1));
            QVERIFY(row.last == sites - 1 || (row.first == row.last) == (row.first <= 16));
            const auto width = static_cast<double>(row.last - row.first + 1);
            double exact = 0;
            for (auto r = row.first; r <= row.last; ++r)
                exact += 0.4 * std::pow(r, -2.5) * static_cast<double>(sites - r) / sites / width;
            // The longest bonds are never seen, and must still agree.
            QVERIFY(std::abs(row.mean - exact) < 4.5 * row.error);
            const double chances = 1000 * sites * width;
            QVERIFY(row.error < 1.5 * std::sqrt(exact * chances + 10) / chances);
        }
        QCOMPARE(next, sites);
    }

    void onlyCertainCountsHaveNoError() {
        const MeasuredRow lone = rowsOf(clusterSizes(), {{}, 50, 0}, 100).front();
        QCOMPARE(std::pair(lone.mean, lone.error), std::pair(1.0, 0.0));
        const MeasuredRow unseen = rowsOf(clusterSizes(), {{}, 50, 0.01}, 100).back();
        QVERIFY(unseen.mean == 0 && unseen.error > 0);
    }

    void errorsOfCorrelatedSweepsMatchTheScatterOfSeeds() {
        constexpr int seeds = 100;
        double sum = 0;
        double squares = 0;
        double variance = 0;
        double naive = 0;
        for (Seed seed = 1; seed <= seeds; ++seed) {
            const MeasuredRow row =
                rowsOf(clusterSizes(), {{Model::Ising, 0.3, Boundary::Periodic, seed}, 64, 0.3}, 1600)
                    .front();
            sum += row.mean;
            squares += row.mean * row.mean;
            variance += row.error * row.error / seeds;
            naive += row.scatter * row.scatter / seeds;
        }
        // The scatter of 100 seeds is itself uncertain by 7%.
        const double ratio = std::sqrt((squares - sum * sum / seeds) / (seeds - 1) / variance);
        QVERIFY2(std::abs(ratio - 1) < 4 * 0.071, qPrintable(QString::number(ratio)));
        // Errors that took the sweeps for independent would fail that check.
        QVERIFY(ratio * std::sqrt(variance / naive) > 1 + 4 * 0.071);
    }

    void aMeanOfSamplesWeighsEachSample() {
        Tally first("D", 2, RowSpacing::Fine);
        Tally second = first;
        first.add(1, 1);
        for (const double value : {2, 4, 5})
            second.add(1, value);
        first.endRealization();
        second.endRealization();
        const std::vector<MeasuredRow> rows =
            Tally::average(std::array<const Tally*, 2>{&first, &second}, true).rows;
        QCOMPARE(std::pair(rows[0].mean, rows[0].error), std::pair(3.0, 1.0));
        QVERIFY(std::isnan(rows[1].mean));
    }
};

LRPERC_TEST_SUITE(MeasurementsTest)
#include "MeasurementsTest.moc"
