#include "engine/sampling/ClusterForest.h"

#include "engine/sampling/RandomWords.h"

#include <algorithm>
#include <hwy/cache_control.h>

namespace lrperc {
namespace {

/// Forests with more runs than this leave the second-level cache, and gain from prefetching.
constexpr std::uint32_t runsInCache = 1U << 16;

/// A run or a link, as wide as an address so that it needs no conversion.
using Link = std::ptrdiff_t;

/// Compilers turn `?:` into a branch here, which no processor can predict.
inline Link ifNegative(Link test, Link then, Link otherwise) {
#if defined(__GNUC__) && defined(__x86_64__)
    asm("test %1, %1\n\tcmovs %2, %0" : "+r"(otherwise) : "r"(test), "r"(then) : "cc");
    return otherwise;
#else
    return otherwise ^ ((then ^ otherwise) & -static_cast<Link>(test < 0));
#endif
}

/// Returns one step towards the root, or none at the root.
inline Link hop(const std::int32_t* links, Link run) {
    return ifNegative(links[run], run, links[run]);
}

inline Link climb(const std::int32_t* links, Link run) {
    while (links[run] >= 0)
        run = links[run];
    return run;
}

/// The ends of a bond, and for each an ancestor that is nearly always the root.
struct Ends {
    Ends(const std::int32_t* links, Link from, Link to)
        : first(from), second(to), a(hop(links, hop(links, from))), b(hop(links, hop(links, to))) {}

    Link first;
    Link second;
    Link a;
    Link b;
};

/// Union by size. Calls merged(a, b) with minus the sizes of the two clusters, b = 0 if they are one already.
template <class Merged>
inline void joinPair(std::int32_t* links, const Ends& ends, Merged& merged) {
    auto [first, second, a, b] = ends;
    if ((links[a] & links[b]) >= 0) [[unlikely]] {
        a = climb(links, a);
        b = climb(links, b);
    }
    const Link linkA = links[a];
    const Link root = ifNegative(links[b] - linkA, b, a);
    const Link linkB = ifNegative((a ^ b) - 1, 0, links[b]);
    // The last store overwrites whichever of the others hit the root.
    links[first] = links[second] = links[a ^ b ^ root] = static_cast<std::int32_t>(root);
    links[root] = static_cast<std::int32_t>(linkA + linkB);
    merged(linkA, linkB);
}

/// `To` is a pointer or FollowingRuns.
template <class To, class Merged>
inline void joinPairs(std::int32_t* links, std::uint32_t runs, const std::uint32_t* from, To to,
                      std::size_t count, Merged merged) {
    if (count == 0)
        return;
    std::size_t next = 1;
    Ends ends(links, from[0], to[0]);
    // Looks up the next bond before this one is stored, so that its loads need not wait for the stores.
    const auto advance = [&] {
        const Ends following(links, from[next], to[next]);
        joinPair(links, ends, merged);
        ends = following;
    };
    if (runs > runsInCache) {
        // Loads a bond's runs two strides ahead of its turn, and their parents one stride ahead.
        constexpr std::size_t stride = 12;
        const auto prefetchRuns = [=](std::size_t bond) {
            hwy::Prefetch(links + from[bond]);
            hwy::Prefetch(links + to[bond]);
        };
        for (std::size_t bond = 1; bond < std::min(count, 1 + 2 * stride); ++bond)
            prefetchRuns(bond);
        for (; next + 2 * stride < count; ++next) {
            prefetchRuns(next + 2 * stride);
            hwy::Prefetch(links + hop(links, from[next + stride]));
            hwy::Prefetch(links + hop(links, to[next + stride]));
            advance();
        }
    }
    for (; next < count; ++next)
        advance();
    joinPair(links, ends, merged);
}

template <class To>
inline void joinAndTrack(std::int32_t* links, std::uint32_t runs, const std::uint32_t* from, To to,
                         std::size_t count, ClusterMoments& moments) {
    // Half of (a + b)² − a² − b², and half of (a + b)⁴ − a⁴ − b⁴.
    std::int64_t squares = 0;
    double fourths = 0;
    std::int64_t lowest = -moments.largest;
    joinPairs(links, runs, from, to, count, [&](std::int64_t a, std::int64_t b) {
        squares += a * b;
        fourths += static_cast<double>(a * b) * static_cast<double>(2 * (a + b) * (a + b) - a * b);
        lowest = std::min(lowest, a + b);
    });
    moments.squares += static_cast<double>(2 * squares);
    moments.fourths += 2 * fourths;
    moments.largest = static_cast<std::int32_t>(-lowest);
}

/// The run after each of a list, round the ring.
struct FollowingRuns {
    const std::uint32_t* list;
    std::uint32_t runs;

