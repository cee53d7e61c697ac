#include "engine/systems/sites/SitesKernel.h"

#include <algorithm>

namespace lrperc {
namespace {

ClusterMoments withoutEmptySites(const ClusterMoments& moments, std::size_t empty, std::uint32_t sites) {
    const auto singles = static_cast<double>(empty);
    return {moments.squares - singles, moments.fourths - singles, empty < sites ? moments.largest : 0};
}

} // namespace

bool SitesKernel::realize(Size size, const RunControl& control) {
    m_side = size;
    m_sites = sitesOf(size);
    const std::size_t words = wordsForBits(m_sites);
    const std::size_t padded = words + wordsForBits(size) + 1;
    m_occupied = m_occupiedWords.reserve(padded);
    m_random.drawBits(m_grid.min, m_occupied, m_sites);
    std::fill(m_occupied + words, m_occupied + padded, 0);
    std::size_t empty = m_sites - simd::operations().countBits(m_occupied, words);

    findRuns();
    if (!control.proceed() || !joinRows(control))
        return false;
    ClusterMoments moments = m_forest.moments();
    m_block.count = 0;
    if (m_wraps)
        joinEdges(moments);
    m_moments.front() = withoutEmptySites(moments, empty, m_sites);
    if (m_grid.points > 1 && !m_late.draw(m_random, m_grid, m_sites, m_occupied, control))
        return false;
    for (int step = 0; step + 1 < m_grid.points; ++step) {
        if (!occupy(m_late.opening(step), moments, control))
            return false;
        empty -= m_late.opening(step).size();
        m_moments[step + 1] = withoutEmptySites(moments, empty, m_sites);
    }
    return true;
}

void SitesKernel::findRuns() {
    const std::size_t words = wordsForBits(m_sites);
    std::uint32_t* const starts = m_runStarts.reserve(words);
    std::uint32_t before = 0;
    for (std::size_t word = 0; word < words; ++word) {
        starts[word] = ~(m_occupied[word] & (m_occupied[word] << 1 | before >> 31));
        before = m_occupied[word];
    }
    clearTail(starts, m_sites);
    for (std::uint32_t site = 0; site < m_sites; site += m_side)
        setBit(starts, site);
    m_forest.reset(starts, m_sites);
}

bool SitesKernel::joinRows(const RunControl& control) {
    const std::size_t words = wordsForBits(m_sites);
    const auto rowBelow = [this](const std::uint32_t* bits, std::size_t word) {
        const std::uint32_t* const first = bits + word + m_side / 32;
        return static_cast<std::uint32_t>((std::uint64_t{first[1]} << 32 | first[0]) >> m_side % 32);
    };
    // Two runs that touch along several sites need one bond, at the first of these.
    std::uint32_t* const contacts = m_contacts.reserve(words);
    std::uint32_t before = 0;
    for (std::size_t word = 0; word < words; ++word) {
        const std::uint32_t touching = m_occupied[word] & rowBelow(m_occupied, word);
        contacts[word] = touching & (m_runStarts[word] | ~(touching << 1 | before >> 31));
        before = touching;
    }
    constexpr std::size_t wordsAtOnce = BondBlock::capacity / 32;
    alignas(64) std::array<std::uint32_t, BondBlock::capacity + simd::lanes> listed;
    for (std::size_t word = 0; word < words; word += wordsAtOnce) {
        m_block.count = simd::operations().listBits(contacts + word, std::min(words - word, wordsAtOnce),
                                                    static_cast<std::uint32_t>(32 * word), listed.data());
        for (std::size_t i = 0; i < m_block.count; ++i) {
            m_block.from[i] = listed[i];
            m_block.to[i] = listed[i] + m_side;
        }
        m_forest.locate(m_block);
        m_forest.join(m_block.from.data(), m_block.to.data(), m_block.count);
        if (!control.proceed())
            return false;
    }
    return true;
}

void SitesKernel::joinEdges(ClusterMoments& moments) {
    for (std::uint32_t line = 0; line < m_side; ++line) {
        if (const std::uint32_t left = line * m_side; testBit(m_occupied, left))
            offerBond(left, left + m_side - 1);
        if (testBit(m_occupied, line))
            offerBond(line, line + m_sites - m_side);
        if (m_block.count + 2 > BondBlock::capacity)
            joinBlock(moments);
    }
    joinBlock(moments);
}

bool SitesKernel::occupy(std::span<const std::uint32_t> sites, ClusterMoments& moments,
                         const RunControl& control) {
    // At an open edge the site itself, which is still empty, stands for the neighbour that it lacks.
    const std::uint32_t acrossRow = m_wraps ? m_side - 1 : 0;
    const std::uint32_t acrossColumn = m_wraps ? m_sites - m_side : 0;
    for (const std::uint32_t site : sites) {
        const std::uint32_t column = site % m_side;
        offerBond(site, column > 0 ? site - 1 : site + acrossRow);
        offerBond(site, column + 1 < m_side ? site + 1 : site - acrossRow);
        offerBond(site, site >= m_side ? site - m_side : site + acrossColumn);
        offerBond(site, site + m_side < m_sites ? site + m_side : site - acrossColumn);
        setBit(m_occupied, site);
        if (m_block.count + 4 > BondBlock::capacity) {
            joinBlock(moments);
            if (!control.proceed())
                return false;
        }
    }
    joinBlock(moments);
    return true;
}

void SitesKernel::offerBond(std::uint32_t from, std::uint32_t to) {
    m_block.from[m_block.count] = from;
    m_block.to[m_block.count] = to;
    m_block.count += testBit(m_occupied, to) ? 1 : 0;
}

void SitesKernel::joinBlock(ClusterMoments& moments) {
    m_forest.locate(m_block);
    m_forest.join(m_block.from.data(), m_block.to.data(), m_block.count, moments);
    m_block.count = 0;
}

} // namespace lrperc
