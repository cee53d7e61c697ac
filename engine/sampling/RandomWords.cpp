#include "engine/sampling/RandomWords.h"

#include <algorithm>
#include <cmath>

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
    const std::size_t words = wordsForBits(count);
    const double threshold = std::rint(probability * 0x1p32);
    if (threshold >= 0x1p32)
        std::fill_n(bits, words, ~0U);
    else
        for (std::size_t done = 0; done < words; done += maxTake / 32) {
            const std::size_t now = std::min(words - done, maxTake / 32);
            m_operations.markBelow(take(32 * now), static_cast<std::uint32_t>(threshold), bits + done, now);
        }
    clearTail(bits, count);
}

} // namespace lrperc
