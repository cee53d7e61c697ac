#include "engine/storage/tables/TableResults.h"
#include "engine/text/Format.h"
#include "tests/support/MadeTable.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <cmath>

using namespace lrperc;
using namespace lrperc::test;

/// Tables that are easy to misread or to misjudge. Those in tests/data/tables were made from formulas and
/// seeded noise; unless a row says otherwise, x_c = 0.5, 1/ν = 1 and the power is 0.
class AwkwardTablesTest : public QObject {
    Q_OBJECT

    /// `name` is a file, or a folder with a file for each size.
    static UserTables stored(const QString& name, const QString& columns = {}) {
        const QDir place(LRPERC_TEST_DATA "/tables/" + name);
        QStringList paths;
        for (const QString& file : place.entryList(QDir::Files))
            paths << place.filePath(file);
        TableOptions options;
        setTableOption(options, "columns", columns);
        return loadTables(place.exists() ? paths : QStringList{place.path()}, options);
    }

    static UserTables typed(const QByteArray& content) { return readTables({{"table.csv", content}}); }

    static bool agrees(const std::optional<Estimate>& found, double expected, double largestError) {
        return found && found->error < largestError && std::abs(found->value - expected) < 3 * found->error;
    }

private slots:
    void findsTheTransition_data() {
        QTest::addColumn<QString>("columns");
        QTest::addColumn<double>("critical");
        QTest::addColumn<double>("largestError");
        QTest::addColumn<double>("inverseNu");
        QTest::addColumn<QString>("remark");
        const auto row = [](const char* name, const char* remark, const char* columns = "",
                            double critical = 0.5, double largestError = 0.004, double inverseNu = 1) {
            QTest::newRow(name) << QString(columns) << critical << largestError << inverseNu
                                << QString(remark);
        };
        row("first-order.csv", "sizes 8, 12, 16, 24, 32 collapse", "", 0.5, 0.001, 2);
        row("threshold.csv", "taken as 0", "", 0.015, 0.0015);
        row("threshold-plain.csv", "1/ν only roughly", "", 0.015, 0.0015);
        row("saturated.csv", "Some errors are zero", "", 0.5, 0.003, 0.75);
        row("rough-errors.csv", "errors given are too small");
        row("one-big-error.dat", "size 32 at X = 0.5 is left out", "", 0.5, 0.002);
        row("brackets-and-more.dat", "Y is taken from column 3, and these columns are not used: 4");
        row("brackets.dat", "error from the cells of Y");
        row("excel-error.csv", "sizes 8, 16, 32 collapse", "L,x,U,err");
        row("plusminus", "is not counted as a column", "1,2,4", 0.5, 0.01);
        row("plusminus-header.csv", "error from column “+-”");
        row("cycles", "size 16 from the name", "T,U");
        row("nohead", "size 16 from the name, X from column 1, Y from column 2, error from column 3");
        row("grid.csv", "size 32 from the name, X from column “p”");
        row("x-per-size.csv", "Y from column “L=32”");
        row("grouped.csv", "Y from column “U mean”, error from column “U sem”");
        row("std-count.csv", "“std” divided by the root of column “count”");
        row("tiny-x.csv", "5.0014(19)·10⁻¹³", "", 5e-13, 3e-16);
    }

    void findsTheTransition() {
        QFETCH(QString, columns);
        QFETCH(double, critical);
        QFETCH(double, largestError);
        QFETCH(double, inverseNu);
        QFETCH(QString, remark);
        const UserTables tables = stored(QTest::currentDataTag(), columns);
        const TableFit fit = fitTables(tables, {});
        QVERIFY2(agrees(fit.estimates.critical, critical, largestError), qPrintable(fit.estimates.message));
        QVERIFY(agrees(fit.estimates.inverseNu, inverseNu, inverseNu / 2));
        QVERIFY(fit.fittedPower ? agrees(fit.fittedPower, 0, 0.5) : fit.estimates.power == 0);
        const QString said = (tables.notes + fit.estimates.caveats).join(u' ') + fit.estimates.message;
        QVERIFY2(said.contains(remark), qUtf8Printable(said));
    }

