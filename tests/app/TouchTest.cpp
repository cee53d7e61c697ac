#include "tests/app/Desk.h"
#include "tests/support/Suite.h"
#include "widgets/plot/PlotView.h"

#include <QAbstractButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolTip>
#include <QWindow>

using namespace lrperc;
using test::Desk;

/// The window on a tablet, with no wheel and no hovering pointer.
class TouchTest : public QObject {
    Q_OBJECT

    QTest::QTouchEventSequence fingers(Desk& desk) {
        return QTest::touchEvent(desk.window().windowHandle(), m_screen.get());
    }

    static QPoint centreOf(const QWidget& widget) {
        return widget.mapTo(widget.window(), widget.rect().center());
    }

    static PlotView& shownPlot(Desk& desk) {
        QList<PlotView*> plots = desk.window().findChildren<PlotView*>();
        plots.removeIf([](const PlotView* plot) { return !plot->isVisible(); });
        return *plots.first();
    }

    void pinch(Desk& desk, QPoint centre, int from, int to) {
        fingers(desk).press(0, centre - QPoint(from, 0));
        fingers(desk).move(0, centre - QPoint(from, 0)).press(1, centre + QPoint(from, 0));
        fingers(desk).move(0, centre - QPoint(to, 0)).move(1, centre + QPoint(to, 0));
        fingers(desk).release(0, centre - QPoint(to, 0)).release(1, centre + QPoint(to, 0));
    }

    std::unique_ptr<QPointingDevice> m_screen{QTest::createTouchDevice()};

private slots:
    void aPinchZoomsAPlotAsFarAsTheFingersMove() {
        Desk desk(Desk::small(200));
        desk.settle();
        const PlotView& plot = shownPlot(desk);
        const double before = plot.xRange().length();
        pinch(desk, centreOf(plot), 40, 80);
        const double share = plot.xRange().length() / before;
        QVERIFY2(std::abs(share - 0.5) < 0.01, qPrintable(QString::number(share)));
    }

    void aTapReadsAPlotOut() {
        Desk desk(Desk::small(200));
        desk.settle();
        PlotView& plot = shownPlot(desk);
        QVERIFY(plot.readOut().isEmpty());
        fingers(desk).press(0, centreOf(plot));
        fingers(desk).release(0, centreOf(plot));
        QVERIFY(!plot.readOut().isEmpty());
    }

    void aPinchChangesNoSetting() {
        Desk desk(Desk::small(200));
        desk.settle();
        const Parameters before = desk.parameters();
        pinch(desk, centreOf(*desk.find("sigma")), 2, 60);
        desk.settle();
        QCOMPARE(desk.parameters(), before);
    }

    void aTapClicksAndALongPressExplains() {
        Desk desk(Desk::small(200));
        desk.settle();
        const auto& fold = *desk.find<QAbstractButton>("fold");
        const QPoint at = centreOf(fold);
        fingers(desk).press(0, at);
        Desk::await([] { return QToolTip::isVisible(); }, "the tooltip");
        fingers(desk).release(0, at);
        QCOMPARE(QToolTip::text(), fold.toolTip());
        QVERIFY(!fold.isChecked() && !fold.isDown());

        fingers(desk).press(0, at);
        fingers(desk).release(0, at);
        QVERIFY(fold.isChecked());
    }

    void aDragScrollsTheSidebarAndClicksNothing() {
        Desk desk(Desk::small(200));
        desk.settle();
        desk.click("fold");
        desk.window().resize(1024, 500);
        const QScrollBar& bar = *desk.find<QScrollArea>("sidebar")->verticalScrollBar();
        Desk::await([&bar] { return bar.maximum() >= 40; }, "a sidebar that overflows");
        const auto& fold = *desk.find<QAbstractButton>("fold");
        desk.find<QScrollArea>("sidebar")->ensureWidgetVisible(desk.find("fold"), 0, 0);
        const int before = bar.value();
        const QPoint at = centreOf(fold);
        fingers(desk).press(0, at);
        fingers(desk).move(0, at - QPoint(0, 30));
        fingers(desk).release(0, at - QPoint(0, 30));
        QCOMPARE(bar.value(), before + 30);
        QVERIFY(fold.isChecked() && !fold.isDown());
    }
};

LRPERC_TEST_SUITE(TouchTest)
#include "TouchTest.moc"
