#include "engine/sampling/ClusterForest.h"

#include "engine/sampling/RandomWords.h"

#include <algorithm>
#include <hwy/cache_control.h>

namespace lrperc {
namespace {

/// Forests with more runs than this leave the second-level cache, and gain from prefetching.
constexpr std::uint32_t runsInCache = 1U << 18;

/// In arithmetic, since compilers turn `?:` into a branch here, which no processor can predict.
inline std::uint32_t ifNegative(std::int32_t test, std::uint32_t then, std::uint32_t otherwise) {
    return otherwise ^ ((then ^ otherwise) & static_cast<std::uint32_t>(test >> 31));
}

/// One step towards the root, or none at the root.
inline std::uint32_t hop(const std::int32_t* links, std::uint32_t run) {
    return ifNegative(links[run], run, links[run]);
}

inline std::uint32_t climb(const std::int32_t* links, std::uint32_t run) {
    while (links[run] >= 0)
        run = links[run];
    return run;
}

/// Union by size. Calls merged(a, b) with the sizes of the two clusters, b = 0 if they are one already.
template <class Merged>
inline void joinPair(std::int32_t* links, std::uint32_t first, std::uint32_t second, Merged& merged) {
    // Two hops nearly always reach the root, so the one branch is predictable.
    std::uint32_t a = hop(links, hop(links, first));
    std::uint32_t b = hop(links, hop(links, second));
    if ((links[a] & links[b]) >= 0) [[unlikely]] {
        a = climb(links, a);
        b = climb(links, b);
    }
    const std::int32_t linkA = links[a];
    const std::uint32_t root = ifNegative(links[b] - linkA, b, a);
    const std::int32_t linkB = links[b] & -static_cast<std::int32_t>(a != b);
    // The last store overwrites whichever of the others hit the root.
    links[first] = links[second] = links[a ^ b ^ root] = static_cast<std::int32_t>(root);
    links[root] = linkA + linkB;
    merged(-linkA, -linkB);
}

template <class Merged>
inline void joinPairs(std::int32_t* links, std::uint32_t runs, const std::uint32_t* from,
                      const std::uint32_t* to, std::size_t count, Merged merged) {
    std::size_t i = 0;
    if (runs > runsInCache) {
        // Loads a bond's runs two strides ahead of its turn, and their parents one stride ahead.
        constexpr std::size_t stride = 12;
        for (std::size_t ahead = 0; ahead < std::min(count, 2 * stride); ++ahead) {
            hwy::Prefetch(links + from[ahead]);
            hwy::Prefetch(links + to[ahead]);
        }
        for (; i + stride < count; ++i) {
            const std::size_t ahead = std::min(i + 2 * stride, count - 1);
            hwy::Prefetch(links + from[ahead]);
            hwy::Prefetch(links + to[ahead]);
            hwy::Prefetch(links + hop(links, from[i + stride]));
            hwy::Prefetch(links + hop(links, to[i + stride]));
            joinPair(links, from[i], to[i], merged);
        }
    }
    for (; i < count; ++i)
        joinPair(links, from[i], to[i], merged);
}

} // namespace

void ClusterForest::reset(const std::uint32_t* starts, std::uint32_t sites) {
    m_runs = static_cast<std::uint32_t>(
        m_operations.indexRuns(starts, sites, m_index.reserve(wordsForBits(sites)), m_links.reserve(sites)));
}

void ClusterForest::locate(BondBlock& block) const {
    m_operations.locateRuns(m_index.data(), block.from.data(), block.count);
    m_operations.locateRuns(m_index.data(), block.to.data(), block.count);
}

void ClusterForest::joinEnds() {
    const auto ignore = [](std::int32_t, std::int32_t) {};
    joinPair(m_links.data(), 0, m_runs - 1, ignore);
}

void ClusterForest::join(const std::uint32_t* from, const std::uint32_t* to, std::size_t count) {
    joinPairs(m_links.data(), m_runs, from, to, count, [](std::int32_t, std::int32_t) {});
}

void ClusterForest::join(const std::uint32_t* from, const std::uint32_t* to, std::size_t count,
                         ClusterMoments& moments) {
    ClusterMoments sums = moments;
    joinPairs(m_links.data(), m_runs, from, to, count, [&sums](std::int32_t a, std::int32_t b) {
        const auto twiceProduct = static_cast<double>(2 * std::int64_t{a} * b);
        const auto cofactor = static_cast<double>(2 * std::int64_t{a + b} * (a + b) - std::int64_t{a} * b);
        sums.squares += twiceProduct;
        sums.fourths += twiceProduct * cofactor; // (a + b)⁴ − a⁴ − b⁴
        sums.largest = std::max(sums.largest, a + b);
    });
    moments = sums;
}

void ClusterForest::findRoots(std::uint32_t firstRun, std::size_t count, std::uint32_t* roots) const {
    const std::int32_t* const links = m_links.data();
    for (std::uint32_t i = 0; i < count; ++i)
        roots[i] = climb(links, hop(links, hop(links, hop(links, firstRun + i))));
}

} // namespace lrperc
