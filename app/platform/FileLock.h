#pragma once

#include <QStringList>
#include <memory>

namespace lrperc {

/// The system's lock on a file. It ends with this object, which removes the file, or with the process.
struct FileLock {
    virtual ~FileLock() = default;
};

/// Creates the file and tries to lock it, without waiting. lockStateOf() tells whether that worked.
std::unique_ptr<FileLock> lockFile(const QString& path);

enum class LockState { Held, Free, NoFile, Unsupported };

/// Asks the system whether any process, this one included, holds the lock on the file.
LockState lockStateOf(const QString& path);
/// Returns whether the file was created by lockFile() on this machine.
bool wasLockedOnThisHost(const QString& path);

/// How far the locks that this program takes in a folder can be seen.
struct LockReach {
    QString mount;              ///< Tells this mount on this running system from any other. Empty if unknown.
    bool otherMachines = false; ///< Whether the file system passes locks on to all who use the folder.

    /// Asks the system about a folder that exists.
    static LockReach of(const QString& folder);
    /// Returns whether a file system of this type, mounted with these options, passes locks on.
    static bool spansMachines(const QString& type, const QStringList& options);
};

} // namespace lrperc
