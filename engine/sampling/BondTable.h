#pragma once

#include "engine/sampling/AliasTable.h"
#include "engine/sampling/RandomWords.h"
#include "engine/sampling/VectorOps.h"

#include <algorithm>
#include <functional>

namespace lrperc {

struct ChainGeometry {
    Size sites = 0;
    Boundary boundary = Boundary::Open;
    double sigma = 0;
    Size shortestBond = 2; ///< A BondTable leaves shorter bonds to its caller.
    /// It also leaves those from this length on. Both limits must be the shortest length of a lengthCode.
    Size firstLeftOut = ~Size{0};

    bool periodic() const { return boundary == Boundary::Periodic; }
    Size longestBond() const { return periodic() ? sites / 2 : sites - 1; }
    /// Returns whether the last site and the first are one more pair of neighbours.
    bool wraps() const { return periodic() && sites > 2; }
    /// Returns r^(−1−σ)
    double weight(Size length) const;
};

struct SiteRange {
    Size first = 0;
    Size count = 0;
};

/// Draws the bonds longer than 1 as a Poisson process in which each pair has a rate that depends on its
/// weight.
///
/// The rate of each band of lengths is split in two. The part that every pair of the band surely has, rounded
/// down to a 32-bit share, is drawn by vector code. The few percent left are "doubtful": scalar code picks
/// their length in double precision and thins them to the exact rate. So nothing is cut off or rounded.
class BondTable {
public:
    /// Gives the rate for the weight of a pair, and rises with it.
    using Rate = std::function<double(double)>;

    /// Every rate later passed to draw() must lie between the two.
    BondTable(const ChainGeometry& geometry, const Rate& lowestRate, const Rate& highestRate);

    /// Returns the mean number of draws for bonds that start in a range of this many sites.
    double meanDraws(Size siteCount) const;

    /// Makes `count` draws, at most a block's capacity. rate(weight, i) is the rate in force for draw i.
    template <class ExactRate>
    void draw(RandomWords& random, SiteRange range, std::size_t count, BondBlock& block,
              ExactRate rate) const {
        alignas(64) std::array<std::uint32_t, BondBlock::capacity + simd::lanes> doubtful;
        const simd::BondLayout layout{m_aliases.data(), m_geometry.sites, m_geometry.periodic(), range.first,
                                      range.count};
        const std::size_t doubts =
            m_operations.placeBonds(layout, random.take(3 * simd::roundUp(count)), count, block.from.data(),
                                    block.to.data(), doubtful.data());
        block.count = count;
        for (std::size_t k = 0; k < doubts; ++k) {
            const std::uint32_t i = doubtful[k];
            const Proposal proposal = propose(random, block.from[i]);
            const bool kept = proposal.neededRate < rate(proposal.weight, i);
            block.to[i] = kept ? proposal.end : block.from[i];
        }
    }

private:
    struct Band {
        double sureRate = 0;
        double doubtfulRate = 0;
        double weight = 0; ///< Of its shortest length.
    };
    /// A doubtful bond, which is kept if the exact rate is above `neededRate`.
    struct Proposal {
        Size end = 0;
        double weight = 0;
        double neededRate = 0;
    };

    Proposal propose(RandomWords& random, Size start) const;

    const simd::Operations& m_operations = simd::operations();
    ChainGeometry m_geometry;
    double m_drawsPerSite = 0;
    std::vector<Band> m_bands;            ///< By length code.
    std::vector<std::uint32_t> m_aliases; ///< See packedAliasColumns().
    AliasTable m_doubtfulCodes;
};

/// A Poisson process of long bonds at one rate, drawn stretch by stretch of sites, so that the starts
/// of successive bonds, and most of their ends, share the cache. `Table` is BondTable or works like it.
template <class Table>
class UniformBondsFrom {
public:
    template <class Shape>
    UniformBondsFrom(const Shape& geometry, const BondTable::Rate& rate)
        : m_sites(geometry.sites), m_table(geometry, rate, rate),
          m_fullStretch(m_sites >= stretch ? m_table.meanDraws(stretch) : 0),
          m_lastStretch(m_sites % stretch > 0 ? m_table.meanDraws(m_sites % stretch) : 0) {}

    /// Calls use() with each `block` of bonds, until it returns false. `rate` is the constructor's.
    template <class Rate, class Use>
    bool draw(RandomWords& random, BondBlock& block, Rate rate, Use use) const {
        for (Size first = 0; first < m_sites; first += stretch) {
            const SiteRange range{first, std::min(stretch, m_sites - first)};
            const PoissonTable& counts = range.count == stretch ? m_fullStretch : m_lastStretch;
            for (std::uint64_t left = counts.draw(random.next()); left > 0;) {
                const std::size_t count = std::min<std::uint64_t>(left, BondBlock::capacity);
                left -= count;
                m_table.draw(random, range, count, block,
                             [&rate](double weight, std::size_t) { return rate(weight); });
                if (!use())
                    return false;
            }
        }
        return true;
    }

private:
    static constexpr Size stretch = 8192;

    Size m_sites;
    Table m_table;
    PoissonTable m_fullStretch;
    PoissonTable m_lastStretch;
};

using UniformBonds = UniformBondsFrom<BondTable>;

} // namespace lrperc
