#include "tests/support/Studies.h"
#include "tests/support/Suite.h"
#include "tests/support/TableCases.h"

#include <QRegularExpression>
#include <algorithm>
#include <cmath>
#include <random>

using namespace lrperc;
using namespace lrperc::test;

/// The analysis of users' tables, on tables whose truth is known.
class TableFitTest : public QObject {
    Q_OBJECT

    static constexpr CollapseParameters truth{2.25, 0.8, 0.125};

    /// Three sizes of an exactly scaling curve, each on its own uneven x, with independent noise of 0.2%.
    static std::vector<TableCurve> cleanTable(double statedShare = 1) {
        std::mt19937_64 bits(5);
        std::vector<TableCurve> curves;
        for (const Size size : {128, 256, 512}) {
            TableCurve& curve = curves.emplace_back(TableCurve{size, {}});
            for (int point = -15; point <= 15; ++point) {
                const double u = std::sinh(point / 8.0) + 1.0 / size;
                const double y = std::pow(size, -truth.power) * (1.2 - std::tanh(u));
                const double uniform = std::ldexp(static_cast<double>(bits() >> 11), -53) - 0.5;
                curve.points.push_back({truth.critical + u * std::pow(size, -truth.inverseNu),
                                        y * (1 + 0.002 * std::sqrt(12) * uniform), statedShare * 0.002 * y});
            }
        }
        return curves;
    }

    template <typename Change>
    static std::vector<TableCurve> changed(std::vector<TableCurve> curves, Change change) {
        for (TableCurve& curve : curves)
            for (TablePoint& point : curve.points)
                change(curve.size, point);
        return curves;
    }

    static bool agrees(const std::optional<Estimate>& found, double expected, double largestError) {
        return found && found->error < largestError && std::abs(found->value - expected) < 4 * found->error;
    }

    static bool findsTruth(const TableFit& fit) {
        return agrees(fit.estimates.critical, truth.critical, 1e-3) &&
               agrees(fit.estimates.inverseNu, truth.inverseNu, 0.03) &&
               agrees(fit.fittedPower, truth.power, 0.03);
    }

private slots:
    void findsAllThreeWithoutAGuess() {
        const TableFit fit = fitTable(cleanTable(), {});
        QVERIFY2(findsTruth(fit), qPrintable(fit.estimates.message));
        QCOMPARE(fit.estimates.caveats, QStringList());
        const TableFit fixed = fitTable(cleanTable(), truth.power);
        QVERIFY(!fixed.fittedPower);
        QCOMPARE(fixed.estimates.crossings.size(), 2U);
        for (const Crossing& crossing : fixed.estimates.crossings) {
            QVERIFY(agrees(crossing.control, truth.critical, 3e-4));
            QCOMPARE_LT(std::abs(crossing.height - 1.2), 0.03);
        }
    }

    void ignoresUnitsOriginsAndOrder() {
        const Estimate plain = fitTable(cleanTable(), {}).estimates.critical.value_or(Estimate());
        auto curves = changed(cleanTable(), [](Size, TablePoint& point) {
            point = {(truth.critical - point.x) * 1e-6, point.y * -1e12, point.error * 1e12};
        });
        curves[0].points.push_back(curves[0].points[15]);
        const std::optional<Estimate> moved = fitTable(curves, {}).estimates.critical;
        QVERIFY(moved);
        QCOMPARE_LT(std::abs(truth.critical - moved->value * 1e6 - plain.value), plain.error / 5);
        QCOMPARE_LT(std::abs(moved->error * 1e6 / plain.error - 1), 0.1);
    }

    void saysHowItTreatsErrors_data() {
        QTest::addColumn<double>("statedShare");
        QTest::addColumn<QString>("caveat");
        QTest::newRow("none") << 0.0 << "taken from the scatter";
        QTest::newRow("too small") << 0.2 << "were multiplied by";
        QTest::newRow("smooth for their size") << 4.0 << "share their noise";
    }

