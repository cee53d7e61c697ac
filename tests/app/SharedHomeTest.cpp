#include "app/gui/session/RecoveryClaim.h"
#include "engine/storage/Files.h"
#include "tests/app/Desk.h"
#include "tests/support/Suite.h"

#include <QLockFile>
#include <QStandardPaths>
#include <QSysInfo>
#include <QTemporaryDir>

using namespace lrperc;
using namespace std::chrono_literals;
using test::Desk;

/// Autosaved copies in a home folder that several machines share.
class SharedHomeTest : public QObject {
    Q_OBJECT

    static QString recoveryFolder() {
        return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
    }
    static QString copyOf(const QString& folder, const QString& owner) {
        QString path = folder + '/' + owner + "_0123456789ab_chain-0.5.lrperc";
        writeFile(path, readFile(LRPERC_TEST_DATA "/0e16eff/chain.lrperc", maxFileBytes));
        return path;
    }
    /// Writes a lock as QLockFile leaves it in a crash. Its process number and name are those of a live one.
    static void leaveLock(const QString& folder, const QString& owner, const QString& host) {
        const QString program = QFileInfo(QCoreApplication::applicationFilePath()).fileName();
        writeFile(
            folder + '/' + owner + ".lock",
            QString("%1\n%2\n%3\n").arg(QCoreApplication::applicationPid()).arg(program, host).toUtf8());
    }
    /// Returns the copy of a window whose lock nobody holds: it has crashed, or its lock does not show here.
    static QString unlockedCopy(const QString& folder, const LockReach& reach) {
        RecoveryClaim claim(folder, reach);
        claim.renew();
        writeFile(folder + "/other.alive", readFile(folder + '/' + claim.owner() + ".alive", maxFileBytes));
        leaveLock(folder, "other", "lab-07");
        return copyOf(folder, "other");
    }
    static void age(const QString& path, std::chrono::seconds by) {
        QFile file(path);
        Desk::require(file.open(QIODevice::Append) &&
                          file.setFileTime(QDateTime::currentDateTime().addSecs(-by.count()),
                                           QFile::FileModificationTime),
                      "cannot set the time of " + path);
    }
    /// Returns the path of the autosaved copy of the desk's study, which has finished.
    static QString autosaved(Desk& desk) {
        desk.settle();
        desk.study().work().seconds = Work::longSeconds;
        desk.session().files().autosave().note(desk.study());
        desk.session().files().autosave().flush();
        desk.settle();
        return QDir(recoveryFolder()).entryInfoList({"*.lrperc"}).value(0).filePath();
    }

private slots:
    void aHeldLockCountsWhateverTheClocksSay() {
        const QTemporaryDir folder;
        const RecoveryClaim here(folder.path(), {"here", true});
        RecoveryClaim there(folder.path(), {"there", true});
        there.renew();
        const QString copy = copyOf(folder.path(), there.owner());
        for (const std::chrono::seconds by : {0h, 1000h, -1000h}) {
            for (const QFileInfo& file : QDir(folder.path()).entryInfoList(QDir::Files))
                age(file.filePath(), by);
            QVERIFY(!here.isAbandoned(copy) && !there.isAbandoned(copy));
        }
    }

    void aCrashShowsAtOnceWhereLocksReachAndElseAfterASilence() {
        const QTemporaryDir folder;
        for (const bool ours : {false, true})
            for (const bool theirs : {false, true}) {
                const RecoveryClaim here(folder.path(), {"here", ours});
                QVERIFY(here.isAbandoned(unlockedCopy(folder.path(), {"here", theirs})));
                const QString copy = unlockedCopy(folder.path(), {"there", theirs});
                // A paused window leaves its copy and its lock alone.
                age(copy, 1000h);
                age(folder.filePath("other.lock"), 1000h);
                QCOMPARE(here.isAbandoned(copy), ours && theirs);
                age(folder.filePath("other.alive"), 2 * RecoveryClaim::renewalInterval);
                QCOMPARE(here.isAbandoned(copy), ours && theirs);
                age(folder.filePath("other.alive"), 2 * RecoveryClaim::patience);
                QVERIFY(here.isAbandoned(copy));
            }
    }

