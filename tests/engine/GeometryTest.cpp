#include "engine/measure/Fits.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"

#include <QTest>
#include <cmath>

using namespace lrperc;

/// The measurements of what clusters look like, and the fits to them.
class GeometryTest : public QObject {
    Q_OBJECT

    static const Measurement& kind(const QString& name) {
        return **std::ranges::find(allMeasurements(), name,
                                   [](const Measurement* each) { return each->names().name; });
    }
    static MeasuredArray measured(const QString& name, const Specimen& specimen, Count realizations) {
        return measureAverages(kind(name), specimen, {realizations, {}}, 2, RunControl())
            .of(kind(name))
            .at(0);
    }
    static SweptAverages swept(const QString& name, const Specimen& last, int points, Count realizations) {
        SweptAverages sweep;
        previewSweep(kind(name), last, points, realizations, RunControl(),
                     [&sweep](const SweptAverages& sofar) { sweep = sofar; });
        return sweep;
    }
    static Boundary boundaryOf(const QMap<QString, QString>& row) {
        return row["boundary"] == "open" ? Boundary::Open : Boundary::Periodic;
    }
    /// Returns an empty text if a value agrees with the exact one, and its error is at most this share of it.
    static QString faultOf(const MeasuredRow& row, double exact, double mostError) {
        return test::deviation(row.mean, row.error, exact) < 4.5 && row.error < mostError * exact
                   ? QString()
                   : QString("%1 ± %2 for %3 at %4").arg(row.mean).arg(row.error).arg(exact).arg(row.first);
    }

private slots:
    void connectivityAndDistanceMatchEnumeration() {
        Seed seed = 0;
        for (const auto& row : test::readReference("exact_pairs.csv")) {
            const PictureSource source{Model::Chain, row["sigma"].toDouble(), boundaryOf(row), ++seed};
            const Specimen specimen{source, row["N"].toUInt(), row["C"].toDouble()};
            for (const auto& [name, column] : {std::pair("connectivity", "G"), {"distance", "D"}})
                QCOMPARE(faultOf(measured(name, specimen, 100'000).rows.at(row["r"].toInt() - 1),
                                 row[column].toDouble(), 0.02),
                         "");
        }
        QCOMPARE(seed, 16U);
    }

    void spanningAndFiniteClustersMatchEnumeration() {
        Seed seed = 0;
        for (const auto& row : test::readReference("exact_spanning.csv")) {
            const PictureSource source{row["model"] == "sites" ? Model::Sites : Model::Square, 0,
                                       boundaryOf(row), ++seed};
            const Specimen specimen{source, row["L"].toUInt(), row["p"].toDouble()};
            for (const auto& [name, column] : {std::pair("finite", "S_finite"), {"spanning", "spanning"}}) {
                const double exact = row[column].toDouble();
                QCOMPARE(faultOf(measured(name, specimen, 100'000).rows.at(0), exact, 0.02), "");
                // The window gets all values of p from one realization.
                const SweptAverages sweep = swept(name, {source, specimen.size, 0.9}, 4, 100'000);
                QCOMPARE(faultOf(sweep.at(qRound(specimen.control / 0.3)).of(kind(name)).at(0).rows.at(0),
                                 exact, 0.02),
                         "");
            }
        }
        QCOMPARE(seed, 6U);
    }

    void neighboursAloneGiveTheExactChain() {
        constexpr double p1 = 0.8;
        const Specimen specimen{{Model::Chain, 0.5, Boundary::Periodic, 1, {{"p1", p1}}}, 2000, 0};
        const MeasuredArray connectivity = measured("connectivity", specimen, 2000);
        const MeasuredArray distance = measured("distance", specimen, 2000);
        const MeasuredArray cases = measured("outbreak", specimen, 2000);
        for (int r = 1; r <= 16; ++r) {
            QCOMPARE(faultOf(connectivity.rows[r - 1], std::pow(p1, r), 0.02), "");
            QCOMPARE(distance.rows[r - 1].mean, r);
            QCOMPARE(faultOf(cases.rows[r - 1], 2 * std::pow(p1, r), 0.02), "");
        }
    }

    void onALatticePairsShareARowOrAColumn() {
        // Two of four sites are connected by their own bond, or by the three others.
        const Specimen bonds{{Model::Square, 0, Boundary::Open, 1}, 2, 0.5};
        QCOMPARE(faultOf(measured("connectivity", bonds, 40'000).rows.at(0), 0.5 + 0.0625, 0.01), "");
        QCOMPARE(faultOf(measured("distance", bonds, 40'000).rows.at(0), (0.5 + 3 * 0.0625) / 0.5625, 0.01),
                 "");
        for (const Boundary boundary : {Boundary::Open, Boundary::Periodic}) {
            QCOMPARE(
                faultOf(measured("connectivity", {{Model::Sites, 0, boundary, 2}, 20, 0.5}, 2000).rows.at(0),
                        0.25, 0.01),
                "");
            for (const MeasuredRow& row :
                 measured("distance", {{Model::Sites, 0, boundary, 3}, 12, 1}, 200).rows)
                QCOMPARE(row.mean, static_cast<double>(row.first));
        }
    }

    void theSlopeOfConnectivityShowsEta() {
        // These are the published thresholds, and the slope there is σ − 1.
        for (const auto& [sigma, critical, boundary] :
             {std::tuple(0.7, 0.413752, Boundary::Periodic), {0.6, 0.327098, Boundary::Open}}) {
            const PictureSource source{Model::Chain, sigma, boundary, 1};
            const Specimen chain{source, 16'000, critical};
            const Range range = kind("connectivity").chart(chain, {}).slopeRange.value();
            const Estimate slope = fitSlope(measured("connectivity", chain, 4000), range).value().slope;
            QCOMPARE_LT(slope.error, 0.005);
            QCOMPARE_LT(test::deviation(slope.value, slope.error, sigma - 1), 4.5);
        }
    }

    void theNoiseOfASlopeMatchesTheScatterOfSeeds() {
        constexpr int seeds = 60;
        double squares = 0;
        // With neighbours alone G(r) = p₁^r, whose fitted slope follows from the same rows without noise.
        const Range range{1, 8};
        MeasuredArray exact{"G", {}, ResampledCurve(3)};
        for (std::uint64_t r = 1; r <= 8; ++r) {
            exact.rows.push_back({r, r, std::pow(0.8, r), 0, 0, 0});
            for (Vector& sample : exact.resampled)
                sample.push_back(std::pow(0.8, r));
        }
        const double expected = fitSlope(exact, range).value().slope.value;
        for (Seed seed = 1; seed <= seeds; ++seed) {
            const Specimen ring{{Model::Chain, 0.5, Boundary::Periodic, seed, {{"p1", 0.8}}}, 200, 0};
            const MeasuredSlope fit = fitSlope(measured("connectivity", ring, 256), range).value();
            squares += std::pow((fit.slope.value - expected) / fit.noise, 2) / seeds;
        }
        // The scatter of 60 seeds is itself uncertain by 9%.
        QCOMPARE_LT(std::abs(std::sqrt(squares) - 1), 4 * 0.091);
    }

    void noSlopeIsFittedToNoiseOrToASmallSystem() {
        QVERIFY(!kind("connectivity").chart({{}, 1000, 0.25}, {}).slopeRange);
        QVERIFY(!fitSlope(measured("connectivity", {{}, 4000, 0.001}, 20), {16, 62}));
    }

    void thePeakOfFiniteClustersIsFoundWithinItsError() {
        // On 2×2 sites only two occupied corners that face each other leave a cluster over. That has the
        // chance 2p²(1 − p)², whose peak is at 1/2.
        const SweptAverages sweep = swept("finite", {{Model::Sites, 0, Boundary::Open, 1}, 2, 1}, 41, 40'000);
        const Estimate peak = fitPeak(kind("finite"), sweep).value();
        QCOMPARE_LT(peak.error, 0.02);
        QCOMPARE_LT(test::deviation(peak.value, peak.error, 0.5), 4.5);
        QVERIFY(!fitPeak(kind("finite"), std::span(sweep).first(12)));
    }
};

LRPERC_TEST_SUITE(GeometryTest)
#include "GeometryTest.moc"
