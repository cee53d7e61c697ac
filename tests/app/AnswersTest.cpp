#include "engine/text/Format.h"
#include "tests/app/Desk.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"
#include "widgets/controls/EstimatesView.h"
#include "widgets/panels/collapse/CollapsePanel.h"
#include "widgets/panels/curves/CurvesPanel.h"
#include "widgets/panels/drift/DriftPanel.h"
#include "widgets/panels/histograms/HistogramPanel.h"
#include "widgets/panels/phase/PhaseDiagramPanel.h"
#include "widgets/pictures/PicturePanel.h"
#include "widgets/plot/PlotView.h"

#include <QLabel>
#include <QTableView>
#include <QTemporaryDir>

using namespace lrperc;
using test::Desk;

/// Estimates, the search, the analysis tabs and the three systems.
class AnswersTest : public QObject {
    Q_OBJECT

private slots:
    void showsTheEstimatesOfAllTheData() {
        Desk desk(Desk::small(3000));
        desk.settle();
        const Estimates expected = analyze(*desk.study().study());
        const auto shown = [](const std::optional<Estimate>& estimate) {
            return estimate ? formatEstimate(*estimate).replace(u'-', u'−') : "missing";
        };
        QCOMPARE(desk.text("threshold"), "Cc = " + formatPlusMinus(expected.critical.value()));
        QCOMPARE(desk.text("inverseNu"), shown(expected.inverseNu));
        QCOMPARE(desk.text("eta"), shown(expected.eta));
        QCOMPARE(desk.text("deltaEta"), shown(expected.deltaEta));
    }

    void saysWhyTheCurvesCrossBesideTheThreshold() {
        Desk desk({"--sigma", "0.05", "--p1", "0.9", "--sizes", "250,1000", "--grid", "0:0.003:16", "--seed",
                   "1", "--realizations", "50000"});
        desk.settle();
        QVERIFY(desk.estimates().critical);
        QVERIFY2(desk.text("message").contains("cross below the threshold"),
                 qPrintable(desk.text("message")));
    }

    void saysBeforeAnyDataThatNoValueWillCome() {
        Parameters parameters = defaultParameters(Model::ChainGrowth);
        parameters.extra["p1"] = 0.99;
        EstimatesView view;
        view.setEstimates(parameters, {});
        QVERIFY(view.findChild<QLabel*>("message")->text().contains("no value is given"));
    }

    void saysWhenAnEstimateIsUnreliable() {
        Desk desk(Desk::small(2000, {"--sigma", "1/3"}));
        desk.settle();
        QVERIFY2(desk.text("caveats").contains("logarithm", Qt::CaseInsensitive),
                 qPrintable(desk.text("caveats")));
    }

    void inventsNoAnswer_data() {
        QTest::addColumn<QString>("field");
        QTest::addColumn<QString>("text");
        QTest::newRow("sigma 0") << "sigma"
                                 << "0";
        QTest::newRow("sigma 1") << "sigma"
                                 << "1";
        QTest::newRow("sigma 4") << "sigma"
                                 << "4";
        QTest::newRow("one size") << "sizes"
                                  << "100";
        QTest::newRow("window below") << "windowMax"
                                      << "0.05";
        QTest::newRow("C = 0 alone") << "windowMax"
                                     << "0";
    }

    void inventsNoAnswer() {
        QFETCH(QString, field);
        QFETCH(QString, text);
        Desk desk(Desk::small(200));
        desk.settle();
        desk.type(field, text);
        desk.settle();
        QVERIFY(!desk.text("threshold").contains('='));
        QVERIFY(!desk.text("message").isEmpty());
        QCOMPARE(desk.text("inverseNu"), "");
        QCOMPARE(desk.text("failureText"), "");
    }

    void oneClickSettlesACoarseGrid() {
        Desk desk(Desk::small(2000, {"--sigma", "0.1", "--grid", "0:1:11"}));
        desk.settle();
        QCOMPARE(desk.text("threshold"), "Undecided");
        QVERIFY2(desk.text("message").contains("between C = 0 and 0.1"), qPrintable(desk.text("message")));
        desk.click("runGrid");
        desk.settle();
        const Estimate critical = desk.estimates().critical.value();
        QCOMPARE_LT(test::deviation(critical.value, critical.error, 0.047685), 4);
        QVERIFY(!desk.find("runGrid")->isVisible());
    }

    void aSearchIsWatchedStoppedAndContinued() {
        Desk desk(Desk::small(0, {"--sigma", "0.3"}));
        desk.click("findButton");
        QCOMPARE(desk.text("findButton"), "Stop the search");
        QVERIFY(desk.text("status").startsWith("Bracketing"));
        Desk::await([&] { return desk.text("status").startsWith("Measuring") && desk.realizations() > 20; });
        desk.click("findButton");
        desk.settle();
        const Estimate critical = desk.estimates().critical.value_or(Estimate{0, 1e-9});
        // Table I has 0.140546(17).
        QVERIFY(std::abs(test::deviation(critical.value, critical.error, 0.140546)) < 5);

        const SharedStudy stopped = desk.study().study();
        desk.clickTool("run");
        Desk::await([&] { return desk.study().study() != stopped; });
        QVERIFY(desk.parameters().grid == stopped->parameters.grid);
        desk.type("sigma", "0.5");
        QCOMPARE(desk.text("sizes"), "64, 256, 1024");
    }

