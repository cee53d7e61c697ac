#include "app/platform/FileLock.h"

#include <QLockFile>
#include <QStorageInfo>
#include <QSysInfo>
#include <algorithm>

#ifdef Q_OS_UNIX
#include <cerrno>
#include <sys/file.h>
#include <sys/stat.h>
#elif defined(Q_OS_WIN)
#include <QDir>
#include <qt_windows.h>
#endif

namespace lrperc {
namespace {

class DesktopFileLock : public FileLock {
public:
    explicit DesktopFileLock(const QString& path) : m_lock(path) {
        m_lock.setStaleLockTime(0);
        m_lock.tryLock(0);
    }

    ~DesktopFileLock() override {
        // QLockFile warns if it finds no file to remove.
        if (m_lock.isLocked() && !QFile::exists(m_lock.fileName()))
            static_cast<void>(QFile(m_lock.fileName()).open(QIODevice::WriteOnly));
    }

private:
    QLockFile m_lock;
};

} // namespace

std::unique_ptr<FileLock> lockFile(const QString& path) {
    return std::make_unique<DesktopFileLock>(path);
}

LockState lockStateOf(const QString& path) {
#ifdef Q_OS_UNIX
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return file.exists() ? LockState::Unsupported : LockState::NoFile;
    // A shared lock, so that two windows that ask at once do not take each other for the owner.
    if (flock(file.handle(), LOCK_SH | LOCK_NB) == 0)
        return LockState::Free;
    return errno == EWOULDBLOCK ? LockState::Held : LockState::Unsupported;
#else
    // The owner has the file open for writing, and this asks for it on the condition that nobody has.
    HANDLE file = CreateFileW(QDir::toNativeSeparators(path).toStdWString().c_str(), GENERIC_READ,
                              FILE_SHARE_READ | FILE_SHARE_DELETE, nullptr, OPEN_EXISTING, 0, nullptr);
    if (file != INVALID_HANDLE_VALUE) {
        CloseHandle(file);
        return LockState::Free;
    }
    if (GetLastError() == ERROR_SHARING_VIOLATION)
        return LockState::Held;
    return QFile::exists(path) ? LockState::Unsupported : LockState::NoFile;
#endif
}

bool wasLockedOnThisHost(const QString& path) {
    QString host;
    return QLockFile(path).getLockInfo(nullptr, &host, nullptr) && host == QSysInfo::machineHostName();
}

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
    // The file servers of Windows know who has a file open.
    reach.otherMachines = true;
#endif
    return reach;
}

} // namespace lrperc
