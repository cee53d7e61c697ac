#include "engine/sampling/ClusterForest.h"

#include "engine/sampling/RandomWords.h"

#include <algorithm>
#include <hwy/cache_control.h>

namespace lrperc {
namespace {

/// One step towards the root, or none at the root, without a branch.
inline std::int32_t hop(const std::int32_t* links, std::int32_t run) {
    const std::int32_t link = links[run];
    return link < 0 ? run : link;
}

inline std::int32_t climb(const std::int32_t* links, std::int32_t run) {
    while (links[run] >= 0)
        run = links[run];
    return run;
}

/// Calls merged(a, b) with the sizes of the two clusters, b = 0 if they are one already.
template <class Merged>
inline void joinRuns(std::int32_t* links, const std::uint32_t* from, const std::uint32_t* to,
                     std::size_t count, Merged merged) {
    for (std::size_t i = 0; i < count; ++i) {
        const auto first = static_cast<std::int32_t>(from[i]);
        const auto second = static_cast<std::int32_t>(to[i]);
        std::int32_t a = hop(links, hop(links, first));
        std::int32_t b = hop(links, hop(links, second));
        if ((links[a] & links[b]) >= 0) [[unlikely]] {
            a = climb(links, a);
            b = climb(links, b);
        }
        const std::int32_t linkA = links[a];
        const std::int32_t linkB = links[b] & -static_cast<std::int32_t>(a != b);
        const std::int32_t root = linkA <= linkB ? a : b;
        // The last store overwrites whichever of the others hit the root.
        links[first] = links[second] = links[a ^ b ^ root] = root;
        links[root] = linkA + linkB;
        merged(-linkA, -linkB);
    }
}

} // namespace

void ClusterForest::reset(const std::uint32_t* starts, std::uint32_t sites) {
    m_runs = static_cast<std::uint32_t>(
        m_operations.indexRuns(starts, sites, m_index.reserve(wordsForBits(sites)), m_links.reserve(sites)));
}

void ClusterForest::locate(BondBlock& block) const {
    for (std::uint32_t* const ends : {block.from.data(), block.to.data()}) {
        m_operations.locateRuns(m_index.data(), ends, block.count);
        prefetch(ends, block.count);
    }
}

void ClusterForest::joinEnds() {
    const std::uint32_t first = 0;
    const std::uint32_t last = m_runs - 1;
    join(&first, &last, 1);
}

void ClusterForest::prefetch(const std::uint32_t* runs, std::size_t count) const {
    constexpr std::uint32_t runsInCache = 1U << 17;
    for (std::size_t i = 0; i < count && m_runs > runsInCache; ++i)
        hwy::Prefetch(&m_links[runs[i]]);
}

void ClusterForest::join(const std::uint32_t* from, const std::uint32_t* to, std::size_t count) {
    joinRuns(m_links.data(), from, to, count, [](std::int32_t, std::int32_t) {});
}

void ClusterForest::join(const std::uint32_t* from, const std::uint32_t* to, std::size_t count,
                         ClusterMoments& moments) {
    ClusterMoments sums = moments;
    joinRuns(m_links.data(), from, to, count, [&sums](std::int32_t a, std::int32_t b) {
        const double product = static_cast<double>(a) * b;
        const double sum = a + b;
        sums.squares += 2 * product;
        sums.fourths += 2 * product * (2 * sum * sum - product); // (a + b)⁴ − a⁴ − b⁴
        sums.largest = std::max(sums.largest, a + b);
    });
    moments = sums;
}

std::uint32_t ClusterForest::root(std::uint32_t run) const {
    const std::int32_t* const links = m_links.data();
    return climb(links, hop(links, hop(links, static_cast<std::int32_t>(run))));
}

} // namespace lrperc
