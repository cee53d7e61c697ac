#include "app/gui/lessons/Lesson.h"
#include "app/gui/lessons/LessonGuide.h"
#include "engine/model/InputError.h"
#include "tests/app/Desk.h"
#include "tests/support/Suite.h"
#include "widgets/pictures/PicturePanel.h"
#include "widgets/plots/CurvesPanel.h"

#include <QRegularExpression>

using namespace lrperc;
using test::Desk;

/// Opening lessons and moving between them. What each one shows is checked in LessonPointsTest.
class LessonTest : public QObject {
    Q_OBJECT

    static QString refusalOf(const QStringList& options) {
        try {
            const Desk desk(options);
        } catch (const InputError& error) {
            return error.option() + ": " + error.message();
        }
        return {};
    }

private slots:
    void theCourseHasItsTwelveLessons() {
        QCOMPARE(
            lessonNames().join(' '),
            "model crossing sigma-zero cumulant sigma-one phase-diagram eta nu collapse square ising algorithm");
        QCOMPARE(loadLesson(" Sigma-Zero").name, "sigma-zero");
    }

    void theCommandLineRefusesWhatALessonCannotTake() {
        const QString unknown = refusalOf({"--lesson", "../icons/lrperc"});
        QVERIFY2(unknown.startsWith("lesson: ") && unknown.contains("sigma-zero, cumulant"),
                 qPrintable(unknown));
        QVERIFY(refusalOf({"--lesson", ""}).startsWith("lesson: "));
        QVERIFY(refusalOf({"--lesson", "model", "--sigma", "0.3"}).startsWith("sigma: "));
        QVERIFY(refusalOf({"--lesson", "model", "old.lrperc"}).startsWith("lesson: "));
    }

    void aClickerGoesThroughTheCourse_data() {
        QTest::addColumn<QString>("language");
        for (const QString& code : Language::codes())
            QTest::newRow(qPrintable(code)) << code;
    }
    void aClickerGoesThroughTheCourse() {
        QFETCH(QString, language);
        Desk desk(Desk::small(10, {"--language", language}));
        const QSize size = desk.window().size();
        for (const QString& name : lessonNames()) {
            desk.press("PgDown");
            const Lesson lesson = loadLesson(name);
            QCOMPARE(desk.explorer().lessons().current(), name);
            QCOMPARE(desk.window().workspace().tab(), lesson.setup.tab);
            QCOMPARE(desk.study().settings().seed, 1U);
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            QCoreApplication::processEvents();
            QVERIFY(!desk.find("failure")->isVisible());
            QCOMPARE(desk.window().size(), size);
            for (const char* part : {"lessonWatch", "lessonTry", "lessonExpect"}) {
                const QWidget* label = desk.find(part);
                QVERIFY(desk.text(part).size() > 30);
                QTRY_VERIFY2(label->heightForWidth(label->width()) <= label->height(), qPrintable(name));
            }

            // A control that the text names in quotation marks must be on the screen under that name.
            QStringList shown;
            for (const QWidget* widget : desk.window().findChildren<QWidget*>())
                if (widget->isVisible())
                    shown << widget->property("text").toString();
            for (const auto& quoted : QRegularExpression("[“„«]\\s*(.+?)\\s*[”“»]").globalMatch(lesson.task))
                QVERIFY2(shown.contains(quoted.captured(1)), qPrintable(quoted.captured(1)));
        }
        desk.press("PgDown");
        QCOMPARE(desk.explorer().lessons().current(), "algorithm");
        desk.press("PgUp");
        QCOMPARE(desk.parameters().model, Model::Ising);
    }

    void aClickerWorksWhileASliderHasTheKeyboard() {
        Desk desk({"--lesson", "crossing", "--presentation"});
        for (const char* control : {"presenter-sigmaSlider", "presenter-control", "powerChoice"}) {
            const QString before = desk.explorer().lessons().current();
            desk.find(control)->setFocus();
            desk.press("PgDown");
            QVERIFY2(desk.explorer().lessons().current() != before, control);
        }
    }

    void theStudyBeforeALessonIsOneUndoAway() {
        Desk desk(Desk::small(50));
        desk.settle();
        const Study before = *desk.study().study();
        desk.clickMenu("lesson-square");
        QCOMPARE(desk.parameters().model, Model::Square);
        desk.press("Ctrl+Z");
        QVERIFY(*desk.study().study() == before);
    }

    void restartUndoesWhatWasTried() {
        Desk desk({"--lesson", "crossing"});
        desk.type("sigma", "0.7");
        desk.choose("powerChoice", 1);
        desk.pages().picture->setPictureSize(500);
        desk.click("restartLessonButton");
        QCOMPARE(desk.parameters().sigma, 0.25);
        QCOMPARE(desk.pages().curves->powerChoice(), PowerChoice::Default);
        QCOMPARE(desk.pages().picture->request().specimen.size, 64U);
    }

    void theCardFoldsAndClosesAndTheSimulationStays() {
        Desk desk({"--lesson", "cumulant"});
        desk.press("F8");
        QVERIFY(desk.text("lessonWatch").isEmpty() && desk.text("lessonTitle").startsWith("4/12"));
        desk.click("closeLessonButton");
        QVERIFY(desk.explorer().lessons().current().isEmpty());
        QTRY_VERIFY(!desk.window().findChild<QWidget*>("lessonCard"));
        QCOMPARE(desk.study().state(), RunState::Running);
    }

    void aChangeOfLanguageKeepsTheLessonAndWhatWasTried() {
        Desk desk({"--lesson", "cumulant"});
        desk.type("sigma", "0.2");
        const QPointer<MainWindow> old = &desk.window();
        desk.clickMenu("language-de");
        Desk::await([&] { return old.isNull(); });
        QVERIFY(desk.text("lessonTitle").endsWith(loadLesson("cumulant").title));
        QCOMPARE(desk.parameters().sigma, 0.2);
    }
};

LRPERC_TEST_SUITE(LessonTest)
#include "LessonTest.moc"
