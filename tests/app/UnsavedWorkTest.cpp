#include "tests/app/Desk.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"

#include <QAbstractButton>
#include <QApplication>
#include <QMessageBox>
#include <QStandardPaths>
#include <QStatusBar>
#include <QTemporaryDir>

using namespace lrperc;
using test::Desk;

/// Results that the user asked for, however short their run, when the window closes or other work follows.
class UnsavedWorkTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    static QDir recoveryFolder() {
        return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
    }
    static std::vector<Document> copies() {
        std::vector<Document> documents;
        for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.lrperc"}))
            documents.push_back(loadDocument(file.filePath()));
        return documents;
    }
    static bool holds(const Document& document, const Document& run) {
        return document.content == run.content ||
               std::ranges::count(document.others, run.content, &Document::content) == 1;
    }
    static bool isCopied(const Document& wanted) {
        return std::ranges::count_if(copies(),
                                     [&wanted](const Document& copy) { return holds(copy, wanted); }) == 1;
    }

    /// Starts a search or a scan on a tab, ends it with its first data, and returns those.
    static Document askOn(Desk& desk, const PageId& tab) {
        desk.clickTab(tab);
        desk.press(tab.word == "phase-diagram" ? "F5" : "Ctrl+F");
        Activity& activity = desk.window().activity();
        Desk::await([&] { return activity.work().modified() && activity.documentMaker(); }, "data");
        desk.press("F6");
        activity.halt();
        return activity.documentMaker()();
    }

    static QMessageBox* quit(Desk& desk) {
        desk.press("Ctrl+Q");
        const auto shown = [] { return qobject_cast<QMessageBox*>(QApplication::activeModalWidget()); };
        Desk::await([&] { return shown() || !desk.window().isVisible(); }, "a question or the end");
        return shown();
    }
    static QString questionAtQuit(Desk& desk) {
        QMessageBox* question = quit(desk);
        Desk::require(question, "the window closed without a question");
        QString text = question->text();
        question->button(QMessageBox::Cancel)->click();
        return text;
    }
    static void awaitEnd(Desk& desk) {
        Desk::await([&] { return !desk.window().isVisible(); }, "the window to close");
    }
    QString save(Desk& desk, const QString& name) const {
        desk.press("Ctrl+Shift+S");
        desk.giveFile(m_folder->filePath(name));
        return m_folder->filePath(name);
    }

