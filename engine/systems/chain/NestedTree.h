#pragma once

#include "engine/model/Parameters.h"

namespace lrperc {

/// The shape of one sample of nested resampling on a chain. Level 0 holds the shortest bonds and is drawn
/// twice. Each further level holds longer ones, and is drawn twice for each draw of the level below.
struct NestedTree {
    /// The shortest length of each level from 1 on. There is at least one, and the last level has no limit.
    std::vector<Size> starts;
    /// The crown is this level and those above it. Its bonds are so few that they are drawn ahead, and joined
    /// in a small forest of the clusters that they touch.
    std::size_t crown = 0;
    double listedBonds = 0; ///< About how many bonds are kept at once: those of a crown, and the late ones.
    double work = 0;        ///< The time that a sample takes, in the unit of System::work().

    /// Returns the number of realizations in a sample.
    double leaves() const { return static_cast<double>(std::size_t{2} << starts.size()); }
};

/// Returns the tree that gives about the least variance in a given time. It depends on nothing but its
/// arguments, so files need not hold it, and a change to it needs a new samplerVersion.
NestedTree nestedTreeFor(const Parameters& parameters, Size size);

} // namespace lrperc
