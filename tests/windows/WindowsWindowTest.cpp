#include "app/platform/FileLock.h"
#include "engine/storage/StudyFile.h"
#include "tests/windows/Program.h"

#include <QDir>

using namespace lrperc;
using namespace lrperc::test;

/// Starts the window's program.
class WindowsWindowTest : public QObject {
    Q_OBJECT

    QDir m_recovery{qEnvironmentVariable("LOCALAPPDATA") + "/lrperc/lrperc/recovery"};

    QString awaitRecoveryFile(const QString& pattern) const {
        QStringList names;
        const auto found = [&] { return !(names = QDir(m_recovery.path()).entryList({pattern})).isEmpty(); };
        return QTest::qWaitFor(found, patienceMilliseconds) ? m_recovery.filePath(names.first()) : QString();
    }

private slots:
    void initTestCase() {
        // The cases clear the recovery folder, which on Windows itself may hold someone's work.
        if (!qEnvironmentVariableIsSet("LRPERC_WINE_SCREEN"))
            QSKIP("It needs the private Wine of tests/windows/with-wine.");
    }

    void init() { QVERIFY(m_recovery.removeRecursively()); }

    void itWritesPictures_data() {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QByteArray>("content");
        const QByteArray png = "\x89PNG";
        QTest::newRow("a.png") << "--sizes 64,256 --after 1 --screenshot" << png;
        QTest::newRow("b.png") << "--lesson cluster-sizes --language de --after 1 --screenshot" << png;
        QTest::newRow("σ.gif") << "--sizes 64 --grid 0.1:0.5:3 --animate" << QByteArray("GIF89a");
        QTest::newRow("σ.pdf") << "--sizes 64 --grid 0.1:0.5:3 --animate" << QByteArray("/FontFile2");
        QTest::newRow("σ.html") << "--sizes 64 --grid 0.1:0.5:3 --animate" << QByteArray("data:image/");
    }

    void itWritesPictures() {
        QFETCH(QString, options);
        QFETCH(QByteArray, content);
        const QTemporaryDir folder;
        Program program(folder, "lrperc --seed 1 --threads 1 " + options + u' ' + QTest::currentDataTag());
        QVERIFY2(program.status() == 0, qUtf8Printable(program.errors()));
        QVERIFY(readFile(folder.filePath(QTest::currentDataTag()), maxFileBytes).contains(content));
    }

    void theEndOfTheSessionKeepsTheWork() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("größe.lrperc");
        Program program(folder, "lrperc --sizes 8,32 --threads 1 --realizations 1e14 --output größe.lrperc");
        HWND window = program.awaitWindow();
        QVERIFY(window && awaitFile(path));
        // The save at the end brings the file back, if batches have come in since the checkpoint.
        QVERIFY(QTest::qWaitFor([&] { return QFile::remove(path); }, patienceMilliseconds));
        QTest::qWait(2000);
        QVERIFY(SendMessageW(window, WM_QUERYENDSESSION, 0, ENDSESSION_LOGOFF));
        QCOMPARE(program.status(), 0);
        QVERIFY(loadStudy(path).realizations() > 0);
    }

    void theLockOnRecoveryWorkEndsWithItsWindow() {
        const QTemporaryDir folder;
        std::optional<Program> program(std::in_place, folder,
                                       "lrperc --sizes 8,32 --threads 1 --realizations 1e14");
        const QString copy = awaitRecoveryFile("*.lrperc");
        QVERIFY(!copy.isEmpty());
        const QString lock = awaitRecoveryFile("*.lock");
        QVERIFY(lockStateOf(lock) == LockState::Held);
        program.reset();
        // Asking changes nothing, so every later window gets the same answer.
        for (int window = 0; window < 2; ++window)
            QVERIFY(lockStateOf(lock) == LockState::Free);
        QVERIFY(LockReach::of(m_recovery.path()).otherMachines);
        QVERIFY(std::get<Study>(loadDocument(copy).content).realizations() > 0);
    }

    void aLockIsSeenInItsOwnProcessAndLeavesNoFile() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("ü.lock");
        std::unique_ptr<FileLock> lock = lockFile(path);
        QVERIFY(lockStateOf(path) == LockState::Held);
        lock.reset();
        QVERIFY(lockStateOf(path) == LockState::NoFile);
    }
};

LRPERC_TEST_SUITE(WindowsWindowTest)
#include "WindowsWindowTest.moc"
