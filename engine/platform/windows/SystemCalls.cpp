#include "engine/platform/SystemCalls.h"

#include <QDir>
#include <QElapsedTimer>
#include <QFileInfo>
#include <QRegularExpression>
#include <bit>
#include <io.h>
#include <qt_windows.h>

namespace lrperc {

NameFlaw flawOfName(const QString& path) {
    // A device's name is reserved with any suffix too, and Windows drops a final dot or space.
    static const QRegularExpression forbidden(
        R"([<>:"|?*\x00-\x1f]|[. ]$|^(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[1-9¹²³]) *(\.|$))",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression folder(R"(^(.*[/\\]|[A-Za-z]:))");
    const QString name = QString(path).remove(folder);
    return name != "." && name != ".." && name.contains(forbidden) ? NameFlaw::Forbidden : NameFlaw::None;
}

QString displayedPath(const QString& path) {
    return QDir::toNativeSeparators(path);
}

int syncToDisk(int handle) {
    if (FlushFileBuffers(std::bit_cast<HANDLE>(_get_osfhandle(handle))))
        return 0;
    // Some network and virtual drives cannot flush at all.
    const DWORD error = GetLastError();
    return error == ERROR_INVALID_FUNCTION || error == ERROR_NOT_SUPPORTED ? 0 : static_cast<int>(error);
}

bool staysHeldOpen(const QString& path) {
    // This prefix lifts the limit of 260 characters.
    const QString full = QDir::toNativeSeparators(QFileInfo(path).absoluteFilePath());
    const std::wstring name = (full.startsWith(R"(\\?\)") ? full
                               : full.startsWith(R"(\\)") ? R"(\\?\UNC)" + full.mid(1)
                                                          : R"(\\?\)" + full)
                                  .toStdWString();
    // A virus scanner or an indexer opens each new file for a moment.
    constexpr int attempts = 40;
    constexpr DWORD millisecondsBetween = 50;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        HANDLE file = CreateFileW(name.c_str(), DELETE, 0, nullptr, OPEN_EXISTING, 0, nullptr);
        if (file != INVALID_HANDLE_VALUE) {
            CloseHandle(file);
            return false;
        }
        if (GetLastError() != ERROR_SHARING_VIOLATION)
            return false;
        Sleep(millisecondsBetween);
    }
    return true;
}

double threadSeconds() {
    // Windows counts a thread's own time in steps of 16 ms, which is as long as what is to be timed.
    static const QElapsedTimer clock = [] {
        QElapsedTimer started;
        started.start();
        return started;
    }();
    return 1e-9 * static_cast<double>(clock.nsecsElapsed());
}

} // namespace lrperc
