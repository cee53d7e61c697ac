#include "app/gui/session/RecoveryClaim.h"

#include <QDir>
#include <QSaveFile>
#include <QStorageInfo>
#include <QSysInfo>
#include <QTemporaryFile>
#include <QUuid>
#include <algorithm>

#ifdef Q_OS_UNIX
#include <cerrno>
#include <sys/file.h>
#include <sys/stat.h>
#endif

namespace lrperc {
namespace {

const char* const claimLockSuffix = ".lock";
/// This file has two lines: the LockReach::mount of the owner, and whether its locks reach other machines.
const char* const claimSignSuffix = ".alive";

enum class SystemLock { Held, Free, NoFile, Unsupported };

/// Asks for the lock that QLockFile takes from the system.
SystemLock systemLockOn(const QString& path) {
#ifdef Q_OS_UNIX
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return file.exists() ? SystemLock::Unsupported : SystemLock::NoFile;
    // A shared lock, so that two windows that ask at once do not take each other for the owner.
    if (flock(file.handle(), LOCK_SH | LOCK_NB) == 0)
        return SystemLock::Free;
    return errno == EWOULDBLOCK ? SystemLock::Held : SystemLock::Unsupported;
#else
    // Windows removes no file that its owner has open.
    return !QFile::exists(path)                    ? SystemLock::NoFile
           : QLockFile(path).removeStaleLockFile() ? SystemLock::Free
                                                   : SystemLock::Held;
#endif
}

QString ownerOfCopy(const QString& copy) {
    return QFileInfo(copy).fileName().section(u'_', 0, 0);
}

bool wasLockedOnThisHost(const QString& path) {
    QString host;
    return QLockFile(path).getLockInfo(nullptr, &host, nullptr) && host == QSysInfo::machineHostName();
}

LockReach reachInNewFolder(const QString& folder) {
    QDir().mkpath(folder);
    return LockReach::of(folder);
}

} // namespace

bool LockReach::spansMachines(const QString& type, const QStringList& options) {
    // A local disk counts, since a server enters the locks of its clients there. Any other type, such as
    // sshfs, may keep its locks to one machine.
    const QStringList types{"ext2",    "ext3",  "ext4", "xfs",  "btrfs", "zfs",  "f2fs", "bcachefs",
                            "overlay", "tmpfs", "nfs",  "nfs4", "cifs",  "smb3", "ceph", "lustre"};
    const QStringList local{"nolock", "local_lock=all", "local_lock=flock", "nobrl", "localflock", "noflock"};
    return types.contains(type) && std::ranges::none_of(local, [&options](const QString& option) {
               return options.contains(option);
           });
}

LockReach LockReach::of([[maybe_unused]] const QString& folder) {
    LockReach reach;
#ifdef Q_OS_UNIX
    struct stat status = {};
    if (const QString boot = QSysInfo::bootUniqueId();
        !boot.isEmpty() && stat(QFile::encodeName(folder).constData(), &status) == 0)
        reach.mount = boot + u' ' + QString::number(status.st_dev);
    // Qt tells the mount point, but not the options. The last mount on a point hides those before it.
    const QString point = QStorageInfo(folder).rootPath().replace(u' ', "\\040");
    QFile mounts("/proc/self/mounts");
    if (mounts.open(QIODevice::ReadOnly))
        for (const QString& line : QFile::decodeName(mounts.readAll()).split(u'\n'))
            if (const QStringList fields = line.split(u' '); fields.value(1) == point)
                reach.otherMachines = spansMachines(fields.value(2), fields.value(3).split(u','));
#else
    reach.otherMachines = true;
#endif
    return reach;
}

RecoveryClaim::RecoveryClaim(const QString& folder) : RecoveryClaim(folder, reachInNewFolder(folder)) {}

RecoveryClaim::RecoveryClaim(const QString& folder, LockReach reach)
    : m_folder(folder), m_owner(QUuid::createUuid().toString(QUuid::Id128).left(12)),
      m_reach(std::move(reach)), m_lock(fileOf(m_owner, claimLockSuffix)),
      m_renewed(QDateTime::currentDateTimeUtc()) {
    m_lock.setStaleLockTime(0);
    m_lock.tryLock(0);
}

RecoveryClaim::~RecoveryClaim() {
    QFile::remove(fileOf(m_owner, claimSignSuffix));
}

QString RecoveryClaim::fileOf(const QString& owner, const char* suffix) const {
    return m_folder + u'/' + owner + suffix;
}

void RecoveryClaim::renew() {
    QDir().mkpath(m_folder);
    QSaveFile sign(fileOf(m_owner, claimSignSuffix));
    if (sign.open(QIODevice::WriteOnly)) {
        sign.write(m_reach.mount.toUtf8() + (m_reach.otherMachines ? "\nshared\n" : "\nlocal\n"));
        sign.commit();
    }
    // After a suspend the client may still believe in a lock that the server has dropped.
    const QDateTime now = QDateTime::currentDateTimeUtc();
    const bool slept = std::exchange(m_renewed, now).secsTo(now) > 2 * renewalInterval.count();
    const QString path = fileOf(m_owner, claimLockSuffix);
    const SystemLock lock = systemLockOn(path);
    if (!slept && lock != SystemLock::NoFile && lock != SystemLock::Free)
        return;
    // QLockFile warns if it finds no file to remove.
    if (lock == SystemLock::NoFile && m_lock.isLocked())
        static_cast<void>(QFile(path).open(QIODevice::WriteOnly));
    m_lock.unlock();
    m_lock.tryLock(0);
}

bool RecoveryClaim::isAbandoned(const QString& copy) const {
    const QString owner = ownerOfCopy(copy);
    const QString lockPath = fileOf(owner, claimLockSuffix);
    const SystemLock lock = owner == m_owner ? SystemLock::Held : systemLockOn(lockPath);
    if (lock == SystemLock::Held)
        return false;

    QFile sign(fileOf(owner, claimSignSuffix));
    if (!sign.open(QIODevice::ReadOnly)) {
        // The window has closed, or is of version 1.0, which gives no signs of life and may only be paused.
        return lock == SystemLock::NoFile ||
               (lock == SystemLock::Free && (m_reach.otherMachines || wasLockedOnThisHost(lockPath))) ||
               isOlderThan(copy, std::chrono::hours(24));
    }
    constexpr qint64 maxSignBytes = 256;
    const QStringList lines = QString::fromUtf8(sign.read(maxSignBytes)).split(u'\n');
    const bool lockWouldShow = (!m_reach.mount.isEmpty() && lines.first() == m_reach.mount) ||
                               (m_reach.otherMachines && lines.value(1) == "shared");
    return (lock == SystemLock::Free && lockWouldShow) || isOlderThan(sign.fileName(), patience);
}

bool RecoveryClaim::isOlderThan(const QString& path, std::chrono::seconds age) const {
    // The server stamps both files, so the clocks of the two machines play no part.
    QTemporaryFile clock(m_folder + "/clock-XXXXXX");
    if (!clock.open() || !clock.putChar('\n') || !clock.flush())
        return false;
    return QFileInfo(path).lastModified().secsTo(clock.fileTime(QFile::FileModificationTime)) > age.count();
}

bool RecoveryClaim::hasCopies(const QString& owner) const {
    return !QDir(m_folder).entryList({owner + "_*.lrperc"}, QDir::Files).isEmpty();
}

void RecoveryClaim::tidyAfter(const QString& copy) const {
    if (const QString owner = ownerOfCopy(copy); owner != m_owner && !hasCopies(owner))
        for (const char* suffix : {claimLockSuffix, claimSignSuffix})
            QFile::remove(fileOf(owner, suffix));
}

} // namespace lrperc
