#include "app/platform/Streams.h"

#include "app/platform/Process.h"
#include "engine/platform/SystemCalls.h"

#include <algorithm>
#include <array>
#include <mutex>
#include <qt_windows.h>

namespace lrperc {
namespace {

/// Returns the error number, or zero.
DWORD writeBytes(HANDLE file, QByteArrayView bytes) {
    constexpr qsizetype mostAtOnce = 1 << 20;
    for (DWORD written = 0; !bytes.isEmpty(); bytes = bytes.sliced(written))
        if (!WriteFile(file, bytes.data(), static_cast<DWORD>(std::min(bytes.size(), mostAtOnce)), &written,
                       nullptr))
            return GetLastError();
    return 0;
}

/// Returns the error number, or zero. A console takes UTF-16 whatever its code page is.
DWORD writeCharacters(HANDLE console, const QByteArray& bytes) {
    const QString text = QString::fromUtf8(bytes);
    DWORD written = 0;
    for (QStringView rest = text; !rest.isEmpty(); rest = rest.sliced(written))
        if (!WriteConsoleW(console, rest.utf16(), static_cast<DWORD>(rest.size()), &written, nullptr))
            return GetLastError();
    return 0;
}

/// Writes to the console that started a program which has none, as the window's program has not. It leaves
/// that console again, since a later Ctrl+C there is meant for another program, and would end this one.
DWORD writeToParentConsole(const QByteArray& text) {
    const std::array<DWORD, 3> streams{STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE};
    std::array<HANDLE, 3> handles{};
    std::ranges::transform(streams, handles.begin(), GetStdHandle);
    if (!AttachConsole(ATTACH_PARENT_PROCESS))
        return ERROR_INVALID_HANDLE;
    HANDLE console = CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                                 nullptr, OPEN_EXISTING, 0, nullptr);
    const DWORD error = writeCharacters(console, text);
    CloseHandle(console);
    FreeConsole();
    // Attaching may have set the standard handles, and their numbers will now be given to other files.
    for (std::size_t index = 0; index < streams.size(); ++index)
        SetStdHandle(streams[index], handles[index]);
    return error;
}

} // namespace

QString writeTo(Stream stream, const QByteArray& text) {
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    HANDLE handle = GetStdHandle(stream == Stream::Output ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
    DWORD mode = 0;
    DWORD error = GetConsoleMode(handle, &mode) ? writeCharacters(handle, text) : writeBytes(handle, text);
    if (const DWORD type = GetFileType(handle);
        error != 0 && type != FILE_TYPE_DISK && type != FILE_TYPE_PIPE)
        error = writeToParentConsole(text);
    return error != 0 ? asClause(qt_error_string(static_cast<int>(error))) : QString();
}

void writeOrShow(Stream stream, const QByteArray& text) {
    HANDLE handle = GetStdHandle(stream == Stream::Output ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
    // A pipe that was closed early, as by `more`, is no reason for a box.
    if (writeTo(stream, text).isEmpty() || GetFileType(handle) == FILE_TYPE_PIPE)
        return;
    MessageBoxW(nullptr, QString::fromUtf8(text).toStdWString().c_str(), L"lrperc",
                stream == Stream::Errors ? MB_ICONERROR : MB_ICONINFORMATION);
}

void redrawLine(const QString& text) {
    // Spaces erase the old line on every console, while an escape sequence needs a mode that would outlast
    // us.
    writeTo(Stream::Errors, ('\r' + text.leftJustified(terminalColumns() - 1) + '\r' + text).toUtf8());
}

} // namespace lrperc
