#include "app/gui/lessons/LinkedView.h"
#include "engine/text/Format.h"
#include "tests/app/Desk.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"

#include <QComboBox>

using namespace lrperc;
using namespace lrperc::test;

/// Find the threshold ends with the best value, whichever method and sampling give it.
class BestValueTest : public QObject {
    Q_OBJECT

    static StudyController& growthOf(Desk& desk) { return desk.session().studyBy(StudyMethod::Growth); }

private slots:
    void growthGivesTheValueWhereItIsBetter() {
        Desk desk(Desk::small(100, {"--sigma", "0.2"}));
        desk.settle();
        QCOMPARE(desk.text("thresholdMethod"), "");
        desk.type("error", "0.01%");
        desk.click("findButton");
        desk.settle();
        const Estimate grown = desk.session().analysisBy(StudyMethod::Growth).estimates().critical.value();
        QCOMPARE_LE(grown.error, 1e-4 * grown.value);
        LRPERC_CONTAINS(desk.text("threshold"), formatPlusMinus(grown));
        LRPERC_CONTAINS(desk.window().resultText(), "Found by growth.");
        QCOMPARE(desk.text("findButton"), "Find the threshold");
        QVERIFY(growthOf(desk).work().needsSaving());

        // Another σ has no search, and so shows the result of its own curves.
        desk.type("sigma", "0.3");
        desk.settle();
        QCOMPARE(desk.text("thresholdMethod"), "");
        desk.clickMenu("undo");
        desk.settle();
        LRPERC_CONTAINS(desk.text("threshold"), formatPlusMinus(grown));
    }

    void bothSearchesPauseGoOnAndStopTogether() {
        Desk desk(Desk::small(0, {"--sigma", "0.3"}));
        desk.click("findButton");
        QVERIFY(growthOf(desk).searching());
        desk.clickTool("pause");
        QVERIFY(growthOf(desk).state() == RunState::Paused);
        desk.clickTool("run");
        QVERIFY(growthOf(desk).state() == RunState::Running);
        desk.click("findButton");
        QVERIFY(!growthOf(desk).searching() && !desk.study().searching());
        desk.click("findButton");
        desk.type("sizes", "16, 32");
        QVERIFY(!growthOf(desk).searching());
    }

    void nestedSamplingGivesTheValueAtLargeSigma() {
        Desk desk({"--sigma", "0.85", "--seed", "1", "--error", "0.1%"});
        desk.settle();
        QVERIFY(!growthOf(desk).present().hasData());
        QCOMPARE(desk.text("thresholdMethod"), "Found by crossings, with nested sampling.");
        LRPERC_CONTAINS(desk.text("status"), "Nested samples");
        QCOMPARE_LE(desk.estimates().critical.value().error, 1e-3 * desk.estimates().critical.value().value);
        const LinkedView linked = readLink(desk.explorer().link().text);
        QVERIFY(linked.view.setup.start == Start::Find && !linked.view.setup.study.sampling);
        QVERIFY(linked.view.setup.study.error == desk.study().settings().error &&
                linked.view.setup.study.seconds);

        desk.clickTool("run");
        QCOMPARE(desk.text("error"), "0.05%");
        desk.type("error", "1e-5");
        Desk::await([&] { return desk.text("status").contains(" left"); });
        desk.type("sigma", "0.8");
        QVERIFY(desk.parameters().sampling == Sampling::Plain);
    }

    void aChosenSamplingLastsWhereItApplies() {
        Desk desk(Desk::small(100));
        desk.choose("sampling", 2);
        desk.type("sigma", "0.8");
        desk.settle();
        QVERIFY(desk.study().study()->parameters.sampling == Sampling::Nested);
        LRPERC_CONTAINS(desk.study().command(), "--sampling nested");
        QVERIFY(readLink(desk.explorer().link().text).view.setup.study.parameters.sampling ==
                Sampling::Nested);
        desk.choose("model", 1);
        QVERIFY(desk.parameters().sampling == Sampling::Plain && !desk.find("sampling")->isVisible());
        desk.choose("model", 0);
        QCOMPARE(desk.find<QComboBox>("sampling")->currentIndex(), 2);
        desk.choose("sampling", 0);
        QVERIFY(desk.parameters().sampling == Sampling::Plain);
    }

    void aScanTakesTheBestMethodForEachRow() {
        Desk desk(Desk::small(100));
        desk.clickTab("phase-diagram");
        desk.choose("scanMethod", 2);
        desk.type("sigmas", "0.2; 0.9");
        desk.type("seconds", "1h");
        desk.type("scanError", "0.2%");
        desk.click("scanButton");
        desk.settle();
        const std::vector<AnalysedRow>& rows = desk.session().scan().rows();
        QVERIFY(rows[0].estimates.value().method == StudyMethod::Growth);
        QVERIFY(rows[1].estimates.value().sampling == Sampling::Nested);
        QCOMPARE(desk.panel<PhaseDiagramPanel>().comparison().rows[0].last(), "growth");
        LRPERC_CONTAINS(desk.session().scan().command(), "--method auto");
        const ScanSettings linked = readLink(desk.explorer().link().text).view.setup.scan;
        QVERIFY(linked.choosesMethod && linked.error == (ErrorGoal{0.2, true}));

        desk.session().explore(0.2);
        QVERIFY(&desk.session().shownStudy() == &growthOf(desk) && growthOf(desk).present().hasData());
    }
};

LRPERC_TEST_SUITE(BestValueTest)
#include "BestValueTest.moc"