    void saysHowItTreatsErrors() {
        QFETCH(double, statedShare);
        QFETCH(QString, caveat);
        const TableFit fit = fitTable(cleanTable(statedShare), {});
        QVERIFY2(findsTruth(fit), qPrintable(fit.estimates.message));
        QVERIFY(fit.estimates.caveats.join(' ').contains(caveat));
    }

    void fillsInSingleZeroErrors() {
        std::vector<TableCurve> curves = cleanTable();
        curves[0].points[0].error = curves[1].points[15].error = 0;
        const TableFit fit = fitTable(curves, {});
        QVERIFY(findsTruth(fit));
        QVERIFY(fit.estimates.caveats.join(' ').contains("Some errors are zero"));
    }

    void saysWhyThereIsNoAnswer() {
        const auto verdict = [](const std::vector<TableCurve>& curves, std::optional<double> power) {
            const Estimates estimates = fitTable(curves, power).estimates;
            return estimates.critical ? QString() : statusName(estimates.status) + ": " + estimates.message;
        };
        std::vector<TableCurve> curves = cleanTable();
        QVERIFY(verdict(curves, 0).contains("leave the power free"));
        QVERIFY(verdict({curves[0], curves[1]}, {}).contains("give the power"));
        QVERIFY(verdict({curves[0]}, 0).contains("at least two sizes"));
        QVERIFY(verdict({}, {}).contains("at least two sizes"));
        for (TableCurve& curve : curves)
            curve.points.resize(14);
        QVERIFY(verdict(curves, {}).contains(QRegularExpression("^no_crossing.*lies above")));
    }

    void findsNothingInNonsense() {
        std::mt19937_64 bits(6);
        const std::vector<std::function<void(Size, TablePoint&)>> changes = {
            [](Size, TablePoint& point) { point.y = 0; },
            [](Size, TablePoint& point) { point.y = 1; },
            [](Size, TablePoint& point) { point.x = 1; },
            [](Size, TablePoint& point) { point.y = std::exp(50 * (point.x - 2.25)); },
            [](Size size, TablePoint& point) { point.y = size * point.x; },
            [&bits](Size, TablePoint& point) { point.y = static_cast<double>(bits() % 100) / 100; },
            [](Size, TablePoint& point) { point.error = 1e300; },
            [](Size, TablePoint& point) {
                point = {(point.x - 2.25) * 1e308 * 20, 1e308, 1e-308};
            }};
        for (std::size_t i = 0; i < changes.size(); ++i)
            for (const std::optional<double> power : {std::optional<double>(), std::optional(0.0)}) {
                const Estimates estimates = fitTable(changed(cleanTable(), changes[i]), power).estimates;
                QVERIFY2(estimates.status != Status::Found && !estimates.message.isEmpty(),
                         qPrintable(QString::number(i) + ": " + estimates.message));
            }
    }

    /// A small share of `./run validate tables`.
    void isRightWithinItsErrors() {
        TableTally tally;
        for (const TableFamily family :
             {TableFamily::QuantumGap, TableFamily::TorusCorrelation, TableFamily::IsingChain})
            for (Seed seed = 1; seed <= (family == TableFamily::IsingChain ? 4 : 16); ++seed) {
                const TableCase table = drawTable(family, seed);
                tally.add(table, fitTable(table.curves, table.power));
            }
        QCOMPARE(tally.wrong, QStringList());
        QCOMPARE_GT(tally.fair, 3);
        QCOMPARE_GE(tally.fairFound, tally.fair - 1);
    }

    /// The same for the kinds that mislead a plain collapse.
    void isRightOnAwkwardKinds_data() {
        QTest::addColumn<int>("family");
        QTest::addColumn<int>("leastFound");
        const auto row = [](const char* name, TableFamily family, int leastFound) {
            QTest::newRow(name) << static_cast<int>(family) << leastFound;
        };
        row("crossover", TableFamily::Crossover, 0);
        row("first order", TableFamily::FirstOrder, 2);
        row("small and exact", TableFamily::SmallExact, 2);
        row("codes", TableFamily::CodeThreshold, 3);
        row("saturating", TableFamily::Saturating, 5);
        row("rough errors", TableFamily::RoughErrors, 3);
    }

