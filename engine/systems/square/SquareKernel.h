#pragma once

#include "engine/sampling/PercolationKernel.h"
#include "engine/systems/Geometry.h"

namespace lrperc {

/// Nearest-neighbour bond percolation on a square. Sites are numbered row by row. Slot i is the bond to the
/// left of site i, and slot m_firstVertical + i the bond above it.
class SquareKernel : public PercolationKernel {
public:
    explicit SquareKernel(const Parameters& parameters)
        : PercolationKernel(parameters.grid), m_boundary(parameters.boundary) {}

private:
    std::uint32_t sitesOf(Size size) const final { return size * size; }
    bool realize(Size size, const RunControl& control) final;

    // A lattice with bonds beyond its neighbours overrides these two. Each returns false when cancelled.
    /// Joins the further bonds that are open at the first grid point.
    virtual bool joinFirstLongBonds(Size /*side*/, const RunControl& /*control*/) { return true; }
    /// Joins those that open between grid points `step` and `step` + 1. The steps come in order.
    virtual bool joinLongBonds(int /*step*/, ClusterMoments& /*moments*/, const RunControl& /*control*/) {
        return true;
    }

    bool joinVerticalBonds(const RunControl& control);
    bool joinSlots(std::span<const std::uint32_t> bondSlots, ClusterMoments& moments,
                   const RunControl& control);
    /// Returns the site at the other end of a bond, or `site` itself where an open edge has no bond.
    std::uint32_t siteToLeft(std::uint32_t site) const;
    std::uint32_t siteAbove(std::uint32_t site) const;

    Boundary m_boundary;
    Size m_side = 0;
    std::uint32_t m_sites = 0;
    std::uint32_t m_firstVertical = 0; ///< m_sites, rounded up to whole words of bits.
    bool m_wraps = false;
    Buffer<std::uint32_t> m_open; ///< A bit for each slot.
    Buffer<std::uint32_t> m_runStarts;
    std::vector<std::uint32_t> m_wrapSlots;
};

/// The pairs of neighbours in a square lattice, which form a single class.
class SquarePairs final : public Geometry {
public:
    SquarePairs(Size side, Boundary boundary) : m_side(side), m_periodic(boundary == Boundary::Periodic) {}

    int dimension() const override { return 2; }
    Site sites() const override { return m_side * m_side; }
    bool isLongRange() const override { return false; }
    Size classes() const override { return 1; }
    Size pairs(Size /*lengthClass*/) const override {
        return 2 * m_side * (m_periodic ? m_side : m_side - 1);
    }
    PictureBond pair(Size /*lengthClass*/, Size index) const override {
        const Size line = index / 2 % m_side;
        const Size along = index / 2 / m_side;
        const Size next = (along + 1) % m_side;
        if (index % 2 == 0)
            return {line * m_side + along, line * m_side + next};
        return {along * m_side + line, next * m_side + line};
    }
    Size classOf(const PictureBond& /*bond*/) const override { return 1; }

private:
    Size m_side;
    bool m_periodic;
};

} // namespace lrperc
