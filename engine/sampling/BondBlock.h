#pragma once

#include "engine/sampling/VectorOps.h"

namespace lrperc {

/// Bonds from[i]–to[i]. One with equal ends stands for a draw that gave no bond.
struct BondBlock {
    static constexpr std::size_t capacity = 256;

    alignas(64) std::array<std::uint32_t, capacity + simd::lanes> from{};
    alignas(64) std::array<std::uint32_t, capacity + simd::lanes> to{};
    std::size_t count = 0;
};

} // namespace lrperc
