#include "engine/systems/sites/SitesKernel.h"
#include "engine/systems/square/LatticeSystem.h"
#include "engine/text/Tr.h"

namespace lrperc {
namespace {

class SitesSystem final : public LatticeSystem {
    /// These priors were chosen on runs that were compared with the known p_c, ν and d_f. The coverage check
    /// draws other sizes, grids and seeds; see docs/validation.md.
    static constexpr Priors priors{
        .drift = {.referenceSize = 32, .amplitude = 0.006, .exponent = 1.75},
        .exponentDrift = {.referenceSize = 32, .amplitude = 0.03, .exponent = 0.9},
        .dimensionDrift = {.referenceSize = 32, .amplitude = 0.015, .exponent = 0.9}};

public:
    SitesSystem() : LatticeSystem(priors) {}

    Model model() const override { return Model::Sites; }
    QString name() const override { return "sites"; }
    QString title() const override { return Tr::tr("Site percolation on a square"); }
    int fileVersion(const Parameters& /*parameters*/) const override { return 3; }

    std::unique_ptr<Kernel> makeKernel(const Parameters& parameters) const override {
        return std::make_unique<SitesKernel>(parameters);
    }
    double kernelBytes(const Parameters& parameters) const override { return workspaceBytes(parameters, 1); }
    /// All three observables are zero on an empty lattice.
    Span columnSpan(int index, Size size) const override {
        Span span = LatticeSystem::columnSpan(index, size);
        span.range.min = 0;
        return span;
    }
    /// A sum that is not zero holds at least what one occupied site gives.
    Range sumRange(int index, std::span<const double> sums, Count count, Size size) const override {
        return {sums[index] > 0 ? 1 / sites(size) : 0, LatticeSystem::sumRange(index, sums, count, size).max};
    }
    /// The threshold is not known exactly, so only 1/ν is drawn as a reference.
    ExactValues exactValues() const override { return {.critical = {}, .inverseNu = 0.75}; }

    BondLaw bondLaw(const Parameters& /*parameters*/) const override {
        BondLaw law = powerLaw(0);
        law.drawsSites = true;
        return law;
    }
    Wording wording(const Parameters& parameters) const override {
        Wording words = System::wording(parameters);
        words.control = Tr::tr("Chance that a site is occupied, %1");
        return words;
    }
};

} // namespace

const System& sitesSystem() {
    static const SitesSystem system;
    return system;
}

} // namespace lrperc