    void knowsWhichMountsPassLocksOn() {
        QVERIFY(LockReach::spansMachines("nfs4", {"rw", "vers=4.2", "local_lock=none"}));
        QVERIFY(LockReach::spansMachines("ext4", {"rw"}));
        QVERIFY(!LockReach::spansMachines("nfs", {"rw", "nolock", "local_lock=all"}));
        QVERIFY(!LockReach::spansMachines("cifs", {"nobrl"}));
        QVERIFY(!LockReach::spansMachines("fuse.sshfs", {"rw"}));
    }

    void aCopyOfVersionOneIsJudgedByItsLock() {
        const QTemporaryDir folder;
        const RecoveryClaim shared(folder.path(), {"here", true});
        const RecoveryClaim local(folder.path(), {"here", false});
        const QString copy = copyOf(folder.path(), "old");
        QVERIFY(shared.isAbandoned(copy) && local.isAbandoned(copy));
        {
            QLockFile running(folder.filePath("old.lock"));
            QVERIFY(running.tryLock(0));
            QVERIFY(!shared.isAbandoned(copy) && !local.isAbandoned(copy));
        }
        leaveLock(folder.path(), "old", QSysInfo::machineHostName());
        QVERIFY(shared.isAbandoned(copy) && local.isAbandoned(copy));
        leaveLock(folder.path(), "old", "lab-07");
        QVERIFY(shared.isAbandoned(copy) && !local.isAbandoned(copy));
        age(copy, 25h);
        QVERIFY(local.isAbandoned(copy));
    }

    void workFromAnotherHostIsOfferedOnceEvenIfItIsOlder() {
        { const Desk fresh(Desk::small(4)); }
        const auto isOffered = [] {
            return !Desk(Desk::small(4), Desk::Home::Kept).text("recoveryText").isEmpty();
        };
        copyOf(recoveryFolder(), "newer");
        QVERIFY(isOffered());
        QVERIFY(!isOffered());

        const QString copy = copyOf(recoveryFolder(), "older");
        leaveLock(recoveryFolder(), "older", "lab-07");
        age(copy, 30h);
        const Study lost = loadStudy(copy);
        Desk desk(Desk::small(4), Desk::Home::Kept);
        desk.click("recover");
        desk.settle();
        QVERIFY(*desk.study().study() == lost);
        QCOMPARE(QDir(recoveryFolder()).entryList({"older*"}), QStringList());
    }

    void aCopyIsLeftToAnOwnerThatWokeAfterTheOffer_data() {
        QTest::addColumn<int>("copies");
        QTest::newRow("recover") << 2;
        QTest::newRow("discard") << 1;
    }
    void aCopyIsLeftToAnOwnerThatWokeAfterTheOffer() {
        QFETCH(int, copies);
        { const Desk fresh(Desk::small(4)); }
        const QString copy = copyOf(recoveryFolder(), "asleep");
        Desk desk(Desk::small(4), Desk::Home::Kept);
        QLockFile awake(recoveryFolder() + "/asleep.lock");
        QVERIFY(awake.tryLock(0));
        desk.click(QTest::currentDataTag());
        desk.settle();
        QVERIFY(QFile::exists(copy));
        QCOMPARE(QDir(recoveryFolder()).entryList({"*.lrperc"}).size(), copies);
    }

    void aWindowWhoseCopyWasTakenInItsSleepWritesItAgain() {
        QString copy;
        Study study;
        {
            Desk desk(Desk::small(40));
            copy = autosaved(desk);
            study = *desk.study().study();
            QVERIFY(QDir(recoveryFolder()).removeRecursively());
            desk.session().files().autosave().renew();
            desk.settle();
            QVERIFY(loadStudy(copy) == study);
            for (const QFileInfo& file : QDir(recoveryFolder()).entryInfoList(QDir::Files))
                age(file.filePath(), 1000h);
            QVERIFY(!RecoveryClaim(recoveryFolder()).isAbandoned(copy));
            // It also does so if it is closed before the next renewal.
            QVERIFY(QFile::remove(copy));
        }
        QVERIFY(loadStudy(copy) == study);
        QCOMPARE(QDir(recoveryFolder()).entryList(QDir::Files), QStringList(QFileInfo(copy).fileName()));
    }
};

LRPERC_TEST_SUITE(SharedHomeTest)
#include "SharedHomeTest.moc"