    void findsNothingWhereTheDataCannotTell() {
        for (const std::optional<double> power : {std::optional<double>(), std::optional(0.0)}) {
            const Estimates crossover = fitTables(stored("crossover.csv"), power).estimates;
            QCOMPARE(crossover.status, Status::Undecided);
            LRPERC_CONTAINS(crossover.message, "stop steepening");
        }
        UserTables exact = stored("exact-small.csv");
        LRPERC_CONTAINS(fitTables(exact, {}).estimates.message, "even and odd sizes");
        std::erase_if(exact.curves, [](const TableCurve& curve) { return curve.size % 2 == 1; });
        QVERIFY(agrees(fitTables(exact, {}).estimates.critical, 1, 0.04));
    }

    void doesNotAdviseWhatWasDone() {
        UserTables tables = stored("threshold-plain.csv");
        QVERIFY(agrees(fitTables(tables, 0).estimates.critical, 0.015, 0.0015));
        for (TableCurve& curve : tables.curves)
            for (TablePoint& point : curve.points)
                point.error *= 5;
        const QString message = fitTables(tables, 0).estimates.message;
        LRPERC_CONTAINS(message, "smaller errors");
        QVERIFY(!message.contains("power"));
    }

    void reportsTheSizesThatWereFitted() {
        std::vector<TableCurve> curves = made::curves();
        curves.insert(curves.begin(), {4, {{-5, 0.1, 0.01}, {-4, 0.1, 0.01}, {6, 2, 0.01}}});
        const UserTables tables = typed(made::rows(curves));
        const TableFit fit = fitTables(tables, {});
        LRPERC_CONTAINS(fit.estimates.message, "sizes 16, 32, 64, 128 collapse");
        LRPERC_CONTAINS(fit.estimates.caveats.join(u' '), "near the transition: 4.");
        const QJsonValue parameters = QJsonDocument::fromJson(estimatesJson(tables, fit))["parameters"];
        QCOMPARE(parameters["sizes"], QJsonArray({16, 32, 64, 128}));
        QCOMPARE(parameters["points"], QJsonArray({21, 21, 21, 21}));
        QVERIFY(toLatex(resultsTable(tables, fit)).contains("$L$~=~16, 32, 64, 128."));
    }

    void writesExtremeValuesWithAPowerOfTen() {
        QCOMPARE(formatEstimate({5.00142e-13, 1.9e-16}, QLocale::c()), "5.0014(19)·10⁻¹³");
        QCOMPARE(formatPlusMinus({-2.5e20, 3e18}, QLocale::c()), "(-2.50 ± 0.03)·10²⁰");
        QCOMPARE(formatEstimate({0.000761, 0.000008}, QLocale::c()), "0.000761(8)");
        const UserTables tables = stored("tiny-x.csv");
        QVERIFY(
            toLatex(resultsTable(tables, fitTables(tables, {}))).contains(R"($5.0014(19)\times 10^{-13}$)"));
    }

    void readsAValueWithItsError() {
        for (const char* cell :
             {"0.352(3)", "0,3520 (30)", "0.352(0.003)", "3.52(3)e-1", "3.52(3)·10⁻¹", "35.2(3)%",
              "0.352+/-0.003", "0,352 ± 0,003", "(3.52+/-0.03)e-01", R"($0.352 \pm 0.003$)"}) {
            const TablePoint point = typed(QByteArray("L;x;U\n8;0.5;") + cell).curves.at(0).points.at(0);
            QVERIFY2(std::abs(point.y - 0.352) < 1e-12 && std::abs(point.error - 0.003) < 1e-12, cell);
        }
        for (const char* table : {"L,p,P\n8,0.5,11/20\n", "d,p,shots,errors\n8,0.5,20,11\n"}) {
            const TablePoint point = typed(table).curves.at(0).points.at(0);
            QCOMPARE(point.y, 0.55);
            QCOMPARE(point.error, std::sqrt(12.0 / 22 * 10 / 22 / 20));
        }
    }

