#pragma once

#include "engine/systems/Geometry.h"

#include <span>

namespace lrperc {

/// Finds shortest paths along bonds by breadth-first search. It can search each cluster once, which together
/// takes a time in proportion to the sites and the bonds.
class PathSearch {
public:
    static constexpr Site unreached = UINT32_MAX;

    PathSearch(Site sites, std::span<const PictureBond> bonds);

    /// Searches the cluster of `origin`, and returns its sites in the order of their steps. The list is valid
    /// until the next search.
    std::span<const Site> from(Site origin);
    /// Returns the fewest bonds that lead to a site from the origin of its cluster's search, or `unreached`.
    Site steps(Site site) const { return m_steps[site]; }
    /// Returns the sites that share a bond with this one.
    std::span<const Site> neighbours(Site site) const {
        return std::span(m_neighbours).subspan(m_first[site], m_first[site + 1] - m_first[site]);
    }

private:
    std::vector<std::size_t> m_first; ///< It says where each site's part of m_neighbours begins.
    std::vector<Site> m_neighbours;
    std::vector<Site> m_steps;
    std::vector<Site> m_reached;
};

} // namespace lrperc
