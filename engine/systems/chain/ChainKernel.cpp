#include "engine/systems/chain/ChainKernel.h"

#include "engine/systems/chain/ChainPairs.h"
#include "engine/systems/chain/FreeNeighbours.h"

#include <algorithm>

namespace lrperc {

bool SecondNeighbours::joinFirst(const ChainGeometry& geometry, RandomWords& random, ClusterForest& forest,
                                 const RunControl& control) {
    m_sites = geometry.sites;
    const Size slotCount = geometry.longestBond() < 2 ? 0 : ChainPairs(m_sites, geometry.boundary).pairs(2);
    const std::size_t words = wordsForBits(slotCount);
    std::uint32_t* const open = m_open.reserve(words);
    random.drawBits(m_chances.min, open, slotCount);
    constexpr std::size_t wordsAtOnce = BondBlock::capacity / 32;
    for (std::size_t word = 0; word < words; word += wordsAtOnce) {
        locate(simd::operations().listBits(open + word, std::min(words - word, wordsAtOnce),
                                           static_cast<std::uint32_t>(32 * word), m_block.from.data()),
               forest);
        forest.join(m_block.from.data(), m_block.to.data(), m_block.count);
        if (!control.proceed())
            return false;
    }
    return m_chances.points == 1 || m_late.draw(random, m_chances, slotCount, open, control);
}

bool SecondNeighbours::joinStep(int step, ClusterForest& forest, ClusterMoments& moments,
                                const RunControl& control) {
    for (std::span<const std::uint32_t> left = m_late.opening(step); !left.empty();
         left = left.subspan(m_block.count)) {
        const std::size_t count = std::min(left.size(), BondBlock::capacity);
        std::ranges::copy(left.first(count), m_block.from.begin());
        locate(count, forest);
        forest.join(m_block.from.data(), m_block.to.data(), count, moments);
        if (!control.proceed())
            return false;
    }
    return true;
}

void SecondNeighbours::locate(std::size_t count, const ClusterForest& forest) {
    for (std::size_t i = 0; i < count; ++i) {
        const Size end = m_block.from[i] + 2;
        m_block.to[i] = end < m_sites ? end : end - m_sites;
    }
    m_block.count = count;
    forest.locate(m_block);
}

ChainKernel::ChainKernel(const Parameters& parameters)
    : PercolationKernel(parameters.grid), m_sigma(parameters.sigma), m_boundary(parameters.boundary),
      m_neighbourChance(neighbourChance(parameters)) {
    if (m_neighbourChance)
        m_second.emplace(m_grid, certainControl(m_sigma));
}

bool ChainKernel::realize(Size size, const RunControl& control) {
    const ChainGeometry geometry{
        .sites = size, .boundary = m_boundary, .sigma = m_sigma, .shortestBond = m_second ? 3U : 2U};
    ChainBonds& bonds = m_bonds.try_emplace(size, geometry, m_grid).first->second;

    // Bit i is the closed bond before site i; bit 0 is the one that closes a ring.
    std::uint32_t* const starts = m_runStarts.reserve(wordsForBits(size));
    m_random.drawBits(1 - m_neighbourChance.value_or(m_grid.min), starts, size);
    const bool wrapIsOpen = geometry.wraps() && !testBit(starts, 0);
    setBit(starts, 0);
    if (!control.proceed())
        return false;
    m_forest.reset(starts, size);
    if (wrapIsOpen)
        m_forest.joinEnds();

    const bool done = bonds.drawFirst(m_random, m_block, [&] {
        m_forest.locate(m_block);
        m_forest.join(m_block.from.data(), m_block.to.data(), m_block.count);
        return control.proceed();
    });
    if (!done || (m_second && !m_second->joinFirst(geometry, m_random, m_forest, control)))
        return false;
    m_moments.front() = m_forest.moments();
    return m_grid.points == 1 || addSteps(bonds, geometry.wraps() && !wrapIsOpen, control);
}

bool ChainKernel::addSteps(ChainBonds& bonds, bool wrapIsClosed, const RunControl& control) {
    // Slot k is the bond from run k to the next.
    if (!m_second &&
        !m_late.draw(m_random, m_grid, m_forest.runs() - (wrapIsClosed ? 0 : 1), nullptr, control))
        return false;
    bonds.planSteps(m_random);
    ClusterMoments moments = m_moments.front();
    std::uint64_t joined = 0;
    std::size_t next = m_block.count = 0;
    for (int step = 0; step + 1 < m_grid.points; ++step) {
        if (m_second ? !m_second->joinStep(step, m_forest, moments, control)
                     : !addNeighbours(m_late.opening(step), moments, control))
            return false;
        while (joined < bonds.endOfStep(step)) {
            if (next == m_block.count) {
                if (!control.proceed())
                    return false;
                bonds.drawSteps(m_random, m_block);
                m_forest.locate(m_block);
                next = 0;
            }
            const std::size_t count =
                std::min<std::uint64_t>(bonds.endOfStep(step) - joined, m_block.count - next);
            m_forest.join(&m_block.from[next], &m_block.to[next], count, moments);
            next += count;
            joined += count;
        }
        m_moments[step + 1] = moments;
    }
    return true;
}

bool ChainKernel::addNeighbours(std::span<const std::uint32_t> runs, ClusterMoments& moments,
                                const RunControl& control) {
    constexpr std::size_t atOnce = 4096;
    for (std::size_t done = 0; done < runs.size(); done += atOnce) {
        m_forest.joinToNext(&runs[done], std::min(runs.size() - done, atOnce), moments);
        if (!control.proceed())
            return false;
    }
    return true;
}

} // namespace lrperc
