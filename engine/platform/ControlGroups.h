#pragma once

#include <filesystem>
#include <optional>

namespace lrperc {

/// Returns the least memory limit in bytes of this process's control group and of its ancestors, in version 1
/// or 2, or nothing if none is set. `root` is the folder that holds `proc` and the mounted groups.
std::optional<double> controlGroupMemory(const std::filesystem::path& root = "/");

} // namespace lrperc