private slots:
    void init() { m_folder.emplace(); }

    void theLiveRunAsksNothingAndLeavesNothing() {
        {
            Desk desk(Desk::small(40));
            desk.type("sigma", "0.6");
            desk.settle();
            QVERIFY(!quit(desk));
        }
        QVERIFY(copies().empty());
    }

    void oneAnswerSavesEveryRunInOneFile() {
        std::vector<Document> asked;
        {
            Desk desk(Desk::small(40, {"--sigma", "0.42"}));
            for (const char* tab : {"curves", "growth", "phase-diagram"})
                asked.push_back(askOn(desk, tab));
            const QString text = questionAtQuit(desk);
            for (const char* line :
                 {"The study chain-0.42\n", "The study chain-growth-0.42\n", "The scan chain-scan\n"})
                LRPERC_CONTAINS(text, line);
            QCOMPARE(text.count(u'•'), 3);
            QVERIFY(desk.window().isVisible());

            quit(desk)->button(QMessageBox::Save)->click();
            desk.giveFile(m_folder->filePath("all"));
            awaitEnd(desk);
        }
        for (const Document& run : asked)
            QVERIFY(holds(loadDocument(m_folder->filePath("all.lrperc")), run));
        QVERIFY(copies().empty());
    }

    void everyAnswerButDiscardKeepsAllForTheNextStart_data() {
        QTest::addColumn<bool>("kept");
        QTest::newRow("keep") << true;
        QTest::newRow("no question, as with a signal") << true;
        QTest::newRow("discard") << false;
    }
    void everyAnswerButDiscardKeepsAllForTheNextStart() {
        QFETCH(bool, kept);
        std::vector<Document> asked;
        {
            Desk desk(Desk::small(40));
            for (const char* tab : {"curves", "growth", "phase-diagram"})
                asked.push_back(askOn(desk, tab));
            if (!kept)
                quit(desk)->button(QMessageBox::Discard)->click();
            else if (QByteArray(QTest::currentDataTag()) == "keep")
                quit(desk)->findChild<QAbstractButton*>("keepForLater")->click();
            else
                desk.window().hide();
            awaitEnd(desk);
        }
        QCOMPARE(copies().size(), kept ? 1U : 0U);
        if (!kept)
            return;
        Desk desk(Desk::small(4), Desk::Home::Kept);
        desk.click("recover");
        desk.settle();
        QVERIFY(desk.study().documentMaker()().content == asked[0].content);
        QVERIFY(desk.session().studyBy(StudyMethod::Growth).documentMaker()().content == asked[1].content);
        QVERIFY(desk.session().scan().documentMaker()().content == asked[2].content);
        QCOMPARE(questionAtQuit(desk).count(u'•'), 3);
    }

    void aResultOutlastsWhatReplacesIt_data() {
        QTest::addColumn<QString>("tab");
        for (const char* way : {"sigma", "reset", "model-square", "lesson-model", "undo", "open"})
            QTest::newRow(way) << "curves";
        QTest::newRow("lesson-growth") << "growth";
        QTest::newRow("model-ising") << "growth";
    }
    void aResultOutlastsWhatReplacesIt() {
        QFETCH(QString, tab);
        const QString way = QTest::currentDataTag();
        Desk desk(Desk::small(40));
        desk.settle();
        const QString other = save(desk, "other.lrperc");
        const Document result = askOn(desk, tab);
        if (way == "sigma")
            desk.type("sigma", "0.6");
        else if (way == "open")
            desk.session().files().open(other);
        else
            desk.clickMenu(way);
        Desk::await([&] { return desk.session().files().idle(); });
        if (way == "open")
            LRPERC_CONTAINS(desk.window().statusBar()->currentMessage(), "Undo brings it back");
        QVERIFY(isCopied(result));
        LRPERC_CONTAINS(questionAtQuit(desk), "(no longer shown)");

        quit(desk)->button(QMessageBox::Save)->click();
        desk.giveFile(m_folder->filePath("late"));
        awaitEnd(desk);
        QVERIFY(holds(loadDocument(m_folder->filePath("late.lrperc")), result));
    }

    void undoAndSaveSettleAReplacedResult() {
        {
            Desk desk(Desk::small(40));
            askOn(desk, "curves");
            desk.clickMenu("reset");
            desk.clickMenu("undo");
            QCOMPARE(questionAtQuit(desk).count(u'•'), 1);
            save(desk, "a.lrperc");
            QVERIFY(!quit(desk));
        }
        QVERIFY(copies().empty());
    }

    void aModifiedFileIsAskedAbout() {
        Desk desk(Desk::small(40));
        desk.settle();
        const QString path = save(desk, "a.lrperc");
        desk.session().analysis().toggleSize(64);
        LRPERC_CONTAINS(questionAtQuit(desk), "The changes to a.lrperc");
        quit(desk)->button(QMessageBox::Save)->click();
        awaitEnd(desk);
        QCOMPARE(loadDocument(path).analysis.excludedSizes, std::vector<Size>{64});
    }

    void workWhoseFileWasReplacedIsUnsavedAgain() {
        Desk desk(Desk::small(40));
        desk.settle();
        const QString path = save(desk, "a.lrperc");
        desk.type("sigma", "0.6");
        desk.settle();
        desk.session().files().save(desk.study(), path);
        desk.settle();
        desk.clickMenu("undo");
        LRPERC_CONTAINS(questionAtQuit(desk), "The study chain-0.5");
    }

    void pinsAreKeptWithoutARun() {
        std::vector<PinnedRun> pins;
        {
            Desk desk(Desk::small(40));
            desk.settle();
            desk.press("Ctrl+B");
            desk.settle();
            desk.clickMenu("reset");
            pins = desk.session().pins().pinnedRuns();
            LRPERC_CONTAINS(questionAtQuit(desk), "The pinned runs");
        }
        QVERIFY(copies().size() == 1 && copies().front().pins == pins);
    }

    void pinsOutlastThoseOfAFile() {
        Desk desk(Desk::small(40));
        const auto pin = [&desk] {
            desk.settle();
            desk.press("Ctrl+B");
            desk.settle();
        };
        pin();
        const QString path = save(desk, "pinned.lrperc");
        desk.type("sigma", "0.6");
        pin();
        desk.session().files().open(path);
        desk.settle();
        LRPERC_CONTAINS(questionAtQuit(desk), "The pinned runs (no longer shown)");
        QCOMPARE(copies().at(0).pins.size(), 2U);
        desk.activate();
        desk.clickMenu("restorePins");
        desk.press("Ctrl+S");
        QVERIFY(!quit(desk));
    }

    void theWindowStaysIfNothingCanBeWritten() {
        Desk desk(Desk::small(40));
        askOn(desk, "curves");
        desk.settle();
        QVERIFY(recoveryFolder().removeRecursively());
        writeFile(recoveryFolder().path(), "no folder");
        quit(desk)->findChild<QAbstractButton*>("keepForLater")->click();
        Desk::await([&] { return desk.text("failureText").contains("Autosave failed"); }, "the failure");
        QVERIFY(desk.window().isVisible());
        QVERIFY(QFile::remove(recoveryFolder().path()));
    }
};

LRPERC_TEST_SUITE(UnsavedWorkTest)
#include "UnsavedWorkTest.moc"
