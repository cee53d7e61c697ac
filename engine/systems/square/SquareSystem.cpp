#include "engine/systems/Systems.h"
#include "engine/systems/square/SquareKernel.h"
#include "engine/text/Tr.h"

namespace lrperc {
namespace {

/// The square lattice's priors were chosen on runs that were compared with its exact p_c and ν. No case was
/// held out; see docs/validation.md.
constexpr struct {
    Correction drift{.referenceSize = 32, .amplitude = 0.002, .exponent = 1.6};
    Correction exponentDrift{.referenceSize = 32, .amplitude = 0.03, .exponent = 0.9};
} squarePriors;

class SquareSystem final : public PercolationSystem {
public:
    Model model() const override { return Model::Square; }
    QString name() const override { return "square"; }
    QString title() const override { return Tr::tr("Square-lattice percolation"); }
    Symbols symbols() const override { return {"p", "L", "S", "Q_G", "−43/24", "S", "Q_G"}; }

    Size maxSize() const override { return 4096; }
    std::vector<Size> defaultSizes() const override { return {32, 64, 128, 256}; }
    double sites(Size size) const override { return static_cast<double>(size) * size; }

    std::unique_ptr<Kernel> makeKernel(const Parameters& parameters) const override {
        return std::make_unique<SquareKernel>(parameters);
    }
    double kernelBytes(const Parameters& parameters) const override { return workspaceBytes(parameters, 2); }
    ExactValues exactValues() const override { return {0.5, 0.75}; }

    ScalingTraits scaling(double /*sigma*/) const override {
        ScalingTraits traits;
        traits.power = -43.0 / 24;
        traits.preferred = Observable::Ratio;
        traits.drift = squarePriors.drift;
        traits.exponentDrift = squarePriors.exponentDrift;
        return traits;
    }

    std::unique_ptr<Geometry> geometry(const Parameters& parameters, Size size) const override {
        return std::make_unique<SquarePairs>(size, parameters.boundary);
    }
    BondLaw bondLaw(const Parameters& /*parameters*/) const override { return powerLaw(0); }
    PictureSizes pictureSizes(const Parameters& /*parameters*/) const override {
        return {.initial = 48, .max = 512, .maxAveraged = 128};
    }
    Literature literature(const Parameters& /*parameters*/) const override {
        Literature known;
        known.clusterExponent = 187.0 / 91;
        return known;
    }
};

} // namespace

const System& squareSystem() {
    static const SquareSystem system;
    return system;
}

} // namespace lrperc
