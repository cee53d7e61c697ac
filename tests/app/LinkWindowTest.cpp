#include "app/gui/lessons/LessonGuide.h"
#include "engine/text/Format.h"
#include "tests/app/Desk.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"

#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QMenuBar>
#include <QSettings>
#include <QStatusBar>

using namespace lrperc;
using test::Desk;

/// Links in the running window: the address that follows it, Copy link, and what else a page needs.
class LinkWindowTest : public QObject {
    Q_OBJECT

    const QString m_study = "sizes=64,256,1024&seed=1&realizations=2000";
    const QString m_site = "https://example.org/lrperc/";
    QStringList m_links;
    QStringList m_results;

    PageOutlets page() {
        return {[this](const QString& link) { m_links << link; },
                [this](const QString& text) { m_results << text; }};
    }
    void awaitLink(const QString& link) {
        Desk::await([&] { return m_links.endsWith(link); }, "the link " + link);
    }
    /// Lets more time pass than the window ever waits with a change of the address.
    static void rest() { QTest::qWait(1200); }
    static void giveSite(Desk& desk, const QString& address) {
        auto* field = desk.find<QLineEdit>("siteField");
        field->setText(address);
        QTest::keyClick(field, Qt::Key_Return);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

private slots:
    void init() {
        m_links.clear();
        m_results.clear();
        QApplication::clipboard()->setText("untouched");
    }

    void thePageFollowsTheWindowInEveryLanguage() {
        Desk desk(m_study + "&language=en", page());
        awaitLink(m_study + "&language=en");
        desk.settle();
        const auto showsThreshold = [&] {
            const std::optional<Estimate>& critical = desk.estimates().critical;
            return critical && !m_results.isEmpty() &&
                   m_results.last().split(u'\n').contains(
                       "C_c = " + formatPlusMinus(*critical).replace(u'\u00a0', u' '));
        };
        Desk::await(showsThreshold, "the threshold as text");

        desk.clickMenu("language-de");
        awaitLink(m_study);
        QCOMPARE(formatNumber(0.25), "0,25");
        Desk::await(showsThreshold, "the threshold in German");
        desk.activate();
        desk.clickTab("drift");
        awaitLink(m_study + "&tab=drift");
        desk.explorer().openLink("seed=2&lesson=crossing&language=it");
        awaitLink("lesson=crossing&seed=2&language=it");
        QCOMPARE(QSettings().value("language").toString(), "de");
    }

    void quickChangesAreMerged() {
        Desk desk(m_study, page());
        awaitLink(m_study);
        desk.settle();
        m_links.clear();
        QElapsedTimer clock;
        clock.start();
        for (int step = 1; step <= 50; ++step) {
            desk.session().setControl(step / 100.0);
            QTest::qWait(5);
        }
        awaitLink(m_study + "&control=0.5");
        QVERIFY(m_links.size() <= 2 + clock.elapsed() / 400);
        m_links.clear();
        desk.window().update();
        rest();
        QVERIFY(m_links.isEmpty());
    }

    void aBadLinkAtTheStartStaysInTheAddress() {
        Desk desk("sigma=<b>7", page());
        LRPERC_CONTAINS(desk.text("failureText"), "This link cannot be opened. Key “sigma”: “<b>7”");
        Desk::await([&] { return desk.estimates().critical.has_value(); }, "the default study");
        QCOMPARE(desk.parameters().sizes, defaultParameters(Model::Chain).sizes);
        rest();
        QVERIFY(m_links.isEmpty());
        desk.clickTab("drift");
        awaitLink(QString("seed=%1&tab=drift").arg(desk.study().settings().seed));
    }

    void anEnteredLinkLosesNothing() {
        Desk desk(m_study, page());
        awaitLink(m_study);
        desk.settle();
        const SharedStudy before = desk.study().study();
        m_links.clear();
        desk.explorer().openLink("lesson=crossing&sizes=32M");
        LRPERC_CONTAINS(desk.text("failureText"), "Key “sizes”");
        rest();
        QVERIFY(m_links.isEmpty());
        QVERIFY(desk.study().study() == before);
        QVERIFY(desk.explorer().lessons().current().isEmpty());

        desk.explorer().openLink("seed=4&model=square");
        QCOMPARE(desk.text("failureText"), "");
        awaitLink("model=square&seed=4");
        desk.clickTool("undo");
        QVERIFY(desk.study().study() == before);
        awaitLink(m_study);
    }

    void aViewPastTheLimitsGetsNoLink() {
        Desk desk(m_study, page());
        awaitLink(m_study);
        StudySettings settings = desk.study().settings();
        settings.parameters.sizes = {(1 << 24) + 1};
        settings.threads = 1;
        desk.study().prepare(settings);
        awaitLink("");
        LRPERC_CONTAINS(desk.window().statusBar()->currentMessage(), "This view does not fit into a link.");
        desk.clickMenu("copyLink");
        LRPERC_CONTAINS(desk.text("failureText"), "This view does not fit into a link. Key “sizes”");
        QCOMPARE(QApplication::clipboard()->text(), "untouched");
    }

    void copyLinkAsksForTheSiteOnce() {
        Desk desk(m_study, page());
        desk.clickMenu("copyLink");
        for (const char* bad : {"", "example.org", "javascript:alert(1)", "file:///index.html", "https://",
                                "https://me:secret@example.org/", "https://example.org/a b"}) {
            giveSite(desk, bad);
            LRPERC_CONTAINS(desk.text("siteError"), "begins with https://");
        }
        QCOMPARE(QApplication::clipboard()->text(), "untouched");
        giveSite(desk, ' ' + m_site + "#lesson=crossing");
        QCOMPARE(QApplication::clipboard()->text(), m_site + '#' + m_study);
        QCOMPARE(desk.window().statusBar()->currentMessage(), "The link is on the clipboard.");

        desk.activate();
        desk.clickMenu("siteAddress");
        QCOMPARE(desk.text("siteField"), m_site);
        giveSite(desk, "http://example.org:8000/index.html");
        desk.press("Ctrl+L");
        QCOMPARE(QApplication::clipboard()->text(), "http://example.org:8000/index.html#" + m_study);
    }

    void copyLinkSaysWhatTheLinkLacks() {
        const QString path = LRPERC_TEST_DATA "/version1/chain.lrperc";
        Desk desk({path});
        desk.settle();
        QSettings().setValue("links/site", m_site);
        desk.clickMenu("copyLink");
        LRPERC_CONTAINS(desk.window().statusBar()->currentMessage(), "but not the file's data");
        const Lesson view = readLink(QApplication::clipboard()->text().section(u'#', 1)).view;
        QCOMPARE(view.setup.study.parameters, loadStudy(path).parameters);
        QCOMPARE(view.seed, loadStudy(path).seed());

        StudySettings endless = desk.study().settings();
        endless.target.reset();
        desk.study().prepare(endless);
        desk.clickMenu("copyLink");
        LRPERC_CONTAINS(desk.window().statusBar()->currentMessage(), "Its run ends sooner");
        LRPERC_CONTAINS(QApplication::clipboard()->text(), "&seconds=3600");
    }

    void aPageTakesNoShortcutOfTheBrowser() {
        Desk desk(Desk::small(1));
        const QList<QKeySequence> reserved = QKeySequence::listFromString(
            "Ctrl+W; Ctrl+T; Ctrl+N; Ctrl+Q; Ctrl+L; Ctrl+R; Ctrl+Shift+R; Ctrl+Shift+C; Ctrl+Tab; Ctrl++; Ctrl+-; Ctrl+0; "
            "Ctrl+1; Ctrl+2; Ctrl+3; Ctrl+4; Ctrl+5; Ctrl+6; Ctrl+7; Ctrl+8; Ctrl+9; F5; F11; F12");
        QList<QKeySequence> taken;
        for (const QAction* action : desk.window().findChildren<QAction*>()) {
            const QList<QKeySequence> keys =
                shortcutsFor(QKeySequence::listToString(action->shortcuts()), true);
            QCOMPARE(keys.isEmpty(), action->shortcuts().isEmpty());
            for (const QKeySequence& key : keys)
                QVERIFY2(!key.isEmpty() && !reserved.contains(key) && !taken.contains(key),
                         qPrintable(key.toString()));
            taken += keys;
        }
        QVERIFY(taken.contains(QKeySequence("N")) && taken.contains(QKeySequence("Ctrl+S")));
    }

    void aTabletNeedsNoKeyboard() {
        Desk desk(m_study + "&presentation&maximize=left", page());
        desk.click("restoreButton");
        QVERIFY(!desk.window().workspace().maximized());
        QCOMPARE(desk.text("leavePresentation"), "×");
        desk.click("leavePresentation");
        QVERIFY(!desk.window().isPresentation());

        QList<QAction*> inMenus = desk.window().menuBar()->actions();
        for (const QMenu* menu : desk.window().menuBar()->findChildren<QMenu*>())
            inMenus += menu->actions();
        for (QAction* action : desk.window().actions())
            QVERIFY2(inMenus.contains(action), qPrintable(action->text()));
    }

    void dialogsFitATablet() {
        Desk desk(m_study + "&language=de", page());
        desk.settle();
        desk.clickTool("pin");
        desk.settle();
        desk.session().files().openAny({LRPERC_TEST_DATA "/published_table.csv"});
        for (const char* command :
             {"exportAnimation", "sideBySide", "help", "shortcuts", "about", "siteAddress"})
            desk.find<QAction>(command)->trigger();
        Desk::await([&] { return desk.explorer().tableWindow() != nullptr; }, "the table's window");
        int dialogs = 0;
        for (const QWidget* each : desk.window().findChildren<QWidget*>())
            if (each->isWindow() && each->isVisible()) {
                const QSize least = each->minimumSizeHint();
                QCOMPARE(least.boundedTo({1024, 700}), least);
                ++dialogs;
            }
        QCOMPARE(dialogs, 7);
    }
};

LRPERC_TEST_SUITE(LinkWindowTest)
#include "LinkWindowTest.moc"
