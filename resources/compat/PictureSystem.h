#pragma once

#include "engine/picture/PairSampler.h"

#include <array>

namespace lrperc {

/// What an earlier release told of a model's pictures. New programs ask the System.
struct PictureSystem {
    bool lattice = false; ///< Bonds join neighbours of a square, not pairs of a chain.
    bool spins = false;   ///< Bonds are the candidates of a Swendsen-Wang update.
    Size defaultSize = 0;
    Size maxSize = 0;
    Size maxDistributionSize = 0;
    /// Returns the chance that a pair of weight r^(−1−σ) is drawn.
    double (*probability)(double control, double weight) = nullptr;
    /// Returns the control at which it is drawn with that chance.
    double (*controlAt)(double probability, double weight) = nullptr;
    /// Returns τ in n_s ~ s^(−τ) at the threshold, where it is known.
    std::optional<double> (*clusterExponent)(double sigma) = nullptr;
};

template <Model model>
PictureSystem releasedPictureSystem() {
    static const PictureSource source{model};
    static const BondLaw law = source.bondLaw();
    // In the released laws the weight only multiplies the control, so the law of neighbours tells all.
    return {
        .lattice = !PairClasses(source, 2).geometry().isLongRange(),
        .spins = law.needsEqualSpins,
        .defaultSize = source.sizes().initial,
        .maxSize = source.sizes().max,
        .maxDistributionSize = source.sizes().maxAveraged,
        .probability = [](double control, double weight) { return law.probability(control * weight, 1); },
        .controlAt = [](double chance, double weight) { return law.controlAt(chance, 1) / weight; },
        .clusterExponent =
            [](double sigma) {
                return systemOf(model).literature(PictureSource{model, sigma}.parameters()).clusterExponent;
            }};
}

/// Describes one of the three models of that release, and throws std::out_of_range for any other.
inline const PictureSystem& pictureSystemOf(Model model) {
    static const std::array systems{releasedPictureSystem<Model::Chain>(),
                                    releasedPictureSystem<Model::Square>(),
                                    releasedPictureSystem<Model::Ising>()};
    return systems.at(static_cast<std::size_t>(model));
}

} // namespace lrperc
