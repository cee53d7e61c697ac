#pragma once

#include "engine/sampling/BondTable.h"
#include "engine/systems/chain/ChainBonds.h"
#include "engine/systems/square/SquareKernel.h"

#include <map>
#include <optional>
#include <span>

namespace lrperc {

/// The lattice and the decay of its bonds.
struct PlaneShape {
    PlaneShape(Size sideLength, Boundary boundary, double decay)
        : side(sideLength), sites(side * side), periodic(boundary == Boundary::Periodic), sigma(decay) {}

    /// Returns the most that a bond can reach along one axis.
    Size reach() const { return periodic ? side / 2 : side - 1; }
    /// Returns r^(−2−σ) for an offset.
    double weight(Size along, Size across) const;

    Size side;
    Size sites;
    bool periodic;
    double sigma;
};

/// Draws the bonds longer than 1 in a plane, as BondTable does on a chain, and as exactly.
///
/// An offset reaches `along` ≥ 1 sites to the right and `across` ≥ 0 down, or is such an offset turned by a
/// right angle. That names each pair once. Offsets are grouped in square cells: single ones close by, and
/// cells that double in width as the distance doubles. Vector code draws the rate that every offset of a cell
/// surely has. Scalar code thins the "doubtful" rest to the exact rate.
class PlaneTable {
public:
    /// The cells of this side fit the codes of simd::PlaneLayout.
    static constexpr Size maxSide = 4096;

    /// Every rate later passed to draw() must lie between the two.
    PlaneTable(const PlaneShape& shape, const BondTable::Rate& lowestRate,
               const BondTable::Rate& highestRate);

    /// Returns the mean number of draws for bonds that start in a range of this many sites.
    double meanDraws(Size siteCount) const;

    /// Makes `count` draws, at most a block's capacity. rate(weight, i) is the rate in force for draw i.
    template <class ExactRate>
    void draw(RandomWords& random, SiteRange range, std::size_t count, BondBlock& block,
              ExactRate rate) const {
        alignas(64) std::array<std::uint32_t, BondBlock::capacity + simd::lanes> doubtful;
        block.count = count;
        for (const std::uint32_t i : std::span(doubtful.data(), place(random, range, block, doubtful.data())))
            if (const std::optional<Proposal> bond = propose(random, block.from[i]);
                bond && bond->neededRate < rate(bond->weight, i))
                block.to[i] = bond->end;
    }

private:
    struct Cell {
        Size along = 0; ///< This and `across` are the cell's shortest offset.
        Size across = 0;
        std::uint32_t shift = 0;
        double weight = 0; ///< The weight of that offset.
        double sureRate = 0;
        double doubtfulRate = 0;

        Size width() const { return 1U << shift; }
        /// Counts the turned offsets too.
        double offsets() const { return 2.0 * width() * width(); }
    };
    /// A doubtful bond, which is kept if the exact rate is above `neededRate`.
    struct Proposal {
        Size end = 0;
        double weight = 0;
        double neededRate = 0;
    };

    static std::vector<Cell> cellsOf(const PlaneShape& shape);
    /// Fills the block with the sure bonds, lists the doubtful draws and returns how many there are.
    std::size_t place(RandomWords& random, SiteRange range, BondBlock& block, std::uint32_t* doubtful) const;
    /// Returns nothing for an offset that names no pair.
    std::optional<Proposal> propose(RandomWords& random, Size start) const;

    const simd::Operations& m_operations = simd::operations();
    PlaneShape m_shape;
    double m_drawsPerSite = 0;
    std::vector<Cell> m_cells; ///< A code is an index into these.
    std::vector<std::uint32_t> m_packedCells;
    std::vector<std::uint32_t> m_aliases; ///< See packedAliasColumns().
    AliasTable m_doubtfulCodes;
};

/// Long-range percolation in a plane: the square lattice, and a Poisson process of longer bonds on top of it.
class PlaneKernel final : public SquareKernel {
public:
    explicit PlaneKernel(const Parameters& parameters) : SquareKernel(parameters), m_parameters(parameters) {}

private:
    using Bonds = GridBonds<PlaneTable, PlaneShape>;

    bool joinFirstLongBonds(Size side, const RunControl& control) override;
    bool joinLongBonds(int step, ClusterMoments& moments, const RunControl& control) override;

    Parameters m_parameters;
    std::map<Size, Bonds> m_bondsBySide;
    Bonds* m_bonds = nullptr;
    std::uint64_t m_joined = 0; ///< Counts the draws of the steps that have been joined.
    BondBlock m_stepBlock;
};

} // namespace lrperc
