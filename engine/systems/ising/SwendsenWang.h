#pragma once

#include "engine/platform/RunControl.h"
#include "engine/sampling/BondTable.h"
#include "engine/sampling/ClusterForest.h"

#include <optional>

namespace lrperc {

/// The Poisson rate of candidate bonds between ±1 spins: 2K·w.
struct CandidateRate {
    double coupling = 0;

    double operator()(double weight) const { return 2 * coupling * weight; }
};

/// An Ising chain at one coupling K.
struct IsingChain {
    IsingChain(const ChainGeometry& chainGeometry, double coupling)
        : geometry(chainGeometry), rate{coupling}, candidates(chainGeometry, rate) {}

    ChainGeometry geometry;
    CandidateRate rate;
    UniformBonds candidates;
};

/// The clusters of one update. Its probability depends on K only through (e^(2K) − 1)^neighbourBonds ·
/// K^longBonds.
struct Sweep {
    ClusterMoments moments;
    std::uint64_t neighbourBonds = 0;
    std::uint64_t longBonds = 0; ///< Repeats included.
};

/// The O(N) Swendsen-Wang update: draw candidate bonds, keep those between equal spins, flip clusters.
class SwendsenWang {
public:
    /// Updates `spins`, a bit for each site. Returns nothing when cancelled.
    std::optional<Sweep> sweep(const IsingChain& chain, std::uint32_t* spins, RandomWords& random,
                               const RunControl& control);

private:
    std::uint64_t joinNeighbours(const IsingChain& chain, const std::uint32_t* spins, RandomWords& random);
    std::size_t joinKept(const std::uint32_t* spins);
    bool flipClusters(Size sites, std::uint32_t* spins, RandomWords& random, const RunControl& control);

    ClusterForest m_forest;
    BondBlock m_block;
    Buffer<std::uint32_t> m_runStarts;
    Buffer<std::uint32_t> m_coins; ///< A bit for each run; a cluster takes that of its root.
};

} // namespace lrperc
