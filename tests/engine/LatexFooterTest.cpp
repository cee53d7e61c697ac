#include "engine/storage/ComparisonTables.h"
#include "engine/storage/ExponentTable.h"
#include "engine/storage/Merge.h"
#include "engine/storage/Results.h"
#include "tests/support/SmallStudy.h"
#include "tests/support/Suite.h"

#include <QRegularExpression>
#include <QTest>

using namespace lrperc;

/// The LaTeX tables are ready for a paper, and say truly how much was measured.
class LatexFooterTest : public QObject {
    Q_OBJECT

    static Study studyWith(const std::vector<Count>& counts, Seed seed = 1, Model model = Model::Chain,
                           Sampling sampling = Sampling::Plain) {
        Parameters parameters = defaultParameters(model);
        parameters.sizes = {16, 32, 64};
        parameters.grid = {0.2, 0.3, 3};
        parameters.sampling = sampling;
        Study study = makeStudy(parameters, seed);
        ThreadExecutor executor(1);
        runStudyTo(study, counts, {}, executor, RunControl());
        return study;
    }
    static QString latexOf(const Study& study) { return toLatex(resultsTable(study, analyze(study))); }

private slots:
    void everySizeHasItsOwnCount() {
        const Study study = studyWith({90, 90, 7});
        const QString counts = "Realizations: 90 for each of $N$~=~16, 32; 7 for $N$~=~64. Seed 1.";
        LRPERC_CONTAINS(latexOf(study), counts);
        LRPERC_CONTAINS(QString(toLatex(exponentTable(study, analyze(study)))), counts);
    }

    void countsAreInTheUnitOfTheMethod() {
        LRPERC_CONTAINS(latexOf(studyWith({64, 64, 32}, 1, Model::Ising)), "Measured sweeps: 64 for each");
        LRPERC_CONTAINS(latexOf(studyWith({50, 50, 20}, 1, Model::ChainGrowth)),
                        "Clusters: 50 for each of $n$~=~16, 32; 20 for $n$~=~64.");
        LRPERC_CONTAINS(latexOf(studyWith({5, 5, 5}, 1, Model::Chain, Sampling::Nested)),
                        "Nested samples: 5 for each");
    }

    void aMergedStudyHasTheSumsAndAllSeeds() {
        Study study = studyWith({10, 20, 30}, 4);
        mergeInto(study, studyWith({1, 2, 3}, 9));
        LRPERC_CONTAINS(latexOf(study), "11 for $N$~=~16; 22 for $N$~=~32; 33 for $N$~=~64. Seeds 4, 9.");
    }

    void aScanCountsEveryStudyOfEveryRow() {
        Scan scan;
        scan.seed = 6;
        scan.rows = {{0.5, 1, studyWith({8, 8, 4}), {studyWith({3, 3, 3}, 2)}}, {0.7, 0, {}}};
        const QString latex = toLatex(resultsTable(scan, analyzeScan(scan)));
        for (const char* part :
             {"Seed 6.", "$\\sigma =0.5$: 3 values of $C$ from 0.2 to 0.3. Realizations: 8 for each",
              "4 for $N$~=~64. Pooled with:", "3 for each of $N$~=~16, 32, 64.",
              "$\\sigma =0.7$: Not run yet."})
            LRPERC_CONTAINS(latex, part);
    }

    void comparedRunsHaveACountEach() {
        Experiment pinned;
        pinned.content = studyWith({5, 4, 3}, 2);
        Experiment document;
        document.content = studyWith({9, 8, 7});
        document.pins = {{1, {}, std::make_shared<const Experiment>(pinned)}};
        for (const QString latex : {formatNamed("latex").write(summaryPrintout(document)),
                                    toLatex(tableWithPins(document, resultsTable))}) {
            QVERIFY2(latex.contains(QRegularExpression(
                         R"(present: .*9 for .*8 for .*7 for .*\n.*pin1: .*5 for .*4 for .*3 for )")),
                     qPrintable(latex));
            QVERIFY2(!latex.contains("\\_") && !latex.contains("realizations &"), qPrintable(latex));
        }
    }

    void nothingMeantForProgramsIsPrinted() {
        Estimates estimates;
        estimates.status = Status::Found;
        estimates.critical = {0.25, 0.01};
        estimates.excludedSizes = {16};
        const QString latex = toLatex(resultsTable(studyWith({2, 2, 2}), estimates));
        QVERIFY2(
            latex.startsWith(
                "\\begin{tabular}{ll}\n\\hline\nquantity & value \\\\\n\\hline\n$C_{c}$ & $0.250(10)$ \\\\\n\\hline\n"),
            qPrintable(latex));
        LRPERC_CONTAINS(latex, "Model chain, $\\sigma =0.5$, open boundary");
        LRPERC_CONTAINS(latex, "The estimates leave out $N$~=~16.");
        QVERIFY(!latex.contains("status") && !latex.contains("\\_"));
    }
};

LRPERC_TEST_SUITE(LatexFooterTest)
#include "LatexFooterTest.moc"
