#pragma once

#include "app/platform/FileLock.h"

#include <QDateTime>
#include <chrono>

namespace lrperc {

/// A window's claim to its copies in the recovery folder, which several machines may share.
///
/// A process number means nothing on another host, and an age would free the claim of a paused window. A
/// claim is therefore judged by the system's own lock on OWNER.lock, which ends with its process. Where that
/// lock does not reach from one machine to the other, it is judged by how long OWNER.alive has not been
/// written, on the clock of the file server.
class RecoveryClaim {
public:
    static constexpr std::chrono::seconds renewalInterval{30};
    /// A claim that cannot be judged by its lock ends after this silence, which outlasts a client's caches.
    static constexpr std::chrono::seconds patience{120};

    /// Creates the folder, and claims a new owner's name in it.
    explicit RecoveryClaim(const QString& folder);
    RecoveryClaim(const QString& folder, LockReach reach);
    ~RecoveryClaim();

    /// The names of the owner's copies begin with this and an underscore.
    const QString& owner() const { return m_owner; }
    /// Gives a sign of life, and takes the lock again if it was lost, as it is in a suspend that outlasts the
    /// file server's patience. Call it from one thread at a time.
    void renew();
    /// Returns whether the window that wrote this copy has ended. Safe on any thread.
    bool isAbandoned(const QString& copy) const;
    /// Removes what is left of the claim of an abandoned copy, once its owner has no more copies.
    void tidyAfter(const QString& copy) const;
    /// Returns whether the folder holds a copy of this owner.
    bool hasCopies() const { return hasCopies(m_owner); }

private:
    bool hasCopies(const QString& owner) const;
    QString fileOf(const QString& owner, const char* suffix) const;
    bool isOlderThan(const QString& path, std::chrono::seconds age) const;

    const QString m_folder;
    const QString m_owner;
    const LockReach m_reach;
    std::unique_ptr<FileLock> m_lock;
    QDateTime m_renewed;
};

} // namespace lrperc
