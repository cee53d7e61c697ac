#pragma once

#include <filesystem>
#include <optional>

namespace lrperc {

/// Returns the least memory limit in bytes of this process's control group and of its ancestors, in version 1
/// or 2, or nothing if none is set. `root` is the folder that holds `proc` and the mounted groups.
std::optional<double> controlGroupMemory(const std::filesystem::path& root = "/");

/// Returns the bytes that this process may still take: the least of the machine's, its control group's and
/// its own limit. The result is empty where the platform does not tell.
std::optional<double> availableMemory();

/// Returns the number of cores that this process may use.
int availableCores();

/// Returns the most threads that a simulation starts, however many are asked for. In a browser each is a
/// worker, which is costly.
int mostUsefulThreads();

/// Asks the operating system to back a block of memory with huge pages, if it has them.
void adviseHugePages(void* start, std::size_t bytes);

} // namespace lrperc
