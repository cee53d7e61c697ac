#pragma once

#include <optional>

namespace lrperc {

/// Bytes that this process may still take: the least of the machine's, its control group's and its own
/// limit. Empty where the platform does not tell.
std::optional<double> availableMemory();

} // namespace lrperc