    void readsLayouts_data() {
        QTest::addColumn<QByteArray>("content");
        const auto rows = [](const char* name, const QByteArray& head, const QByteArray& pattern) {
            QTest::newRow(name) << head + made::rows(made::curves(), pattern);
        };
        rows("a number sign in a cell", "L,name,x,y,err\n", "%L,run #%L,%x,%y,%e\n");
        rows("a number sign between spaces", "", "%L run #%L %x %y %e\n");
        rows("Excel's code in the first cell", "q;L;x;y;err\n", "#¡DIV/0!;%L;%x;%y;%e\n");
        rows("LibreOffice's code", "L;q;x;y;Fehler\n", "%L;Err:502;%x;%y;%e\n");
        rows("Spanish", "Tamaño;Temperatura;Promedio;Error estándar\n", "%L;%x;%y;%e\n");
        rows("no name for the error after a sign", "L x U\n", "%L %x %y +- %e\n");
        rows("signs as names", "L x +- U +-\n", "%L %x 0.001 %y %e\n");
        rows("two lines of names", ",L,x,U,U\n,,,mean,sem\n", "0,%L,%x,%y,%e\n");
    }

    void readsLayouts() {
        QFETCH(QByteArray, content);
        const UserTables tables = typed(content);
        QVERIFY2(tables.curves == made::curves(), qUtf8Printable(tables.notes.join(u' ')));
        QCOMPARE(tables.warnings, QStringList());
    }

    void readsColumnsForEachSize() {
        const QByteArray plain = "0.1,0.3,0.01,0.2,0.02\n0.2,0.4,0.03,0.5,0.04\n";
        const QByteArray ownX = "0.1,0.3,0.01,0.1,0.2,0.02\n0.2,0.4,0.03,0.2,0.5,0.04\n";
        for (const QByteArray& content :
             QByteArrayList{"p,8,err,16,err\n" + plain, "p,X8,err,X16,err.1\n" + plain,
                            ",L=8,,L=16,\np,U,err,U,err\n" + plain, "L=8,,,L=16,,\nx,U,err,x,U,err\n" + ownX,
                            "x,L=8,err,x.1,L=16,err.1\n" + ownX})
            QVERIFY2(made::rows(typed(content).curves) ==
                         "8,0.1,0.3,0.01\n8,0.2,0.4,0.03\n16,0.1,0.2,0.02\n16,0.2,0.5,0.04\n",
                     content);
        QCOMPARE(made::rows(
                     typed(",U,U,U,err,err,err\nL,8,16,32,8,16,32\nx,,,,,,\n0.1,0.3,0.2,0.1,0.01,0.02,0.03\n")
                         .curves),
                 "8,0.1,0.3,0.01\n16,0.1,0.2,0.02\n32,0.1,0.1,0.03\n");
    }

    void fillsMergedSizesDown() {
        QCOMPARE(made::rows(typed("L,x,y\n8,0.1,1\n,0.2,2\n,0.3,3\n16,0.1,4\n,0.2,5\n").curves, "%L %y,"),
                 "8 1,8 2,8 3,16 4,16 5,");
    }

    void mentionsWhatItDrops() {
        const QByteArray rows = made::rows(made::curves(), "%L,%x,%y,%e,0.25*,7\n");
        const UserTables tables = typed("L,x,y,err,z,sweeps\n#8,0.1,0.2,0.01,0.3*,7\n" + rows);
        LRPERC_CONTAINS(tables.notes.value(0), "not used: “sweeps”");
        LRPERC_CONTAINS(tables.warnings.join(u' '), "Column “z” is not used, since cells such as “0.25*”");
        LRPERC_CONTAINS(tables.warnings.join(u' '), "marked as comments were left out: 2.");
        LRPERC_CONTAINS(stored("std-count.csv", "L,x,mean,std").warnings.value(0), "not divided by the root");
    }

    void namesTheCauseOfARefusal() {
        LRPERC_CONTAINS(refusalOf([] { stored("nul-tail.dat"); }), "Line 41 holds NUL bytes");
        const auto refusal = [](const QByteArray& content) { return refusalOf([&] { typed(content); }); };
        LRPERC_CONTAINS(refusal(made::rows(made::curves(), "%L %x %y* %x %e\n")),
                        "cannot be read as numbers");
        LRPERC_CONTAINS(refusal("L,0.1,0.2,0.3\n8,0.3,0.4,0.5\n16,0.2,0.4,0.6\n"), "Transpose the table");
        LRPERC_CONTAINS(refusal("p,variable,value\n0.1,L8,0.3\n0.2,L8,0.4\n"), "Keep only the number");
    }
};

LRPERC_TEST_SUITE(AwkwardTablesTest)
#include "AwkwardTablesTest.moc"
