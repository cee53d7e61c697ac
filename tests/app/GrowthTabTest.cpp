#include "engine/storage/Results.h"
#include "tests/app/Desk.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"
#include "widgets/panels/growth/GrowthPanel.h"
#include "widgets/plot/PlotView.h"

#include <QTemporaryDir>

using namespace lrperc;
using test::Desk;

class GrowthTabTest : public QObject {
    Q_OBJECT

    static QStringList growing(const QString& sigma) {
        return Desk::small(20000, {"--method", "growth", "--sigma", sigma, "--sizes", "16,64,256"});
    }
    /// The crossings at their default sizes would take seconds.
    static void settleGrowth(Desk& desk) {
        desk.study().pause();
        desk.settle();
    }

private slots:
    void growthWaitsForItsTabAndThenTakesTheCommands() {
        Desk desk(Desk::small(200, {"--sigma", "0.4"}));
        desk.settle();
        const SharedStudy crossings = desk.study().study();
        StudyController& growth = desk.session().studyBy(StudyMethod::Growth);
        QCOMPARE(growth.state(), RunState::Idle);
        desk.clickTab("growth");
        QCOMPARE(growth.settings().parameters.sigma, 0.4);
        desk.type("sizes", "16,32,64");
        QCOMPARE(growth.settings().parameters.sizes, (std::vector<Size>{16, 32, 64}));
        QVERIFY(desk.window().activity().command().contains("--method growth"));
        QCOMPARE(desk.study().study(), crossings);

        desk.type("sigma", "0.6");
        QCOMPARE(desk.parameters().sigma, 0.6);
        desk.clickTab("curves");
        QCOMPARE(desk.text("sizes"), "64, 256, 1024");
    }

    void aGrowthFileOpensOnItsTabFromAnotherModel() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("growth.lrperc");
        Study saved;
        {
            Desk desk(growing("0.3"));
            QCOMPARE(desk.window().workspace().tab().word, "growth");
            settleGrowth(desk);
            saved = *desk.session().studyBy(StudyMethod::Growth).study();
            desk.session().files().save(desk.window().activity(), path);
            desk.settle();
        }
        Desk desk(Desk::small(10, {"--model", "square", "--sizes", "8,16"}));
        QVERIFY(!desk.window().workspace().hasTab("growth"));
        desk.session().files().open(path);
        Desk::await([&] { return desk.window().workspace().tab() == "growth"; }, "the Growth tab");
        settleGrowth(desk);
        QVERIFY(*desk.session().studyBy(StudyMethod::Growth).study() == saved);
        QCOMPARE(desk.parameters().model, Model::Chain);
        QCOMPARE(desk.parameters().sigma, 0.3);
    }

    void aGrowthStudyIsMergedExportedAndRecovered() {
        const QTemporaryDir folder;
        Study merged;
        {
            Desk desk(growing("0.5"));
            settleGrowth(desk);
            StudyController& growth = desk.session().studyBy(StudyMethod::Growth);
            saveDocument(folder.filePath("other.lrperc"),
                         {test::simulate(growth.settings().parameters, 2, 5000)});
            desk.clickMenu("merge");
            desk.giveFile(folder.filePath("other.lrperc"));
            settleGrowth(desk);
            merged = *growth.study();
            QCOMPARE(merged.realizations(), 25000U);
            const auto exported = [&](const QString& action) {
                desk.clickMenu(action);
                desk.giveFile(folder.filePath(action + ".csv"));
                return readFile(folder.filePath(action + ".csv"), maxFileBytes);
            };
            QCOMPARE(exported("exportCurves"), toCsv(curvesTable(curvesOf(merged))));
            QCOMPARE(exported("exportResults"), toCsv(resultsTable(merged, analyze(merged))));
            QVERIFY(
                figureBytes(desk.figures("growth").first(), ExportFormat::Svg, {}).contains("method=growth"));
        }
        Desk desk(Desk::small(4), Desk::Home::Kept);
        QVERIFY(desk.text("recoveryText").contains("chain-growth-0.5"));
        desk.click("recover");
        Desk::await([&] { return desk.window().workspace().tab() == "growth"; }, "the Growth tab");
        settleGrowth(desk);
        QVERIFY(*desk.session().studyBy(StudyMethod::Growth).study() == merged);
    }

    void thePicturedClusterEndsBelowTheThresholdAndNotAbove() {
        Desk desk(growing("0.5"));
        settleGrowth(desk);
        const GrowthPanel& panel = desk.panel<GrowthPanel>();
        const auto sitesAt = [&](const QString& control) {
            desk.type("control", control);
            Desk::await([&] { return panel.cluster().specimen.control == control.toDouble(); },
                        "the cluster");
            return panel.cluster().sites.size();
        };
        QCOMPARE(sitesAt("0"), 1U);
        QCOMPARE(sitesAt("1"), 0U);
        QCOMPARE(sitesAt("0.5"), panel.cluster().specimen.size);
        QVERIFY(sitesAt("0.1") < 50);
        Desk::await([&] { return !panel.isComputing(); }, "the end of the animation");
        QCOMPARE(panel.picture()->figureData().rows.size(), std::ssize(panel.cluster().sites));
    }

    void weakGrowthNamesTheCrossings() {
        Desk desk(growing("0.93"));
        QVERIFY(desk.text("growthWeakness").contains("crossings"));
        desk.type("sigma", "0.98");
        const Estimates& estimates = desk.session().analysisBy(StudyMethod::Growth).estimates();
        Desk::await([&] { return estimates.message.contains("Use the crossings"); }, "the advice");
        QVERIFY2(!estimates.message.contains("--"), qPrintable(estimates.message));
        desk.type("sigma", "0.5");
        QCOMPARE(desk.text("growthWeakness"), "");
    }

    void eachMethodKeepsItsScanAndBothAreDrawn() {
        Desk desk(Desk::small(10));
        desk.clickTab("phase-diagram");
        const ScanController& scan = desk.session().scan();
        for (const int method : {0, 1}) {
            desk.choose("scanMethod", method);
            QVERIFY(!scan.hasData());
            desk.type("sigmas", "0.5");
            desk.type("seconds", "600");
            desk.click("scanButton");
            Desk::await(
                [&] { return scan.rows().front().estimates.value_or(Estimates()).critical.has_value(); },
                "a threshold");
        }
        QCOMPARE(scan.header().boundary, Boundary::Infinite);
        const FigureData table = desk.panel<PhaseDiagramPanel>().comparison();
        QCOMPARE(table.columns.last(), "methods_difference_in_errors");
        QVERIFY(!table.rows.first().last().isNull());
        QStringList names;
        for (const Trace& trace :
             desk.panel<PhaseDiagramPanel>().view(PhaseQuantity::Critical)->plot().traces)
            names << trace.name;
        QVERIFY(names.contains("growth") && names.contains("crossings"));
        desk.choose("scanMethod", 0);
        QVERIFY(scan.hasData() && scan.header().model == Model::Chain);
    }
};

LRPERC_TEST_SUITE(GrowthTabTest)
#include "GrowthTabTest.moc"
