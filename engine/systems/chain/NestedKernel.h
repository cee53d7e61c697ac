#pragma once

#include "engine/sampling/BondLists.h"
#include "engine/sampling/PercolationKernel.h"
#include "engine/systems/chain/ChainBonds.h"
#include "engine/systems/chain/NestedTree.h"

#include <map>
#include <optional>

namespace lrperc {

/// The bonds of one level of a NestedTree that are open at the first grid point. Draws come in twins, which
/// are independent but for their antithetic numbers of bonds.
class TwinBonds {
public:
    TwinBonds(const ChainGeometry& geometry, double control);

    /// Calls use() with each `block` of bonds, until it returns false. The second twin must follow the first.
    template <class Use>
    bool draw(bool second, RandomWords& random, BondBlock& block, Use use);

private:
    Size m_sites;
    OpeningRate m_rate;
    BondTable m_table;
    Size m_stretch; ///< Bonds are drawn for this many sites at a time, so that they share the cache.
    CountQuantiles m_fullStretch;
    CountQuantiles m_lastStretch;
    std::vector<std::uint64_t> m_words; ///< The word that gave each stretch its last count.
};

/// Long-range percolation on a chain by nested resampling; see docs/methods.md. A sample is the mean over the
/// leaves of a NestedTree, each of which is an exact realization.
class NestedKernel final : public Kernel {
public:
    explicit NestedKernel(const Parameters& parameters);

    bool run(Task& task, Seed seed, const RunControl& control) override;

    /// Returns an upper estimate of the workspace that it needs beyond a plain kernel's.
    static double extraBytes(const Parameters& parameters);

private:
    using Steps = StepBonds<BondTable, ChainGeometry>;

    /// Pairs of one length that may be certain to bond, so that each has a bit and no Poisson process.
    struct LikelyPairs {
        Size count = 0;
        Grid chances; ///< The chance of a bond at each grid point.
        CountQuantiles open;
        std::uint64_t word = 0; ///< The word that gave the last number of open pairs.
    };
    /// All that depends on the size.
    struct Tables {
        ChainGeometry geometry;
        LikelyPairs neighbours;
        std::optional<LikelyPairs> secondNeighbours; ///< It is set if neighbours have a chance of their own.
        std::vector<TwinBonds> levels;
        std::size_t crown = 0; ///< As in NestedTree.
        Steps sharedSteps;     ///< The late bonds below the last level, which the leaves of a twin share.
        Steps leafSteps;       ///< Those of the last level, which each leaf draws afresh.
    };

    Tables makeTables(Size size) const;
    // Each of these returns false when cancelled.
    bool sample(Tables& tables);
    bool joinLevelZero(Tables& tables, bool second);
    bool listSharedSteps(Tables& tables);
    /// Draws both twins of a level, and all that lies above them. It uses up `forest`.
    bool descend(Tables& tables, std::size_t level, ClusterForest& forest, const ClusterMoments& moments);
    /// Does the same for the crown's level, with its bonds drawn ahead.
    bool measureCrown(Tables& tables, ClusterForest& forest, const ClusterMoments& moments);
    bool listCrown(Tables& tables, std::size_t level);
    /// Goes through the lists of `crown` in the order in which listCrown() has made them.
    bool walkCrown(const BondLists& crown, const BondLists& shared, std::size_t level, ClusterForest& forest,
                   const ClusterMoments& moments);
    /// Adds the bonds of one step to `lists`, between clusters of level 0, and ends the list.
    bool listStep(Steps& steps, int step, BondLists& lists);
    void record(int point, const ClusterMoments& moments);

    /// Turns the first `count` slots in m_block.from into bonds between second neighbours.
    void reachSecondNeighbours(std::size_t count, Size sites);
    /// Replaces the sites at the ends of the bonds of a block by their clusters at level 0.
    void locate(BondBlock& block) const;

    Parameters m_parameters;
    std::map<Size, Tables> m_tables;
    const RunControl* m_control = nullptr;
    RandomWords m_random;
    BondBlock m_block;

    // These belong to level 0.
    Buffer<std::uint32_t> m_runStarts;
    Buffer<std::uint32_t> m_openSeconds;
    bool m_wrapIsClosed = false;
    LateBonds m_late;
    ClusterForest m_runs;
    Buffer<std::uint32_t> m_clusterOfRun;

    /// Forest 0 has the clusters of level 0 as its runs. Forest k is the copy for the first twin of level k.
    std::vector<ClusterForest> m_forests;
    BondLists m_shared; ///< The shared late bonds, with a list for each step.
    BondLists m_crown;  ///< The bonds of each draw of a level in the crown, and of each step of its leaves.
    ClusterForest m_touched; ///< The clusters that those two touch, and the same lists between them.
    BondLists m_touchingShared;
    BondLists m_touchingCrown;
    std::size_t m_nextList = 0; ///< The list of the crown that is joined next.
    BondBlock m_stepBlock;
    std::uint64_t m_stepsUsed = 0; ///< Counts the draws since Steps::planSteps() that have been used.
    std::vector<double> m_sums;    ///< The sums over the leaves so far, laid out as in a Bin.
};

} // namespace lrperc
