#include "tests/app/Desk.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"
#include "widgets/panels/outbreak/CasesPanel.h"
#include "widgets/pictures/PictureCanvas.h"
#include "widgets/pictures/PicturePanel.h"
#include "widgets/plot/PlotView.h"

#include <QTemporaryDir>
#include <QWindow>

using namespace lrperc;
using test::Desk;

class OutbreakPageTest : public QObject {
    Q_OBJECT

    static QStringList view(const QString& link) {
        return {"https://example.org/#sizes=8,16,32&seed=1&realizations=50&" + link};
    }
    static OutbreakPlayer& player(Desk& desk) { return desk.panel<PicturePanel>().outbreak(); }
    static void awaitPicture(Desk& desk) {
        Desk::await([&] { return desk.panel<PicturePanel>().isSettled(); }, "the picture");
    }
    static QPoint placeOf(Desk& desk, Site site) {
        return desk.panel<PictureCanvas>().scene().projection()->position(site).toPoint();
    }
    /// Returns a site of the largest cluster, counted from the first one.
    static Site siteOfLargest(Desk& desk, int number) {
        const Picture& picture = *desk.panel<PicturePanel>().picture();
        Site site = 0;
        while (picture.cluster.at(site) != picture.largest || number-- > 0)
            ++site;
        return site;
    }

private slots:
    void aClickStartsAnOutbreakAndPointingShowsThePath_data() {
        QTest::addColumn<QString>("link");
        QTest::newRow("chain") << "control=0.5";
        QTest::newRow("ring") << "control=0.5&boundary=periodic";
        QTest::newRow("square") << "model=square&control=0.6&picture_size=16";
        QTest::newRow("sites") << "model=sites&control=0.7&picture_size=16&boundary=periodic";
        QTest::newRow("plane") << "model=plane&control=0.25&picture_size=16";
    }

    void aClickStartsAnOutbreakAndPointingShowsThePath() {
        QFETCH(QString, link);
        Desk desk(view(link));
        awaitPicture(desk);
        auto& canvas = desk.panel<PictureCanvas>();
        const Site first = siteOfLargest(desk, 3);
        const Site second = siteOfLargest(desk, 20);
        QTest::mouseClick(&canvas, Qt::LeftButton, {}, placeOf(desk, first));
        Desk::await([&] { return player(desk).isPlaying(); }, "the outbreak to play");
        QCOMPARE(desk.window().workspace().tab().word, "outbreak");
        Desk::await([&] { return player(desk).moment().time > 0; }, "time to pass");
        desk.click("picturePlay");
        QVERIFY(!player(desk).isPlaying());
        awaitPicture(desk);
        const SharedOutbreak outbreak = player(desk).moment().outbreak;
        QCOMPARE(outbreak->origin, first);

        QTest::mouseMove(&canvas, placeOf(desk, second));
        QCOMPARE(canvas.scene().pathEnd, second);
        QVERIFY(
            canvas.readOut().endsWith(QString("shortest path: %1").arg(outbreak->pathTo(second).size() - 1)));

        desk.clickTab("curves");
        QVERIFY(!canvas.scene().moment.outbreak);
    }

    void stepGoesOnByOneGenerationAndThePlotFollows() {
        Desk desk(view("control=0.5&tab=outbreak"));
        awaitPicture(desk);
        const SharedOutbreak outbreak = player(desk).moment().outbreak;
        const PlotView& plot = *desk.panel<CasesPanel>().view();
        QCOMPARE(player(desk).moment().time, outbreak->lastGeneration());
        QCOMPARE(plot.figureData().rows.last().last().toULongLong(), outbreak->cases.size());
        QCOMPARE_GT(outbreak->lastGeneration(), 2U);
        const Count realizations = (desk.settle(), desk.realizations());
        desk.click("pictureStep");
        QCOMPARE(player(desk).moment().time, 0.0);
        desk.press("F7");
        desk.click("pictureStep");
        QCOMPARE(player(desk).moment().time, 2.0);
        QCOMPARE(plot.handle(), 2.0);
        QCOMPARE(plot.plot().traces.front().y.back(),
                 outbreak->casesUpTo(2).size() - outbreak->casesUpTo(1).size());
        QCOMPARE(desk.realizations(), realizations);
    }

    void theKeyboardAloneChoosesBothSites() {
        Desk desk(view("control=1"));
        awaitPicture(desk);
        auto& canvas = desk.panel<PictureCanvas>();
        canvas.setFocus();
        desk.press("Right");
        desk.press("Return");
        QVERIFY(player(desk).isPictured() && player(desk).isPlaying() && player(desk).origin());
        awaitPicture(desk);
        desk.press("Right");
        QCOMPARE(canvas.scene().pathEnd, player(desk).origin().value() + 1);
        LRPERC_CONTAINS(canvas.readOut(), "shortest path: 1");
    }

    void aTapStartsOneAndADragDoesNot() {
        Desk desk(view("control=0.5"));
        awaitPicture(desk);
        auto& canvas = desk.panel<PictureCanvas>();
        QTest::mousePress(&canvas, Qt::LeftButton, {}, placeOf(desk, 10));
        QTest::mouseMove(&canvas, placeOf(desk, 30));
        QTest::mouseRelease(&canvas, Qt::LeftButton, {}, placeOf(desk, 10));
        QTest::qWait(20);
        QVERIFY(!player(desk).origin());

        const std::unique_ptr<QPointingDevice> screen(QTest::createTouchDevice());
        const QPoint at = canvas.mapTo(&desk.window(), placeOf(desk, 10));
        QTest::touchEvent(desk.window().windowHandle(), screen.get()).press(0, at);
        QTest::touchEvent(desk.window().windowHandle(), screen.get()).release(0, at);
        Desk::await([&] { return player(desk).origin() == 10; }, "the outbreak");
    }

    void spinsHaveNone() {
        Desk desk(view("model=ising"));
        awaitPicture(desk);
        QTest::mouseClick(&desk.panel<PictureCanvas>(), Qt::LeftButton, {}, placeOf(desk, 5));
        QTest::qWait(20);
        QVERIFY(!desk.window().workspace().hasTab("outbreak") && !player(desk).isPlaying());
    }

    void aLinkKeepsTheFirstSiteAndTheAnimationFollowsIt() {
        Desk desk(view("control=0.5&tab=outbreak&outbreak=17"));
        awaitPicture(desk);
        QCOMPARE(player(desk).moment().outbreak->origin, 17U);
        LRPERC_CONTAINS(desk.explorer().link().text, "outbreak=17");

        const QTemporaryDir folder;
        const QString path = folder.filePath("outbreak.gif");
        desk.clickMenu("exportAnimation");
        desk.click("animationSave");
        desk.giveFile(path);
        Desk::await([&] { return QFile::exists(path); }, "the animation");
        QVERIFY(readFile(path, 1 << 30).contains("grid=0.5 seed=1 outbreak=17"));
    }
};

LRPERC_TEST_SUITE(OutbreakPageTest)
#include "OutbreakPageTest.moc"
