#include "widgets/theme/ControlStyle.h"
#include "tests/support/Suite.h"
#include "tests/widgets/PlotFixture.h"
#include "widgets/theme/Theme.h"

#include <QCheckBox>
#include <QSlider>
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
