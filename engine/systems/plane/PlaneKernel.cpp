#include "engine/systems/plane/PlaneKernel.h"

#include <algorithm>
#include <cmath>

namespace lrperc {

double PlaneShape::weight(Size along, Size across) const {
    return std::pow(along * along + across * across, -1 - sigma / 2);
}

std::vector<PlaneTable::Cell> PlaneTable::cellsOf(const PlaneShape& shape) {
    // A wide cell lies at least this many widths away. More would leave fewer doubts, but need more codes.
    constexpr Size gap = 12;
    constexpr Size wideLevels = 8;
    static_assert((2 * gap << wideLevels) > maxSide &&
                  (4 + 3 * wideLevels) * gap * gap < 1U << simd::PlaneLayout::codeBits);

    std::vector<Cell> cells(1); // The doubtful code.
    for (std::uint32_t shift = 0; shift <= wideLevels; ++shift)
        for (Size i = 0; i < 2 * gap && i << shift < shape.reach(); ++i)
            for (Size j = 0; j < 2 * gap && j << shift <= shape.reach(); ++j) {
                // Nearer offsets belong to narrower cells, and the nearest of all to the neighbours' own
                // bonds.
                if (std::max(i, j) < (shift == 0 ? 1 : gap))
                    continue;
                const Size along = (i << shift) + 1;
                cells.push_back({.along = along,
                                 .across = j << shift,
                                 .shift = shift,
                                 .weight = shape.weight(along, j << shift)});
            }
    return cells;
}

PlaneTable::PlaneTable(const PlaneShape& shape, const BondTable::Rate& lowestRate,
                       const BondTable::Rate& highestRate)
    : m_shape(shape), m_cells(cellsOf(shape)), m_packedCells(m_cells.size()) {
    using Layout = simd::PlaneLayout;
    for (const Cell& cell : m_cells)
        m_drawsPerSite += highestRate(cell.weight) * cell.offsets();

    std::vector<std::uint64_t> shares(std::size_t{1} << Layout::codeBits);
    std::vector<double> doubtfulWeights(m_cells.size());
    shares[Layout::doubtful] = std::uint64_t{1} << 32;
    for (std::size_t code = 1; code < m_cells.size() && m_drawsPerSite > 0; ++code) {
        Cell& cell = m_cells[code];
        m_packedCells[code] = Layout::cell(cell.along, cell.across, cell.shift);
        const Size along = cell.along + cell.width() - 1;
        const Size across = cell.across + cell.width() - 1;
        // Half-way round a torus two offsets name one pair, and beyond it none does.
        if (!shape.periodic || 2 * std::max(along, across) < shape.side)
            shares[code] = static_cast<std::uint64_t>(lowestRate(shape.weight(along, across)) *
                                                      cell.offsets() / m_drawsPerSite * 0x1p32);
        shares[Layout::doubtful] -= shares[code];
        cell.sureRate = static_cast<double>(shares[code]) * 0x1p-32 * m_drawsPerSite / cell.offsets();
        cell.doubtfulRate = std::max(0.0, highestRate(cell.weight) - cell.sureRate);
        doubtfulWeights[code] = cell.doubtfulRate * cell.offsets();
    }
    m_doubtfulCodes = AliasTable(doubtfulWeights);
    m_aliases = packedAliasColumns(std::move(shares), Layout::codeBits);
}

double PlaneTable::meanDraws(Size siteCount) const {
    // Makes up for the words that are rejected to keep positions uniform.
    return m_drawsPerSite * siteCount / (1 - ((0U - siteCount) % siteCount) * 0x1p-32);
}

std::size_t PlaneTable::place(RandomWords& random, SiteRange range, BondBlock& block,
                              std::uint32_t* doubtful) const {
    const simd::PlaneLayout layout{.aliases = m_aliases.data(),
                                   .cells = m_packedCells.data(),
                                   .side = m_shape.side,
                                   .periodic = m_shape.periodic,
                                   .firstSite = range.first,
                                   .siteRange = range.count};
    return m_operations.placePlaneBonds(layout, random.take(3 * simd::roundUp(block.count)), block.count,
                                        block.from.data(), block.to.data(), doubtful);
}

std::optional<PlaneTable::Proposal> PlaneTable::propose(RandomWords& random, Size start) const {
    const Cell& cell = m_cells[m_doubtfulCodes.draw(random.next())];
    const std::uint64_t word = random.next();
    const Size along = cell.along + static_cast<Size>(word & (cell.width() - 1));
    const Size across = cell.across + static_cast<Size>(word >> 32 & (cell.width() - 1));
    if (std::max(along, across) > m_shape.reach())
        return {};
    const Size side = m_shape.side;
    const bool turned = word >> 63 != 0;
    // One side is added, so that a step to the left stays positive.
    const Size column = start % side + (turned ? side - across : side + along);
    const Size row = start / side + (turned ? along : across);
    if (!m_shape.periodic && (column < side || column >= 2 * side || row >= side))
        return {};
    const auto ways = [&](Size offset) { return m_shape.periodic && 2 * offset == side ? 2 : 1; };
    return Proposal{.end = row % side * side + column % side,
                    .weight = cell.shift == 0 ? cell.weight : m_shape.weight(along, across),
                    .neededRate =
                        ways(along) * ways(across) * (cell.sureRate + random.uniform() * cell.doubtfulRate)};
}

bool PlaneKernel::joinFirstLongBonds(Size side, const RunControl& control) {
    const PlaneShape shape(side, m_parameters.boundary, m_parameters.sigma);
    m_bonds = &m_bondsBySide.try_emplace(side, shape, m_grid).first->second;
    m_bonds->planSteps(m_random);
    m_joined = 0;
    return m_bonds->drawFirst(m_random, m_block, [this, &control] {
        m_forest.locate(m_block);
        m_forest.join(m_block.from.data(), m_block.to.data(), m_block.count);
        return control.proceed();
    });
}

bool PlaneKernel::joinLongBonds(int step, ClusterMoments& moments, const RunControl& control) {
    const std::uint64_t end = m_bonds->endOfStep(step);
    while (m_joined < end) {
        const std::size_t next = m_joined % BondBlock::capacity;
        if (next == 0) {
            if (!control.proceed())
                return false;
            m_bonds->drawSteps(m_random, m_stepBlock);
            m_forest.locate(m_stepBlock);
        }
        const std::size_t count = std::min<std::uint64_t>(end - m_joined, m_stepBlock.count - next);
        m_forest.join(&m_stepBlock.from[next], &m_stepBlock.to[next], count, moments);
        m_joined += count;
    }
    return true;
}

} // namespace lrperc
