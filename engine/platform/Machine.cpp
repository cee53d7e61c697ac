#include "engine/platform/Machine.h"

#include <QByteArrayList>
#include <QRegularExpression>
#include <QThread>
#include <algorithm>
#include <fstream>
#include <limits>
#include <string>
#include <vector>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace lrperc {
namespace {

/// A folder that shows a tree of control groups, from the group `top` down.
struct GroupMount {
    std::filesystem::path top;
    std::filesystem::path folder;
};

QByteArrayList kernelLines(const std::filesystem::path& path) {
    QByteArrayList lines;
    std::ifstream file(path);
    for (std::string line; std::getline(file, line);)
        lines << QByteArray::fromStdString(line);
    return lines;
}

/// Undoes the octal escapes that keep a path in one field of mountinfo.
std::filesystem::path mountPath(QByteArray field) {
    return field.replace("\\040", " ").replace("\\011", "\t").replace("\\134", "\\").toStdString();
}

/// Returns where the groups that limit memory are mounted, or the usual place if the kernel does not tell.
std::vector<GroupMount> memoryMounts(const std::filesystem::path& root, bool unified) {
    std::vector<GroupMount> mounts;
    for (const QByteArray& line : kernelLines(root / "proc/self/mountinfo")) {
        // ID PARENT DEVICE TOP FOLDER OPTIONS [TAG...] - TYPE SOURCE CONTROLLERS
        const QByteArrayList fields = line.split(' ');
        const qsizetype dash = fields.indexOf("-", 6);
        if (dash > 0 && fields.value(dash + 1) == (unified ? "cgroup2" : "cgroup") &&
            (unified || fields.value(dash + 3).split(',').contains("memory")))
            mounts.push_back({mountPath(fields[3]), mountPath(fields[4])});
    }
    if (mounts.empty())
        mounts.push_back({"/", unified ? "/sys/fs/cgroup" : "/sys/fs/cgroup/memory"});
    return mounts;
}

/// Returns the folders of `group` and of its ancestors, as far up as the mount shows them.
std::vector<std::filesystem::path> groupFolders(const GroupMount& mount, const std::filesystem::path& group) {
    const std::filesystem::path below = group.lexically_relative(mount.top);
    if (below.empty() || *below.begin() == "..")
        return {};
    std::vector folders{mount.folder.relative_path()};
    for (const std::filesystem::path& name : below)
        folders.push_back(folders.back() / name);
    return folders;
}

/// Returns the number that follows `label` at the start of a line.
std::optional<double> numberAfter(const QString& label, const std::filesystem::path& path) {
    const QRegularExpression pattern("^" + label + R"(\s*(\d+))", QRegularExpression::MultilineOption);
    const QRegularExpressionMatch match = pattern.match(QString::fromLatin1(kernelLines(path).join('\n')));
    return match.hasMatch() ? std::optional(match.captured(1).toDouble()) : std::nullopt;
}

} // namespace

std::optional<double> controlGroupMemory(const std::filesystem::path& root) {
    // Version 2 says "max" for no limit, and version 1 gives nearly 2^63.
    constexpr double noLimit = 0x1p62;
    double least = noLimit;
    const auto limitTo = [&least](const QByteArray& text) {
        bool isNumber = false;
        if (const auto bytes = static_cast<double>(text.toULongLong(&isNumber)); isNumber)
            least = std::min(least, bytes);
    };
    for (const QByteArray& line : kernelLines(root / "proc/self/cgroup")) {
        // ID:CONTROLLERS:GROUP, with no controllers for version 2
        const QByteArrayList fields = line.split(':');
        const bool unified = fields.value(1).isEmpty();
        if (fields.size() < 3 || !(unified || fields[1].split(',').contains("memory")))
            continue;
        for (const GroupMount& mount : memoryMounts(root, unified))
            for (const auto& folder : groupFolders(mount, fields.mid(2).join(':').toStdString())) {
                limitTo(
                    kernelLines(root / folder / (unified ? "memory.max" : "memory.limit_in_bytes")).value(0));
                // Version 1 also tells the limit of ancestors that a container hides.
                if (!unified && mount.top != "/")
                    for (const QByteArray& entry : kernelLines(root / folder / "memory.stat"))
                        if (entry.startsWith("hierarchical_memory_limit "))
                            limitTo(entry.split(' ').last());
            }
    }
    return least < noLimit ? std::optional(least) : std::nullopt;
}

std::optional<double> availableMemory() {
    std::optional<double> least;
    const auto limitTo = [&least](std::optional<double> limit, double unit, double used) {
        if (limit)
            least = std::min(least.value_or(*limit * unit), std::max(0.0, *limit * unit - used));
    };
    const auto own = [](const char* label) {
        return 1024 * numberAfter(label, "/proc/self/status").value_or(0);
    };
    limitTo(numberAfter("MemAvailable:", "/proc/meminfo"), 1024, 0);
    limitTo(numberAfter("Max address space", "/proc/self/limits"), 1, own("VmSize:"));
    limitTo(controlGroupMemory(), 1, own("VmRSS:"));
    return least;
}

int availableCores() {
    return QThread::idealThreadCount();
}

int mostUsefulThreads() {
    return std::numeric_limits<int>::max();
}

void adviseHugePages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef __linux__
    madvise(start, bytes, MADV_HUGEPAGE);
#endif
}

} // namespace lrperc
