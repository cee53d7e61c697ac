#include "tests/app/Desk.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"
#include "widgets/panels/curves/CurvesPanel.h"
#include "widgets/pictures/PicturePanel.h"
#include "widgets/plot/PlotView.h"

#include <QAbstractEventDispatcher>
#include <QSignalSpy>

using namespace lrperc;
using test::Desk;

/// Run, Pause, Step, New sample and Reset, and changes in the middle of a run.
class RunningTest : public QObject {
    Q_OBJECT

private slots:
    void opensSimulatingAndMarksACrossing() {
        Desk desk({"--seed", "1"});
        QCOMPARE(desk.study().state(), RunState::Running);
        Desk::await([&] { return desk.realizations() >= 500 && desk.estimates().critical; });
        const Estimate critical = desk.estimates().critical.value_or(Estimate());
        // Table I has 0.25482(5).
        QVERIFY(std::abs(test::deviation(critical.value, critical.error, 0.25482)) < 4);
        QVERIFY(desk.text("threshold").startsWith("Cc = 0.2"));
        Desk::await([&] { return desk.text("status").contains("per second"); });
        Desk::await([&] { return desk.panel<PicturePanel>().picture() != nullptr; });
    }

    void givesTheNumbersOfTheEngine() {
        Desk desk(Desk::small(300));
        desk.settle();
        QCOMPARE(desk.study().state(), RunState::Finished);
        QVERIFY(*desk.study().study() == test::simulate(desk.parameters(), 1, 300, 1));
        QVERIFY(desk.text("status").contains("300"));
    }

    void sigmaChangedDuringARunShowsNothingStale() {
        Desk desk(Desk::small());
        AnalysisController& analysis = desk.session().analysis();
        Desk::await([&] { return desk.estimates().critical.has_value(); });
        QList<double> shown;
        const QObject scope;
        connect(&analysis, &AnalysisController::curvesChanged, &scope,
                [&] { shown.append(analysis.curves().value_or(Curves()).parameters.sigma); });
        desk.type("sigma", "0.2");
        QVERIFY(!desk.estimates().critical);
        QVERIFY(desk.panel<CurvesPanel>().view(Observable::Ratio)->isFigureEmpty());
        Desk::await([&] { return desk.estimates().critical.has_value(); });
        QCOMPARE(shown.count(0.2), shown.size());
        QCOMPARE(desk.panel<PicturePanel>().request().specimen.source.sigma, 0.2);
        // The window has followed to Table I's 0.0932.
        QVERIFY(desk.parameters().grid.min < 0.0932 && desk.parameters().grid.max > 0.0932);
        QVERIFY(desk.parameters().grid.max < 0.25);
    }

    void noExponentFlickersDuringARun() {
        Desk desk(Desk::small(0, {"--sigma", "0.7"}));
        Desk::await([&] { return desk.estimates().fractalDimension.value_or(Estimate{0, 1}).error < 0.02; });
        int updates = 0;
        int gaps = 0;
        const QObject scope;
        // Each new curve comes with a threshold, while the exponents are fitted less often.
        connect(&desk.session().analysis(), &AnalysisController::estimatesChanged, &scope, [&] {
            const Estimates& shown = desk.estimates();
            ++updates;
            gaps += shown.critical && (!shown.fractalDimension || shown.largestClusters.empty()) ? 1 : 0;
        });
        Desk::await([&] { return updates >= 10; });
        QCOMPARE(gaps, 0);
    }

    void aWindowSetByHandStays() {
        Desk desk(Desk::small(20));
        desk.settle();
        desk.type("windowMin", "0.1");
        desk.type("windowMax", "0,4");
        desk.type("sigma", "1/3");
        desk.settle();
        QCOMPARE(desk.parameters().sigma, 1.0 / 3);
        QCOMPARE(desk.study().study()->parameters.grid.min, 0.1);
        QCOMPARE(desk.study().study()->parameters.grid.max, 0.4);
        desk.click("automaticWindow");
        desk.settle();
        QVERIFY(desk.parameters().grid.max < 0.4);
    }

    void stepBeforeStartAddsOneRealization() {
        Desk desk(Desk::small());
        desk.clickTool("reset");
        QCOMPARE(desk.study().state(), RunState::Idle);
        QCOMPARE(desk.realizations(), 0U);
        for (const Count expected : {1, 2}) {
            desk.clickTool("step");
            desk.settle();
            QCOMPARE(desk.realizations(), expected);
            QCOMPARE(desk.study().state(), RunState::Paused);
        }
        desk.clickTool("run");
        Desk::await([&] { return desk.realizations() > 10; });
    }

    void quickStepsAllCount() {
        Desk desk(Desk::small(5));
        desk.settle();
        for (int i = 0; i < 4; ++i)
            desk.press("F7");
        desk.settle();
        QCOMPARE(desk.realizations(), 9U);
    }

    void pauseThenEditRestarts() {
        Desk desk(Desk::small());
        Desk::await([&] { return desk.realizations() > 0; });
        desk.press("Space");
        QCOMPARE(desk.study().state(), RunState::Paused);
        QVERIFY(desk.text("status").startsWith("Paused"));
        desk.choose("boundary", 1);
        Desk::await([&] { return desk.realizations() > 0; });
        QCOMPARE(desk.study().study()->parameters.boundary, Boundary::Periodic);
    }

    void pausesThreadsAndTargetsLeaveTheNumbersAlone() {
        Desk desk(Desk::small(50));
        desk.settle();
        desk.clickTool("run");
        desk.clickTool("pause");
        desk.click("fold");
        desk.type("threads", "1");
        desk.type("realizations", "1k");
        desk.press("F5");
        desk.settle();
        QVERIFY(*desk.study().study() == test::simulate(desk.parameters(), 1, 1000));
    }

