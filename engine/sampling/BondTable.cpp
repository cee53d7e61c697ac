#include "engine/sampling/BondTable.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lrperc {

double ChainGeometry::weight(Size length) const {
    return std::pow(length, -1 - sigma);
}

BondTable::BondTable(const ChainGeometry& geometry, const Rate& lowestRate, const Rate& highestRate)
    : m_geometry(geometry), m_bands(lengthCode::of(geometry.shortestBond)) {
    std::vector<double> ceilings(m_bands.size());
    const Size end = std::min(geometry.longestBond() + 1, geometry.firstLeftOut);
    for (std::uint32_t code = lengthCode::of(geometry.shortestBond); lengthCode::shortest(code) < end;
         ++code) {
        const Size shortest = lengthCode::shortest(code);
        const Size longest = shortest + lengthCode::width(code) - 1;
        // A ring has half as many pairs at N/2, and none beyond. On an open chain, long draws fall off the
        // end.
        const bool sure = !geometry.periodic() || 2 * longest < geometry.sites;
        m_bands.push_back({sure ? lowestRate(geometry.weight(longest)) : 0, 0, geometry.weight(shortest)});
        ceilings.push_back(highestRate(m_bands.back().weight));
        m_drawsPerSite += ceilings.back() * lengthCode::width(code);
    }

    std::vector<std::uint64_t> shares(lengthCode::codes);
    std::vector<double> doubtfulWeights(m_bands.size());
    shares[lengthCode::doubtful] = std::uint64_t{1} << 32;
    for (std::uint32_t code = 2; code < m_bands.size() && m_drawsPerSite > 0; ++code) {
        Band& band = m_bands[code];
        const double width = lengthCode::width(code);
        shares[code] = static_cast<std::uint64_t>(band.sureRate * width / m_drawsPerSite * 0x1p32);
        shares[lengthCode::doubtful] -= shares[code];
        band.sureRate = static_cast<double>(shares[code]) * 0x1p-32 * m_drawsPerSite / width;
        band.doubtfulRate = std::max(0.0, ceilings[code] - band.sureRate);
        doubtfulWeights[code] = band.doubtfulRate * width;
    }
    m_doubtfulCodes = AliasTable(doubtfulWeights);
    m_aliases = packedAliasColumns(std::move(shares), lengthCode::codeBits);
}

double BondTable::meanDraws(Size siteCount) const {
    // Makes up for the words that are rejected to keep positions uniform.
    const double accepted = 1 - ((0U - siteCount) % siteCount) * 0x1p-32;
    return m_drawsPerSite * siteCount / accepted;
}

BondTable::Proposal BondTable::propose(RandomWords& random, Size start) const {
    const std::uint32_t code = m_doubtfulCodes.draw(random.next());
    const Band& band = m_bands[code];
    const auto offset = static_cast<Size>(random.next() & (lengthCode::width(code) - 1));
    const Size length = lengthCode::shortest(code) + offset;
    const Size end = start + length;
    if (m_geometry.periodic() ? length > m_geometry.longestBond() : end >= m_geometry.sites)
        return {start, 0, std::numeric_limits<double>::infinity()};
    // Opposite sites of a ring are reached from either end.
    const double ways = m_geometry.periodic() && 2 * length == m_geometry.sites ? 2 : 1;
    return {end < m_geometry.sites ? end : end - m_geometry.sites,
            offset == 0 ? band.weight : m_geometry.weight(length),
            ways * (band.sureRate + random.uniform() * band.doubtfulRate)};
}

} // namespace lrperc
