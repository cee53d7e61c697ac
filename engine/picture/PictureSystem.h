#pragma once

#include "engine/model/Parameters.h"

#include <optional>

namespace lrperc {

/// All that differs between the systems as far as pictures and distributions go.
struct PictureSystem {
    bool lattice = false; ///< Bonds join neighbours of a square, not pairs of a chain.
    bool spins = false;   ///< Bonds are the candidates of a Swendsen-Wang update.
    Size defaultSize = 0;
    Size maxSize = 0;
    Size maxDistributionSize = 0; ///< Small enough for the average to follow a dragged control.

    /// The chance that a pair of weight r^(−1−σ) is drawn.
    double (*probability)(double control, double weight) = nullptr;
    /// The control at which it is drawn with that chance.
    double (*controlAt)(double probability, double weight) = nullptr;
    /// τ in n_s ~ s^(−τ) at the threshold, where it is known.
    std::optional<double> (*clusterExponent)(double sigma) = nullptr;
};

const PictureSystem& pictureSystemOf(Model model);

} // namespace lrperc
