#include "app/gui/lessons/Lesson.h"
#include "tests/app/Desk.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"

#include <QTabBar>
#include <QTemporaryDir>

using namespace lrperc;
using test::Desk;

/// Tabs, shortcuts, lessons and exports follow the one list of pages, and so take in the page of this folder.
class SamplePageTest : public QObject {
    Q_OBJECT

private slots:
    void theDigitsFollowTheVisibleTabs() {
        Desk desk(Desk::small(10));
        const auto* tabs = desk.find<QTabBar>("tabs");
        for (const System* system : crossingSystems()) {
            desk.session().setModel(system->model());
            int digit = 0;
            for (int place = 0; place < tabs->count(); ++place) {
                if (!tabs->isTabVisible(place))
                    continue;
                desk.press(QString("Ctrl+%1").arg(++digit));
                QCOMPARE(tabs->currentIndex(), place);
            }
            QCOMPARE(digit == tabs->count(), system->hasSigma());
            // The last tab's digit goes on through its pages, and a digit beyond it does nothing.
            for (const char* page : {"algorithm", "tiny-chain"})
                if (desk.window().workspace().tab() == page)
                    desk.press(QString("Ctrl+%1").arg(digit));
            desk.press(QString("Ctrl+%1").arg(digit + 1));
            QCOMPARE(desk.window().workspace().tab().word, "sample");
        }
    }

    void aTabGoesWhenItNoLongerApplies() {
        Desk desk(Desk::small(10));
        desk.clickTab("sample");
        desk.type("sizes", "64");
        QVERIFY(!desk.window().workspace().hasTab("sample"));
        QCOMPARE(desk.window().workspace().tab().word, "curves");
    }

    void itsFigureIsExportedWithItsOrigin() {
        Desk desk(Desk::small(10));
        desk.clickTab("sample");
        desk.settle();
        const ExportItem item = desk.window().workspace().figureAtHand();
        QCOMPARE(desk.window().workspace().figures().last().figure, item.figure);
        LRPERC_CONTAINS(QString(figureBytes(item, ExportFormat::Csv, {})), "1024,10");
        LRPERC_CONTAINS(QString(figureBytes(item, ExportFormat::Svg, {})), "seed=1");
    }

    void theSampleMeasurementIsAmongTheWindowsExports() {
        Desk desk(Desk::small(10));
        QStringList names;
        for (const ExportItem& item : desk.window().workspace().figures())
            names << item.figure->figureName();
        QVERIFY(names.contains("cluster-count"));
    }

    void lessonsSaveItAndOpenOnIt() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("lesson.json");
        {
            Desk desk(Desk::small(10));
            desk.clickTab("sample");
            desk.clickMenu("saveLesson");
            desk.giveFile(path);
        }
        Desk desk({"--lesson", path});
        QCOMPARE(desk.window().workspace().tab().word, "sample");

        writeFile(path, R"({"title": "t", "tab": "sample", "study": "--sizes 64"})");
        LRPERC_CONTAINS(test::refusalOf([&] { loadLessonFile(path); }), "only on the tabs curves, largest");
    }
};

LRPERC_TEST_SUITE(SamplePageTest)
#include "SamplePageTest.moc"
