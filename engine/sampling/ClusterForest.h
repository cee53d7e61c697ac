#pragma once

#include "engine/sampling/Buffer.h"
#include "engine/sampling/VectorOps.h"

namespace lrperc {

using simd::ClusterMoments;

/// Union-find over runs of consecutive sites that are joined from the start, so that most nearest-neighbour
/// bonds cost no join and the forest is smaller than the system.
class ClusterForest {
public:
    /// Bit i of `starts` is set where site i begins a run, as site 0 must. Bits from `sites` on are clear.
    void reset(const std::uint32_t* starts, std::uint32_t sites);

    std::uint32_t runs() const { return m_runs; }
    /// Replaces the sites at the ends of the bonds by their runs.
    void locate(BondBlock& block) const;

    /// Joins the last run to the first.
    void joinEnds();
    /// Joins runs from[i] and to[i].
    void join(const std::uint32_t* from, const std::uint32_t* to, std::size_t count);
    /// Does the same and keeps `moments` up to date.
    void join(const std::uint32_t* from, const std::uint32_t* to, std::size_t count, ClusterMoments& moments);
    /// Does so too, joining each run from[i] to the next, and the last run to the first.
    void joinToNext(const std::uint32_t* from, std::size_t count, ClusterMoments& moments);

    /// Takes a pass over all runs.
    ClusterMoments moments() const { return m_operations.sumClusters(m_links.data(), m_runs); }
    /// Finds, for each of `count` successive runs, the run that stands for its cluster.
    void findRoots(std::uint32_t firstRun, std::size_t count, std::uint32_t* roots) const;

    /// Gives `clusters` one unjoined run for each cluster of this forest, and writes its number to
    /// `clusterOfRun` for each run. The new forest knows no sites, so it cannot locate().
    void contract(ClusterForest& clusters, std::uint32_t* clusterOfRun) const;
    /// Contracts only the clusters that some bonds touch. It empties `touched`, and then each call of
    /// renumber() replaces `count` runs by their clusters' runs in `touched`, which gains those that it
    /// lacks. From then on this forest serves for nothing else.
    void beginRenumbering(ClusterForest& touched) const;
    void renumber(std::uint32_t* runs, std::size_t count, ClusterForest& touched);
    /// Takes over the runs and joins of a contracted forest.
    void copyJoins(const ClusterForest& other);

private:
    const simd::Operations& m_operations = simd::operations();
    Buffer<simd::RunWord> m_index;
    Buffer<std::int32_t> m_links; ///< The parent of a run or, at a root, minus the sites of its cluster.
    std::uint32_t m_runs = 0;
};

} // namespace lrperc
