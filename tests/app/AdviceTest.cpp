#include "tests/app/Desk.h"
#include "tests/support/Suite.h"

using namespace lrperc;
using namespace lrperc::test;

/// Each piece of advice has a button that carries it out.
class AdviceTest : public QObject {
    Q_OBJECT

    static void follow(Desk& desk, const QString& button) {
        desk.settle();
        desk.click(button);
        desk.settle();
    }

private slots:
    void oneClickLeadsToAThreshold_data() {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("button");
        QTest::newRow("sigma 0") << "--sigma 0"
                                 << "useUsualSigma";
        QTest::newRow("sigma 2, presenting") << "--sigma 2 --presentation"
                                             << "presenter-useUsualSigma";
        QTest::newRow("out of reach") << "--sigma 0.999"
                                      << "useUsualSigma";
        QTest::newRow("runs too long for growth") << "--method growth --p1 0.96"
                                                  << "useUsualSigma";
        QTest::newRow("one size") << "--sizes 500"
                                  << "addSize";
        QTest::newRow("two sizes") << "--sizes 100,400"
                                   << "addSize";
        QTest::newRow("one point") << "--grid 0.25:0.25:1"
                                   << "widenWindow";
        QTest::newRow("window below") << "--grid 0.05:0.15:17"
                                      << "runGrid";
        QTest::newRow("window above") << "--grid 0.4:0.5:17"
                                      << "runGrid";
    }

    void oneClickLeadsToAThreshold() {
        QFETCH(QString, options);
        QFETCH(QString, button);
        Desk desk(Desk::small(2000, options.split(u' ')));
        follow(desk, button);
        QVERIFY2(desk.estimates().critical, qPrintable(desk.estimates().message));
        QVERIFY(!desk.find(button)->isVisible());
    }

    void runsForLongerAndKeepsTheData() {
        Desk desk(Desk::small(10));
        follow(desk, "runLonger");
        QCOMPARE(desk.realizations(), 40U);
        QVERIFY(!desk.study().canUndo());
    }

    void widensANarrowWindow() {
        Desk desk(Desk::small(200, {"--grid", "0.254:0.256:9"}));
        follow(desk, "widenWindow");
        QCOMPARE_LE(desk.parameters().grid.min, 0.252);
        QCOMPARE_GE(desk.parameters().grid.max, 0.258);
    }

    void centresTheWindowWithMorePoints() {
        Desk desk(Desk::small(2000, {"--grid", "0.2:0.4:41"}));
        desk.settle();
        const double critical = desk.estimates().critical.value().value;
        desk.session().takeAdvice(Advice::CentreWindow);
        const Grid& grid = desk.parameters().grid;
        QCOMPARE(grid.points, 81);
        QCOMPARE_LT(std::abs((grid.min + grid.max) / 2 - critical), 0.001);
    }

    void undoesChoicesThatHideTheThreshold() {
        Desk desk(Desk::small(1000));
        desk.settle();
        desk.choose("powerChoice", 1);
        follow(desk, "useOwnPower");
        QVERIFY(desk.estimates().critical);
        desk.session().analysis().toggleSize(64);
        desk.session().analysis().toggleSize(256);
        follow(desk, "useAllSizes");
        QVERIFY(desk.estimates().critical);
    }

    void aFailedCollapseOffersItsAdvice() {
        Desk desk(Desk::small(500, {"--sizes", "500"}));
        desk.settle();
        desk.clickTab("collapse");
        Desk::await([&] { return desk.find("fit")->isEnabled(); });
        desk.click("fit");
        Desk::await([&] { return desk.find("collapse-addSize")->isVisible(); });
        follow(desk, "collapse-addSize");
        QCOMPARE(desk.parameters().sizes, (std::vector<Size>{500, 2000}));
    }

    void aSuggestedGridRunsAfterASearch() {
        Desk desk(Desk::small(2000, {"--sigma", "0.1", "--grid", "0:1:11"}));
        desk.settle();
        desk.study().open(desk.study().study(), {.realizations = 2000, .seconds = {}, .search = true}, {});
        desk.settle();
        const Grid suggested = desk.estimates().suggestedGrid.value();
        follow(desk, "runGrid");
        QVERIFY(desk.study().study()->parameters.grid == suggested);
        QVERIFY(desk.estimates().critical);
    }
};

LRPERC_TEST_SUITE(AdviceTest)
#include "AdviceTest.moc"
