#include "app/gui/lessons/LessonGuide.h"
#include "tests/app/Desk.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"
#include "widgets/plot/PlotView.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolButton>

using namespace lrperc;
using test::Desk;

/// What the window says is true of what it shows, can be read whole, and stays put.
class LegibilityTest : public QObject {
    Q_OBJECT

    static void settleLayout() {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        for (int turn = 0; turn < 8; ++turn)
            QCoreApplication::processEvents();
    }
    static bool isWhollyInView(const QWidget* widget) {
        return widget->visibleRegion().boundingRect() == widget->rect();
    }
    /// Returns the boxes on screen whose text does not fit.
    static QStringList cutBoxes(Desk& desk) {
        settleLayout();
        QStringList cut;
        for (const QWidget* box : desk.window().findChildren<QWidget*>()) {
            const auto* line = qobject_cast<const QLineEdit*>(box);
            const auto* list = qobject_cast<const QComboBox*>(box);
            if (!box->isVisible() || (line == nullptr && list == nullptr))
                continue;
            const QString text = list                     ? list->currentText()
                                 : line->text().isEmpty() ? line->placeholderText()
                                                          : line->text();
            // These are Fusion's frame and margins, and the arrow of a list.
            const int frame = list ? 26 : line->hasFrame() ? 6 : 2;
            if (box->fontMetrics().horizontalAdvance(text) > box->width() - frame)
                cut << box->objectName() + box->parent()->objectName() + ": " + text;
        }
        return cut;
    }
    static void addLanguages() {
        QTest::addColumn<QString>("language");
        for (const QString& code : Language::codes())
            QTest::newRow(qPrintable(code)) << code;
    }

private slots:
    void theKeyboardNeverStraysOntoAControl() {
        Desk desk({"--lesson", "neighbours"});
        for (const char* name : {"nextLessonButton", "lessonChoice1", "p1Slider"}) {
            desk.explorer().lessons().open("neighbours");
            desk.clickMenu("showEverything");
            settleLayout();
            desk.find(name)->setFocus();
            desk.press("PgDown, PgDown");
            desk.clickMenu("showEverything");
            const Parameters before = desk.parameters();
            desk.press("Down, Right");
            QVERIFY2(desk.parameters().model == before.model && desk.parameters().extra == before.extra,
                     name);
        }
        desk.click("closeLessonButton");
        desk.clickTab("curves");
        desk.find("logScale")->setFocus();
        desk.press("Ctrl+2");
        desk.press("Down");
        QCOMPARE(desk.parameters().model, Model::Chain);
    }

    void theCurvesAreSaidToCrossOnlyWhereTheyDo() {
        const QString claim = "That is where the curves cross.";
        Desk desk(Desk::small(3000, {"--sizes", "1k,2k,4k"}));
        desk.settle();
        QCOMPARE(desk.text("message"), claim);
        for (const Panel panel : {Panel::Picture, Panel::Ratio}) {
            desk.window().workspace().maximize(panel);
            LRPERC_CONTAINS(desk.text("message"), "The page “Curves”");
        }
        desk.window().workspace().maximize({});
        desk.find<PlotView>("susceptibility")->setFocus();
        desk.find<PlotView>("susceptibility")->setRanges(Interval{0.22, 0.23}, {});
        desk.press("+");
        QVERIFY(desk.text("message") != claim);
        for (const PageType& type : pageTypes())
            if (type.id != "curves" && desk.window().workspace().hasTab(type.id)) {
                desk.clickTab(type.id);
                QVERIFY2(desk.text("message") != claim, qPrintable(type.id));
            }
    }

    void theControlKeepsItsPlaceWhenAParameterMoves() {
        for (const QStringList& options :
             QList<QStringList>{{}, {"--p1", "0.5"}, {"--model", "ising"}, {"--model", "plane"}}) {
            Desk desk(Desk::small(20, options + QStringList{"--sizes", "8,16"}));
            desk.type("control", "0.2");
            const QPoint place = Desk::handleOf(*desk.find<QSlider>("controlSlider"));
            for (const char* sigma : {"0.05", "0.95"}) {
                desk.type("sigma", sigma);
                desk.settle();
                QCOMPARE(Desk::handleOf(*desk.find<QSlider>("controlSlider")), place);
            }
        }
    }

    void theControlEndsOnTheThresholdOfAFinishedRun() {
        Desk desk({"--seed", "1", "--realizations", "4000"});
        Desk::await([&] { return desk.study().state() == RunState::Finished; });
        desk.settle();
        const Estimate critical = desk.session().analysis().estimates().critical.value_or(Estimate());
        QVERIFY(critical.value > 0.2 && std::abs(desk.session().control() - critical.value) <= 0.00005);
    }

