#include "engine/platform/Machine.h"
#include "engine/platform/SystemCalls.h"
#include "engine/storage/StudyFile.h"
#include "tests/windows/Program.h"

#include <QDir>
#include <future>

using namespace lrperc;
using namespace lrperc::test;

/// Checks names, saves, memory and the clock, where Windows differs from Linux.
class WindowsFilesTest : public QObject {
    Q_OBJECT

    static QStringList namesIn(const QTemporaryDir& folder) {
        return QDir(folder.path()).entryList(QDir::Files | QDir::Hidden, QDir::Name);
    }

    static QString failureOfWriting(const QString& path) {
        try {
            writeFile(path, "new");
        } catch (const OutputError& error) {
            return error.message();
        }
        return {};
    }

private slots:
    void forbiddenNamesAreRefused() {
        const QTemporaryDir folder;
        for (const char* name :
             {"a<b", "a>b", "σ:0.5.lrperc", "a\"b", "a|b", "why?.csv", "a*", "a\tb", "end.", "end ", "NUL",
              "con", "aux.lrperc", "Prn .tar.gz", "COM1.csv", "lpt²"})
            LRPERC_CONTAINS(name + failureOfWriting(folder.path() + u'/' + name), "Windows allows no name");
        QCOMPARE(namesIn(folder), QStringList());
        Program program(folder, smallRun() + "--output aux.lrperc");
        QCOMPARE(program.status(), 2);
        LRPERC_CONTAINS(program.errors(), "Windows allows no name");
    }

    void otherNamesAreWritten() {
        const QTemporaryDir folder;
        const QString deep = QString(100, u'ü') + u'/' + QString(100, u'σ') + u'/' + QString(100, u'x');
        QVERIFY(QDir(folder.path()).mkpath(deep));
        for (const QString& name :
             QStringList{"größe σ.lrperc", "chain-0.5-1e-05.lrperc", "console", "aux-2.csv", "com10",
                         ".hidden", "a[1]&b;c=d", deep + "/a.lrperc"}) {
            writeFile(folder.filePath(name), "old");
            writeFile(folder.filePath(name), "new\n");
            QCOMPARE(readFile(folder.filePath(name), 10), "new\n");
        }
    }

    void aFileThatIsHeldOpenStaysWhole() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.csv");
        writeFile(path, "old");
        QFile reader(path);
        QVERIFY(reader.open(QIODevice::ReadOnly));
        LRPERC_CONTAINS(failureOfWriting(path), "another program has it open");
        QCOMPARE(readFile(path, 10), "old");
        QCOMPARE(namesIn(folder), QStringList{"a.csv"});

        // A virus scanner lets go of it again. That happens here once the new bytes wait beside the file.
        auto failure = std::async(std::launch::async, failureOfWriting, path);
        QTRY_COMPARE_WITH_TIMEOUT(namesIn(folder).size(), 2, patienceMilliseconds);
        reader.close();
        QCOMPARE(failure.get(), QString());
        QCOMPARE(readFile(path, 10), "new");
    }

    void aReadOnlyFileStaysWhole() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.csv");
        writeFile(path, "old");
        QVERIFY(QFile::setPermissions(path, QFile::ReadOwner));
        LRPERC_CONTAINS(failureOfWriting(path), "not writable");
        QCOMPARE(readFile(path, 10), "old");
    }

    void aCheckpointMovesBesideAFileThatIsHeldOpen() {
        const QTemporaryDir folder;
        Program program(folder, smallRun() + "--realizations 1e14 --output a.lrperc");
        QFile reader(folder.filePath("a.lrperc"));
        QTRY_VERIFY_WITH_TIMEOUT(reader.isOpen() || reader.open(QIODevice::ReadOnly), patienceMilliseconds);
        QVERIFY(awaitFile(folder.filePath("a-2.lrperc")));
        QTRY_VERIFY_WITH_TIMEOUT(QFile(folder.filePath("a-2.lrperc")).open(QIODevice::ReadOnly),
                                 patienceMilliseconds);
        QVERIFY(loadStudy(folder.filePath("a-2.lrperc")).realizations() >
                loadStudy(reader.fileName()).realizations());
    }

    void wildcardsAreExpanded() {
        const QTemporaryDir folder;
        QVERIFY(QDir(folder.path()).mkdir("läufe"));
        for (const QString seed : {"1", "2"})
            QCOMPARE(Program(folder, smallRun().replace("--seed 1", "--seed " + seed) +
                                         "--realizations 70 --output läufe\\σ[" + seed + "].lrperc")
                         .status(),
                     0);
        QCOMPARE(Program(folder, "lrperc-cli merge läufe\\σ[?].* --output all.lrperc").status(), 0);
        QCOMPARE(loadStudy(folder.filePath("all.lrperc")).realizations(), Count{140});
        LRPERC_CONTAINS(
            Program(folder, "lrperc-cli merge none*.lrperc all.lrperc --output b.lrperc").errors(),
            "“none*.lrperc”");
    }

    void freeMemoryIsKnown() {
        MEMORYSTATUSEX memory{};
        memory.dwLength = sizeof memory;
        QVERIFY(GlobalMemoryStatusEx(&memory));
        const double available = availableMemory().value_or(0);
        QVERIFY(available > 0 && available < static_cast<double>(memory.ullTotalPhys));

        const QTemporaryDir folder;
        Program program(folder, "lrperc-cli run --sizes 1e8 --grid 0.3 --threads 1000");
        QCOMPARE(program.status(), 2);
        LRPERC_CONTAINS(program.errors(), "memory");
    }

    void theClockOfThreadsHasFineSteps() {
        double finest = 1;
        for (int step = 0; step < 100; ++step) {
            const double before = threadSeconds();
            double after = before;
            while (after == before)
                after = threadSeconds();
            finest = std::min(finest, after - before);
        }
        QVERIFY(finest > 0 && finest < 1e-4);
    }
};

LRPERC_TEST_SUITE(WindowsFilesTest)
#include "WindowsFilesTest.moc"
