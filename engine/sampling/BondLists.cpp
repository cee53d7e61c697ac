#include "engine/sampling/BondLists.h"

#include <algorithm>

namespace lrperc {

void BondLists::clear() {
    m_count = 0;
    m_starts.resize(1);
}

void BondLists::add(const std::uint32_t* from, const std::uint32_t* to, std::size_t count) {
    if (m_from.size() < m_count + count) {
        m_from.resize(m_count + count);
        m_to.resize(m_count + count);
    }
    std::size_t next = m_count;
    for (std::size_t i = 0; i < count; ++i) {
        m_from[next] = from[i];
        m_to[next] = to[i];
        next += static_cast<std::size_t>(from[i] != to[i]);
    }
    m_count = next;
}

bool BondLists::join(std::size_t list, ClusterForest& forest, ClusterMoments& moments,
                     const RunControl& control) const {
    constexpr std::size_t atOnce = 4096;
    for (std::size_t first = m_starts[list], end = m_starts[list + 1]; first < end; first += atOnce) {
        if (first > m_starts[list] && !control.proceed())
            return false;
        forest.join(&m_from[first], &m_to[first], std::min(end - first, atOnce), moments);
    }
    return true;
}

bool BondLists::takeRenumbered(const BondLists& other, ClusterForest& forest, ClusterForest& touched,
                               const RunControl& control) {
    clear();
    BondBlock block;
    for (std::size_t list = 1; list < other.m_starts.size(); ++list) {
        for (std::size_t first = other.m_starts[list - 1]; first < other.m_starts[list];
             first += block.count) {
            block.count = std::min(other.m_starts[list] - first, BondBlock::capacity);
            std::copy_n(&other.m_from[first], block.count, block.from.data());
            std::copy_n(&other.m_to[first], block.count, block.to.data());
            forest.renumber(block.from.data(), block.count, touched);
            forest.renumber(block.to.data(), block.count, touched);
            add(block.from.data(), block.to.data(), block.count);
            if (!control.proceed())
                return false;
        }
        endList();
    }
    return true;
}

} // namespace lrperc
