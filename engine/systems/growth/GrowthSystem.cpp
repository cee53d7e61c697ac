#include "engine/systems/Systems.h"
#include "engine/systems/chain/FreeNeighbours.h"
#include "engine/systems/growth/GrowthKernel.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// θ in P(size ≥ n) ~ n^(−θ) at the threshold. It follows from η = 2 − σ.
double survivalExponent(double sigma) {
    return std::clamp((1 - sigma) / (1 + sigma), 0.0, 0.5);
}

/// P·n^θ at the threshold, up to a constant. The first-order flow of the coupling gives (ln n)^(1/4) at σ =
/// 1/3, and the slowly fading power that takes its place on either side. The offset of the logarithm and the
/// term in 1/n are fitted; see docs/growth.md.
double knownCorrections(double sigma, double cutOff) {
    const double fading = 4.5 * std::abs(sigma - 1.0 / 3);
    const double logarithm = std::log(cutOff) + 0.85;
    const double running =
        fading > 1e-9 ? -std::expm1(-fading * logarithm) / std::min(1.0, fading) : logarithm;
    return std::pow(running, 0.25) * std::exp(0.27 * std::clamp(2 - 2.5 * sigma, 0.0, 1.0) / cutOff);
}

/// What knownCorrections() may leave, as a drift of the crossings.
Correction expectedDrift(double sigma) {
    const double nearThird = std::exp(-std::pow((sigma - 1.0 / 3) / 0.09, 2));
    const double nearOne = std::clamp((sigma - 0.85) / 0.1, 0.0, 1.5);
    // The change of ln(P·n^θ) from n = 256 to 1024, and the rough slope of that change with ln C.
    const double change = 0.001 + 0.002 * nearThird + 0.003 * nearOne;
    const double slope = 20 * std::pow(std::clamp((1 - sigma) / 0.68, 0.01, 1.0), 1.3);
    return {512, change / slope, 1 - 0.25 * nearThird - std::clamp(sigma - 0.5, 0.0, 0.35) - 0.25 * nearOne};
}

/// knownCorrections() was fitted without p₁. With it the crossings also drift by about 0.2 runs of neighbours
/// over the cut-off; see docs/neighbours.md.
void widenForNeighbours(ScalingTraits& traits, double p1) {
    Correction& drift = traits.drift;
    drift.amplitude = std::hypot(2 * drift.amplitude, 0.2 * meanRun(p1) / drift.referenceSize);
    traits.exponentDrift.referenceSize *= meanRun(p1);
    traits.smallestSize = smallestSizeWithNeighbours(p1);
    if (p1 > 0.95)
        traits.beyondReach = hinted(Tr::tr(
            "With p_1 above 0.95 runs of neighbours are as long as the cut-offs that growth starts from, so no value is given. Use the crossings (--method crossing)."));
}

class GrowthSystem final : public System {
public:
    Model model() const override { return Model::ChainGrowth; }
    StudyMethod method() const override { return StudyMethod::Growth; }
    int fileVersion(const Parameters& /*parameters*/) const override { return 2; }
    QString name() const override { return chainSystem().name(); }
    QString title() const override { return chainSystem().title(); }
    Symbols symbols() const override { return {"C", "n", "P", {}, "θ", "P", {}}; }

    std::vector<ParameterSpec> parameters() const override { return chainSystem().parameters(); }
    double maxControl() const override { return 1; }
    Size maxSize() const override { return 1U << 24; }
    std::vector<Size> defaultSizes() const override { return {16, 64, 256, 1024, 4096}; }
    Grid searchRange(double sigma) const override { return chainSystem().searchRange(sigma); }
    /// For one cluster at the threshold, with `size` as its cut-off.
    double work(const Parameters& parameters, Size size) const override {
        return 30 + 1.5 * std::pow(size, 1 - survivalExponent(parameters.sigma));
    }

    int bins() const override { return GrowthKernel::bins; }
    QStringList sumNames() const override {
        return {"reached", "died", "luck", "luck_squared", "luck_reached", "luck_died"};
    }
    std::unique_ptr<Kernel> makeKernel(const Parameters& parameters) const override {
        return std::make_unique<GrowthKernel>(parameters);
    }
    double kernelBytes(const Parameters& parameters) const override {
        constexpr double tableBytes = 5e6;
        return GrowingCluster::bytesPerSite * parameters.sizes.back() + tableBytes;
    }

