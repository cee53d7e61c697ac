#include "tests/app/Desk.h"
#include "tests/support/Suite.h"
#include "widgets/panels/growth/GrownClusterView.h"
#include "widgets/panels/histograms/HistogramPanel.h"
#include "widgets/pictures/PictureCanvas.h"
#include "widgets/plot/PlotView.h"

#include <QAccessible>
#include <QApplication>

using namespace lrperc;
using test::Desk;

/// What a key reads out must reach both a desktop's screen reader and the text of a web page.
class ScreenReaderTest : public QObject {
    Q_OBJECT

    QString m_announced;

    Desk open(const QString& link) {
        const auto ignore = [](const QString&) {};
        return {"seed=1&realizations=200&language=en&" + link,
                {ignore, ignore, [this](const QString& text) { m_announced = text; }}};
    }
    static QString descriptionOf(QWidget& view) {
        return QAccessible::queryAccessibleInterface(&view)->text(QAccessible::Description);
    }
    /// Presses a key in a view, and returns what the page and the desktop then both say.
    QString heardAfter(Desk& desk, QWidget& view, const QString& key) {
        view.setFocus();
        const QString before = descriptionOf(view);
        desk.press(key);
        Desk::await([&] { return m_announced != before && m_announced == descriptionOf(view); },
                    "the read-out");
        return m_announced;
    }

private slots:
    void thePictureSaysEverySite_data() {
        QTest::addColumn<QString>("link");
        QTest::addColumn<QString>("place");
        QTest::newRow("chain") << "sizes=64,256"
                               << "Site ";
        QTest::newRow("lattice") << "model=square&sizes=8,16"
                                 << "Row ";
        QTest::newRow("spins") << "model=ising&sizes=16,32"
                               << "Site ";
        QTest::newRow("outbreak") << "sizes=64,256&tab=outbreak"
                                  << "Site ";
    }

    void thePictureSaysEverySite() {
        QFETCH(QString, link);
        QFETCH(QString, place);
        Desk desk = open(link);
        desk.settle();
        PictureCanvas& canvas = desk.panel<PictureCanvas>();
        for (int step = 0; step < 3; ++step) {
            const QString heard = heardAfter(desk, canvas, "Right");
            QVERIFY2(heard.startsWith(place) && heard.endsWith(": " + canvas.readOut()), qPrintable(heard));
            Desk::await([&] { return canvas.isSettled(); }, "the picture");
            QCOMPARE(descriptionOf(canvas), heard);
            QVERIFY(!canvas.readOutBox().adjusted(0, 0.01, 0, 0).intersects(canvas.scene().mainPane().area));
        }
    }

    void aHistogramSaysItsPoints() {
        Desk desk = open("sizes=64,256&tab=clusters");
        desk.settle();
        const auto& panel = *desk.window().workspace().findChild<QWidget*>("cluster-sizes");
        PlotView& view = *panel.findChild<PlotView*>();
        Desk::await([&] { return !view.isFigureEmpty(); }, "the histogram");
        const QString heard = heardAfter(desk, view, "Right");
        QVERIFY2(heard.contains("cluster size s: 1\n"), qPrintable(heard));
    }

    void theGrowingClusterSaysItsSites() {
        Desk desk = open("sizes=16,64&method=growth");
        auto& view = desk.panel<GrownClusterView>();
        Desk::await([&] { return !view.isFigureEmpty(); }, "the cluster");
        QCOMPARE(heardAfter(desk, view, "Right"), "Site number 1, at position 0");
    }

    void theAlgorithmSaysEachLength() {
        Desk desk = open("sizes=64,256&tab=algorithm");
        Desk::await([&] { return !desk.figures("algorithm").first().figure->isFigureEmpty(); }, "the bonds");
        desk.click("algorithmStep");
        Desk::await([&] { return m_announced.startsWith("Bonds of length 2, probability"); },
                    "the second length");
    }

    void tabSaysWhereItHasLed() {
        Desk desk = open("sizes=64,256");
        desk.press("Tab");
        Desk::await([&] { return m_announced == QApplication::focusWidget()->accessibleName(); }, "the name");
        QVERIFY(!m_announced.isEmpty());
    }
};

LRPERC_TEST_SUITE(ScreenReaderTest)
#include "ScreenReaderTest.moc"