    void isRightOnAwkwardKinds() {
        QFETCH(int, family);
        QFETCH(int, leastFound);
        TableTally tally;
        for (Seed seed = 1; seed <= 6; ++seed) {
            const TableCase table = drawTable(static_cast<TableFamily>(family), seed);
            tally.add(table, fitTable(table.curves, table.power));
        }
        QCOMPARE(tally.wrong, QStringList());
        QCOMPARE_GE(tally.found, leastFound);
    }

    void leavesOutAStrayPointAndSaysSo() {
        std::vector<TableCurve> curves = cleanTable();
        curves[2].points[14].y *= 1.2;
        const TableFit fit = fitTable(curves, {});
        QVERIFY2(findsTruth(fit), qPrintable(fit.estimates.message));
        QCOMPARE(fit.estimates.caveats.size(), 1);
        QVERIFY(fit.estimates.caveats[0].contains(QRegularExpression("size 512 .* far off the curve")));
    }

    void neverDropsTheLargestSize() {
        std::vector<TableCurve> curves = cleanTable();
        TableCurve& coarse = curves.emplace_back(TableCurve{8192, {}});
        for (const double x : {-0.05, -0.03, -0.01, 0.01, 0.03, 0.05}) {
            const double y =
                std::pow(8192, -truth.power) * (1.2 - std::tanh(x * std::pow(8192, truth.inverseNu)));
            coarse.points.push_back({truth.critical + x, y, 0.002 * y});
        }
        const Estimates estimates = fitTable(curves, {}).estimates;
        QCOMPARE(estimates.status, Status::Undecided);
        QVERIFY2(estimates.message.contains("The largest size, 8192, has too few points"),
                 qPrintable(estimates.message));
    }

    void givesTheBoundThatItStates() {
        for (const bool above : {true, false}) {
            std::vector<TableCurve> curves = cleanTable();
            for (TableCurve& curve : curves)
                std::erase_if(curve.points, [above](const TablePoint& point) {
                    return above ? point.x > truth.critical - 0.002 : point.x < truth.critical + 0.002;
                });
            const Estimates estimates = fitTable(curves, truth.power).estimates;
            QVERIFY2(estimates.status == Status::NoCrossing, qPrintable(estimates.message));
            QCOMPARE(estimates.lowerBound.has_value(), above);
            QCOMPARE(estimates.upperBound.has_value(), !above);
            QCOMPARE_LT(estimates.lowerBound.value_or(0), truth.critical);
            QCOMPARE_GT(estimates.upperBound.value_or(9), truth.critical);
        }
    }

    void findsTheSquareLatticeFromItsCurves() {
        const Parameters square{Model::Square, 0, Boundary::Periodic, {16, 32, 64}, {0.44, 0.56, 25}};
        std::vector<TableCurve> table;
        for (const SizeCurves& size : curvesOf(simulate(square, 3, 8000)).sizes) {
            TableCurve& curve = table.emplace_back(TableCurve{size.size, {}, true});
            for (int point = 0; point < square.grid.points; ++point)
                curve.points.push_back({square.grid.at(point), size.susceptibility.value[point],
                                        size.susceptibility.error[point]});
        }
        const TableFit fit = fitTable(table, {});
        QVERIFY2(agrees(fit.estimates.critical, 0.5, 0.005), qPrintable(fit.estimates.message));
        QVERIFY(agrees(fit.estimates.inverseNu, 0.75, 0.08));
        QVERIFY(agrees(fit.fittedPower, -43.0 / 24, 0.1));
    }
};

LRPERC_TEST_SUITE(TableFitTest)
#include "TableFitTest.moc"
