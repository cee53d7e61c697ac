#include "app/gui/lessons/LessonGuide.h"
#include "engine/storage/Files.h"
#include "tests/app/Desk.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"

#include <QApplication>
#include <QClipboard>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QSettings>
#include <QTemporaryDir>

using namespace lrperc;
using test::Desk;

/// Lecturers' courses: their files and links, their pins, and the window in which they are written.
class OwnCourseTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString stored(const QByteArray& content) {
        writeFile(m_folder.filePath("course.json"), content);
        return m_folder.filePath("course.json");
    }
    static QString refusalOf(const QByteArray& bytes) {
        return test::refusalOf([&] { decodeCourse(bytes, lessonTabs(), builtInLessonFile); });
    }
    static QByteArray exampleCourse() {
        const QString page = readFile(LRPERC_TEST_DATA "/../../docs/lessons.md", maxFileBytes);
        return page.section("```json\n", 2).section("```", 0, 0).toUtf8();
    }
    static std::vector<Study> awaitPins(Desk& desk) {
        Desk::await([&] {
            return desk.explorer().lessons().pins().isSettled() && desk.session().pins().isSettled();
        });
        std::vector<Study> studies;
        for (const PinController::Entry& entry : desk.session().pins().entries())
            if (!entry.hidden)
                studies.push_back(std::get<Study>(entry.pin.content->content));
        return studies;
    }
    static void write(Desk& desk, const QString& box, const QString& text) {
        desk.find<QPlainTextEdit>(box)->setPlainText(text);
    }

