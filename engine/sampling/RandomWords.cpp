#include "engine/sampling/RandomWords.h"

#include <algorithm>
#include <bit>

namespace lrperc {

void RandomWords::restart(const StreamKey& key) {
    RandomStream stream(key);
    for (std::size_t i = 0; i < m_state.size(); i += 2) {
        const std::uint64_t pair = stream();
        m_state[i] = static_cast<std::uint32_t>(pair);
        m_state[i + 1] = static_cast<std::uint32_t>(pair >> 32);
    }
    m_spareUsed = m_spare.size();
}

void RandomWords::drawBits(double probability, std::uint32_t* bits, std::size_t count) {
    constexpr std::size_t wordsAtOnce = maxTake / simd::leadingDigits / simd::lanes * simd::lanes;
    constexpr std::uint32_t scale = 1U << simd::leadingDigits;
    // The leading digits settle nearly all bits; the rest of the probability settles the others.
    const std::uint32_t digits = std::min(static_cast<std::uint32_t>(probability * scale), scale - 1);
    const double rest = probability * scale - digits;
    const std::size_t words = wordsForBits(count);
    std::array<std::uint32_t, wordsAtOnce> undecided;
    for (std::size_t done = 0; done < words; done += wordsAtOnce) {
        const std::size_t now = std::min(words - done, wordsAtOnce);
        m_operations.drawDigits(take(simd::leadingDigits * simd::roundUp(now)), digits, now, bits + done,
                                undecided.data());
        for (std::size_t word = 0; word < now; ++word)
            for (std::uint32_t left = undecided[word]; left != 0; left &= left - 1)
                bits[done + word] |= static_cast<std::uint32_t>(uniform() < rest) << std::countr_zero(left);
    }
    clearTail(bits, count);
}

void RandomWords::drawBits(double probability, std::uint32_t* bits, std::size_t count, std::uint64_t wanted) {
    drawBits(probability, bits, count);
    for (std::uint64_t set = m_operations.countBits(bits, wordsForBits(count)); set != wanted;) {
        const auto index = static_cast<std::size_t>(uniform() * static_cast<double>(count));
        if (testBit(bits, index) == (set > wanted)) {
            bits[index / 32] ^= 1U << index % 32;
            set = set > wanted ? set - 1 : set + 1;
        }
    }
}

} // namespace lrperc
