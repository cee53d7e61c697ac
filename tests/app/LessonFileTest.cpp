#include "app/common/LessonFile.h"
#include "app/gui/lessons/Lesson.h"
#include "engine/storage/Files.h"
#include "engine/storage/JsonText.h"
#include "engine/systems/System.h"
#include "tests/support/Refusal.h"
#include "tests/support/Suite.h"

#include <QDir>
#include <QStringEncoder>
#include <QTemporaryDir>

#ifdef Q_OS_UNIX
#include <sys/stat.h>
#endif

using namespace lrperc;

/// The reader and the writer of lesson files. What the window does with one is checked in OwnLessonTest.
class LessonFileTest : public QObject {
    Q_OBJECT

    static LessonFile decoded(const QByteArray& bytes) { return decodeLesson(bytes, lessonTabs()); }
    static QString refusalOfBytes(const QByteArray& bytes) {
        return test::refusalOf([&] { decoded(bytes); });
    }
    /// Returns a lesson that has `members` from its third line on.
    static QByteArray titled(const QByteArray& members) { return "{\n\"title\": \"T\",\n" + members + "\n}"; }

private slots:
    void everyBuiltInLessonSurvivesBeingWritten() {
        const QFileInfoList files = QDir(":/lessons").entryInfoList(QDir::Files);
        QCOMPARE(files.size(), lessonNames().size());
        for (const QFileInfo& file : files) {
            const LessonFile first = decoded(readFile(file.filePath(), lessonLimits::maxBytes));
            const LessonFile second = decoded(encodeLesson(first));
            QCOMPARE(encodeLesson(second), encodeLesson(first));
            QVERIFY(second.study.parameters() == first.study.parameters() &&
                    second.outcome == first.outcome && second.scan == first.scan &&
                    second.control == first.control);
        }
    }

    void readsAFileAsEditorsSaveIt() {
        const QString text =
            "{\n\t\"title\": \"σ ≥ 1 😀\",\n\"watch\": \"a\nb\", \"try\": null,\n\"tab\": \"Drift\"}\n";
        QByteArrayList files;
        for (const char* lineEnd : {"\n", "\r\n", "\r"})
            for (const auto encoding :
                 {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE})
                for (const auto mark : {QStringEncoder::Flag::Default, QStringEncoder::Flag::WriteBom})
                    files << QByteArray(
                        QStringEncoder(encoding, mark).encode(QString(text).replace("\n", lineEnd)));
        for (const QByteArray& file : files) {
            const LessonFile lesson = decoded(file);
            QCOMPARE(lesson.title + '|' + lesson.watch + '|' + lesson.tab, "σ ≥ 1 😀|a\nb|drift");
        }
    }

