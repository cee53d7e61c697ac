#pragma once

#include "engine/picture/PictureSource.h"

namespace lrperc {

/// One cluster on the infinite chain, for drawing.
struct GrownCluster {
    /// Most clusters end within a few sites even at the threshold, so the largest of this many is pictured.
    static constexpr int tries = 20;

    Specimen specimen; ///< Its size is the cut-off.
    Count round = 0;   ///< Each round takes other clusters.
    /// The positions in the order of joining, from 0 on and up to the cut-off. They are empty where bonds are
    /// so dense that no cluster ends.
    std::vector<std::int64_t> sites = {};
    /// Each bond holds two places in `sites`: that of the site which tried it, and then a later one. A
    /// cluster that has reached the cut-off lacks the bonds that were still to be tried.
    std::vector<std::pair<std::size_t, std::size_t>> bonds = {};
};

/// Grows GrownCluster::tries clusters, and returns the largest or the first that reaches the cut-off.
GrownCluster growPicturedCluster(const Specimen& specimen, Count round);

} // namespace lrperc
