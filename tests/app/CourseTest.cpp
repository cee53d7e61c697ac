#include "app/gui/lessons/LessonGuide.h"
#include "app/gui/shell/Glossary.h"
#include "engine/storage/Files.h"
#include "tests/app/Desk.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"
#include "widgets/panels/algorithm/AlgorithmPanel.h"
#include "widgets/panels/collapse/CollapsePanel.h"
#include "widgets/pictures/PicturePanel.h"
#include "widgets/pictures/TinyChainView.h"
#include "widgets/plot/PlotView.h"

#include <QApplication>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QTemporaryDir>
#include <QTextBrowser>
#include <QTextDocumentFragment>
#include <QToolButton>
#include <QToolTip>

using namespace lrperc;
using test::Desk;

/// A student's way through the course: the invitation, what is hidden, predictions, "Show me" and the
/// answers.
class CourseTest : public QObject {
    Q_OBJECT

    static const LessonRun& runOf(Desk& desk) { return *desk.explorer().lessons().run(); }
    static void dropOldCards() {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QCoreApplication::processEvents();
    }
    static bool isRinged(Desk& desk, const QWidget* control) {
        const QRect place(control->mapTo(&desk.window(), QPoint()), control->size());
        return std::ranges::any_of(desk.window().findChildren<QWidget*>("lessonHighlight"),
                                   [&](const QWidget* ring) {
                                       return ring->isVisible() && ring->geometry().contains(place.center());
                                   });
    }
    static QWidget* widgetOf(Desk& desk, const LessonStep& step) {
        const QString object = lessonControl(step.control).object;
        for (QToolButton* button : desk.window().findChildren<QToolButton*>())
            if (button->isVisible() && button->defaultAction() &&
                button->defaultAction()->objectName() == object)
                return button;
        return desk.find(step.control == "power" && !desk.find(object)->isVisible() ? "powerChoice" : object);
    }

    static void doByHand(Desk& desk, const LessonStep& step) {
        if (step.control == "run" || step.control == "new-sample")
            desk.settle();
        QWidget* widget = widgetOf(desk, step);
        Desk::await([&] { return widget->isEnabled() && isRinged(desk, widget); },
                    "the ring around " + step.control);
        if (auto* chain = qobject_cast<TinyChainView*>(widget))
            QTest::mouseClick(chain, Qt::LeftButton, {},
                              chain->pointOnBond(step.bond.first, step.bond.second));
        else if (widget->objectName() == "powerChoice")
            desk.choose("powerChoice", 1);
        else if (lessonControl(step.control).kind == LessonControl::Number)
            desk.type(widget->objectName(), QString::number(step.value));
        else
            QTest::mouseClick(widget, Qt::LeftButton, {}, QPoint(8, widget->height() / 2));
    }

