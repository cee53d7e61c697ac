#pragma once

#include "engine/sampling/BondTable.h"
#include "engine/sampling/ClusterForest.h"
#include "engine/sampling/Kernel.h"
#include "engine/sampling/LateBonds.h"

namespace lrperc {

/// What the percolation kernels share: independent realizations, each measured at every grid point.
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
    std::vector<ClusterMoments> m_moments; ///< At each grid point.
    RandomWords m_random;
    ClusterForest m_forest;
    LateBonds m_late;
    BondBlock m_block;
};

} // namespace lrperc
