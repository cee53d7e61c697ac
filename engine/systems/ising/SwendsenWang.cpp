#include "engine/systems/ising/SwendsenWang.h"

#include <QtEndian>
#include <cmath>

namespace lrperc {
namespace {

/// Packs 32 bytes of 0 or 1 into the bits of a word.
std::uint32_t packBits(const std::uint8_t* bytes) {
    std::uint32_t bits = 0;
    for (std::size_t group = 0; group < 4; ++group) {
        // The product gathers the lowest bit of each byte in its top byte.
        const auto eight = qFromLittleEndian<quint64>(bytes + 8 * group);
        bits |= static_cast<std::uint32_t>(eight * 0x0102040810204080 >> 56) << 8 * group;
    }
    return bits;
}

/// Bit i of the result is the parity of bits 0 to i.
std::uint32_t runningXor(std::uint32_t bits) {
    for (int shift = 1; shift < 32; shift *= 2)
        bits ^= bits << shift;
    return bits;
}

} // namespace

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
    constexpr std::size_t wordsAtOnce = 32;
    std::array<std::uint32_t, 32 * wordsAtOnce + simd::lanes> firstSites;
    std::array<std::uint32_t, 32 * wordsAtOnce> roots;
    std::uint32_t run = 0;
    std::uint32_t spin = 0;
    for (std::size_t word = 0; word < wordsForBits(sites); word += wordsAtOnce) {
        const std::size_t words = std::min(wordsForBits(sites) - word, wordsAtOnce);
        const std::size_t runs = simd::operations().listBits(&m_runStarts[word], words, 0, firstSites.data());
        m_forest.findRoots(run, runs, roots.data());
        run += static_cast<std::uint32_t>(runs);
        // Mark the sites where the spin changes; a running exclusive-or then gives the spins.
        std::array<std::uint8_t, 32 * wordsAtOnce> changes{};
        std::uint32_t carried = spin;
        for (std::size_t i = 0; i < runs; ++i) {
            const std::uint32_t next = testBit(coins, roots[i]) ? 1 : 0;
            changes[firstSites[i]] = static_cast<std::uint8_t>(next ^ spin);
            spin = next;
        }
        for (std::size_t i = 0; i < words; ++i) {
            spins[word + i] = runningXor(packBits(&changes[32 * i]) ^ carried);
            carried = spins[word + i] >> 31;
        }
        if (!control.proceed())
            return false;
    }
    clearTail(spins, sites);
    return true;
}

} // namespace lrperc
