#include "engine/picture/PathSearch.h"

#include <numeric>

namespace lrperc {

PathSearch::PathSearch(Site sites, std::span<const PictureBond> bonds)
    : m_first(std::size_t{sites} + 1), m_neighbours(2 * bonds.size()), m_steps(sites, unreached) {
    for (const PictureBond& bond : bonds) {
        ++m_first[bond.from];
        ++m_first[bond.to];
    }
    // Each site's part is filled from its end, which leaves m_first at its beginning.
    std::partial_sum(m_first.begin(), m_first.end(), m_first.begin());
    for (const PictureBond& bond : bonds) {
        m_neighbours[--m_first[bond.from]] = bond.to;
        m_neighbours[--m_first[bond.to]] = bond.from;
    }
}

std::span<const Site> PathSearch::from(Site origin) {
    m_reached.assign(1, origin);
    m_steps[origin] = 0;
    for (std::size_t next = 0; next < m_reached.size(); ++next) {
        const Site site = m_reached[next];
        for (const Site neighbour : neighbours(site))
            if (m_steps[neighbour] == unreached) {
                m_steps[neighbour] = m_steps[site] + 1;
                m_reached.push_back(neighbour);
            }
    }
    return m_reached;
}

} // namespace lrperc
