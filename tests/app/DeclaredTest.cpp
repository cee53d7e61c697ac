#include "app/gui/pages/FigureOrigins.h"
#include "tests/app/Desk.h"
#include "tests/diluted/DilutedSystem.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QTemporaryDir>

using namespace lrperc;
using namespace lrperc::test;

/// What a study declares or chooses reaches every part of the window.
class DeclaredTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { dilutedSystem(); }

    void aSecondParameterHasASliderAndReachesFootersAndCommands() {
        Desk desk({"--model", "diluted", "--keep", "0.6", "--realizations", "50"});
        QCOMPARE(desk.text("keep"), "0.6");
        desk.type("keep", "3");
        LRPERC_CONTAINS(desk.text("keepError"), "between 0.1 and 1");
        desk.type("keep", "1/2");
        desk.settle();
        QCOMPARE(desk.study().study()->parameters.extra.at("keep"), 0.5);
        LRPERC_CONTAINS(describe(originOf(desk.study(), desk.session().analysis())), "keep=0.5");
        desk.clickMenu("copyCommand");
        LRPERC_CONTAINS(QApplication::clipboard()->text(), "--sigma 0.5 --keep 0.5");
        desk.session().setModel(Model::Chain);
        QVERIFY(!desk.find("keep")->isVisible());
    }

    void anOptionalParameterShowsOnlyWhileItIsOn() {
        Desk desk(Desk::small(100));
        QVERIFY(!desk.find("p1")->isVisible());
        desk.click("p1Offer");
        QCOMPARE(desk.text("p1"), "0.5");
        desk.type("sigma", "1");
        desk.settle();
        QCOMPARE_GT(desk.parameters().grid.max, 1);
        desk.type("control", "3");
        QCOMPARE(desk.session().control(), 3);

        QTest::qWait(1000); // Edits in quicker succession would be one step for Undo.
        // The window and the pictured C are now beyond the limit.
        desk.click("p1Offer");
        desk.settle();
        QVERIFY(desk.parameters().extra.empty() && !desk.find("p1")->isVisible());
        QCOMPARE_LE(desk.parameters().grid.max, 1);
        QCOMPARE_LE(desk.session().control(), 1);
        desk.study().undo();
        QCOMPARE(desk.text("p1"), "0.5");
        desk.session().setModel(Model::Square);
        QVERIFY(!desk.find("p1Offer")->isVisible() && !desk.find("p1")->isVisible());
    }

    void excludedSizesAndThePowerAreSavedAndCopied() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.lrperc");
        {
            Desk desk({"--sizes", "16,64,256", "--realizations", "500", "--seed", "1"});
            desk.settle();
            desk.session().analysis().toggleSize(16);
            desk.session().analysis().setPower(-0.51234);
            desk.clickMenu("saveAs");
            desk.giveFile(path);
            desk.settle();
        }
        Desk desk({path});
        Desk::await([&] { return desk.realizations() > 0; });
        desk.settle();
        QCOMPARE(desk.estimates().excludedSizes, std::vector<Size>{16});
        QCOMPARE(desk.estimates().power, -0.51234);
        QCOMPARE(desk.find<QComboBox>("powerChoice")->currentText(), "free");
        QVERIFY(!desk.study().work().modified());
        desk.clickMenu("copyCommand");
        LRPERC_CONTAINS(QApplication::clipboard()->text(),
                        "--realizations 500 --exclude 16 --power -0.51234");
        desk.type("sizes", "8, 32");
        desk.study().undo();
        QCOMPARE(desk.session().analysis().options().excludedSizes, std::vector<Size>{16});
    }
};

LRPERC_TEST_SUITE(DeclaredTest)
#include "DeclaredTest.moc"
