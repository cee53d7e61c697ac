#include "engine/platform/Machine.h"

#include <QThread>
#include <algorithm>
#include <limits>
#include <qt_windows.h>

namespace lrperc {

std::optional<double> controlGroupMemory(const std::filesystem::path& /*root*/) {
    return std::nullopt; // Only Linux has control groups.
}

std::optional<double> availableMemory() {
    MEMORYSTATUSEX memory{};
    memory.dwLength = sizeof memory;
    if (!GlobalMemoryStatusEx(&memory))
        return std::nullopt;
    // The second is what this process may still commit. Beyond it an allocation fails, however much is free.
    return static_cast<double>(std::min(memory.ullAvailPhys, memory.ullAvailPageFile));
}

int availableCores() {
    return QThread::idealThreadCount();
}

int mostUsefulThreads() {
    return std::numeric_limits<int>::max();
}

// Windows gives large pages only to accounts with a special privilege.
void adviseHugePages(void* /*start*/, std::size_t /*bytes*/) {}

} // namespace lrperc