    std::uint32_t operator[](std::size_t i) const { return list[i] + 1 == runs ? 0 : list[i] + 1; }
};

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
    const auto ignore = [](Link, Link) {};
    joinPair(m_links.data(), Ends(m_links.data(), 0, m_runs - 1), ignore);
}

void ClusterForest::join(const std::uint32_t* from, const std::uint32_t* to, std::size_t count) {
    joinPairs(m_links.data(), m_runs, from, to, count, [](Link, Link) {});
}

void ClusterForest::join(const std::uint32_t* from, const std::uint32_t* to, std::size_t count,
                         ClusterMoments& moments) {
    joinAndTrack(m_links.data(), m_runs, from, to, count, moments);
}

void ClusterForest::joinToNext(const std::uint32_t* from, std::size_t count, ClusterMoments& moments) {
    joinAndTrack(m_links.data(), m_runs, from, FollowingRuns{from, m_runs}, count, moments);
}

void ClusterForest::findRoots(std::uint32_t firstRun, std::size_t count, std::uint32_t* roots) const {
    const std::int32_t* const links = m_links.data();
    for (std::uint32_t i = 0; i < count; ++i)
        roots[i] = static_cast<std::uint32_t>(climb(links, hop(links, hop(links, hop(links, firstRun + i)))));
}

void ClusterForest::contract(ClusterForest& clusters, std::uint32_t* clusterOfRun) const {
    const std::int32_t* const links = m_links.data();
    std::int32_t* const sizes = clusters.m_links.reserve(m_runs);
    std::uint32_t count = 0;
    for (std::uint32_t run = 0; run < m_runs; ++run) {
        clusterOfRun[run] = count;
        sizes[count] = links[run];
        count += static_cast<std::uint32_t>(links[run]) >> 31;
    }
    clusters.m_runs = count;
    for (std::uint32_t run = 0; run < m_runs; ++run)
        clusterOfRun[run] = clusterOfRun[climb(links, hop(links, hop(links, hop(links, run))))];
}

void ClusterForest::beginRenumbering(ClusterForest& touched) const {
    touched.m_links.reserve(m_runs);
    touched.m_runs = 0;
}

void ClusterForest::renumber(std::uint32_t* runs, std::size_t count, ClusterForest& touched) {
    // A root that has its number keeps it in place of its size, as a link below that of any cluster.
    constexpr Link firstNumber = -(Link{1} << 30);
    std::int32_t* const links = m_links.data();
    std::int32_t* const sizes = touched.m_links.data();
    for (std::size_t i = 0; i < count; ++i)
        runs[i] = static_cast<std::uint32_t>(climb(links, hop(links, hop(links, hop(links, runs[i])))));
    Link next = touched.m_runs;
    for (std::size_t i = 0; i < count; ++i) {
        const Link link = links[runs[i]];
        const Link number = ifNegative(firstNumber - link, next, firstNumber - link);
        sizes[next] = static_cast<std::int32_t>(link);
        next += static_cast<Link>(link > firstNumber);
        links[runs[i]] = static_cast<std::int32_t>(firstNumber - number);
        runs[i] = static_cast<std::uint32_t>(number);
    }
    touched.m_runs = static_cast<std::uint32_t>(next);
}

void ClusterForest::copyJoins(const ClusterForest& other) {
    m_runs = other.m_runs;
    std::copy_n(other.m_links.data(), m_runs, m_links.reserve(m_runs));
}

} // namespace lrperc