    void namesTheLineAndTheKeyOfAMistake_data() {
        QTest::addColumn<QByteArray>("members");
        QTest::addColumn<QString>("message");
        const auto study = [](const QByteArray& options) { return "\"study\": \"" + options + '"'; };
        const QList<std::pair<QByteArray, QString>> cases{
            {R"("wacth": "x")", "Line 3: A lesson has no key “wacth”"},
            {R"("output": "x.lrperc")", "Line 3: A lesson has no key “output”"},
            {"\"try\": \"a\",\n\"tr\\u0079\": \"b\"", "Line 4: The key “try” was already given in line 3"},
            {"\"try\": \"\\\"tab\\\": {\n\",\n\"tab\": 1", "Line 5, key “tab”: The value must be one of"},
            {R"("watch": 5)", "Line 3, key “watch”: The value must be text"},
            {"\"watch\": {\"title\": \"x\"}", "Line 3, key “watch”: The value must be text"},
            {R"("explains": "N")", "Line 3, key “explains”: The value must be a list"},
            {"\"explains\": [[\"N\"]]", "Line 3, key “explains”: The value must be text"},
            {R"("play": "true")", "Line 3, key “play”: The value must be true or false"},
            {R"("control": "0.3")", "Line 3, key “control”: The value must be a number from 0 to 1"},
            {R"("control": 1.5)", "Line 3, key “control”"},
            {R"("power": 1e300)", "Line 3, key “power”"},
            {R"("picture_size": 64.5)", "Line 3, key “picture_size”: The value must be a whole number"},
            {R"("picture_size": 4294967360)", "Line 3, key “picture_size”"},
            {R"("exclude": "77")", "Line 3, key “exclude”: The study has only the sizes"},
            {"\"watch\": \"\\sigma\"", "Line 3: A backslash must be written twice"},
            {"\"watch\": \"\\beta\"", "Line 3, key “watch”: The text has a control character"},
            {"\"watch\": \"\\u001b[2J\"", "Line 3, key “watch”: The text has a control character"},
            {"\"watch\": \"Gr\xF6\xDF\"", "Line 3: The text is not in UTF-8"},
            {"\"watch\": \"" + QByteArray(2001, 'x') + '"', "Line 3, key “watch”: The text has 2001"},
            {R"("watch": “x”)", "Line 3: This is not valid JSON"},
            {"\"watch\": \"x\"\n\"try\": \"y\"", "Line 4: This is not valid JSON"},
            {R"("watch": )" + QByteArray(30000, '['), "Line 3: The brackets are nested too deeply"},
            {study("--sigma 6"), "Line 3, key “study”: --sigma: σ must be between 0 and 4"},
            {study("--sigma"), "Line 3, key “study”"},
            {study("--output x.lrperc"), "cannot have “--output”"},
            {study("--output=x.lrperc"), "cannot have “--output=x.lrperc”"},
            {study("-output x.lrperc"), "Line 3, key “study”: There is no option “--output”"},
            {study("--force"), "cannot have “--force”"},
            {study("--screenshot x.png"), "cannot have “--screenshot”"},
            {study("--lesson other.json"), "cannot have “--lesson”"},
            {study("--threads 1024"), "cannot have “--threads”"},
            {study("--sigma 0.5 study.lrperc"), "cannot have “study.lrperc”"},
            {study("--sizes 100M"), "--sizes: A lesson may have up to 16777216 sites"},
            {study("--model square --sizes 1024 --realizations 1M"), "--realizations: With these sizes"},
            {study("--sizes 2 --realizations 1e10"), "--realizations: With these sizes"},
            {study("--seconds 2h"), "--seconds: A lesson may run for at most 3600"},
            {study("--model square") + ",\n\"tab\": \"algorithm\"", "Line 4, key “tab”: This study or scan"},
            {study("--model square") + ",\n\"scan\": \"0.5\"",
             "Line 4, key “scan”: The model “square” has no σ"},
            {R"("scan": "0:1:61")", "Line 3, key “scan”: A lesson may scan up to 60"},
            {"\"scan\": \"" + QByteArray("0:1:1025 ").repeated(200) + '"', "A lesson may scan up to 60"},
            {R"("scan_seconds": 61)", "Line 3, key “scan_seconds”"},
        };
        for (qsizetype index = 0; index < cases.size(); ++index)
            QTest::addRow("%d", static_cast<int>(index)) << cases[index].first << cases[index].second;
    }
    void namesTheLineAndTheKeyOfAMistake() {
        QFETCH(QByteArray, members);
        QFETCH(QString, message);
        LRPERC_CONTAINS(refusalOfBytes(titled(members)), message);
    }

    void explainsLatexInAnyText() {
        const QList<std::pair<QByteArray, QString>> cases{
            {"1/\\nu", "type ν in place of “\\nu”"},
            {"\\tau_c", "type τ in place of “\\tau”"},
            {"n^{-\\theta}", "type θ in place of “\\theta”"},
            {"\\beta", "type β in place of “\\beta”"},
            {"\\rho", "type ρ in place of “\\rho”"},
            {"2\\times3", "type × in place of “\\times”"},
            {"N\\to 0", "type → in place of “\\to”"},
            {"p \\ne q", "type ≠ in place of “\\ne”"},
            {"\\sigma", "type σ in place of “\\sigma”"},
            {"\\upsilon", "type υ in place of “\\upsilon”"},
            {"\\frac{1}{2}", "replace “\\frac” with plain characters"},
            {"\\bar x", "replace “\\bar” with plain characters"},
            {"\\textbf{x}", "replace “\\textbf” with plain characters"},
            {"\\tensor{x}", "replace “\\tensor” with plain characters"},
            {"$a\\nless b$", "replace “\\nless” with plain characters"},
            {"\\underline{x}", "replace “\\underline” with plain characters"},
            {"\\(x\\)", "replace “\\(” with plain characters"},
        };
        for (const auto& [text, remedy] : cases)
            for (const QByteArray& member :
                 QByteArrayList{"\"try\": \"a\n" + text + '"', "\"explains\": [\"N\",\n\"" + text + "\"]"}) {
                LRPERC_CONTAINS(refusalOfBytes(titled(member)), "Line 4");
                LRPERC_CONTAINS(refusalOfBytes(titled(member)), remedy);
            }
        LRPERC_CONTAINS(refusalOfBytes("{\"title\": \"\\nu\"}"), "Line 1, key “title”");
    }

