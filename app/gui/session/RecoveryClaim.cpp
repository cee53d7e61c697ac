#include "app/gui/session/RecoveryClaim.h"

#include <QDir>
#include <QSaveFile>
#include <QTemporaryFile>
#include <QUuid>
#include <utility>

namespace lrperc {
namespace {

const char* const claimLockSuffix = ".lock";
/// This file has two lines: the LockReach::mount of the owner, and whether its locks reach other machines.
const char* const claimSignSuffix = ".alive";

QString ownerOfCopy(const QString& copy) {
    return QFileInfo(copy).fileName().section(u'_', 0, 0);
}

LockReach reachInNewFolder(const QString& folder) {
    QDir().mkpath(folder);
    return LockReach::of(folder);
}

} // namespace

RecoveryClaim::RecoveryClaim(const QString& folder) : RecoveryClaim(folder, reachInNewFolder(folder)) {}

RecoveryClaim::RecoveryClaim(const QString& folder, LockReach reach)
    : m_folder(folder), m_owner(QUuid::createUuid().toString(QUuid::Id128).left(12)),
      m_reach(std::move(reach)), m_lock(lockFile(fileOf(m_owner, claimLockSuffix))),
      m_renewed(QDateTime::currentDateTimeUtc()) {}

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
    const LockState lock = lockStateOf(path);
    if (!slept && lock != LockState::NoFile && lock != LockState::Free)
        return;
    m_lock.reset();
    m_lock = lockFile(path);
}

bool RecoveryClaim::isAbandoned(const QString& copy) const {
    const QString owner = ownerOfCopy(copy);
    const QString lockPath = fileOf(owner, claimLockSuffix);
    const LockState lock = owner == m_owner ? LockState::Held : lockStateOf(lockPath);
    if (lock == LockState::Held)
        return false;

    QFile sign(fileOf(owner, claimSignSuffix));
    if (!sign.open(QIODevice::ReadOnly)) {
        // The window has closed, or is of version 1.0, which gives no signs of life and may only be paused.
        return lock == LockState::NoFile ||
               (lock == LockState::Free && (m_reach.otherMachines || wasLockedOnThisHost(lockPath))) ||
               isOlderThan(copy, std::chrono::hours(24));
    }
    constexpr qint64 maxSignBytes = 256;
    const QStringList lines = QString::fromUtf8(sign.read(maxSignBytes)).split(u'\n');
    const bool lockWouldShow = (!m_reach.mount.isEmpty() && lines.first() == m_reach.mount) ||
                               (m_reach.otherMachines && lines.value(1) == "shared");
    return (lock == LockState::Free && lockWouldShow) || isOlderThan(sign.fileName(), patience);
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
