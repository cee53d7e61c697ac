#pragma once

#include "engine/model/Parameters.h"
#include "engine/platform/RunControl.h"
#include "engine/sampling/BondTable.h"
#include "engine/sampling/Buffer.h"
#include "engine/sampling/ClusterForest.h"
#include "engine/sampling/Kernel.h"
#include "engine/sampling/RandomWords.h"

#include <span>

namespace lrperc {

/// Nearest-neighbour bonds that are closed at the first grid point, sorted by the step in which they open.
/// Their thresholds are uniform, so they need no Poisson process, whose rate would diverge at probability 1.
class LateBonds {
public:
    /// Draws for the slots below `slotCount`, less those with a bit in `open` if that is given.
    /// Returns false when cancelled.
    bool draw(RandomWords& random, const Grid& grid, std::uint32_t slotCount, const std::uint32_t* open,
              const RunControl& control);

    /// Returns the slots that open between grid points `step` and `step` + 1, in rising order.
    std::span<const std::uint32_t> opening(int step) const {
        return {m_sorted.data() + m_bounds[step], m_sorted.data() + m_bounds[step + 1]};
    }

private:
    const simd::Operations& m_operations = simd::operations();
    Buffer<std::uint32_t> m_late; ///< A bit for each slot.
    Buffer<std::uint16_t> m_steps;
    Buffer<std::uint32_t> m_sorted;
    std::vector<std::uint32_t> m_bounds;
};

/// The base of the percolation kernels. It measures independent realizations at every grid point.
class PercolationKernel : public Kernel {
public:
    enum Sum { MeanClusterSize, Cumulant, LargestFraction };
    static constexpr int bins = 64;

    bool run(Task& task, Seed seed, const RunControl& control) final;

protected:
    explicit PercolationKernel(const Grid& grid) : m_grid(grid), m_moments(grid.points) {}

    virtual std::uint32_t sitesOf(Size size) const = 0;
    /// Builds one realization from m_random and fills m_moments. Returns false when cancelled.
    virtual bool realize(Size size, const RunControl& control) = 0;

    Grid m_grid;
    std::vector<ClusterMoments> m_moments; ///< The clusters' moments at each grid point.
    RandomWords m_random;
    ClusterForest m_forest;
    LateBonds m_late;
    BondBlock m_block;
};

} // namespace lrperc
