#include "engine/measure/Distributions.h"
#include "engine/picture/SamplerDemos.h"
#include "tests/support/Suite.h"

#include <QTest>
#include <cmath>

using namespace lrperc;

namespace {

Distributions finalDistributions(const Specimen& specimen, Count realizations) {
    Distributions last;
    measureDistributions(specimen, realizations, RunControl(), [&last](const Distributions& result) {
        last = result;
        return true;
    });
    return last;
}

} // namespace

class DistributionsTest : public QObject {
    Q_OBJECT

private slots:
    void bondLengthsMatchTheirExpectation() {
        constexpr Size sites = 1000;
        constexpr Count realizations = 1500;
        for (const Model model : {Model::Chain, Model::Ising})
            for (const Boundary boundary : {Boundary::Open, Boundary::Periodic}) {
                const auto result =
                    finalDistributions({{model, 0.3, boundary, 11}, sites, 0.4}, realizations);
                QVERIFY(result.complete);
                QCOMPARE(result.bondLengths.back().last, boundary == Boundary::Open ? sites - 1 : sites / 2);
                std::vector<double> exact(sites);
                for (Size i = 0; i < sites; ++i)
                    for (Size j = i + 1; j < sites; ++j) {
                        const Size r = boundary == Boundary::Open ? j - i : std::min(j - i, sites - j + i);
                        const double strength = 0.4 * std::pow(r, -1.3);
                        exact[r] += (model == Model::Chain ? strength : 1 - std::exp(-2 * strength)) / sites;
                    }
                for (const HistogramBin& bin : result.bondLengths) {
                    const auto width = static_cast<double>(bin.last - bin.first + 1);
                    double expected = 0;
                    for (auto r = bin.first; r <= bin.last; ++r)
                        expected += exact[r] / width;
                    QVERIFY(std::abs(bin.expected / expected - 1) < 1e-9);
                    QVERIFY2(std::abs(bin.mean - expected) < 4.5 * bin.error,
                             qPrintable(QString::number(bin.first)));
                    QVERIFY(bin.error < 1.2 * std::sqrt(expected / width / sites / realizations));
                }
            }
    }

    void loneSitesMatchTheirExpectation() {
        const auto result = finalDistributions({{Model::Chain, 0.5, Boundary::Periodic, 2}, 501, 0.25}, 2000);
        double lone = 1;
        for (int r = 1; r <= 250; ++r)
            lone *= std::pow(1 - 0.25 * std::pow(r, -1.5), 2);
        const HistogramBin& first = result.clusterSizes.front();
        QVERIFY(std::abs(first.mean - lone) < 4 * first.error);
    }

    void latticeAnimalsMatchTheirExpectation() {
        const auto result = finalDistributions({{Model::Square, 0, Boundary::Periodic, 2}, 24, 0.4}, 2000);
        QVERIFY(result.bondLengths.empty());
        const std::array exact{std::pow(0.6, 4), 2 * 0.4 * std::pow(0.6, 6), 6 * 0.16 * std::pow(0.6, 8)};
        for (std::size_t bin = 0; bin < exact.size(); ++bin)
            QVERIFY(std::abs(result.clusterSizes[bin].mean - exact.at(bin)) <
                    4 * result.clusterSizes[bin].error);
    }

    void theObserverCanStopTheAverage() {
        int reports = 0;
        measureDistributions({{}, 100, 0.2}, 1000, RunControl(),
                             [&reports](const Distributions&) { return ++reports < 2; });
        QCOMPARE(reports, 2);
    }

    void aTraceCoversEveryLength() {
        const SkipTrace trace = traceSkips({{Model::Chain, 0.5, Boundary::Open, 4}, 32, 1});
        QCOMPARE(trace.lengths.size(), 31U);
        QCOMPARE(trace.lengths[0].bonds.size(), 31U);
        QCOMPARE(trace.lengths[3].probability, 0.125);
        QCOMPARE(trace.lengths[3].pairs, 28U);
    }

    void bothRacersDrawTheSameLaw() {
        constexpr Size sites = 1024;
        double expected = 0;
        for (Size r = 1; r < sites; ++r)
            expected += (sites - r) * 0.5 * std::pow(r, -1.5);
        RunControl control;
        std::vector<SamplerTiming> timings;
        raceSamplers({{Model::Chain, 0.5, Boundary::Open, 9}, 0, 0.5}, control,
                     [&](const SamplerTiming& timing) {
                         if (timing.size == sites)
                             timings.push_back(timing);
                         if (timings.size() == 2)
                             control.cancel();
                     });
        QCOMPARE(timings.size(), 2U);
        for (const SamplerTiming& timing : timings)
            QVERIFY(std::abs(timing.bonds - expected) < 4 * std::sqrt(expected));
        QCOMPARE(timings[0].randomNumbers, timings[0].bonds + sites - 1);
        QCOMPARE(timings[1].randomNumbers, sites * (sites - 1) / 2);
    }
};

LRPERC_TEST_SUITE(DistributionsTest)
#include "DistributionsTest.moc"
