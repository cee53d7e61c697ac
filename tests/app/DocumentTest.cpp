#include "app/gui/lessons/LessonGuide.h"
#include "tests/app/Desk.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"
#include "widgets/panels/phase/PhaseDiagramPanel.h"
#include "widgets/plot/PlotView.h"

#include <QTemporaryDir>

using namespace lrperc;
using test::Desk;

/// The window holds one document: one model with a study by each method, the scans and the pins.
class DocumentTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    static StudyController& growthOf(Desk& desk) { return desk.session().studyBy(StudyMethod::Growth); }

    static void grow(Desk& desk) {
        desk.clickTab("growth");
        desk.type("sizes", "16,64,256");
        desk.type("realizations", "20000");
        desk.settle();
    }
    static void scan(Desk& desk, int method) {
        desk.clickTab("phase-diagram");
        desk.choose("scanMethod", method);
        desk.type("sigmas", "0.4");
        desk.type("seconds", "600");
        desk.click("scanButton");
        const AnalysedRow& row = desk.session().scan().rows().front();
        Desk::await([&row] { return row.estimates && row.estimates->critical; }, "a threshold");
        desk.press("F6");
        desk.session().scan().halt();
        desk.settle();
    }
    /// Returns the whole document in an order that does not depend on the shown tab.
    static Document whole(Desk& desk) { return desk.session().files().document().snapshot().content(); }
    static bool holdSameRuns(const Document& one, const Document& other) {
        return one.content == other.content && one.pins == other.pins &&
               std::ranges::is_permutation(one.others, other.others, {}, &Document::content,
                                           &Document::content);
    }
    QString save(Desk& desk, const QString& name = "all.lrperc") const {
        desk.press("Ctrl+Shift+S");
        desk.giveFile(m_folder->filePath(name));
        return m_folder->filePath(name);
    }