    /// Tells whether the window is as a lesson's last step leaves it.
    static bool showsEffectOf(Desk& desk, const Lesson& lesson) {
        const LessonStep& step = lesson.script.steps.back();
        const ViewSetup view = desk.window().arrangement();
        const auto count = std::ranges::count(lesson.script.steps, step);
        const QMap<QString, std::function<bool()>> effects{
            {"control", [&] { return view.control == step.value; }},
            {"sigma", [&] { return desk.parameters().sigma == step.value; }},
            {"p1", [&] { return desk.parameters().extra.at("p1") == step.value; }},
            {"power", [&] { return view.power == step.value; }},
            {"picture-size", [&] { return view.pictureSize == step.value; }},
            {"play", [&] { return desk.panel<PicturePanel>().isPlaying(); }},
            {"bond", [&] { return std::ranges::count(desk.panel<TinyChainView>().bonds(), step.bond) == 1; }},
            {"published", [&] { return view.published != lesson.published; }},
            {"run",
             [&] { return desk.study().settings().target == 4 * lesson.setup.study.target.value_or(0); }},
            {"grow", [&] { return view.control == 0.35; }},
            {"next-length", [&] { return desk.panel<AlgorithmPanel>().length() == 1 + count; }},
            {"fit",
             [&] {
                 return QTest::qWaitFor(
                     [&] { return desk.panel<CollapsePanel>().parameters().inverseNu != 0.6; }, 60'000);
             }},
            {"new-sample", [&] {
                 desk.settle();
                 return desk.find<PlotView>("repeats")->figureData().rows.size() == 1 + count;
             }}};
        return effects.value(step.control)();
    }

private slots:
    void theFirstStartInvitesOnce() {
        {
            Desk desk(Desk::small());
            QVERIFY(desk.find("invitation")->isVisible() && !QApplication::activeModalWidget());
            QVERIFY(desk.find("susceptibility")->isVisible() && desk.study().state() == RunState::Running);
            desk.click("startCourse");
            QCOMPARE(desk.explorer().lessons().current(), lessonNames().first());
            QVERIFY(!desk.find("invitation")->isVisible());
        }
        QVERIFY(!Desk(Desk::small(), Desk::Home::Kept).find("invitation")->isVisible());
        QVERIFY(!Desk({"--lesson", "reach"}).find("invitation")->isVisible());
        QVERIFY(!Desk({"--presentation"}).find("invitation")->isVisible());
    }

    void theFirstTwoChaptersDoWithoutThePaper() {
        QCOMPARE(chapters().size(), 4U);
        for (const QString& name : chapters()[0].names + chapters()[1].names) {
            const Lesson lesson = loadLesson(name);
            const QString text = lesson.title + lesson.watch + lesson.question + lesson.task + lesson.outcome;
            QVERIFY2(!text.contains("paper") && !text.contains("Fig."), qPrintable(name));
        }
    }

    void nothingGivesTheAnswerAway() {
        Desk desk({"--lesson", "largest", "--seed", "1"});
        PlotView& plot = *desk.window().workspace().page().widget()->findChild<PlotView*>();
        Desk::await([&] { return desk.estimates().critical && !plot.isFigureEmpty(); });
        for (const char* name :
             {"tabs", "model", "sigma", "sizes", "fold", "findButton", "threshold", "regime", "pictureSize"})
            QVERIFY2(!desk.find(name)->isVisible(), name);
        QVERIFY(desk.window().resultText().isEmpty());
        QVERIFY(plot.plot().traces.empty() && plot.plot().guides.empty() && isRinged(desk, &plot));
        QVERIFY(desk.find("lessonPredict")->font().pointSizeF() >
                desk.find("lessonTry")->font().pointSizeF());

        const PlotFrame frame = plot.frame();
        QTest::mouseClick(&plot, Qt::LeftButton, {}, frame.pixelOf({0.35, 0.5}).toPoint());
        QVERIFY(std::abs(plot.mark().value_or(Guide()).value - 0.35) < 0.002);
        QCOMPARE(desk.session().control(), 0.1);
        QVERIFY(!plot.plot().traces.empty() && plot.plot().guides.size() == 1);
        dropOldCards();
        QVERIFY(desk.find("lessonTry")->font().pointSizeF() > desk.find("lessonWatch")->font().pointSizeF());
        QVERIFY(desk.find("lessonTry")->mapTo(&desk.window(), QPoint()).y() <
                desk.find("lessonPredict")->mapTo(&desk.window(), QPoint()).y());

        desk.type("control", "0.4");
        desk.press("PgDown");
        QCOMPARE(plot.plot().guides.size(), 2U);
        LRPERC_CONTAINS(desk.text("lessonPredicted"), "0.35");
        LRPERC_CONTAINS(desk.text("lessonReadings").simplified(), "Cc = 0.2");

        desk.clickMenu("showEverything");
        QVERIFY(desk.find("tabs")->isVisible() && desk.find("threshold")->isVisible());
        desk.clickMenu("showEverything");
        desk.click("closeLessonButton");
        QVERIFY(desk.window().hiddenParts() == HiddenParts() && !plot.mark() &&
                desk.find("model")->isVisible());
    }

    void aPredictionCannotBeChangedOrMadeLate() {
        Desk desk({"--lesson", "reach"});
        desk.click("lessonChoice1");
        QVERIFY(!desk.find("lessonChoice2")->isEnabled());
        desk.press("PgDown");
        LRPERC_CONTAINS(desk.text("lessonPredicted"), "It survives ✗");
        LRPERC_CONTAINS(desk.text("lessonAnswer"), "It falls apart");
        desk.click("restartLessonButton");
        dropOldCards();
        desk.click("showMeButton");
        QCOMPARE(desk.parameters().sigma, 0.9);
        QVERIFY(!desk.find("lessonChoice2")->isEnabled() && !desk.explorer().lessons().isExplained());
    }

    void everyLessonIsCarriedOut_data() {
        QTest::addColumn<bool>("byClicker");
        QTest::newRow("by mouse") << false;
        QTest::newRow("by clicker") << true;
    }
    void everyLessonIsCarriedOut() {
        QFETCH(bool, byClicker);
        Desk desk(Desk::small(1, byClicker ? QStringList("--presentation") : QStringList()));
        if (!byClicker)
            desk.clickMenu("resumeCourse");
        for (const QString& name : lessonNames()) {
            if (byClicker)
                desk.press("PgDown");
            dropOldCards();
            QCOMPARE(desk.explorer().lessons().current(), name);
            const Lesson lesson = loadLesson(name);
            QVERIFY2(lesson.script.asks() && !lesson.script.steps.empty(), qPrintable(name));
            if (byClicker) {
                desk.press("PgDown");
                Desk::await([&] { return !runOf(desk).controls().isPlaying(); }, "the steps of " + name);
            } else {
                desk.predict();
                QVERIFY2(runOf(desk).prediction().isMade(), qPrintable(name));
                for (const LessonStep& step : lesson.script.steps)
                    doByHand(desk, step);
                QVERIFY2(runOf(desk).controls().wereUsed(), qPrintable(name));
                desk.click("nextLessonButton");
            }
            QVERIFY2(showsEffectOf(desk, lesson), qPrintable(name));
            QVERIFY2(desk.explorer().lessons().isExplained() && loadAnswer(lesson).done, qPrintable(name));
            QVERIFY2(!desk.find("failure")->isVisible(), qPrintable(name));
            if (!byClicker && name != lessonNames().last())
                desk.click("nextLessonButton");
        }
    }

    void progressIsRememberedAndHandedIn() {
        const QTemporaryDir folder;
        {
            Desk desk({"--lesson", "forest", "--seed", "1"});
            desk.clickMenu("saveAnswers");
            LRPERC_CONTAINS(desk.text("failureText"), "no answers to save");
            desk.click("lessonChoice3");
            desk.type("control", "0.7");
            Desk::await([&] { return desk.panel<PicturePanel>().isSettled(); });
            desk.press("PgDown");
            desk.clickMenu("lesson-tiny-chain");
            dropOldCards();
            desk.click("lessonChoice1");
            desk.press("PgDown");
        }
        Desk desk(Desk::small(1), Desk::Home::Kept);
        desk.clickMenu("resumeCourse");
        QCOMPARE(desk.explorer().lessons().current(), "square");
        QVERIFY(!loadAnswer(loadLesson("square")).done);
        desk.clickMenu("saveAnswers");
        desk.giveFile(folder.filePath("answers"));
        const QString page =
            QTextDocumentFragment::fromHtml(readFile(folder.filePath("answers.html"), maxFileBytes))
                .toPlainText();
        for (const QString& part :
             QStringList{QString("2 of %1").arg(lessonNames().size()), "More than fivefold ✓", "p = 0.7",
                         "of 10,000 sites", "--seed 1", "3.0 ✗", "S = 4.33"})
            LRPERC_CONTAINS(page, part);
        desk.clickMenu("lesson-forest");
        QVERIFY(desk.find<QAction>("lesson-forest")->text().endsWith(u'✓'));

        desk.clickMenu("forgetAnswers");
        desk.find<QMessageBox>("forgetQuestion")->button(QMessageBox::Discard)->click();
        QVERIFY(!loadAnswer(loadLesson("forest")).done);
    }

    void aChangeOfLanguageKeepsThePrediction() {
        Desk desk({"--lesson", "reach"});
        desk.click("lessonChoice2");
        const QPointer<MainWindow> old = &desk.window();
        desk.clickMenu("language-de");
        Desk::await([&] { return old.isNull(); });
        QCOMPARE(runOf(desk).prediction().text, loadLesson("reach").script.choices[1]);
        QVERIFY(runOf(desk).prediction().text != "It falls apart" && !desk.find("tabs")->isVisible());
    }

    void aSymbolTellsItsMeaning() {
        const auto linked = [](const QString& text) {
            QStringList symbols;
            for (const auto& match : QRegularExpression("href='(.+?)'").globalMatch(withSymbolLinks(text)))
                symbols << match.captured(1);
            return symbols.join(u' ');
        };
        QCOMPARE(linked("A site's S·N^{−σ}, 2Cζ, C_c and ν_{SR}; G(r). C'è l'errore d'un"),
                 "S N C ζ C_c ν_{SR} G(r)");
        QCOMPARE(linked("Sí, Nähe, Größe, σ·N×C"), "σ N C");
        for (const QString& name : lessonNames()) {
            const Lesson lesson = loadLesson(name);
            for (const QString& symbol : lesson.symbols)
                QVERIFY2(linked(lesson.watch).contains(symbol), qPrintable(name + ": " + symbol));
        }
        Desk desk({"--lesson", "model"});
        auto* label = desk.find<QLabel>("lessonTry");
        for (int x = 0; x < label->width() && !QToolTip::isVisible(); x += 3)
            QTest::mouseClick(label, Qt::LeftButton, {}, QPoint(x, label->height() / 2));
        LRPERC_CONTAINS(QToolTip::text(), "The factor in the probability");
        QToolTip::hideText();
    }

    void theHelpCanBeSearched() {
        Desk desk(Desk::small(1));
        desk.press("F1");
        const auto found = [&desk](const QString& words) {
            desk.type("definitionsPageSearch", words);
            return desk.find("definitionsPage")->findChild<QTextBrowser*>()->toPlainText();
        };
        const QString bound = found("SCHULMAN");
        QVERIFY(bound.contains("less than one bond") && !bound.contains("Ising"));
        LRPERC_CONTAINS(found("theta"), "P falls");
        LRPERC_CONTAINS(found("Q_G dominates"), "near 0");
        LRPERC_CONTAINS(found("<b> zebra"), "Nothing on this page");
        QVERIFY(found("").contains("Ising") && desk.find("definitionsPage")->isVisible());
    }
};

LRPERC_TEST_SUITE(CourseTest)
#include "CourseTest.moc"
