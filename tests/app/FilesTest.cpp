#include "engine/storage/Results.h"
#include "tests/app/Desk.h"
#include "tests/support/SmallStudy.h"
#include "tests/support/Studies.h"
#include "tests/support/Suite.h"

#include <QApplication>
#include <QClipboard>
#include <QDropEvent>
#include <QMenu>
#include <QMimeData>
#include <QTemporaryDir>

using namespace lrperc;
using test::Desk;

/// Opening, saving, merging, exporting and recovering.
class FilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString stored(const QString& name, const Study& study) {
        saveDocument(m_folder.filePath(name), {study});
        return m_folder.filePath(name);
    }

    static void drop(Desk& desk, const QString& path) {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        const QPoint at(500, 500);
        QDragEnterEvent enter(at, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(desk.window().windowHandle(), &enter);
        QDropEvent event(at, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(desk.window().windowHandle(), &event);
        desk.settle();
    }

    /// A study whose run counts as long, left unsaved.
    static Study abandonLongRun() {
        Desk desk(Desk::small(40));
        desk.settle();
        desk.study().work().seconds = Work::longSeconds;
        desk.press("F7");
        desk.settle();
        return *desk.study().study();
    }

private slots:
    void savesOpensAndResumesExactly() {
        const QString path = m_folder.filePath("saved.lrperc");
        {
            Desk desk(Desk::small(37, {"--sigma", "0.7"}));
            desk.settle();
            desk.press("Ctrl+S");
            desk.giveFile(m_folder.filePath("saved"));
            QVERIFY(loadStudy(path) == *desk.study().study());
            QVERIFY(desk.window().windowTitle().startsWith("saved.lrperc"));
        }
        Desk desk(Desk::small(4), Desk::Home::Kept);
        desk.clickMenu(desk.find<QMenu>("fileMenu")->menuAction());
        desk.clickMenu(desk.find<QMenu>("recentMenu")->actions().first());
        desk.settle();
        QCOMPARE(desk.text("sigma"), "0.7");
        desk.clickTool("run");
        desk.settle();
        QVERIFY(desk.window().isWindowModified());
        desk.press("Ctrl+S");
        desk.settle();
        QVERIFY(!desk.window().isWindowModified());
        QVERIFY(loadStudy(path) == test::simulate(desk.parameters(), 1, Count{4} * 37));
    }

    void opensEverySystem() {
        Desk desk(Desk::small(4));
        for (const System* system : crossingSystems()) {
            const Study study = test::smallStudy(system->model(), 5, 70);
            desk.clickMenu("open");
            desk.giveFile(stored(system->name() + ".lrperc", study));
            QVERIFY(*desk.study().study() == study);
            QCOMPARE(desk.find("model")->property("currentText"), system->title());
            QCOMPARE(desk.text("seed"), "5");
        }
    }

    void aDroppedFileOpensAndUndoGoesBack() {
        Desk desk(Desk::small(10));
        desk.settle();
        const SharedStudy before = desk.study().study();
        desk.clickTab("clusters");
        QCoreApplication::processEvents();
        drop(desk, stored("dropped.lrperc", test::smallStudy(Model::Square, 3, 9)));
        QCOMPARE(desk.parameters().model, Model::Square);
        desk.clickMenu("undo");
        QCOMPARE(desk.study().study(), before);
    }

    void aDamagedFileLeavesTheStudyAlone() {
        Desk desk(Desk::small(10));
        desk.settle();
        const SharedStudy before = desk.study().study();
        const QByteArray whole = encodeDocument({*before});
        for (const QByteArray& content :
             {QByteArray(), whole.left(whole.size() / 2), QByteArray("%PDF-1.4")}) {
            const QString path = m_folder.filePath("<i>bad.lrperc");
            writeFile(path, content);
            drop(desk, path);
            QVERIFY2(desk.text("failureText").contains("<i>bad.lrperc"),
                     qPrintable(desk.text("failureText")));
            QCOMPARE(desk.study().study(), before);
            desk.click("failureClose");
            QCOMPARE(desk.text("failureText"), "");
        }
    }

    void aFailedSaveIsReported() {
        Desk desk(Desk::small(10));
        desk.settle();
        QVERIFY(QDir(m_folder.path()).mkdir("gone"));
        desk.press("Ctrl+Shift+S");
        desk.giveFile(m_folder.filePath("gone/study.lrperc"));
        QVERIFY(QDir(m_folder.filePath("gone")).removeRecursively());
        desk.press("F7");
        desk.settle();
        desk.press("Ctrl+S");
        desk.settle();
        QVERIFY(desk.text("failureText").contains("study.lrperc"));
        QVERIFY(desk.window().isWindowModified());
    }

    void mergesOnceAndNeverTwice() {
        Desk desk({stored("first.lrperc", test::smallStudy(Model::Chain, 1, 30))});
        desk.settle();
        const QString second = stored("second.lrperc", test::smallStudy(Model::Chain, 2, 12));
        for (const bool again : {false, true}) {
            desk.clickMenu("merge");
            desk.giveFile(second);
            QCOMPARE(desk.realizations(), 42U);
            QCOMPARE(!desk.text("failureText").isEmpty(), again);
        }
    }

    void checkpointsToTheOutputFile() {
        const QString path = m_folder.filePath("output.lrperc");
        Desk desk(Desk::small(25, {"--output", path}));
        desk.settle();
        QVERIFY(loadStudy(path) == *desk.study().study());
        desk.type("sigma", "0.6");
        desk.settle();
        QCOMPARE(loadStudy(path).parameters.sigma, 0.5);
    }

    void offersALongRunForRecovery() {
        const Study lost = abandonLongRun();
        Desk desk(Desk::small(4), Desk::Home::Kept);
        QVERIFY(desk.text("recoveryText").contains("chain-0.5"));
        desk.click("recover");
        desk.settle();
        QVERIFY(*desk.study().study() == lost);
    }

    void aLaterOfferReplacesTheButtonsOfTheFirst() {
        const Study lost = abandonLongRun();
        Desk desk(Desk::small(4), Desk::Home::Kept);
        const QString first = desk.session().files().autosave().recoverable().at(0).path;
        QVERIFY(QFile::rename(first, QString(first).replace("chain-0.5", "later")));
        desk.window().offerRecovery();
        QVERIFY(desk.text("recoveryText").contains("later"));
        QCOMPARE(desk.window().findChildren<QWidget*>("recover").size(), 1);
        desk.click("recover");
        desk.settle();
        QVERIFY(*desk.study().study() == lost);
    }

    void discardedWorkIsNotOfferedAgain() {
        abandonLongRun();
        {
            Desk desk(Desk::small(4), Desk::Home::Kept);
            desk.click("discard");
        }
        Desk desk(Desk::small(4), Desk::Home::Kept);
        QVERIFY(desk.session().files().autosave().recoverable().isEmpty());
        QCOMPARE(desk.text("recoveryText"), "");
    }

    void exportsTables() {
        Desk desk(Desk::small(200));
        desk.settle();
        const Study& study = *desk.study().study();
        const auto exported = [&](const QString& action, const QString& name) {
            desk.clickMenu(action);
            desk.giveFile(m_folder.filePath(name));
            return readFile(m_folder.filePath(name), maxFileBytes);
        };
        QCOMPARE(exported("exportCurves", "curves.csv"), toCsv(curvesTable(curvesOf(study))));
        const Table results = resultsTable(study, analyze(study));
        QCOMPARE(exported("exportResults", "results.csv"), toCsv(results));
        QCOMPARE(exported("exportResults", "results.tex"), toLatex(results));
    }

    void copiesTheCommandAndAFigure() {
        Desk desk(Desk::small(20, {"--grid", "0.2:0.3:5"}));
        desk.settle();
        desk.clickMenu("copyCommand");
        const QString command = QApplication::clipboard()->text();
        for (const char* part :
             {"lrperc-cli critical", "--sigma 0.5", "--grid 0.2:0.3:5", "--seed 1", "--realizations 20"})
            QVERIFY2(command.contains(part), qPrintable(command));
        desk.press("Ctrl+C");
        QVERIFY(!QApplication::clipboard()->image().isNull());
        desk.press("Ctrl+E");
        Desk::await([] { return QApplication::activeModalWidget() != nullptr; }, "the export dialog");
    }
};

LRPERC_TEST_SUITE(FilesTest)
#include "FilesTest.moc"
