#pragma once

#include "engine/sampling/BondTable.h"
#include "engine/sampling/ClusterForest.h"
#include "engine/sampling/PercolationKernel.h"
#include "engine/systems/chain/ChainBonds.h"

#include <map>
#include <optional>

namespace lrperc {

/// The bonds of length 2 of a chain whose C may pass 1. They are certain at the largest C, where the rate of
/// a Poisson process would diverge, so each gets a uniform threshold. Slot i is the pair of sites i and i
/// + 2.
class SecondNeighbours {
public:
    /// `certain` is the C at which all of them are open.
    SecondNeighbours(const Grid& grid, double certain)
        : m_chances{grid.min / certain, grid.max / certain, grid.points} {}

    /// Draws the bonds of one realization, and joins those that are open at the first grid point. Returns
    /// false when cancelled.
    bool joinFirst(const ChainGeometry& geometry, RandomWords& random, ClusterForest& forest,
                   const RunControl& control);
    /// Joins those that open between grid points `step` and `step` + 1. Returns false when cancelled.
    bool joinStep(int step, ClusterForest& forest, ClusterMoments& moments, const RunControl& control);

private:
    /// Turns the first `count` slots in m_block.from into bonds between runs.
    void locate(std::size_t count, const ClusterForest& forest);

    Grid m_chances; ///< The chance of a bond at each grid point.
    Size m_sites = 0;
    Buffer<std::uint32_t> m_open; ///< A bit for each slot.
    LateBonds m_late;
    BondBlock m_block;
};

/// Long-range percolation on a chain.
class ChainKernel final : public PercolationKernel {
public:
    explicit ChainKernel(const Parameters& parameters);

private:
    std::uint32_t sitesOf(Size size) const override { return size; }
    bool realize(Size size, const RunControl& control) override;

    bool addSteps(ChainBonds& bonds, bool wrapIsClosed, const RunControl& control);
    bool addNeighbours(std::span<const std::uint32_t> runs, ClusterMoments& moments,
                       const RunControl& control);

    double m_sigma;
    Boundary m_boundary;
    std::optional<double> m_neighbourChance;  ///< It is empty if neighbours bond with the chance C.
    std::optional<SecondNeighbours> m_second; ///< It is set if the neighbours have a chance of their own.
    std::map<Size, ChainBonds> m_bonds;
    Buffer<std::uint32_t> m_runStarts;
};

} // namespace lrperc
