#pragma once

#include "engine/platform/RunControl.h"
#include "engine/sampling/ClusterForest.h"

namespace lrperc {

/// Numbered lists of bonds between the runs of a forest, kept to be joined later, perhaps many times.
class BondLists {
public:
    void clear();
    /// Adds bonds to the list under way. It drops those whose ends are equal.
    void add(const std::uint32_t* from, const std::uint32_t* to, std::size_t count);
    /// Ends that list, and begins the next.
    void endList() { m_starts.push_back(m_count); }

    // These two return false when cancelled.
    /// Joins the bonds of one list.
    bool join(std::size_t list, ClusterForest& forest, ClusterMoments& moments,
              const RunControl& control) const;
    /// Becomes a copy of `other` whose ends `forest` has renumbered; see ClusterForest::renumber().
    bool takeRenumbered(const BondLists& other, ClusterForest& forest, ClusterForest& touched,
                        const RunControl& control);

private:
    std::vector<std::uint32_t> m_from; ///< These two never shrink, and hold `m_count` bonds.
    std::vector<std::uint32_t> m_to;
    std::size_t m_count = 0;
    std::vector<std::size_t> m_starts = {0};
};

} // namespace lrperc