private slots:
    void init() { m_folder.emplace(); }

    void saveKeepsEverythingAndOpenBringsItBack() {
        Document saved;
        QString path;
        {
            Desk desk(Desk::small(200, {"--sigma", "0.6"}));
            desk.settle();
            desk.press("Ctrl+B");
            scan(desk, 0);
            scan(desk, 1);
            grow(desk);
            saved = whole(desk);
            path = save(desk);
            QVERIFY(!desk.window().isWindowModified());
        }
        QCOMPARE(saved.others.size(), 3U);
        QCOMPARE(saved.pins.size(), 1U);

        Desk desk(Desk::small(10, {"--model", "square", "--sizes", "8,16"}));
        desk.session().files().open(path);
        desk.settle();
        QVERIFY(holdSameRuns(whole(desk), saved));
        QCOMPARE(desk.window().workspace().tab().word, "growth");
        QCOMPARE(desk.session().model().sigma, 0.6);
        QVERIFY(desk.window().windowTitle().startsWith("all.lrperc") && !desk.window().isWindowModified());
        desk.clickTab("phase-diagram");
        QVERIFY(!desk.panel<PhaseDiagramPanel>().comparison().rows.first().last().isNull());
        QVERIFY(desk.window().windowTitle().startsWith("all.lrperc") && !desk.window().isWindowModified());
    }

    void theScanOfAnotherSystemIsSavedToo() {
        Desk desk(Desk::small(10));
        scan(desk, 0);
        const Document kept = desk.session().scan().documentMaker()();
        desk.clickMenu("model-square");
        desk.type("sizes", "8,16");
        desk.type("realizations", "10");
        desk.settle();
        QVERIFY(desk.window().isWindowModified());
        const Document file = loadDocument(save(desk));
        QCOMPARE(std::get<Study>(file.content).parameters.model, Model::Square);
        QVERIFY(file.others.size() == 1 && file.others.front().content == kept.content);

        // A recovery copy may have that scan as its main run, and must open whole too.
        Document turned = file;
        makeMain(turned, keyOf(kept));
        saveDocument(m_folder->filePath("turned.lrperc"), turned);
        desk.session().files().open(m_folder->filePath("turned.lrperc"));
        desk.settle();
        QVERIFY(holdSameRuns(whole(desk), file));
        QVERIFY(desk.window().windowTitle().startsWith("turned.lrperc"));
    }

    void theMarkCoversEveryRunOnEveryTab() {
        Desk desk(Desk::small(40));
        desk.settle();
        const QString path = save(desk);
        QCOMPARE(loadDocument(path).others.size(), 0U);
        grow(desk);
        desk.clickTab("curves");
        QVERIFY(desk.window().isWindowModified());
        desk.press("Ctrl+S");
        desk.settle();
        QVERIFY(!desk.window().isWindowModified());
        QVERIFY(loadDocument(path).others.at(0).content == Document{*growthOf(desk).study()}.content);
        desk.press("Ctrl+B");
        desk.settle();
        QVERIFY(desk.window().isWindowModified());
    }

    void anEditTakesBothMethodsAlongAndUndoBringsBothBack() {
        Desk desk(Desk::small(40));
        grow(desk);
        const QString path = save(desk);
        const Document saved = whole(desk);
        for (const char* tab : {"curves", "growth"}) {
            desk.clickTab(tab);
            desk.type("sigma", "0.3");
            for (const StudyController* study : desk.session().studies())
                QCOMPARE(study->settings().parameters.sigma, 0.3);
            // Save would destroy the results in the file, and so asks for a name.
            QCOMPARE(desk.session().files().document().path(), "");
            desk.clickMenu("undo");
            QVERIFY(holdSameRuns(whole(desk), saved));
            QCOMPARE(desk.session().files().document().path(), path);
            QVERIFY(!desk.window().isWindowModified());
        }
    }

    void growthWaitsWhileItDoesNotApply() {
        Desk desk(Desk::small(40));
        grow(desk);
        const SharedStudy grown = growthOf(desk).study();
        desk.clickMenu("model-ising");
        QVERIFY(!growthOf(desk).study());
        desk.clickMenu("undo");
        QCOMPARE(growthOf(desk).study(), grown);
    }

    void checkpointsHoldTheWholeDocument() {
        const QString path = m_folder->filePath("output.lrperc");
        Desk desk(Desk::small(25, {"--output", path}));
        desk.settle();
        grow(desk);
        const Document before = whole(desk);
        QVERIFY(holdSameRuns(loadDocument(path), before) && !desk.window().isWindowModified());
        desk.type("sigma", "0.6");
        desk.settle();
        QVERIFY(holdSameRuns(loadDocument(path), before));
    }

    void theResultsTableHoldsBothMethods() {
        Desk desk(Desk::small(500));
        desk.settle();
        grow(desk);
        desk.clickMenu("exportResults");
        desk.giveFile(m_folder->filePath("results.csv"));
        const QString table = readFile(m_folder->filePath("results.csv"), maxFileBytes);
        LRPERC_CONTAINS(table, "growth");
        LRPERC_CONTAINS(table, "crossing");
    }

    void thePresentThresholdsShowOnThePhaseDiagram() {
        Desk desk(Desk::small(500));
        desk.settle();
        grow(desk);
        desk.clickTab("phase-diagram");
        QList<double> shown;
        for (const QVariantList& row :
             desk.panel<PhaseDiagramPanel>().view(PhaseQuantity::Critical)->figureData().rows)
            if (row[0].toString().startsWith("present") && row[1] == 0.5)
                shown << row[2].toDouble();
        QList<double> found;
        for (const ThresholdMethod* method : allMethods())
            found << desk.session().analysisBy(method->id).estimates().critical.value_or(Estimate()).value;
        QCOMPARE(shown, found);
    }

    void theReleasedWindowsFilesOpenWhole() {
        const QString path = LRPERC_TEST_DATA "/a59bf10/window/pins.lrperc";
        Desk desk({path});
        desk.settle();
        QVERIFY(holdSameRuns(whole(desk), loadDocument(path)));
        QCOMPARE(desk.text("pin1Caption"), "#1: σ = 0.3");
        QCOMPARE(desk.parameters().sigma, 0.6);
    }

    void theReleasedWindowsLessonOpens() {
        Desk desk({"--lesson", LRPERC_TEST_DATA "/a59bf10/window/lesson.json"});
        desk.settle();
        QCOMPARE(desk.window().workspace().tab().word, "drift");
        QCOMPARE(desk.parameters().sigma, 0.6);
        QCOMPARE(desk.realizations(), 50U);
        QCOMPARE(desk.explorer().lessons().lesson().value_or(Lesson()).title, "My lesson");
    }
};

LRPERC_TEST_SUITE(DocumentTest)
#include "DocumentTest.moc"
