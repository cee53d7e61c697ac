#pragma once

#include "engine/sampling/RandomStream.h"
#include "engine/sampling/VectorOps.h"

namespace lrperc {

/// The bulk random numbers of one realization: vector generators, started from a keyed stream.
class RandomWords {
public:
    static constexpr std::size_t maxTake = 1024;

    void restart(const StreamKey& key);

    /// `count` fresh words, rounded up to whole vectors; valid until the next call.
    const std::uint32_t* take(std::size_t count) {
        m_operations.fillRandom(m_state, m_words.data(), simd::roundUp(count));
        return m_words.data();
    }

    std::uint64_t next() {
        if (m_spareUsed == m_spare.size()) {
            m_operations.fillRandom(m_state, m_spare.data(), m_spare.size());
            m_spareUsed = 0;
        }
        m_spareUsed += 2;
        return std::uint64_t{m_spare[m_spareUsed - 2]} << 32 | m_spare[m_spareUsed - 1];
    }

    /// Uniform in [0, 1).
    double uniform() { return static_cast<double>(static_cast<std::int64_t>(next() >> 11)) * 0x1p-53; }

    /// Sets each of `count` bits with the given probability, and clears the rest of the last word. The words
    /// after it, up to a whole vector, are overwritten.
    void drawBits(double probability, std::uint32_t* bits, std::size_t count);
    /// Does the same, but sets exactly `wanted` bits, and any such choice is as likely as another. It is
    /// quick if that number is a likely one for the probability.
    void drawBits(double probability, std::uint32_t* bits, std::size_t count, std::uint64_t wanted);

private:
    const simd::Operations& m_operations = simd::operations();
    alignas(64) simd::GeneratorState m_state{};
    alignas(64) std::array<std::uint32_t, maxTake> m_words{};
    alignas(64) std::array<std::uint32_t, 64> m_spare{};
    std::size_t m_spareUsed = 0;
};

constexpr std::size_t wordsForBits(std::size_t bits) {
    return (bits + 31) / 32;
}

inline bool testBit(const std::uint32_t* bits, std::size_t index) {
    return (bits[index / 32] >> index % 32 & 1) != 0;
}

inline void setBit(std::uint32_t* bits, std::size_t index) {
    bits[index / 32] |= 1U << index % 32;
}

/// Clears the bits from `count` to the end of their word.
inline void clearTail(std::uint32_t* bits, std::size_t count) {
    if (count % 32 != 0)
        bits[count / 32] &= (1U << count % 32) - 1;
}

} // namespace lrperc