    void aSizeIsLeftOutWithAClick() {
        Desk desk(Desk::small(1000));
        desk.clickTab("drift");
        desk.settle();
        QVERIFY(!desk.panel<DriftPanel>().view()->isFigureEmpty());
        desk.click("size64");
        desk.settle();
        QVERIFY(!desk.estimates().crossings.empty());
        for (const Crossing& crossing : desk.estimates().crossings)
            QCOMPARE(crossing.smaller, 256U);
    }

    void thePrintedPowerGivesNoThreshold() {
        Desk desk(Desk::small(500));
        desk.settle();
        desk.choose("powerChoice", 1);
        desk.settle();
        QCOMPARE(desk.estimates().power, 0.5);
        QVERIFY(!desk.estimates().critical);
        desk.clickMenu("model-ising");
        QCOMPARE(desk.panel<CurvesPanel>().powerChoice(), PowerChoice::Default);
    }

    void onlyAChosenSigmaFollowsToAnotherModel() {
        Desk desk(Desk::small(10));
        desk.clickMenu("model-ising");
        QCOMPARE(desk.parameters().sigma, 0.75);
        desk.type("sigma", "0.6");
        desk.clickMenu("model-chain");
        QCOMPARE(desk.parameters().sigma, 0.6);
    }

    void refinesTheVisibleRange() {
        Desk desk(Desk::small(100, {"--grid", "0.1:0.4:33"}));
        desk.settle();
        desk.find("ratio")->setFocus();
        desk.press("+");
        const Interval visible = desk.panel<CurvesPanel>().view(Observable::Ratio)->xRange();
        desk.click("refine");
        desk.settle();
        const Grid grid = desk.study().study()->parameters.grid;
        QVERIFY(visible.length() < 0.29);
        // The ends are rounded to a hundredth of the range.
        QVERIFY(std::abs(grid.min - visible.min) < visible.length() / 100);
        QVERIFY(std::abs(grid.max - visible.max) < visible.length() / 100);
    }

    void fitsTheCollapse() {
        Desk desk(Desk::small(2000));
        desk.settle();
        desk.clickTab("collapse");
        Desk::await([&] { return !desk.panel<CollapsePanel>().view()->isFigureEmpty(); });
        desk.click("fit");
        Desk::await([&] { return desk.find("fit")->isEnabled() && desk.text("fitResult").contains('('); });
        const Grid& grid = desk.parameters().grid;
        const double critical = desk.panel<CollapsePanel>().parameters().critical;
        QVERIFY(critical > grid.min && critical < grid.max);
    }

    void histogramsFollowTheControl() {
        Desk desk(Desk::small(4));
        desk.clickTab("clusters");
        desk.type("control", "0.2");
        const Distributions& shown = desk.panel<HistogramPanel>().distributions();
        Desk::await([&] { return shown.specimen.control == 0.2 && shown.realizations > 0; });
        QCOMPARE(shown.specimen.size, 1024U);
    }

    void aScanIsSavedAndItsRowsOpen() {
        const QTemporaryDir folder;
        {
            Desk desk(Desk::small());
            desk.clickTab("phase-diagram");
            desk.type("sigmas", "0.3; 0.6");
            desk.type("seconds", "0.5");
            desk.click("scanButton");
            QCOMPARE(desk.study().state(), RunState::Paused);
            desk.settle();
            desk.press("Ctrl+S");
            desk.giveFile(folder.filePath("scan"));
        }
        Desk desk({folder.filePath("scan.lrperc")});
        desk.settle();
        QCOMPARE(desk.window().workspace().tab().word, "phase-diagram");
        QCOMPARE(desk.text("sigmas"), "0.3; 0.6");
        auto* table = desk.find<QTableView>("comparison");
        table->setFocus();
        table->selectRow(1);
        desk.press("Return");
        QCOMPARE(desk.window().workspace().tab().word, "curves");
        QCOMPARE(desk.text("sigma"), "0.6");
        QVERIFY(desk.session().scan().rows().back().row->study == *desk.study().study());
    }

    void everySystemHasItsPictureAndCrossing() {
        Desk desk(Desk::small());
        for (int index = static_cast<int>(crossingSystems().size()); index-- > 0;) {
            const System& system = *crossingSystems()[index];
            desk.choose("model", index);
            QCOMPARE(desk.find("sigma")->isVisible(), system.hasSigma());
            QCOMPARE(desk.window().workspace().hasTab("phase-diagram"), system.hasSigma());
            desk.type("sizes", "16 64");
            Desk::await(
                [&] { return desk.estimates().critical && !desk.panel<PicturePanel>().isFigureEmpty(); });
            QVERIFY(desk.text("threshold").startsWith(system.symbols().control + "c = "));
            QCOMPARE(desk.text("status").contains("Sweeps"), system.isMarkovChain());
            if (system.isMarkovChain())
                Desk::await([&] { return desk.text("autocorrelation").contains("sweeps"); });
        }
    }
};

LRPERC_TEST_SUITE(AnswersTest)
#include "AnswersTest.moc"
