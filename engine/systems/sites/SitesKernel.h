#pragma once

#include "engine/sampling/PercolationKernel.h"

namespace lrperc {

/// Site percolation on a square, whose sites are numbered row by row. In the forest an empty site is a
/// cluster of one, so that it can be occupied at a later grid point. The moments that are measured leave
/// those out.
class SitesKernel final : public PercolationKernel {
public:
    explicit SitesKernel(const Parameters& parameters)
        : PercolationKernel(parameters.grid), m_wraps(parameters.boundary == Boundary::Periodic) {}

private:
    std::uint32_t sitesOf(Size size) const override { return size * size; }
    bool realize(Size size, const RunControl& control) override;

    /// Makes a run of each stretch of occupied sites in a row.
    void findRuns();
    // These two return false when cancelled.
    /// Joins each run to those that it touches in the row below.
    bool joinRows(const RunControl& control);
    /// Occupies these sites, and joins each to its occupied neighbours.
    bool occupy(std::span<const std::uint32_t> sites, ClusterMoments& moments, const RunControl& control);
    /// Joins the occupied sites that face each other across the edges of a torus.
    void joinEdges(ClusterMoments& moments);
    /// Adds a bond to the block if `to` is occupied.
    void offerBond(std::uint32_t from, std::uint32_t to);
    /// Joins the bonds of the block, and empties it.
    void joinBlock(ClusterMoments& moments);

    bool m_wraps;
    Size m_side = 0;
    std::uint32_t m_sites = 0;
    std::uint32_t* m_occupied = nullptr; ///< It has a bit for each site, and clear bits for one more row.
    Buffer<std::uint32_t> m_occupiedWords;
    Buffer<std::uint32_t> m_runStarts;
    Buffer<std::uint32_t> m_contacts;
};

} // namespace lrperc
