#include "engine/model/Estimate.h"
#include "engine/sampling/RandomStream.h"
#include "engine/statistics/Curves.h"
#include "engine/systems/ising/IsingKernel.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"

#include <QTest>
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics_double.h>

using namespace lrperc;

namespace {

/// How far the mean quoted variance is from the variance over seeds, in standard errors of the latter.
/// Too large an error bar fails like too small a one.
double varianceMismatch(const std::vector<Estimate>& estimates) {
    std::vector<double> values;
    double quoted = 0;
    for (const Estimate& estimate : estimates) {
        values.push_back(estimate.value);
        quoted += estimate.error * estimate.error / static_cast<double>(estimates.size());
    }
    const double scatter = gsl_stats_variance(values.data(), 1, values.size());
    return std::abs(std::log(quoted / scatter)) / std::sqrt(2.0 / static_cast<double>(values.size() - 1));
}

} // namespace

class ErrorBarsTest : public QObject {
    Q_OBJECT

private slots:
    void matchTheScatterOverSeeds_data() {
        QTest::addColumn<Parameters>("parameters");
        QTest::addColumn<int>("realizations");
        const Parameters chain{Model::Chain, 0.5, Boundary::Open, {200}, {0.2, 0.3, 3}};
        QTest::newRow("equal bins") << chain << 256;
        QTest::newRow("bins of one and two") << chain << 90;
        QTest::newRow("empty bins") << chain << 20;
        QTest::newRow("square") << Parameters{Model::Square, 0, Boundary::Periodic, {12}, {0.4, 0.6, 3}}
                                << 150;
        QTest::newRow("correlated sweeps")
            << Parameters{Model::Ising, 0.7, Boundary::Periodic, {64}, {0.33, 0.35, 3}} << 1500;
    }

    void matchTheScatterOverSeeds() {
        QFETCH(Parameters, parameters);
        QFETCH(int, realizations);
        std::vector<std::vector<Estimate>> columns(3);
        for (Seed seed = 0; seed < 600; ++seed) {
            const SizeCurves curves = curvesOf(test::simulate(parameters, seed, realizations, 1)).sizes[0];
            for (std::size_t i = 0; i < columns.size(); ++i)
                columns[i].push_back({curves.columns[i].value[2], curves.columns[i].error[2]});
        }
        for (const std::vector<Estimate>& column : columns)
            QCOMPARE_LT(varianceMismatch(column), 4);
    }

    void holdForBinsOfVeryUnequalWeight() {
        RandomStream random({1, Purpose::Realization, 0, 0});
        std::vector<Estimate> estimates;
        for (int trial = 0; trial < 4000; ++trial) {
            std::vector<Bin> bins;
            for (const int count : {1, 2, 0, 50, 400, 3, 7, 1000, 20, 1}) {
                const double sum =
                    30.0 * count + gsl_cdf_gaussian_Pinv(random.uniform(), 1) * std::sqrt(count);
                bins.push_back({static_cast<Count>(count), {sum}, {}});
            }
            const Series series = seriesOf(Resamples(bins, 1).curve([](auto means) { return 1 / means[0]; }));
            estimates.push_back({series.value[0], series.error[0]});
        }
        QCOMPARE_LT(varianceMismatch(estimates), 4);
    }

    void oneRealizationHasNoError() {
        const Curves curves =
            curvesOf(test::simulate({Model::Chain, 0.5, Boundary::Open, {50}, {0, 1, 3}}, 1, 1));
        QCOMPARE(curves.sizes[0].ratio.value.size(), 3U);
        QVERIFY(curves.sizes[0].ratio.error.empty());
    }

    void autocorrelationTimeOfAKnownProcess() {
        constexpr double memory = 0.8;
        constexpr double exact = (1 + memory) / (1 - memory) / 2;
        RandomStream random({1, Purpose::Realization, 0, 0});
        std::vector<double> series(200'000);
        for (std::size_t t = 1; t < series.size(); ++t)
            series[t] = memory * series[t - 1] + random.uniform() - 0.5;
        // The error of a sum over W lags is τ·√(4W/n), and the correlation drowns after about 30.
        const double error = exact * std::sqrt(4.0 * 30 / static_cast<double>(series.size()));
        QCOMPARE_LT(test::deviation(integratedAutocorrelationTime(series), error, exact), 4);
    }

    /// A chain that kept a trace of its ordered start would have too high an m² in its first sweep.
    void firstSweepsAreInEquilibrium() {
        const Parameters parameters{Model::Ising, 0.654533, Boundary::Periodic, {512}, {0.313, 0.313, 1}};
        const SizeCurves settled = curvesOf(test::simulate(parameters, 0, 200'000)).sizes[0];
        std::vector<double> early;
        for (Seed seed = 1; seed <= 100; ++seed)
            early.push_back(curvesOf(test::simulate(parameters, seed, 32)).sizes[0].columns[0].value[0]);
        const double error = std::hypot(gsl_stats_sd(early.data(), 1, early.size()) / std::sqrt(early.size()),
                                        settled.columns[0].error[0]);
        QCOMPARE_LT(test::deviation(gsl_stats_mean(early.data(), 1, early.size()), error,
                                    settled.columns[0].value[0]),
                    4);
        QCOMPARE_GT(settled.autocorrelationTime.value_or(0), 1);
    }
};

LRPERC_TEST_SUITE(ErrorBarsTest)
#include "ErrorBarsTest.moc"
