#include "tests/app/Desk.h"
#include "tests/support/Suite.h"
#include "widgets/panels/phase/PhaseDiagramPanel.h"
#include "widgets/pictures/PicturePanel.h"
#include "widgets/theme/Theme.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QRadioButton>
#include <QTabBar>
#include <QTextBrowser>

using namespace lrperc;
using test::Desk;

/// Layout, presentation mode, themes, languages, keyboard and help.
class MannersTest : public QObject {
    Q_OBJECT

    /// The visible controls, without the inner parts of composite ones.
    static QList<QWidget*> controlsOf(const QWidget& window) {
        QList<QWidget*> controls = window.findChildren<QWidget*>();
        controls.removeIf([](const QWidget* widget) {
            const bool control = qobject_cast<const QAbstractButton*>(widget) ||
                                 qobject_cast<const QSlider*>(widget) ||
                                 (widget->focusPolicy() & Qt::TabFocus);
            const QWidget* parent = widget->parentWidget();
            return !control || !widget->isVisible() || !widget->isEnabled() || widget->focusProxy() ||
                   qobject_cast<const QAbstractSpinBox*>(parent) || qobject_cast<const QTabBar*>(parent);
        });
        return controls;
    }

    static QString faultsOf(Desk& desk) {
        QSet<const QWidget*> reached;
        for (int presses = 0; presses < 80; ++presses) {
            desk.press("Tab");
            reached.insert(QApplication::focusWidget());
        }
        QStringList faults;
        for (const QWidget* control : controlsOf(desk.window())) {
            const QString name = control->metaObject()->className() + (' ' + control->objectName());
            if (control->accessibleName().isEmpty())
                faults << name + " has no accessible name";
            if (control->toolTip().isEmpty())
                faults << name + " has no tooltip";
            // Tab enters a group of radio buttons once, and the arrows do the rest.
            const auto* radio = qobject_cast<const QRadioButton*>(control);
            if (!reached.contains(control) && (!radio || radio->isChecked()))
                faults << name + " is out of the Tab key's reach";
        }
        return faults.join('\n');
    }

private slots:
    void everyControlIsNamedExplainedAndReachable() {
        Desk desk(Desk::small(20));
        desk.settle();
        desk.click("fold");
        for (const bool presentation : {false, true}) {
            desk.window().setPresentation(presentation);
            for (const PageType& type : pageTypes()) {
                const PageId tab = type.id;
                desk.session().setModel(tab.word == "spanning" ? Model::Sites : Model::Chain);
                desk.clickTab(tab);
                QCoreApplication::processEvents();
                QVERIFY(controlsOf(desk.window()).size() > 5);
                const QString faults = faultsOf(desk);
                QVERIFY2(faults.isEmpty(), qPrintable(Workspace::tabTitle(tab) + ":\n" + faults));
            }
        }
    }

    void noKeyIsTakenTwice() {
        Desk desk(Desk::small(4));
        QSet<QKeySequence> taken;
        for (const QAction* action : desk.window().findChildren<QAction*>())
            for (const QKeySequence& key : action->shortcuts()) {
                QVERIFY2(!taken.contains(key), qPrintable(key.toString()));
                taken.insert(key);
            }
        QVERIFY(taken.size() > 20);
    }

    void fitsSmallScreens_data() {
        QTest::addColumn<QString>("language");
        for (const QString& code : Language::codes())
            QTest::newRow(qPrintable(code)) << code;
    }

    void fitsSmallScreens() {
        QFETCH(QString, language);
        Desk desk(Desk::small(20, {"--language", language}));
        desk.settle();
        for (const bool presentation : {false, true}) {
            desk.window().setPresentation(presentation);
            const QSize screen = presentation ? QSize(1024, 768) : QSize(1272, 688);
            for (const PageType& type : pageTypes()) {
                const PageId tab = type.id;
                desk.window().workspace().setTab(tab);
                QCoreApplication::processEvents();
                const QSize least = desk.window().minimumSizeHint();
                QVERIFY2(least.boundedTo(screen) == least, qPrintable(QString("%1 needs %2 × %3")
                                                                          .arg(Workspace::tabTitle(tab))
                                                                          .arg(least.width())
                                                                          .arg(least.height())));
            }
        }
    }

