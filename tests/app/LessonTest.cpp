#include "app/gui/lessons/Lesson.h"
#include "app/gui/lessons/LessonGuide.h"
#include "engine/text/Failure.h"
#include "tests/app/Desk.h"
#include "tests/support/Suite.h"
#include "widgets/panels/curves/CurvesPanel.h"
#include "widgets/pictures/PicturePanel.h"

#include <QRegularExpression>
#include <QTextBrowser>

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

    /// Returns the Greek letters and the lone Latin ones of an English text, each with its subscript.
    static QSet<QString> symbolsIn(const QString& text) {
        static const QRegularExpression symbol(
            R"((δη|[Α-Ωα-ω]|(?<![A-Za-z'])(?:[B-Z]|(?<!\d)[b-z])(?![A-Za-z]))(_\w|_\{\w+\})?)");
        QSet<QString> found;
        for (const auto& match : symbol.globalMatch(text))
            found << match.captured();
        return found;
    }
    static QString listed(const QSet<QString>& symbols) { return QStringList(symbols.values()).join(' '); }
    static bool hasUsualSettings(Desk& desk) {
        const StudySettings& settings = desk.study().settings();
        const StudySettings usual = defaultSettings(settings.parameters.model);
        return settings.automaticWindow && settings.target == usual.target && !settings.seconds &&
               settings.parameters.sizes == usual.parameters.sizes &&
               settings.parameters.boundary == usual.parameters.boundary &&
               settings.parameters.grid.points == usual.parameters.grid.points;
    }

