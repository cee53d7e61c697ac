#pragma once

#include "engine/systems/Systems.h"
#include "engine/systems/square/SquareKernel.h"

namespace lrperc {

/// What bond percolation and site percolation on the square lattice share: the geometry and the exponents.
class LatticeSystem : public PercolationSystem {
public:
    Symbols symbols() const final { return {"p", "L", "S", "Q_G", "−43/24", "S", "Q_G"}; }
    Size maxSize() const final { return 4096; }
    std::vector<Size> defaultSizes() const final { return {32, 64, 128, 256}; }
    double sites(Size size) const final { return static_cast<double>(size) * size; }

    ScalingTraits scaling(double /*sigma*/) const final {
        ScalingTraits traits;
        traits.power = -43.0 / 24;
        traits.preferred = Observable::Ratio;
        traits.drift = m_priors.drift;
        traits.exponentDrift = m_priors.exponentDrift;
        traits.dimensionDrift = m_priors.dimensionDrift;
        return traits;
    }

    std::unique_ptr<Geometry> geometry(const Parameters& parameters, Size size) const final {
        return std::make_unique<SquarePairs>(size, parameters.boundary);
    }
    PictureSizes pictureSizes(const Parameters& /*parameters*/) const final {
        return {.initial = 48, .max = 512, .maxAveraged = 128};
    }
    Literature literature(const Parameters& /*parameters*/) const final {
        Literature known;
        known.exact = theory::squareLatticeExponents();
        known.meanField = theory::meanFieldExponents(2);
        known.clusterExponent = known.exact.tau;
        return known;
    }

protected:
    /// Each field is the one of that name in ScalingTraits.
    struct Priors {
        Correction drift;
        Correction exponentDrift;
        Correction dimensionDrift;
    };

    explicit LatticeSystem(const Priors& priors) : m_priors(priors) {}

private:
    Priors m_priors;
};

} // namespace lrperc
