#include "app/gui/lessons/LessonGuide.h"
#include "engine/storage/Files.h"
#include "tests/app/Desk.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"
#include "widgets/panels/curves/CurvesPanel.h"
#include "widgets/pictures/PicturePanel.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QLabel>
#include <QTemporaryDir>
#include <QTextDocument>

using namespace lrperc;
using test::Desk;

/// Lecturers' own lessons in the window: opening, showing and saving them.
class OwnLessonTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString stored(const QByteArray& content) {
        writeFile(m_folder.filePath("own.json"), content);
        return m_folder.filePath("own.json");
    }
    QString stored(const QJsonObject& content) { return stored(QJsonDocument(content).toJson()); }

    static void dropOldCards() {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QCoreApplication::processEvents();
    }
    static void open(Desk& desk, const QString& path) {
        desk.clickMenu("openLesson");
        desk.giveFile(path);
        dropOldCards();
    }
    QString save(Desk& desk, const QString& name) {
        desk.clickMenu("saveLesson");
        desk.giveFile(m_folder.filePath(name));
        return m_folder.filePath(name + ".json");
    }

private slots:
    void theExampleInTheManualRuns() {
        const QString page = readFile(LRPERC_TEST_DATA "/../../docs/lessons.md", maxFileBytes);
        const QByteArray example = page.section("```json\n", 1).section("```", 0, 0).toUtf8();
        const QString path = stored(example);
        {
            Desk desk({"--lesson", path});
            QCOMPARE(desk.text("lessonTitle"), "A ring has the same threshold");
            QCOMPARE(desk.parameters().boundary, Boundary::Periodic);
            QCOMPARE(desk.parameters().sizes, std::vector<Size>({500, 2000, 8000}));
            QCOMPARE(desk.study().settings().seed, 7U);
            QCOMPARE(desk.study().state(), RunState::Running);
            desk.press("PgDown");
            LRPERC_CONTAINS(desk.text("lessonExpect"), "It stays");
            // A clicker stays within the lesson.
            for (const char* key : {"PgDown", "PgUp", "PgUp"})
                desk.press(key);
            QCOMPARE(desk.explorer().lessons().current(), path);
            QVERIFY(!desk.explorer().lessons().isExplained());
        }
        QCOMPARE(Desk({"--lesson", path, "--seed", "9"}).study().settings().seed, 9U);

        stored(QByteArray(example).replace("--sigma 0.6", "--sigma 6"));
        const QString promised = page.section("“ring.json”. ", 1).section(u'\n', 0, 0);
        QVERIFY(promised.startsWith("Line"));
        LRPERC_CONTAINS(test::refusalOf([&] { const Desk desk({"--lesson", path}); }), promised);
    }

    void textStaysText() {
        const QString text = "<img src='a.png'><a href='b'>&lt;%1 %2</span><h1>R&D";
        Desk desk(
            {"--presentation", "--lesson",
             stored(QJsonObject{
                 {"title", text}, {"watch", text}, {"predict", text}, {"try", text}, {"expect", text}})});
        for (const char* part :
             {"lessonTitle", "lessonWatch", "lessonPredict", "lessonTry", "lessonQuestion", "lessonExpect"}) {
            QTextDocument shown;
            shown.setHtml(desk.find<QLabel>(part)->text());
            QVERIFY2(shown.toPlainText().remove(u'\u2060').endsWith(text), part);
            QVERIFY2(!shown.toHtml().contains("<img") && !shown.toHtml().contains("<a "), part);
        }
        const QAction* entry = desk.find<QAction>("ownLesson");
        QVERIFY(entry->text().startsWith("<img src='a.png'><a href='b'>&&lt;"));
        QVERIFY(!entry->toolTip().contains("img"));

        desk.window().setPresentation(false);
        open(desk, stored(QJsonObject{{"<b>x</b>", 1}}));
        LRPERC_CONTAINS(desk.text("failureText"), "no key “<b>x</b>”");
        QCOMPARE(desk.find<QLabel>("failureText")->textFormat(), Qt::PlainText);
    }

    void longTextsLeaveTheFiguresTheirRoom() {
        Desk desk(Desk::small(10));
        const QSize size = desk.window().size();
        open(desk, stored(QJsonObject{{"title", QString(120, u'W')},
                                      {"watch", QString("a\n").repeated(1000)},
                                      {"try", QString(2000, u'W')},
                                      {"expect", QString("word ").repeated(400)}}));
        QTRY_VERIFY(desk.find("lessonCard")->height() > size.height() / 5);
        QVERIFY(desk.find("lessonCard")->height() < 0.4 * size.height());
        QCOMPARE(desk.window().size(), size);
    }

    void aMistakeChangesNothingAndTheMenuReadsTheFileAgain() {
        Desk desk(Desk::small(10));
        open(desk, stored(QJsonObject{{"title", "First"}, {"study", "--sigma 0.3 --seconds 100"}}));
        const auto reload = [&] {
            desk.clickMenu("ownLesson");
            Desk::await([&] { return desk.session().files().idle(); });
            dropOldCards();
        };
        stored(QJsonObject{{"title", "Second"}, {"study", "--sigma 0.7"}, {"tab", "none"}});
        reload();
        LRPERC_CONTAINS(desk.text("failureText"), "own.json”. Line 3, key “tab”");
        QVERIFY(desk.text("lessonTitle") == "First" && desk.parameters().sigma == 0.3);
        QVERIFY(desk.find<QAction>("ownLesson")->isChecked());

        stored(QJsonObject{{"title", "Third"}, {"study", "--sigma 0.7 --seconds 100"}});
        reload();
        QVERIFY(desk.text("lessonTitle") == "Third" && desk.parameters().sigma == 0.7);
        QCOMPARE(desk.text("failureText"), "");
        desk.click("closeLessonButton");
        QVERIFY(!desk.study().settings().seconds);
    }

    void aChangeOfLanguageKeepsTheLessonAsWritten() {
        // The course has a translation of this title.
        const QString title = loadLesson("reach").title;
        const QString path = stored(QJsonObject{{"title", title}, {"study", "--sigma 0.3"}});
        Desk desk({"--lesson", path});
        QVERIFY(QFile::remove(path));
        desk.type("sigma", "0.8");
        const QPointer<MainWindow> old = &desk.window();
        desk.clickMenu("language-de");
        Desk::await([&] { return old.isNull(); });
        QCOMPARE(desk.text("lessonTitle"), title);
        desk.click("restartLessonButton");
        QCOMPARE(desk.parameters().sigma, 0.3);
    }

    void aSavedViewComesBack() {
        QString path;
        Study study;
        {
            Desk desk(Desk::small(
                40, {"--sigma", "1/3", "--p1", "0.25", "--boundary", "periodic", "--grid", "0.1:0.3:9"}));
            desk.settle();
            desk.session().setControl(0.21);
            desk.session().analysis().toggleSize(256);
            desk.choose("powerChoice", 1);
            desk.panel<CurvesPanel>().setLogarithmic(true);
            desk.panel<PicturePanel>().setPictureSize(300);
            desk.panel<PicturePanel>().setView(PictureView::Realization);
            desk.press("F4");
            desk.window().workspace().maximize(Panel::Ratio);
            study = *desk.study().study();
            path = save(desk, "view");
        }
        Desk desk({"--lesson", path});
        desk.settle();
        QVERIFY(*desk.study().study() == study);
        const ViewSetup view = desk.window().arrangement();
        QVERIFY(view.control == 0.21 && view.power == 1.0 / 3 && view.logY == true && view.details == true);
        QVERIFY(view.pictureSize == 300U && view.pictureView == PictureView::Realization);
        QVERIFY(view.maximized == Panel::Ratio);
        QCOMPARE(desk.study().analysis().excludedSizes, std::vector<Size>{256});
        QCOMPARE(readFile(save(desk, "again"), maxFileBytes), readFile(path, maxFileBytes));
    }

    void everyTabOfEveryModelComesBack() {
        Desk desk(Desk::small(10));
        Workspace& workspace = desk.window().workspace();
        for (const System* system : crossingSystems())
            for (const PageType& type : pageTypes()) {
                const PageId tab = type.id;
                desk.session().setModel(system->model());
                if (!workspace.hasTab(tab))
                    continue;
                Lesson lesson = loadLesson("model");
                workspace.setTab(tab);
                lesson.setup = desk.window().arrangement();
                lesson.setup.study = desk.session().shownStudy().settings();
                saveLessonFile(m_folder.filePath("tab.json"), lesson);
                const ViewSetup read = loadLessonFile(m_folder.filePath("tab.json")).setup;
                QCOMPARE(read.tab, tab);
                QCOMPARE(read.study.parameters.model, lesson.setup.study.parameters.model);
            }
    }

    void aSavedScanComesBackOverAnotherScan() {
        Desk desk({"--lesson", stored(QJsonObject{{"title", "Scan"},
                                                  {"study", "--p1 0.5 --boundary periodic --seed 5"},
                                                  {"scan", "0.3 0.6"},
                                                  {"scan_seconds", 30},
                                                  {"part", "nu"},
                                                  {"published", false}})});
        const ScanController& scan = desk.session().scan();
        const Scan header = scan.header();
        QVERIFY(header.seed == 5 && header.extra.at("p1") == 0.5 && header.boundary == Boundary::Periodic);
        const QString path = save(desk, "scan");
        for (const char* study : {"--seed 6", "--p1 0.5 --seed 6"}) {
            open(desk, stored(QJsonObject{{"title", "Other"}, {"study", study}, {"scan", "0.3"}}));
            Desk::await([&] { return scan.hasData(); });
            QVERIFY(scan.header() != header);
            open(desk, path);
            QVERIFY2(scan.header() == header, study);
        }
        QVERIFY(scan.settings() == ScanSettings({{0.3, 0.6}, 30}) && scan.state() == RunState::Running);
        QCOMPARE(desk.panel<PhaseDiagramPanel>().part(), PhaseDiagramPanel::Part::InverseNu);
        QVERIFY(!desk.panel<PhaseDiagramPanel>().isPublishedVisible());
        QCOMPARE(desk.text("lessonTitle"), "Scan");
    }
};

LRPERC_TEST_SUITE(OwnLessonTest)
#include "OwnLessonTest.moc"
