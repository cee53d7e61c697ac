#include "engine/systems/chain/NestedKernel.h"

#include "engine/systems/chain/ChainPairs.h"
#include "engine/systems/chain/FreeNeighbours.h"

#include <algorithm>

namespace lrperc {
namespace {

/// Returns a stretch of sites that holds a few blocks of bonds, or else all sites.
Size stretchFor(const BondTable& table, Size sites) {
    constexpr double bondsInStretch = 4 * BondBlock::capacity;
    Size stretch = 8192;
    while (stretch < sites && table.meanDraws(stretch) < bondsInStretch)
        stretch *= 2;
    return std::min(stretch, sites);
}

/// Returns a fresh word for the first twin, and for the second the complement of the first one's.
std::uint64_t twinWord(bool second, std::uint64_t& word, RandomWords& random) {
    return word = second ? ~word : random.next();
}

} // namespace

TwinBonds::TwinBonds(const ChainGeometry& geometry, double control)
    : m_sites(geometry.sites), m_rate{0, control}, m_table(geometry, m_rate, m_rate),
      m_stretch(stretchFor(m_table, m_sites)),
      m_fullStretch(CountQuantiles::poisson(m_table.meanDraws(m_stretch))),
      m_lastStretch(CountQuantiles::poisson(m_table.meanDraws((m_sites - 1) % m_stretch + 1))),
      m_words((m_sites - 1) / m_stretch + 1) {}

template <class Use>
bool TwinBonds::draw(bool second, RandomWords& random, BondBlock& block, Use use) {
    Size first = 0;
    for (std::uint64_t& word : m_words) {
        const SiteRange range{first, std::min(m_stretch, m_sites - first)};
        first += range.count;
        const CountQuantiles& counts = first < m_sites ? m_fullStretch : m_lastStretch;
        for (std::uint64_t left = counts.at(twinWord(second, word, random)); left > 0; left -= block.count) {
            m_table.draw(random, range, std::min<std::uint64_t>(left, BondBlock::capacity), block,
                         [this](double weight, std::size_t) { return m_rate(weight); });
            if (!use())
                return false;
        }
    }
    return true;
}

NestedKernel::NestedKernel(const Parameters& parameters) : m_parameters(parameters) {}

double NestedKernel::extraBytes(const Parameters& parameters) {
    const Size size = parameters.sizes.back();
    const NestedTree tree = nestedTreeFor(parameters, size);
    const auto levels = static_cast<double>(tree.starts.size() + 1);
    const double runs = size * (1 - neighbourChance(parameters).value_or(parameters.grid.min));
    // A run has its cluster's number, and a link in each forest up to the crown. A listed bond stands in two
    // lists that may double as they grow, and each of its ends in each forest of the crown.
    constexpr double runBytes = 4.5;
    const double listedBondBytes = 32 + 8 * (levels - static_cast<double>(tree.crown));
    constexpr double tableBytes = 1e5;
    return runs * runBytes * static_cast<double>(tree.crown + 3) + tree.listedBonds * listedBondBytes +
           tableBytes * levels * static_cast<double>(parameters.sizes.size());
}

NestedKernel::Tables NestedKernel::makeTables(Size size) const {
    const Grid& grid = m_parameters.grid;
    const std::optional<double> p1 = neighbourChance(m_parameters);
    const ChainGeometry geometry{size, m_parameters.boundary, m_parameters.sigma, p1 ? 3U : 2U};
    const auto lengths = [&geometry](Size shortest, Size firstLeftOut) {
        return ChainGeometry{geometry.sites, geometry.boundary, geometry.sigma, shortest, firstLeftOut};
    };
    const auto likelyPairs = [](Size count, const Grid& chances) {
        return LikelyPairs{count, chances, CountQuantiles::binomial(count, chances.min)};
    };
    const NestedTree tree = nestedTreeFor(m_parameters, size);
    std::vector<Size> starts = tree.starts;
    Tables tables{.geometry = geometry,
                  .neighbours = likelyPairs(size, p1 ? Grid{*p1, *p1} : grid),
                  .secondNeighbours = {},
                  .levels = {},
                  .crown = tree.crown,
                  .sharedSteps = {lengths(geometry.shortestBond, starts.back()), grid},
                  .leafSteps = {lengths(starts.back(), geometry.firstLeftOut), grid}};
    if (const double certain = certainControl(geometry.sigma); p1)
        tables.secondNeighbours =
            likelyPairs(geometry.longestBond() < 2 ? 0 : ChainPairs(size, geometry.boundary).pairs(2),
                        {grid.min / certain, grid.max / certain, grid.points});
    starts.push_back(geometry.firstLeftOut);
    for (Size shortest = geometry.shortestBond; const Size next : starts)
        tables.levels.emplace_back(lengths(std::exchange(shortest, next), next), grid.min);
    return tables;
}

bool NestedKernel::run(Task& task, Seed seed, const RunControl& control) {
    if (!m_tables.contains(task.size))
        m_tables.emplace(task.size, makeTables(task.size));
    Tables& tables = m_tables.at(task.size);
    m_control = &control;
    m_forests.resize(tables.levels.size());
    const auto points = static_cast<std::size_t>(m_parameters.grid.points);
    const double leaves = std::ldexp(1, static_cast<int>(tables.levels.size()));
    for (Count i = 0; i < task.count; ++i) {
        m_random.restart({seed, Purpose::Nested, task.size, task.first + i * PercolationKernel::bins});
        if (!sample(tables))
            return false;
        for (std::size_t index = 0; index < m_sums.size(); ++index) {
            const bool isRatio = index / points == PercolationKernel::Cumulant;
            task.bin.sums[index] += m_sums[index] / (isRatio ? leaves : leaves * task.size);
        }
    }
    return true;
}

bool NestedKernel::sample(Tables& tables) {
    m_sums.assign(3 * static_cast<std::size_t>(m_parameters.grid.points), 0);
    return std::ranges::all_of(std::array{false, true}, [&](bool second) {
        if (!m_control->proceed() || !joinLevelZero(tables, second))
            return false;
        const ClusterMoments moments = m_runs.moments();
        m_runs.contract(m_forests.front(), m_clusterOfRun.reserve(m_runs.runs()));
        return listSharedSteps(tables) && descend(tables, 1, m_forests.front(), moments);
    });
}

bool NestedKernel::joinLevelZero(Tables& tables, bool second) {
    const Size sites = tables.geometry.sites;
    const auto openCount = [&](LikelyPairs& pairs) {
        return pairs.open.at(twinWord(second, pairs.word, m_random));
    };
    // Bit i is the closed bond before site i; bit 0 is the one that closes a ring.
    std::uint32_t* const starts = m_runStarts.reserve(wordsForBits(sites));
    m_random.drawBits(1 - tables.neighbours.chances.min, starts, sites, sites - openCount(tables.neighbours));
    const bool wrapIsOpen = tables.geometry.wraps() && !testBit(starts, 0);
    m_wrapIsClosed = tables.geometry.wraps() && !wrapIsOpen;
    setBit(starts, 0);
    if (!m_control->proceed())
        return false;
    m_runs.reset(starts, sites);
    if (wrapIsOpen)
        m_runs.joinEnds();

    const auto joinBlock = [this] {
        m_runs.locate(m_block);
        m_runs.join(m_block.from.data(), m_block.to.data(), m_block.count);
        return m_control->proceed();
    };
    if (std::optional<LikelyPairs>& pairs = tables.secondNeighbours) {
        const std::size_t words = wordsForBits(pairs->count);
        std::uint32_t* const open = m_openSeconds.reserve(words);
        m_random.drawBits(pairs->chances.min, open, pairs->count, openCount(*pairs));
        constexpr std::size_t wordsAtOnce = BondBlock::capacity / 32;
        for (std::size_t word = 0; word < words; word += wordsAtOnce) {
            reachSecondNeighbours(
                simd::operations().listBits(open + word, std::min(words - word, wordsAtOnce),
                                            static_cast<std::uint32_t>(32 * word), m_block.from.data()),
                sites);
            if (!joinBlock())
                return false;
        }
    }
    return tables.levels.front().draw(second, m_random, m_block, joinBlock);
}

void NestedKernel::reachSecondNeighbours(std::size_t count, Size sites) {
    for (std::size_t i = 0; i < count; ++i) {
        const Size end = m_block.from[i] + 2;
        m_block.to[i] = end < sites ? end : end - sites;
    }
    m_block.count = count;
}

void NestedKernel::locate(BondBlock& block) const {
    m_runs.locate(block);
    const std::uint32_t* const clusterOfRun = m_clusterOfRun.data();
    for (std::size_t i = 0, count = block.count; i < count; ++i) {
        block.from[i] = clusterOfRun[block.from[i]];
        block.to[i] = clusterOfRun[block.to[i]];
    }
}

bool NestedKernel::listStep(Steps& steps, int step, BondLists& lists) {
    if (step == 0) {
        steps.planSteps(m_random);
        m_stepsUsed = 0;
    }
    for (const std::uint64_t end = steps.endOfStep(step); m_stepsUsed < end;) {
        const std::size_t next = m_stepsUsed % BondBlock::capacity;
        if (next == 0) {
            if (!m_control->proceed())
                return false;
            steps.drawSteps(m_random, m_stepBlock);
            locate(m_stepBlock);
        }
        const std::size_t count = std::min<std::uint64_t>(end - m_stepsUsed, m_stepBlock.count - next);
        lists.add(&m_stepBlock.from[next], &m_stepBlock.to[next], count);
        m_stepsUsed += count;
    }
    lists.endList();
    return true;
}

bool NestedKernel::listSharedSteps(Tables& tables) {
    const Grid& grid = m_parameters.grid;
    m_shared.clear();
    if (grid.points == 1)
        return true;
    // A slot of the neighbours is the bond from a run to the next.
    const std::optional<LikelyPairs>& seconds = tables.secondNeighbours;
    if (seconds ? !m_late.draw(m_random, seconds->chances, seconds->count, m_openSeconds.data(), *m_control)
                : !m_late.draw(m_random, grid, m_runs.runs() - (m_wrapIsClosed ? 0 : 1), nullptr, *m_control))
        return false;
    for (int step = 0; step + 1 < grid.points; ++step) {
        for (auto left = m_late.opening(step); !left.empty(); left = left.subspan(m_block.count)) {
            m_block.count = std::min(left.size(), BondBlock::capacity);
            if (seconds) {
                std::ranges::copy(left.first(m_block.count), m_block.from.begin());
                reachSecondNeighbours(m_block.count, tables.geometry.sites);
                locate(m_block);
            } else {
                for (std::size_t i = 0; i < m_block.count; ++i) {
                    m_block.from[i] = m_clusterOfRun[left[i]];
                    m_block.to[i] = m_clusterOfRun[left[i] + 1 < m_runs.runs() ? left[i] + 1 : 0];
                }
            }
            m_shared.add(m_block.from.data(), m_block.to.data(), m_block.count);
            if (!m_control->proceed())
                return false;
        }
        if (!listStep(tables.sharedSteps, step, m_shared))
            return false;
    }
    return true;
}

// NOLINTNEXTLINE(misc-no-recursion)
bool NestedKernel::descend(Tables& tables, std::size_t level, ClusterForest& forest,
                           const ClusterMoments& moments) {
    if (level == tables.crown)
        return measureCrown(tables, forest, moments);
    // Copying the clusters is quicker than undoing joins, and lets the joins compress their paths.
    m_forests[level].copyJoins(forest);
    for (const bool second : {false, true}) {
        ClusterForest& own = second ? forest : m_forests[level];
        ClusterMoments grown = moments;
        const bool drawn = tables.levels[level].draw(second, m_random, m_block, [&] {
            locate(m_block);
            own.join(m_block.from.data(), m_block.to.data(), m_block.count, grown);
            return m_control->proceed();
        });
        if (!drawn || !descend(tables, level + 1, own, grown))
            return false;
    }
    return true;
}

bool NestedKernel::measureCrown(Tables& tables, ClusterForest& forest, const ClusterMoments& moments) {
    m_crown.clear();
    m_nextList = 0;
    if (!listCrown(tables, tables.crown))
        return false;
    // Two leaves would not repay the renumbering.
    if (tables.crown + 1 == tables.levels.size())
        return walkCrown(m_crown, m_shared, tables.crown, forest, moments);
    forest.beginRenumbering(m_touched);
    return m_touchingShared.takeRenumbered(m_shared, forest, m_touched, *m_control) &&
           m_touchingCrown.takeRenumbered(m_crown, forest, m_touched, *m_control) &&
           walkCrown(m_touchingCrown, m_touchingShared, tables.crown, m_touched, moments);
}

// NOLINTNEXTLINE(misc-no-recursion)
bool NestedKernel::listCrown(Tables& tables, std::size_t level) {
    const bool isLeaf = level + 1 == tables.levels.size();
    for (const bool second : {false, true}) {
        bool done = tables.levels[level].draw(second, m_random, m_block, [this] {
            locate(m_block);
            m_crown.add(m_block.from.data(), m_block.to.data(), m_block.count);
            return m_control->proceed();
        });
        m_crown.endList();
        for (int step = 0; done && isLeaf && step + 1 < m_parameters.grid.points; ++step)
            done = listStep(tables.leafSteps, step, m_crown);
        if (!done || (!isLeaf && !listCrown(tables, level + 1)))
            return false;
    }
    return true;
}

// NOLINTNEXTLINE(misc-no-recursion)
bool NestedKernel::walkCrown(const BondLists& crown, const BondLists& shared, std::size_t level,
                             ClusterForest& forest, const ClusterMoments& moments) {
    const bool isLeaf = level + 1 == m_forests.size();
    m_forests[level].copyJoins(forest);
    for (ClusterForest* const own : {&m_forests[level], &forest}) {
        ClusterMoments grown = moments;
        if (!m_control->proceed() || !crown.join(m_nextList++, *own, grown, *m_control) ||
            (!isLeaf && !walkCrown(crown, shared, level + 1, *own, grown)))
            return false;
        for (int point = 0; isLeaf && point < m_parameters.grid.points; ++point) {
            if (point > 0 && !(shared.join(point - 1, *own, grown, *m_control) &&
                               crown.join(m_nextList++, *own, grown, *m_control)))
                return false;
            record(point, grown);
        }
    }
    return true;
}

void NestedKernel::record(int point, const ClusterMoments& moments) {
    using enum PercolationKernel::Sum;
    const auto points = static_cast<std::size_t>(m_parameters.grid.points);
    m_sums[MeanClusterSize * points + point] += moments.squares;
    m_sums[Cumulant * points + point] += moments.fourths / (moments.squares * moments.squares);
    m_sums[LargestFraction * points + point] += moments.largest;
}

} // namespace lrperc
