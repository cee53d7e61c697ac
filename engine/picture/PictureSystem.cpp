#include "engine/picture/PictureSystem.h"

#include "engine/theory/Theory.h"

#include <array>
#include <cmath>

namespace lrperc {

const PictureSystem& pictureSystemOf(Model model) {
    constexpr auto product = [](double control, double weight) { return control * weight; };
    constexpr auto quotient = [](double probability, double weight) { return probability / weight; };
    // In the order of Model.
    static const std::array<PictureSystem, 3> systems{{
        {.defaultSize = 64,
         .maxSize = 100'000,
         .maxDistributionSize = 32'000,
         .probability = product,
         .controlAt = quotient,
         .clusterExponent = theory::clusterExponent},
        {.lattice = true,
         .defaultSize = 48,
         .maxSize = 512,
         .maxDistributionSize = 128,
         .probability = product,
         .controlAt = quotient,
         .clusterExponent = [](double) { return std::optional(187.0 / 91); }},
        {.spins = true,
         .defaultSize = 48,
         .maxSize = 10'000,
         .maxDistributionSize = 8192,
         .probability = [](double coupling, double weight) { return -std::expm1(-2 * coupling * weight); },
         .controlAt = [](double chance, double weight) { return -std::log1p(-chance) / (2 * weight); },
         .clusterExponent = [](double) { return std::optional<double>(); }},
    }};
    return systems.at(static_cast<std::size_t>(model));
}

} // namespace lrperc