    void keepsLineBreaksAndTabs() {
        for (const QString text :
             {"one\ntwo", "a\nunder b", "a\n\ne poi", "see\ne.g. b", "so\nu.a. b", "a:\ni) b", "is\nless",
              "one\ttwo", "a\tb", "$5\nand $6", "a\nN^{2}", "a \\nu b"}) {
            const LessonFile lesson = decoded(titled("\"watch\": " + json::text(text)));
            QCOMPARE(lesson.watch, QString(text).replace(u'\t', u' '));
        }
        const LessonFile broken = decoded(titled("\"watch\": \"a\nu b\""));
        QCOMPARE(decoded(encodeLesson(broken)).watch, "a\nu b");
    }

    void refusesWhatIsNoLesson() {
        LRPERC_CONTAINS(refusalOfBytes(" \n"), "The file is empty");
        LRPERC_CONTAINS(refusalOfBytes("\n[]"), "Line 2: A lesson is one JSON object");
        LRPERC_CONTAINS(refusalOfBytes("{}"), "Key “title”: A lesson needs a title");
        LRPERC_CONTAINS(refusalOfBytes(titled("\"play\": true").chopped(2)),
                        "Line 3: This is not valid JSON");
    }

    void readsNoMoreThanTheLimit() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("long.json");
        const auto refusalOfFile = [](const QString& file) {
            return test::refusalOf([&] { loadLessonFile(file); });
        };
        const QByteArray longest = titled("\"play\": true").leftJustified(lessonLimits::maxBytes, ' ');
        writeFile(path, longest);
        QCOMPARE(refusalOfFile(path), "accepted");
        writeFile(path, longest + ' ');
        LRPERC_CONTAINS(refusalOfFile(path), "larger than the limit of 64 KiB");
        LRPERC_CONTAINS(refusalOfFile(folder.path()), "it is a folder");
#ifdef Q_OS_UNIX
        QCOMPARE(mkfifo(qPrintable(folder.filePath("pipe.json")), 0600), 0);
        LRPERC_CONTAINS(refusalOfFile(folder.filePath("pipe.json")), "not a regular file");
        LRPERC_CONTAINS(refusalOfFile("/dev/zero"), "not a regular file");
#endif
#ifdef Q_OS_LINUX
        // It states a size of zero.
        LRPERC_CONTAINS(test::refusalOf([] { readFile("/proc/self/maps", 1024); }), "limit of 1 KiB");
#endif
    }

    void boundsARunWhoseLengthIsNotGiven() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("large.json");
        writeFile(path, titled(R"("study": "--sizes 4M,8M")"));
        QVERIFY(loadLessonFile(path).setup.study.target.value_or(UINT64_MAX) * 12e6 <= lessonLimits::maxWork);
        for (const System* system : crossingSystems())
            QVERIFY(defaultSettings(system->model()).target <
                    maxLessonRealizations(defaultParameters(system->model())));
    }

    void savingShortensARunAndRefusesAStudyThatIsTooLarge() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("saved.json");
        Lesson lesson = loadLesson("model");
        lesson.setup.study.target.reset();
        saveLessonFile(path, lesson);
        QCOMPARE(loadLessonFile(path).setup.study.seconds, lessonLimits::maxSeconds);
        lesson.setup.study.parameters.sizes = {50'000'000};
        LRPERC_CONTAINS(test::refusalOf([&] { saveLessonFile(path, lesson); }), "does not fit into a lesson");
        QCOMPARE(loadLessonFile(path).setup.study.parameters.sizes, defaultParameters(Model::Chain).sizes);
    }
};

LRPERC_TEST_SUITE(LessonFileTest)
#include "LessonFileTest.moc"