    void theControlFollowsTheThresholdIntoANarrowWindow() {
        const Grid narrow{0.25462, 0.25498, 9};
        QCOMPARE(roundedControl(0.2548342, narrow), 0.254834);
        QCOMPARE(roundedControl(0.254834, {0.22, 0.3, 9}), 0.2548);
        Desk desk(Desk::small(20, {"--grid", "0.25462:0.25498:9"}));
        desk.type("control", "0.9");
        desk.settle();
        desk.click("followThreshold");
        QVERIFY(desk.session().control() > narrow.min && desk.session().control() < narrow.max);
    }

    void aFoldOpensIntoView() {
        Desk desk(Desk::small(2000, {"--p1", "0.5", "--language", "de"}));
        desk.window().resize(1366, 700);
        desk.settle();
        desk.click("fold");
        settleLayout();
        QVERIFY(isWhollyInView(desk.find("error")));
        desk.press("F4");
        settleLayout();
        QVERIFY(isWhollyInView(desk.find("inverseNu")) && isWhollyInView(desk.find("eta")));
    }

    void noBoxCutsOffItsDefault_data() { addLanguages(); }
    void noBoxCutsOffItsDefault() {
        QFETCH(QString, language);
        Desk desk({"--language", language});
        desk.click("fold");
        QStringList cut;
        for (const System* system : crossingSystems()) {
            desk.session().setModel(system->model());
            for (const PageType& type : pageTypes())
                if (desk.window().workspace().hasTab(type.id)) {
                    desk.window().workspace().setTab(type.id);
                    cut << cutBoxes(desk);
                }
        }
        // The short form of a scan's values stands for exactly those values.
        desk.session().setModel(Model::Chain);
        desk.clickTab("phase-diagram");
        const std::vector<double> sigmas = desk.session().scan().settings().sigmas;
        desk.type("sigmas", desk.text("sigmas"));
        QVERIFY(desk.text("sigmasError").isEmpty() && desk.session().scan().settings().sigmas == sigmas);
        cut.removeDuplicates();
        QCOMPARE(cut.join(u'\n'), "");
    }

    void aSmallProjectorShowsEveryLesson_data() { addLanguages(); }
    void aSmallProjectorShowsEveryLesson() {
        QFETCH(QString, language);
        const QSize screen(1024, 768);
        Desk desk(Desk::small(10, {"--language", language, "--presentation"}));
        desk.window().resize(screen);
        settleLayout();
        QCOMPARE(desk.window().size(), screen);
        QCOMPARE(cutBoxes(desk).join(u'\n'), "");
        desk.choose("presenter-model", 1);
        QCOMPARE(desk.parameters().model, crossingSystems()[1]->model());
        for (const QMenu* menu :
             desk.window().lessonMenu()->findChildren<QMenu*>() + QList{desk.window().lessonMenu()})
            QCOMPARE_LT(menu->sizeHint().height(), screen.height() * 6 / 10);

        QStringList faults;
        for (const QString& name : lessonNames()) {
            desk.explorer().lessons().open(name);
            faults << cutBoxes(desk);
            QStringList shown;
            for (const QWidget* widget : desk.window().findChildren<QWidget*>()) {
                const auto* tool = qobject_cast<const QToolButton*>(widget);
                const bool mute =
                    tool && !tool->icon().isNull() && tool->toolButtonStyle() == Qt::ToolButtonIconOnly;
                if (widget->isVisible() && !mute)
                    shown << widget->property("text").toString();
                const double size =
                    QFontInfo(widget->font()).pointSizeF() / QFontInfo(QApplication::font()).pointSizeF();
                if (widget->isVisible() && size < 0.99)
                    faults << name + " has small type in " + widget->objectName();
            }
            for (const auto& quoted :
                 QRegularExpression("[“„«]\\s*(.+?)\\s*[”“»]").globalMatch(loadLesson(name).task))
                if (!shown.contains(quoted.captured(1)))
                    faults << name + " lacks " + quoted.captured(1);
            if (desk.find("lessonCard")->findChild<QScrollArea*>()->verticalScrollBar()->maximum() > 0)
                faults << name + " scrolls";
            if (const QWidget* title = desk.find("lessonTitle");
                title->heightForWidth(title->width()) > title->height())
                faults << name + " cuts off its title";
            if (desk.window().size() != screen)
                faults << name + " enlarges the window";
        }
        faults.removeDuplicates();
        QCOMPARE(faults.join(u'\n'), "");
    }
};

LRPERC_TEST_SUITE(LegibilityTest)
#include "LegibilityTest.moc"