private slots:
    void theExampleInTheManualRunsByClicker() {
        Desk desk({"--lesson", stored(exampleCourse()), "--seed", "1"});
        const LessonGuide& guide = desk.explorer().lessons();
        QCOMPARE(guide.current(), "reach");
        desk.press("PgDown, PgDown");
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QVERIFY(desk.text("lessonTitle").startsWith("2/3"));
        const std::vector<Study> pins = awaitPins(desk);
        QCOMPARE(pins.size(), 2U);
        QVERIFY(pins[0].parameters.sigma == 0.3 && pins[1].parameters.sigma == 0.7 &&
                pins[1].realizations() == 2000);
        desk.press("PgDown, PgDown");
        QCOMPARE(guide.current(), "crossing");
        QVERIFY(desk.session().pins().entries().empty());
        desk.press("PgDown, PgDown, PgDown");
        QVERIFY(guide.step() == 2 && guide.isExplained());
        desk.clickMenu("ownLesson1");
        QVERIFY(guide.course() != nullptr && guide.current() == "reach");
    }

    void aCourseTravelsInOneLinkWithItsPlaceAndPins() {
        Desk desk({"--lesson", stored(exampleCourse()), "--seed", "1"});
        desk.clickMenu("ownLesson2");
        const std::vector<Study> pins = awaitPins(desk);
        const QString link = desk.explorer().link().text;
        QVERIFY2(link.startsWith("lesson=z.") && link.contains("&step=2"), qPrintable(link));
        desk.explorer().openLink("model=square");
        QVERIFY(awaitPins(desk).empty());
        desk.explorer().openLink(link);
        QVERIFY(awaitPins(desk) == pins);
        QCOMPARE(desk.explorer().link().text, link);
        desk.press("PgUp");
        QCOMPARE(desk.explorer().lessons().current(), "reach");
        LRPERC_CONTAINS(test::refusalOf([&] { readLink(QString(link).replace("step=2", "step=4")); }),
                        "Key “step”");
        LRPERC_CONTAINS(test::refusalOf([] { readLink("lesson=reach&step=1"); }), "It needs a course");
    }

    void theUsersOwnPinsGoIntoALinkAndOutlastALesson() {
        Desk desk(Desk::small(50, {"--p1", "0.5", "--boundary", "periodic"}));
        desk.settle();
        desk.clickTool("pin");
        desk.settle();
        const std::vector<Study> pins = awaitPins(desk);
        const QString link = desk.explorer().link().text;
        desk.explorer().openLink("pins=--sigma 0.2 --sizes 16,32");
        QCOMPARE(awaitPins(desk).front().parameters.sigma, 0.2);
        desk.explorer().openLink("seed=2");
        QCOMPARE(desk.session().pins().entries().size(), 1U);
        desk.session().pins().unpinAll();
        desk.explorer().openLink(link);
        QVERIFY(awaitPins(desk) == pins);
    }

    void namesTheLineOfAMistakeAndKeepsTheLimits_data() {
        QTest::addColumn<QByteArray>("entry");
        QTest::addColumn<QString>("message");
        const auto lesson = [](const QByteArray& members) { return "{\"title\": \"T\",\n" + members + '}'; };
        const QByteArray asked = "\"predict\": \"?\", ";
        const QList<std::pair<QByteArray, QString>> cases{
            {"\"nowhere\"", "Line 3: “nowhere” is not one of the lessons"},
            {"\"other.json\"", "Line 3: “other.json” is not one of the lessons"},
            {"5", "key “lessons”: The value must be a list of 1 to 100"},
            {"[\"reach\"]", "key “lessons”: The value must be a list of 1 to 100"},
            {QByteArray("\"reach\",").repeated(99) + "\"reach\"", "a list of 1 to 100"},
            {"{}", "Line 3, key “title”: A lesson needs a title"},
            {lesson("\"lessons\": [\"reach\"]"), "Line 4: A lesson has no key “lessons”"},
            {lesson("\"try\": \"1/\\nu\""), "Line 4, key “try”: The text has a control character"},
            {lesson("\"study\": \"--output x\""), "Line 4, key “study”: A lesson cannot have “--output”"},
            {lesson("\"study\": \"--sizes 100M\""), "A lesson may have up to 16777216 sites"},
            {lesson("\"pins\": [\"--sizes 100M\"]"), "Line 4, key “pins”: --sizes: A lesson may have up to"},
            {lesson("\"pins\": [\"--output x\"]"), "cannot have “--output”"},
            {lesson("\"pins\": [\"--seconds 9\"]"), "A pin runs for a number of realizations"},
            {lesson("\"pins\": [\"--realizations 2M\"]"), "a pin may ask for at most"},
            {lesson(R"("pins": ["", "", "", "", ""])"), "a list of at most 4"},
            {lesson(R"("do": ["quit"])"), "key “do”: “quit” is not one of the words"},
            {lesson(R"("do": ["model"])"), "“model” is not one of the words"},
            {lesson(R"("do": ["sigma"])"), "needs a value"},
            {lesson(R"("do": ["play 3"])"), "takes no value"},
            {lesson(R"("do": ["sigma 6"])"), "σ must be between 0 and 4"},
            {lesson(R"("do": ["control 1.5"])"), "a number from 0 to 1"},
            {lesson(R"("do": ["picture-size 1e9"])"), "key “do”"},
            {lesson(R"("do": ["fit"])"), "needs the page “collapse”"},
            {lesson(R"("do": ["run", "run"])"), "only once"},
            {lesson(R"("tab": "tiny-chain", "do": ["bond A-G"])"), "“A-G” is no bond"},
            {lesson(R"("bonds": "A-A")"), "key “bonds”"},
            {lesson(R"("hide": ["menu"])"), "“menu” is not one of the words tabs"},
            {lesson(R"("choices": ["a", "b"])"), "needs a question"},
            {lesson(asked + R"("choices": ["a"])"), "at least two choices"},
            {lesson(asked + R"("choices": ["a", "b"], "answer": 3)"), "from 1 to 2"},
            {lesson(asked + R"("answer": 1)"), "no choices"},
            {lesson(asked + R"("choices": ["a", "b"], "pick": true)"), "either a choice or a click"},
            {lesson(asked + R"("pick": true, "maximize": "picture")"), "no plot to click"},
            {(lesson("\"try\": \"" + QByteArray(2000, 'x') + '"') + ',').repeated(40) + "\"reach\"",
             "up to 64 KiB"},
        };
        for (qsizetype index = 0; index < cases.size(); ++index)
            QTest::addRow("%d", static_cast<int>(index)) << cases[index].first << cases[index].second;
    }
    void namesTheLineOfAMistakeAndKeepsTheLimits() {
        QFETCH(QByteArray, entry);
        QFETCH(QString, message);
        LRPERC_CONTAINS(refusalOf("{\"title\": \"C\",\n\"lessons\": [\"model\",\n" + entry + "]}"), message);
    }

    void refusesWhatIsNoCourse() {
        LRPERC_CONTAINS(refusalOf(R"({"lessons": ["model"]})"), "A course needs a title");
        LRPERC_CONTAINS(refusalOf(R"({"title": "C", "lessons": []})"), "a list of 1 to 100");
        LRPERC_CONTAINS(refusalOf(R"({"title": "C", "lessons": "model"})"), "a list of 1 to 100");
        LRPERC_CONTAINS(refusalOf(R"({"title": "C", "lessons": ["model"], "tab": "drift"})"),
                        "A course has no key “tab”");
    }

    void withoutADraftTheEditorBeginsWithTheOpenCourse() {
        Desk desk({"--lesson", stored(exampleCourse())});
        desk.clickMenu("writeLessons");
        QCOMPARE(desk.find<QListWidget>("courseList")->count(), 3);
    }

    void aLecturerWritesACourseInTheWindow() {
        const QString path = m_folder.filePath("written.json");
        {
            Desk desk(Desk::small(50, {"--sigma", "0.3"}));
            desk.settle();
            desk.clickTool("pin");
            desk.settle();
            desk.type("sigma", "0.6");
            desk.clickMenu("writeLessons");
            desk.type("editTitle", "Two ranges");
            write(desk, "editPredict", "Which C_c is larger?");
            write(desk, "editChoices", "Pinned\nLive");
            desk.choose("editAnswer", 3);
            desk.type("editSteps", "sigma 7");
            LRPERC_CONTAINS(desk.text("courseError"), "σ must be between");
            QVERIFY(!desk.find("saveCourse")->isEnabled());
            desk.type("editSteps", "sigma 0.8");
            desk.click("hide-result");
            QCoreApplication::processEvents();
            LRPERC_CONTAINS(desk.text("preview-lessonPredict"), "Which Cc is larger?");

            desk.find<QAction>("add-reach")->trigger();
            desk.click("removeLesson");
            desk.click("bringBack");
            desk.click("moveUp");
            desk.type("courseTitle", "Week 3");
            desk.click("saveCourse");
            desk.giveFile(path);
            QSettings().setValue("links/site", "https://example.org/");
            desk.click("copyCourseLink");
            const LinkedView linked = readLink(QApplication::clipboard()->text().section(u'#', 1));
            QCOMPARE(checkedCourseFile(linked.course.value_or(Course())), readFile(path, maxFileBytes));
            desk.find<QListWidget>("courseList")->setCurrentRow(1);
            desk.click("tryCourse");
            QVERIFY(desk.text("lessonTitle").endsWith("Two ranges") && !desk.find("threshold")->isVisible());
        }
        const Course course = loadCourseFile(path);
        QVERIFY(course.title == "Week 3" && course.lessons.size() == 2 && course.lessons[0].name == "reach");
        const Lesson& own = course.lessons[1];
        QVERIFY(own.setup.study.parameters.sigma == 0.6 && own.pins.size() == 1 && own.pins[0].sigma == 0.3);
        QVERIFY(own.script == LessonScript({{"Pinned", "Live"}, false, 1, {"result"}, {}, {{"sigma", 0.8}}}));

        Desk later(Desk::small(1), Desk::Home::Kept);
        later.clickMenu("writeLessons");
        QCOMPARE(later.text("courseTitle"), "Week 3");
        QCOMPARE(later.find<QListWidget>("courseList")->count(), 2);
    }
};

LRPERC_TEST_SUITE(OwnCourseTest)
#include "OwnCourseTest.moc"
