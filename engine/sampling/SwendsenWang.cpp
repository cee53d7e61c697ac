#include "engine/sampling/SwendsenWang.h"

#include <bit>
#include <cmath>

namespace lrperc {

std::optional<Sweep> SwendsenWang::sweep(const IsingChain& chain, std::uint32_t* spins, RandomWords& random,
                                         const RunControl& control) {
    Sweep result;
    result.neighbourBonds = joinNeighbours(chain, spins, random);
    const bool joined = chain.candidates.draw(random, m_block, chain.rate, [&] {
        result.longBonds += joinKept(spins);
        return control.proceed();
    });
    if (!joined || !flipClusters(chain.geometry.sites, spins, random, control))
        return {};
    result.moments = m_forest.moments();
    return result;
}

std::uint64_t SwendsenWang::joinNeighbours(const IsingChain& chain, const std::uint32_t* spins,
                                           RandomWords& random) {
    // A run starts where the bond to the site before is no candidate, or the spin differs.
    const Size sites = chain.geometry.sites;
    std::uint32_t* const starts = m_runStarts.reserve(wordsForBits(sites));
    random.drawBits(std::exp(-chain.rate(1)), starts, sites);
    std::uint32_t before = testBit(spins, sites - 1) ? 1 : 0;
    for (std::size_t word = 0; word < wordsForBits(sites); ++word) {
        starts[word] |= spins[word] ^ (spins[word] << 1 | before);
        before = spins[word] >> 31;
    }
    clearTail(starts, sites);
    const bool wrapIsKept = chain.geometry.wraps() && !testBit(starts, 0);
    setBit(starts, 0);
    m_forest.reset(starts, sites);
    if (wrapIsKept)
        m_forest.joinEnds();
    return sites - m_forest.runs() + (wrapIsKept ? 1 : 0);
}

std::size_t SwendsenWang::joinKept(const std::uint32_t* spins) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < m_block.count; ++i) {
        const std::uint32_t from = m_block.from[i];
        const std::uint32_t to = m_block.to[i];
        m_block.from[kept] = from;
        m_block.to[kept] = to;
        kept += static_cast<std::size_t>(testBit(spins, from) == testBit(spins, to)) &
                static_cast<std::size_t>(from != to);
    }
    m_block.count = kept;
    m_forest.locate(m_block);
    m_forest.join(m_block.from.data(), m_block.to.data(), kept);
    return kept;
}

bool SwendsenWang::flipClusters(Size sites, std::uint32_t* spins, RandomWords& random,
                                const RunControl& control) {
    const std::size_t coinWords = wordsForBits(m_forest.runs());
    std::uint32_t* const coins = m_coins.reserve(coinWords);
    for (std::size_t done = 0; done < coinWords; done += RandomWords::maxTake) {
        const std::size_t now = std::min(coinWords - done, RandomWords::maxTake);
        std::copy_n(random.take(now), now, coins + done);
    }
    std::uint32_t run = 0;
    std::uint32_t spin = 0;
    for (std::size_t word = 0; word < wordsForBits(sites); ++word) {
        // Mark the sites where the spin changes; a running exclusive-or then gives the spins.
        std::uint32_t changes = spin;
        for (std::uint32_t starts = m_runStarts[word]; starts != 0; starts &= starts - 1) {
            const std::uint32_t next = testBit(coins, m_forest.root(run++)) ? 1 : 0;
            changes ^= (next ^ spin) << std::countr_zero(starts);
            spin = next;
        }
        for (int shift = 1; shift < 32; shift *= 2)
            changes ^= changes << shift;
        spins[word] = changes;
        if (!control.proceed())
            return false;
    }
    clearTail(spins, sites);
    return true;
}

} // namespace lrperc
