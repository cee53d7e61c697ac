#pragma once

#include "engine/sampling/BondTable.h"

#include <cmath>

namespace lrperc {

/// The Poisson rate that opens a still closed pair as C rises from `from` to `to`: ln((1 − from·w)/(1 −
/// to·w)).
struct OpeningRate {
    double from = 0;
    double to = 0;

    double operator()(double weight) const { return std::log1p((to - from) * weight / (1 - to * weight)); }
};

/// The bonds of a percolation chain from its `shortestBond` on, for a whole grid of C. Repeats are possible
/// and harmless.
class ChainBonds {
public:
    ChainBonds(const ChainGeometry& geometry, const Grid& grid);

    /// Calls use() with each `block` of the bonds open at the first grid point, until it returns false.
    template <class Use>
    bool drawFirst(RandomWords& random, BondBlock& block, Use use) const {
        return m_first.draw(random, block, OpeningRate{0, m_grid.min}, use);
    }

    /// Draws how many bonds each later step has. They form one sequence, in the order of the steps.
    void planSteps(RandomWords& random);
    /// Where in that sequence the step from grid point `step` to the next ends.
    std::uint64_t endOfStep(int step) const { return m_stepEnds[step]; }
    /// Fills `block` with the next part of the sequence.
    void drawSteps(RandomWords& random, BondBlock& block);

private:
    OpeningRate stepRate(int step) const {
        return {m_grid.at(step), m_grid.at(std::min(step + 1, m_grid.points - 1))};
    }

    Size m_sites;
    Grid m_grid;
    UniformBonds m_first;
    BondTable m_steps; ///< Serves all steps, thinned to the rate of each.
    PoissonTable m_stepCounts;
    std::vector<std::uint64_t> m_stepEnds;
    std::uint64_t m_drawn = 0;
    int m_step = 0;
};

} // namespace lrperc
