#include "app/platform/FileLock.h"

#include "engine/platform/browser/Page.h"

#include <QCoreApplication>
#include <QFile>

// Each tab has a disk of its own, on which storage.js puts only the copies of tabs that have closed. So the
// only lock file on it is this tab's, and the browser's lock of that name is what other tabs see.
namespace lrperc {

std::unique_ptr<FileLock> lockFile(const QString& path) {
    static_cast<void>(QFile(path).open(QIODevice::WriteOnly));
    QMetaObject::invokeMethod(QCoreApplication::instance(),
                              [path] { page().call<void>("holdLock", toScript(path)); });
    return std::make_unique<FileLock>();
}

LockState lockStateOf(const QString& path) {
    return QFile::exists(path) ? LockState::Held : LockState::NoFile;
}

bool wasLockedOnThisHost(const QString& /*path*/) {
    return true;
}

LockReach LockReach::of(const QString& /*folder*/) {
    return {};
}

} // namespace lrperc
