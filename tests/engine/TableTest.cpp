#include "engine/storage/Results.h"
#include "tests/support/Refusal.h"
#include "tests/support/SmallStudy.h"
#include "tests/support/Suite.h"

#include <QJsonDocument>
#include <cmath>

using namespace lrperc;

class TableTest : public QObject {
    Q_OBJECT

private slots:
    void csvHasExactNumbersAndNoNan() {
        const Table table{{{"x"}, {"y", true}},
                          {{1. / 3, Estimate{-0.5, 1e-7}}, {NAN, 2.0}, {std::uint64_t{UINT64_MAX}}},
                          {{"seed", std::uint64_t{7}}}};
        QLocale::setDefault(QLocale::German);
        const QByteArray csv = toCsv(table);
        QLocale::setDefault(QLocale::c());
        QCOMPARE(csv, "x,y,y_err,seed\n0.3333333333333333,-0.5,1e-07,7\n,2,,7\n18446744073709551615,,,7\n");
    }

    void csvKeepsTextAsText() {
        const Table table{{{"@name"}},
                          {{QString("=1+1")},
                           {QString("a,\"b\"\nc")},
                           {QString(" -2")},
                           {QString("a;=b")},
                           {QString("σ")}}};
        QCOMPARE(toCsv(table), "'@name\n'=1+1\n\"a,\"\"b\"\"\nc\"\n' -2\n\"a;=b\"\nσ\n");
    }

    void latexKeepsTextAsText() {
        const QString latex = toLatex({{{"file_name"}}, {{QString("[\\input{x} 50% & $1_#~^\n\nσ<日")}}});
        LRPERC_CONTAINS(latex, "file\\_name \\\\");
        LRPERC_CONTAINS(
            latex, R"({[}\textbackslash{}input\{x\} 50\% \& \$1\_\#\textasciitilde{}\textasciicircum{}  )"
                   R"(\ensuremath{\sigma}\ensuremath{<}(U+65E5) \\)");
    }

    void latexSetsSymbolsAndErrors() {
        const QString latex =
            toLatex({{{"critical", true, "C_c"}, {"y", false, "S·N^{−σ}"}, {"z", false, "1/ν"}},
                     {{Estimate{0.25493, 0.00031}, -1.5e-7}},
                     {{"seed", std::uint64_t{7}}}});
        LRPERC_CONTAINS(latex, R"($C_{c}$ & $S\cdot N^{- \sigma}$ & $1/\nu$ \\)");
        LRPERC_CONTAINS(latex, R"($0.2549(3)$ & $-1.5\times 10^{-7}$ & -- \\)");
        LRPERC_CONTAINS(latex, "seed 7}");
    }

    void oneRealizationHasValuesButNoErrors() {
        Study study = makeStudy({Model::Chain, 0.5, Boundary::Open, {4}, {1, 1, 1}}, 3);
        QCOMPARE(toCsv(curvesTable(curvesOf(study))).split('\n')[1], "chain,open,3,0,0.5,4,1,,,,,,");
        test::growStudy(study, 1);
        QCOMPARE(toCsv(curvesTable(curvesOf(study))).split('\n')[1], "chain,open,3,1,0.5,4,1,4,,1,,1,");
    }

    void resultsRecordParametersAndSeed() {
        const Study study = test::smallStudy(Model::Square, 5, 2);
        Estimates estimates;
        estimates.status = Status::Found;
        estimates.critical = {0.5, 0.01};
        estimates.crossings = {{Observable::Ratio, 8, 16, {0.51, 0.02}, 0.7}};
        const QByteArrayList lines = toCsv(resultsTable(study, estimates)).split('\n');
        QCOMPARE(
            lines[0],
            "quantity,value,value_err,smaller_size,larger_size,model,boundary,seed,sizes,grid,realizations,status");
        QCOMPARE(lines[1], "critical,0.5,0.01,,,square,open,5,8 16,0.2:0.6:3,2,found");
        QVERIFY(lines[2].startsWith("inverse_nu,,,"));
        QVERIFY(lines[6].startsWith("crossing_Q_G,0.51,0.02,8,16,"));
    }

    void jsonHasNullForWhatIsMissing() {
        Estimates estimates;
        estimates.message = "a \"b\"\n";
        estimates.seed = UINT64_MAX;
        estimates.inverseNu = {0.35, NAN};
        const auto json =
            QJsonDocument::fromJson(estimatesJson(test::smallStudy(Model::Chain, 1, 1), estimates));
        QCOMPARE(json["status"], "undecided");
        QCOMPARE(json["message"], estimates.message);
        QCOMPARE(json["seed"], "18446744073709551615");
        QVERIFY(json["critical"].isNull());
        QVERIFY(json["inverse_nu"]["error"].isNull());
    }
};

LRPERC_TEST_SUITE(TableTest)
#include "TableTest.moc"
