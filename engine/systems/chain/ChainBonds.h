#pragma once

#include "engine/sampling/BondTable.h"

#include <cmath>

namespace lrperc {

/// Gives the Poisson rate ln((1 − from·w)/(1 − to·w)) that opens a pair as C rises from `from` to `to`.
struct OpeningRate {
    double from = 0;
    double to = 0;

    double operator()(double weight) const { return std::log1p((to - from) * weight / (1 - to * weight)); }
};

/// Draws the long bonds that open between the points of a grid of C, from a BondTable or a table that works
/// like it. Repeats are possible and harmless.
template <class Table, class Shape>
class StepBonds {
public:
    StepBonds(const Shape& shape, const Grid& grid)
        : m_sites(shape.sites), m_grid(grid),
          m_steps(shape, stepRate(0), stepRate(std::max(0, grid.points - 2))),
          m_stepCounts(m_steps.meanDraws(shape.sites)), m_stepEnds(grid.points - 1) {}

    /// Draws how many bonds each step has. They form one sequence, in the order of the steps.
    void planSteps(RandomWords& random) {
        std::uint64_t end = 0;
        for (std::uint64_t& stepEnd : m_stepEnds) {
            end += m_stepCounts.draw(random.next());
            stepEnd = end;
        }
        m_drawn = 0;
        m_step = 0;
    }
    /// Returns where in that sequence the step from grid point `step` to the next ends.
    std::uint64_t endOfStep(int step) const { return m_stepEnds[step]; }
    /// Fills `block` with the next part of the sequence.
    void drawSteps(RandomWords& random, BondBlock& block) {
        const std::size_t count = std::min<std::uint64_t>(m_stepEnds.back() - m_drawn, BondBlock::capacity);
        m_steps.draw(random, {0, m_sites}, count, block, [this](double weight, std::size_t draw) {
            while (m_drawn + draw >= m_stepEnds[m_step])
                ++m_step;
            return stepRate(m_step)(weight);
        });
        m_drawn += count;
    }

private:
    OpeningRate stepRate(int step) const {
        return {m_grid.at(step), m_grid.at(std::min(step + 1, m_grid.points - 1))};
    }

    Size m_sites;
    Grid m_grid;
    Table m_steps; ///< Serves all steps, thinned to the rate of each.
    PoissonTable m_stepCounts;
    std::vector<std::uint64_t> m_stepEnds;
    std::uint64_t m_drawn = 0;
    int m_step = 0;
};

/// Draws the long bonds of percolation for a whole grid of C: those of its first point, and then the steps.
template <class Table, class Shape>
class GridBonds : public StepBonds<Table, Shape> {
public:
    GridBonds(const Shape& shape, const Grid& grid)
        : StepBonds<Table, Shape>(shape, grid), m_firstRate{0, grid.min}, m_first(shape, m_firstRate) {}

    /// Calls use() with each `block` of the bonds open at the first grid point, until it returns false.
    template <class Use>
    bool drawFirst(RandomWords& random, BondBlock& block, Use use) const {
        return m_first.draw(random, block, m_firstRate, use);
    }

private:
    OpeningRate m_firstRate;
    UniformBondsFrom<Table> m_first;
};

using ChainBonds = GridBonds<BondTable, ChainGeometry>;

} // namespace lrperc
