#include "engine/storage/Results.h"
#include "tests/app/Desk.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"
#include "widgets/controls/ValueField.h"
#include "widgets/export/ExportDialog.h"
#include "widgets/panels/histograms/HistogramPanel.h"

#include <QApplication>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>

using namespace lrperc;
using namespace lrperc::test;

/// Slips and failures that must cost the user nothing.
class MishapsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QByteArray content(const QString& name) { return readFile(m_folder.filePath(name), maxFileBytes); }

    template <class Dialog>
    static Dialog* awaitDialog() {
        const auto shown = [] { return qobject_cast<Dialog*>(QApplication::activeModalWidget()); };
        Desk::await(shown, "a dialog");
        return shown();
    }

private slots:
    void aNameWithADotGetsTheSuffixOfItsFormat() {
        Desk desk(Desk::small(40));
        desk.settle();
        const Study& study = *desk.study().study();
        desk.clickMenu("saveAs");
        desk.giveFile(m_folder.filePath("sigma0.5"));
        QVERIFY(loadStudy(m_folder.filePath("sigma0.5.lrperc")) == study);
        desk.clickMenu("exportCurves");
        desk.giveFile(m_folder.filePath("curves0.5"));
        QCOMPARE(content("curves0.5.csv"), toCsv(curvesTable(curvesOf(study))));

        desk.clickMenu("exportResults");
        auto* dialog = awaitDialog<QFileDialog>();
        auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
        name->clear();
        QTest::keyClicks(name, m_folder.filePath("tab0.5"));
        QTest::keyClick(dialog->findChild<QComboBox*>("fileTypeCombo"), Qt::Key_Down);
        desk.giveFile(name->text());
        QCOMPARE(content("tab0.5.tex"), toLatex(resultsTable(study, analyze(study))));
    }

    void aFigureWithADotGetsItsSuffix() {
        Desk desk(Desk::small(40));
        desk.settle();
        ExportDialog dialog(desk.figures("curves"));
        dialog.findChild<QComboBox*>("format")->setCurrentText("PDF");
        QTimer::singleShot(0, &dialog, [&] { desk.giveFile(m_folder.filePath("figure0.5")); });
        dialog.findChild<QPushButton*>("save")->click();
        QVERIFY(content("figure0.5.pdf").startsWith("%PDF"));
    }

    void anAddedSuffixReplacesNoFileUnasked() {
        writeFile(m_folder.filePath("old0.5.lrperc"), "precious");
        Desk desk(Desk::small(10));
        desk.settle();
        for (const QMessageBox::StandardButton answer : {QMessageBox::No, QMessageBox::Yes}) {
            desk.clickMenu("saveAs");
            desk.giveFile(m_folder.filePath("old0.5"));
            QCOMPARE(content("old0.5.lrperc"), "precious");
            QTest::mouseClick(awaitDialog<QMessageBox>()->button(answer), Qt::LeftButton);
            desk.settle();
        }
        QVERIFY(loadStudy(m_folder.filePath("old0.5.lrperc")) == *desk.study().study());
    }

    void aFigureTooLargeToCopyIsExplained() {
        Desk desk(Desk::small(10));
        desk.settle();
        QSettings().setValue("export/width", 1200);
        QSettings().setValue("export/height", 900);
        QSettings().setValue("export/resolution", 600);
        desk.press("Ctrl+C");
        LRPERC_CONTAINS(desk.text("failureText"), "10000 × 7500 pixels is too large");
    }

    void anExceptionFromASlotIsShownAndTheWorkIsCopied() {
        Desk desk(Desk::small(10));
        desk.settle();
        desk.study().work().seconds = Work::longSeconds;
        desk.session().files().autosave().note(desk.study());
        QTimer::singleShot(0, &desk.window(), [] { throw Failure(Desk::plannedFault); });
        Desk::await([&] { return desk.text("failureText") == Desk::plannedFault; }, "the banner");
        desk.settle();
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                          "/recovery");
        QVERIFY(loadStudy(folder.filePath(folder.entryList({"*.lrperc"}).value(0))) == *desk.study().study());
    }

    void theExportDialogLeavesOutAFigureThatFails() {
        Desk desk(Desk::small(10));
        desk.settle();
        HistogramPanel panel;
        QList<ExportItem> items = desk.figures("curves");
        items.append({panel.figures().first(), {}, &panel});
        const ExportDialog dialog(items);
        const auto* saveAll = dialog.findChild<QPushButton*>("saveAll");
        QVERIFY(!saveAll->isEnabled());
        panel.setFailure("Memory ran out.");
        Desk::await([saveAll] { return saveAll->isEnabled(); }, "the dialog to stop waiting");
        LRPERC_CONTAINS(dialog.findChild<QLabel*>("leftOut")->text(), "Memory ran out.");
    }

    void undoTakesEveryStepAndComputesDroppedDataAgain() {
        Desk desk({"--seed", "1", "--sizes", "16,64", "--grid", "0.1:0.9:5", "--realizations", "20"});
        const auto finish = [&] { Desk::await([&] { return desk.study().state() == RunState::Finished; }); };
        std::vector<Study> studies;
        for (int step = 0; step < 40; ++step) {
            StudySettings settings = desk.study().settings();
            settings.parameters.sigma = 0.3 + 0.01 * step;
            finish();
            studies.push_back(*desk.study().study());
            desk.study().prepare(settings);
            desk.study().run();
        }
        int computedAgain = 0;
        for (; !studies.empty(); studies.pop_back()) {
            desk.press("Ctrl+Z");
            computedAgain += desk.study().study() ? 0 : 1;
            finish();
            QVERIFY(*desk.study().study() == studies.back());
        }
        QVERIFY(computedAgain > 0);
        QVERIFY(!desk.study().canUndo());
    }

    void undoReturnsToAStudyThatHadNoDataYet() {
        Desk desk(Desk::small(10));
        desk.session().setModel(Model::Square);
        desk.session().setModel(Model::Ising);
        desk.study().undo();
        Desk::await([&] { return desk.realizations() > 0; });
        QCOMPARE(desk.study().study()->parameters.model, Model::Square);
    }

    void aBoxGivesUpTheShortcutsAfterEnter() {
        Desk desk(Desk::small());
        Desk::await([&] { return desk.realizations() > 0; });
        desk.type("sigma", "0.6");
        desk.press("Space");
        QCOMPARE(desk.study().state(), RunState::Paused);
        QCOMPARE(desk.text("sigma"), "0.6");
        // The second time there is nothing to undo, and the key reaches the box.
        for (int times = 0; times < 2; ++times) {
            desk.press("Ctrl+Z");
            QCOMPARE(desk.parameters().sigma, 0.5);
            QCOMPARE(desk.text("sigma"), "0.5");
        }
        desk.press("End");
        desk.press("Space");
        QCOMPARE(desk.text("sigma"), "0.5 ");
    }

    void aSpinBoxGivesUpTheShortcutsAfterEnter() {
        Desk desk(Desk::small());
        Desk::await([&] { return desk.realizations() > 0; });
        desk.type("sigma", "0.6");
        desk.clickTab("collapse");
        const auto boxes = desk.window().findChildren<QDoubleSpinBox*>();
        const auto box = std::ranges::find_if(boxes, [](const QWidget* each) { return each->isVisible(); });
        QVERIFY(box != boxes.end());
        Desk::await([&] { return (*box)->isEnabled(); });
        desk.type((*box)->objectName(), "0.3");
        desk.press("Space");
        QCOMPARE(desk.study().state(), RunState::Paused);
        QCOMPARE((*box)->value(), 0.3);
        desk.press("Ctrl+Z");
        QCOMPARE(desk.parameters().sigma, 0.5);
    }

    void aBoxLeavesTheKeyForExportToTheWindow() {
        // Off screen a plain box does not ask for this key, as it does on a desktop.
        struct GreedyBox : QLineEdit {
            bool event(QEvent* event) override {
                event->accept();
                return true;
            }
        } box;
        const BoxKeys keys(&box, &box, [] { return true; });
        for (const Qt::Key key : {Qt::Key_E, Qt::Key_A}) {
            QKeyEvent question(QEvent::ShortcutOverride, key, Qt::ControlModifier);
            QApplication::sendEvent(&box, &question);
            QCOMPARE(question.isAccepted(), key == Qt::Key_A);
        }
    }

    void aModelComesBackWithItsSettings() {
        Desk desk(Desk::small(30, {"--sigma", "0.7", "--grid", "0.3:0.5:9", "--boundary", "periodic"}));
        desk.settle();
        desk.session().analysis().toggleSize(64);
        const StudySettings before = desk.study().settings();
        const SharedStudy study = desk.study().study();
        desk.choose("model", 1);
        QVERIFY(desk.parameters().model != Model::Chain);
        desk.choose("model", 0);
        desk.settle();
        QVERIFY(desk.study().settings() == before);
        QVERIFY(*desk.study().study() == *study);
        QCOMPARE(desk.estimates().excludedSizes, std::vector<Size>{64});
    }
};

LRPERC_TEST_SUITE(MishapsTest)
#include "MishapsTest.moc"
