#include "engine/systems/square/LatticeSystem.h"
#include "engine/text/Tr.h"

namespace lrperc {
namespace {

class SquareSystem final : public LatticeSystem {
    /// These priors were chosen on runs that were compared with the exact p_c, ν and d_f. No case was held
    /// out; see docs/validation.md.
    static constexpr Priors priors{
        .drift = {.referenceSize = 32, .amplitude = 0.002, .exponent = 1.6},
        .exponentDrift = {.referenceSize = 32, .amplitude = 0.03, .exponent = 0.9},
        .dimensionDrift = {.referenceSize = 32, .amplitude = 0.01, .exponent = 0.9}};

public:
    SquareSystem() : LatticeSystem(priors) {}

    Model model() const override { return Model::Square; }
    QString name() const override { return "square"; }
    QString title() const override { return Tr::tr("Square-lattice percolation"); }

    std::unique_ptr<Kernel> makeKernel(const Parameters& parameters) const override {
        return std::make_unique<SquareKernel>(parameters);
    }
    double kernelBytes(const Parameters& parameters) const override { return workspaceBytes(parameters, 2); }
    ExactValues exactValues() const override { return {0.5, 0.75}; }
    BondLaw bondLaw(const Parameters& /*parameters*/) const override { return powerLaw(0); }
};

} // namespace

const System& squareSystem() {
    static const SquareSystem system;
    return system;
}

} // namespace lrperc