    QStringList columnNames() const override { return {"P"}; }
    /// Returns the share of the clusters that entered the stretch which reached its end.
    double column(int /*index*/, std::span<const double> means) const override {
        return means[GrowthKernel::Reached] / (means[GrowthKernel::Reached] + means[GrowthKernel::Died]);
    }
    /// Returns the survival fraction minus the control-variate correction.
    double observable(Observable /*which*/, std::span<const double> means, Size /*size*/) const override {
        using enum GrowthKernel::Sum;
        const double share = column(0, means);
        const double covariance = (1 - share) * means[VariateReached] - share * means[VariateDied];
        const double slope = means[VariateSquared] > 0 ? covariance / means[VariateSquared] : 0;
        return std::clamp(share - slope * means[Variate] / (means[Reached] + means[Died]), 0.0, 1.0);
    }
    Span columnSpan(int /*index*/, Size /*size*/) const override { return {{0, 1}, 1}; }
    Range sumRange(int index, std::span<const double> sums, Count count, Size /*size*/) const override {
        using enum GrowthKernel::Sum;
        // Weights have a mean of one at most, and practically never come near this.
        constexpr double heaviest = 1e6;
        const auto clusters = static_cast<double>(count);
        if (index == Reached || index == Died)
            return {0, heaviest * clusters};
        const double most =
            std::sqrt(clusters * std::abs(sums[VariateSquared])) * (index == Variate ? 1.001 : heaviest);
        return index == VariateSquared ? Range{0, HUGE_VAL} : Range{-most - 1e-150, most + 1e-150};
    }
    bool isCertainAt(double control) const override { return control == 0 || control == 1; }

    ScalingTraits scaling(double sigma) const override {
        ScalingTraits traits;
        traits.power = survivalExponent(sigma);
        traits.noTransition = chainSystem().scaling(sigma).noTransition;
        traits.sizeFactor = [sigma](double cutOff) { return knownCorrections(sigma, cutOff); };
        traits.drift = expectedDrift(sigma);
        traits.inverseNuPerSlopePower = sigma / (1 - traits.power);
        traits.exponentDrift = {1000, sigma > 0.6 ? 0.02 : 0.008, 0.35};
        traits.logarithmicBias = 0.008 * std::exp(-std::abs(sigma - 1.0 / 3) / 0.1);
        if (sigma > 0.9)
            traits.weakMethod = hinted(Tr::tr(
                "Above σ = 0.9 growth is weak: nearly every cluster is large, and the drift fades slowly. "
                "The crossings (--method crossing) do better here."));
        if (sigma > 0.96)
            traits.beyondReach = hinted(Tr::tr(
                "So close to σ = 1 growth cannot tell the threshold from its drift, so no value is given. "
                "Use the crossings (--method crossing)."));
        return traits;
    }

    double maxControlFor(const Parameters& parameters) const override {
        return chainSystem().maxControlFor(parameters);
    }
    Grid searchRangeFor(const Parameters& parameters) const override {
        return chainSystem().searchRangeFor(parameters);
    }
    bool isCertainFor(const Parameters& parameters, double control) const override {
        return chainSystem().isCertainFor(parameters, control) || control == maxControlFor(parameters);
    }
    ScalingTraits scalingFor(const Parameters& parameters) const override {
        ScalingTraits traits = scaling(parameters.sigma);
        traits.noTransition = chainSystem().scalingFor(parameters).noTransition;
        if (const std::optional<double> p1 = neighbourChance(parameters))
            widenForNeighbours(traits, *p1);
        return traits;
    }

    Wording wording(const Parameters& parameters) const override { return chainSystem().wording(parameters); }
    BondLaw bondLaw(const Parameters& parameters) const override { return chainSystem().bondLaw(parameters); }
    Literature literature(const Parameters& parameters) const override {
        Literature known = chainSystem().literature(parameters);
        known.printsOppositePower = false;
        return known;
    }
};

} // namespace

const System& growthSystem() {
    static const GrowthSystem system;
    return system;
}

} // namespace lrperc
