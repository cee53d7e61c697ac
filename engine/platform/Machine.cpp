#include "engine/platform/Machine.h"

#include "engine/platform/ControlGroups.h"

#include <QFile>
#include <QRegularExpression>
#include <algorithm>

namespace lrperc {
namespace {

QString readKernelFile(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromLatin1(file.readAll()) : QString();
}

/// The number that follows `label` at the start of a line.
std::optional<double> numberAfter(const QString& label, const QString& path) {
    const QRegularExpression pattern("^" + label + R"(\s*(\d+))", QRegularExpression::MultilineOption);
    const QRegularExpressionMatch match = pattern.match(readKernelFile(path));
    return match.hasMatch() ? std::optional(match.captured(1).toDouble()) : std::nullopt;
}

} // namespace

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

} // namespace lrperc