    void runTakesAValueTypedWithoutEnter() {
        Desk desk(Desk::small(20));
        desk.settle();
        desk.find("sigma")->setFocus();
        desk.press("End");
        desk.press("5");
        desk.clickTool("run");
        desk.settle();
        QCOMPARE(desk.study().study()->parameters.sigma, 0.55);
        QCOMPARE(desk.realizations(), 20U);
    }

    void undoTakesBackAReset() {
        Desk desk(Desk::small(20));
        desk.settle();
        desk.press("Ctrl+Shift+R");
        QCOMPARE(desk.realizations(), 0U);
        desk.clickTool("undo");
        QCOMPARE(desk.realizations(), 20U);
    }

    void newSampleKeepsTheWindow() {
        Desk desk(Desk::small(20));
        desk.settle();
        const Study before = *desk.study().study();
        desk.clickTool("newSample");
        desk.settle();
        const Study& after = *desk.study().study();
        QCOMPARE(desk.text("seed"), QString::number(after.seed()));
        QVERIFY(after.parameters == before.parameters);
        QVERIFY(after.bins != before.bins);
    }

    void draggingTheControlKeepsTheStudy() {
        Desk desk(Desk::small(20));
        desk.settle();
        const SharedStudy study = desk.study().study();
        const double before = desk.session().control();
        desk.drag("controlSlider", 40);
        QVERIFY(desk.session().control() > before);
        QCOMPARE(desk.panel<PicturePanel>().request().specimen.control, desk.session().control());
        QCOMPARE(desk.text("control").toDouble(), desk.session().control());
        QCOMPARE(desk.study().study(), study);
    }

    void theControlFollowsTheThresholdUntilItIsSet() {
        Desk desk(Desk::small(2000, {"--grid", "0.2:0.5:31"}));
        desk.settle();
        const Estimate critical = desk.estimates().critical.value_or(Estimate());
        QVERIFY(std::abs(desk.session().control() - critical.value) <= 2 * critical.error + 0.0005);
        desk.type("control", "0.1");
        desk.type("sigma", "0.6");
        desk.settle();
        QCOMPARE(desk.text("control"), "0.1");
    }

    void aNudgedSliderIsOneUndoAway() {
        Desk desk(Desk::small(100));
        desk.settle();
        const SharedStudy study = desk.study().study();
        desk.drag("sigmaSlider", 30);
        const double nudged = desk.parameters().sigma;
        QVERIFY(nudged > 0.5);
        desk.press("Ctrl+Z");
        desk.settle();
        QCOMPARE(desk.study().study(), study);
        QCOMPARE(desk.text("sigma"), "0.5");
        desk.press("Ctrl+Y");
        QCOMPARE(desk.parameters().sigma, nudged);
    }

    void closesInTheMiddleOfALargeRealization() {
        auto desk =
            std::make_unique<Desk>(QStringList{"--sizes", "4M", "--grid", "0.2:0.3:9", "--threads", "1"});
        Desk::await([&] { return desk->study().study() != nullptr; });
        desk->press("Ctrl+Q");
        QVERIFY(!desk->window().isVisible());
        const QPointer<QObject> study = &desk->study();
        desk.reset();
        QCoreApplication::processEvents();
        QVERIFY(!study);
    }

    void nothingWakesAFinishedWindow() {
        Desk desk(Desk::small(50));
        desk.settle();
        const QSignalSpy blocks(QAbstractEventDispatcher::instance(),
                                &QAbstractEventDispatcher::aboutToBlock);
        // Any timer that still ticked would wake the loop again and again.
        Desk::await([&] {
            const qsizetype before = blocks.size();
            QEventLoop loop;
            QTimer::singleShot(1200, &loop, &QEventLoop::quit);
            loop.exec();
            return blocks.size() - before <= 2;
        });
        QCOMPARE(desk.realizations(), 50U);
    }

    void badInputIsExplainedInPlace_data() {
        QTest::addColumn<QString>("field");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("row");
        QTest::addColumn<QString>("words");
        QTest::newRow("sigma too large") << "sigma"
                                         << "7"
                                         << "sigma"
                                         << "4";
        QTest::newRow("sigma no number") << "sigma"
                                         << "<b>x"
                                         << "sigma"
                                         << "<b>x";
        QTest::newRow("control") << "control"
                                 << "1.5"
                                 << "control"
                                 << "between 0 and 1";
        QTest::newRow("half a site") << "sizes"
                                     << "10.5"
                                     << "sizes"
                                     << "10.5";
        QTest::newRow("window") << "windowMax"
                                << "2"
                                << "grid"
                                << "1";
        QTest::newRow("seed") << "seed"
                              << "-1"
                              << "seed"
                              << "-1";
        QTest::newRow("threads") << "threads"
                                 << "0"
                                 << "threads"
                                 << "1024";
    }

    void badInputIsExplainedInPlace() {
        QFETCH(QString, field);
        QFETCH(QString, text);
        QFETCH(QString, row);
        QFETCH(QString, words);
        Desk desk(Desk::small(4, {"--grid", "0.2:0.3:5"}));
        desk.settle();
        desk.click("fold");
        const SharedStudy study = desk.study().study();
        const QString good = desk.text(field);
        desk.type(field, text);
        QVERIFY2(desk.text(row + "Error").contains(words), qPrintable(desk.text(row + "Error")));
        QCOMPARE(desk.text(field), text);
        QCOMPARE(desk.study().study(), study);
        desk.press("Esc");
        QCOMPARE(desk.text(row + "Error"), "");
        QCOMPARE(desk.text(field), good);
    }
};

LRPERC_TEST_SUITE(RunningTest)
#include "RunningTest.moc"
