#include "tests/support/Suite.h"
#include "tests/widgets/PlotFixture.h"
#include "widgets/theme/Theme.h"

#include <QCheckBox>
#include <QSlider>
#include <QTabBar>
#include <QTest>

using namespace lrperc;

class ControlStyleTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { Theme::instance().setDark(false); }

    void anEmptyBoxShowsInTheDark() {
        Theme::instance().setDark(true);
        ControlStyle style;
        QCheckBox box;
        box.setStyle(&style);
        QVERIFY(test::countPixels(box.grab().toImage(), Theme::instance().style().inactive()) > 30);
    }

    void theChosenTabShowsInTheDark() {
        Theme::instance().setDark(true);
        ControlStyle style;
        QTabBar tabs;
        tabs.setStyle(&style);
        for (const char* title : {"chosen", "other"})
            tabs.addTab(title);
        tabs.adjustSize();
        const QColor mark = tabs.palette().color(QPalette::Highlight);
        QVERIFY(test::countPixels(tabs.grab(tabs.tabRect(0)).toImage(), mark) > 60);
        QCOMPARE(test::countPixels(tabs.grab(tabs.tabRect(1)).toImage(), mark), 0);
    }

    void handlesGrowWithTheType() {
        ControlStyle style;
        QSlider slider(Qt::Horizontal);
        slider.setStyle(&style);
        const int usual = slider.sizeHint().height();
        slider.setFont(Theme::instance().style().scaledFont(3));
        QVERIFY(slider.sizeHint().height() > 2 * usual);
    }
};

LRPERC_TEST_SUITE(ControlStyleTest)
#include "ControlStyleTest.moc"