    void presentationKeepsTheEssentials() {
        Desk desk(Desk::small(20));
        const int type = desk.find("tabs")->fontMetrics().height();
        desk.press("F11");
        QVERIFY(!desk.find("sidebar")->isVisible());
        Desk::await([&] { return desk.find("tabs")->fontMetrics().height() > type; });
        desk.type("presenter-sigma", "0.4");
        QCOMPARE(desk.parameters().sigma, 0.4);
        desk.press("Ctrl+4");
        QCOMPARE(desk.window().workspace().tab().word, "exponents");
        desk.press("Esc");
        QCOMPARE(desk.text("sigma"), "0.4");
        Desk::await([&] { return desk.find("tabs")->fontMetrics().height() == type; });
    }

    void onePanelFillsTheWindow() {
        Desk desk(Desk::small(20));
        const QStringList panels{"pictureCanvas", "susceptibility", "ratio"};
        for (const QString& chosen : panels) {
            desk.find(chosen)->setFocus();
            desk.press("Ctrl+M");
            for (const QString& panel : panels)
                QCOMPARE(desk.find(panel)->isVisible(), panel == chosen);
            desk.click("restoreButton");
            QCoreApplication::processEvents();
        }
        desk.clickTab("phase-diagram");
        desk.find("comparison")->setFocus();
        desk.press("Ctrl+M");
        QCOMPARE(desk.panel<PhaseDiagramPanel>().part(), PhaseDiagramPanel::Part::Table);
        desk.press("Esc");
        QCOMPARE(desk.panel<PhaseDiagramPanel>().part(), PhaseDiagramPanel::Part::All);
    }

    void themeAndLayoutAreRemembered() {
        const auto plotIsDark = [](Desk& desk) {
            return desk.find("ratio")->grab().toImage().pixelColor(2, 2).lightness() < 100;
        };
        {
            Desk desk(Desk::small(4));
            QVERIFY(!plotIsDark(desk));
            desk.clickMenu("theme-dark");
            QVERIFY(plotIsDark(desk));
            desk.press("F9");
            desk.press("Ctrl+Q");
        }
        Theme::instance().setDark(false);
        Desk desk(Desk::small(4), Desk::Home::Kept);
        QVERIFY(plotIsDark(desk));
        QVERIFY(!desk.find("sidebar")->isVisible());
        desk.clickMenu("resetLayout");
        QVERIFY(desk.find("sidebar")->isVisible());
    }

    void aChangeOfLanguageKeepsStudyAndView() {
        Desk desk(Desk::small(500));
        desk.settle();
        desk.panel<PicturePanel>().setPictureSize(200);
        desk.panel<PicturePanel>().setView(PictureView::Realization);
        desk.clickTab("drift");
        const SharedStudy study = desk.study().study();
        const QPointer<QWidget> english = &desk.window();
        desk.clickMenu("language-de");
        Desk::await([&] { return !english; });
        desk.settle();
        QCOMPARE(desk.text("sigma"), "0,5");
        QVERIFY(desk.text("threshold").startsWith("Cc = 0,2"));
        QCOMPARE(desk.study().study(), study);
        QCOMPARE(desk.window().workspace().tab().word, "drift");
        QCOMPARE(desk.panel<PicturePanel>().request().specimen.size, 200U);
        QCOMPARE(desk.panel<PicturePanel>().view(), PictureView::Realization);
    }

    void helpHasFormulasKeysAndTheCitation() {
        Desk desk(Desk::small(4));
        const auto page = [&](const QString& action, const QString& name) {
            desk.clickMenu(action);
            return desk.find(name)->findChild<QTextBrowser*>()->toPlainText();
        };
        QVERIFY(page("help", "definitionsPage").contains("p(r) = C / r1+σ"));
        const QString keys = page("shortcuts", "shortcutsPage");
        QVERIFY(keys.contains("F11") && keys.contains("Ctrl+N"));
        QVERIFY(page("about", "aboutPage").contains("arXiv:1610.00200"));
    }
};

LRPERC_TEST_SUITE(MannersTest)
#include "MannersTest.moc"