private slots:
    void theCourseKeepsTheReleasedNames() {
        QVERIFY(lessonNames().size() >= 15);
        for (const char* name : {"model", "crossing", "sigma-zero", "cumulant", "sigma-one", "phase-diagram",
                                 "eta", "nu", "collapse", "square", "ising", "algorithm"})
            QVERIFY2(lessonNames().contains(name), name);
        QCOMPARE(loadLesson(" Sigma-Zero").name, "sigma-zero");
    }

    void noSymbolIsUsedBeforeItIsExplained() {
        QCOMPARE(symbolsIn("A site's n_s, 2Cζ and ν_{SR} at 100k"),
                 QSet<QString>({"n_s", "C", "ζ", "ν_{SR}"}));
        QSet<QString> known;
        for (const QString& name : lessonNames()) {
            const Lesson lesson = loadLesson(name);
            QCOMPARE(listed(symbolsIn(lesson.title) - known), "");
            // The opening text brings in exactly those symbols that the lesson sets out to explain.
            const QSet<QString> explained(lesson.symbols.begin(), lesson.symbols.end());
            const QSet<QString> fresh = symbolsIn(lesson.watch) - known;
            QVERIFY2(fresh == explained, qPrintable(name + " brings in " + listed(fresh)));
            known += explained;
            QCOMPARE(listed(symbolsIn(lesson.question + ' ' + lesson.task + ' ' + lesson.outcome) - known),
                     "");
            QVERIFY2(lesson.question.endsWith('?'), qPrintable(name));
        }
    }

    void theGlossaryHasEverySymbolOfTheCourseAndEveryTheoryCurve() {
        Desk desk(Desk::small(10));
        desk.press("F1");
        const QString page = desk.find("definitionsPage")->findChild<QTextBrowser*>()->toPlainText();
        for (const QString& name : lessonNames())
            for (QString symbol : loadLesson(name).symbols)
                QVERIFY2(page.contains(symbol.remove(QRegularExpression("[_{}]"))), qPrintable(symbol));
        const Literature known = desk.session().system().literature(desk.parameters());
        for (const Predictions& predictions : {known.critical, known.inverseNu})
            for (const TheoryCurve& curve : predictions.curves)
                QVERIFY2(page.contains(curve.name.section(" (", 0, 0)), qPrintable(curve.name));
    }

    void noLessonLeavesItsSettingsBehind() {
        Desk desk(Desk::small(10));
        for (const QString& name : lessonNames()) {
            desk.explorer().lessons().open(name);
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            desk.click("closeLessonButton");
            const ViewSetup view = desk.window().arrangement();
            QVERIFY2(hasUsualSettings(desk), qPrintable(name));
            QVERIFY2(!view.maximized && view.logY == false &&
                         view.phasePart == PhaseDiagramPanel::Part::All &&
                         !desk.panel<PicturePanel>().isPlaying(),
                     qPrintable(name));
            QVERIFY2(view.details == false, qPrintable(name));

            desk.explorer().lessons().open(name);
            if (desk.find("sigma")->isVisible()) {
                desk.type("sigma", "0.77");
                QVERIFY2(hasUsualSettings(desk), qPrintable(name));
            }
        }
    }

    void aSettingThatTheStudentChoseOutlastsTheLesson() {
        Desk desk({"--lesson", "drift"});
        StudySettings settings = desk.study().settings();
        settings.target = 30;
        desk.study().change(settings);
        QCOMPARE(desk.parameters().sizes.front(), 16U);
        desk.type("sigma", "0.6");
        QCOMPARE(desk.study().settings().target, 30U);
        QCOMPARE(desk.parameters().sizes, defaultParameters(Model::Chain).sizes);
    }

    void theCommandLineRefusesWhatALessonCannotTake() {
        const QString unknown = refusalOf({"--lesson", "../icons/lrperc"});
        QVERIFY2(unknown.startsWith("lesson: ") && unknown.contains("sigma-zero, sigma-one"),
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
            const auto showsWhole = [&desk](const char* part) {
                const QWidget* label = desk.find(part);
                return !desk.text(part).isEmpty() && label->heightForWidth(label->width()) <= label->height();
            };
            for (const char* part : {"lessonWatch", "lessonPredict", "lessonTry"})
                QTRY_VERIFY2(showsWhole(part), qPrintable(name));
            QVERIFY(desk.text("lessonExpect").isEmpty());

            // A control that the text names in quotation marks must be on the screen under that name.
            QStringList shown;
            for (const QWidget* widget : desk.window().findChildren<QWidget*>())
                if (widget->isVisible())
                    shown << widget->property("text").toString();
            for (const auto& quoted : QRegularExpression("[“„«]\\s*(.+?)\\s*[”“»]").globalMatch(lesson.task))
                QVERIFY2(shown.contains(quoted.captured(1)), qPrintable(quoted.captured(1)));

            desk.press("PgDown");
            QTRY_VERIFY2(showsWhole("lessonExpect"), qPrintable(name));
        }
        const LessonGuide& guide = desk.explorer().lessons();
        desk.press("PgDown");
        QCOMPARE(guide.current(), lessonNames().last());
        desk.press("PgUp");
        QVERIFY(guide.current() == lessonNames().last() && !guide.isExplained());
        desk.press("PgUp");
        QCOMPARE(guide.current(), lessonNames().at(lessonNames().size() - 2));
    }

    void aClickerWorksWhileASliderHasTheKeyboard() {
        Desk desk({"--lesson", "crossing", "--presentation"});
        for (const char* control : {"presenter-sigmaSlider", "presenter-control", "powerChoice"}) {
            desk.find(control)->setFocus();
            desk.press("PgDown");
            QVERIFY2(desk.explorer().lessons().isExplained(), control);
            desk.press("PgUp");
            QVERIFY2(!desk.explorer().lessons().isExplained(), control);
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
        desk.panel<PicturePanel>().setPictureSize(500);
        desk.click("restartLessonButton");
        QCOMPARE(desk.parameters().sigma, 0.25);
        QCOMPARE(desk.panel<CurvesPanel>().powerChoice(), PowerChoice::Default);
        QCOMPARE(desk.panel<PicturePanel>().request().specimen.size, 64U);
    }

    void theCardFoldsAndClosesAndTheSimulationStays() {
        Desk desk({"--lesson", "cumulant"});
        desk.press("F8");
        QVERIFY(desk.text("lessonWatch").isEmpty() && desk.text("lessonTitle").startsWith("Chapter 2 · 6/8"));
        // With the text folded away there is no explanation to stop at.
        desk.press("PgDown");
        QCOMPARE(desk.explorer().lessons().current(), "error-bars");
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        desk.click("closeLessonButton");
        QVERIFY(desk.explorer().lessons().current().isEmpty());
        QTRY_VERIFY(!desk.window().findChild<QWidget*>("lessonCard"));
        QCOMPARE(desk.study().state(), RunState::Running);
    }

    void aChangeOfLanguageKeepsTheLessonAndWhatWasTried() {
        Desk desk({"--lesson", "cumulant"});
        desk.type("sigma", "0.2");
        desk.press("PgDown");
        const QPointer<MainWindow> old = &desk.window();
        desk.clickMenu("language-de");
        Desk::await([&] { return old.isNull(); });
        QVERIFY(desk.text("lessonTitle").endsWith(loadLesson("cumulant").title));
        QVERIFY(!desk.text("lessonExpect").isEmpty());
        QCOMPARE(desk.parameters().sigma, 0.2);
    }
};

LRPERC_TEST_SUITE(LessonTest)
#include "LessonTest.moc"
