#include "engine/platform/SystemCalls.h"

#include <QDir>
#include <chrono>
#include <ctime>
#include <filesystem>

#ifdef Q_OS_UNIX
#include <cerrno>
#include <unistd.h>
#endif

namespace lrperc {

NameFlaw flawOfName([[maybe_unused]] const QString& path) {
#ifdef Q_OS_UNIX
    const auto spellable = [](const std::filesystem::path& name) {
        return QString::fromStdString(name.native()).toStdString() == name.native();
    };
    std::error_code ignored;
    std::filesystem::path name = path.toStdString();
    if (name.is_relative() && !spellable(std::filesystem::current_path(ignored)))
        return NameFlaw::WorkingFolder;
    constexpr int mostLinks = 40; // Linux follows no more.
    for (int link = 0; link < mostLinks && std::filesystem::is_symlink(name, ignored); ++link) {
        const std::filesystem::path target = std::filesystem::read_symlink(name, ignored);
        if (!spellable(target))
            return NameFlaw::LinkTarget;
        name = name.parent_path() / target;
    }
#endif
    return NameFlaw::None;
}

QString displayedPath(const QString& path) {
    return QDir::toNativeSeparators(path);
}

int syncToDisk([[maybe_unused]] int handle) {
#ifdef Q_OS_UNIX
    if (fsync(handle) != 0 && (errno == ENOSPC || errno == EDQUOT || errno == EIO))
        return errno;
#endif
    return 0;
}

bool staysHeldOpen(const QString& /*path*/) {
    return false;
}

double threadSeconds() {
#ifdef CLOCK_THREAD_CPUTIME_ID
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
#else
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
#endif
}

} // namespace lrperc
