#include "engine/systems/Systems.h"
#include "engine/systems/chain/FreeNeighbours.h"
#include "engine/systems/growth/GrowthKernel.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// Growth's priors were set by runs at σ = 0.1, 0.2, 0.25, 0.27, 1/3, 0.4, 0.5, 0.7, 0.85 and 0.95; see
/// docs/validation.md. Those with p₁ come from the same σ and p₁ as the priors in FreeNeighbours.cpp.
constexpr struct {
    double logarithmOffset = 0.85; ///< The coupling flows with ln n plus this.
    /// P has a factor exp(b/n). b is `amplitude` times start − slope · σ, held between 0 and 1.
    struct {
        double amplitude = 0.27;
        double start = 2;
        double slope = 2.5;
    } firstSites;
    /// ln(P·n^θ) may change by `change` from n = 256 to 1024, and the drift fades as 1/n. From σ =
    /// `slowingFrom` on that exponent falls as σ rises, by at most `mostSlowing`.
    struct {
        double change = 0.001;
        double slowingFrom = 0.5;
        double mostSlowing = 0.35;
    } drift;
    /// Within a Gaussian of this width around σ = 1/3 the change is larger and its exponent smaller.
    struct {
        double width = 0.09;
        double moreChange = 0.002;
        double lessExponent = 0.25;
    } nearThird;
    /// The same happens for each `width` of σ beyond `from`.
    struct {
        double from = 0.85;
        double width = 0.1;
        double moreChange = 0.003;
        double lessExponent = 0.25;
    } nearOne;
    /// The slope of the change with ln C is roughly height · ((1 − σ)/width)^power, and at most `height`.
    struct {
        double height = 20;
        double width = 0.68;
        double power = 1.3;
    } slope;
    Correction exponentDrift{.referenceSize = 1000, .amplitude = 0.008, .exponent = 0.35};
    double largeSigma = 0.6; ///< Above this σ the drift of 1/ν has the next amplitude.
    double largeSigmaExponentDrift = 0.02;
    BiasPeak logarithms{.sigma = 1.0 / 3, .height = 0.008, .decayLength = 0.1};
    double weakAbove = 0.9; ///< Above this σ the crossings do better.
    double lastReachableSigma = 0.96;
    /// With p₁ the usual drift counts `factor` times, and the crossings also drift by `runs` runs of
    /// neighbours over the cut-off.
    struct {
        double factor = 2;
        double runs = 0.2;
        double lastReachable = 0.95;
    } neighbours;
} growthPriors;

/// Returns θ in P(size ≥ n) ~ n^(−θ) at the threshold. It follows from η = 2 − σ.
double survivalExponent(double sigma) {
    return std::clamp((1 - sigma) / (1 + sigma), 0.0, 0.5);
}

/// Returns P·n^θ at the threshold, up to a constant. The first-order flow of the coupling gives (ln n)^(1/4)
/// at σ = 1/3, and the slowly fading power that takes its place on either side.
double knownCorrections(double sigma, double cutOff) {
    const double fading = 4.5 * std::abs(sigma - 1.0 / 3);
    const double logarithm = std::log(cutOff) + growthPriors.logarithmOffset;
    const double running =
        fading > 1e-9 ? -std::expm1(-fading * logarithm) / std::min(1.0, fading) : logarithm;
    const auto& first = growthPriors.firstSites;
    return std::pow(running, 0.25) *
           std::exp(first.amplitude * std::clamp(first.start - first.slope * sigma, 0.0, 1.0) / cutOff);
}

/// Returns what knownCorrections() may leave, as a drift of the crossings.
Correction expectedDrift(double sigma) {
    const auto& usual = growthPriors.drift;
    const auto& third = growthPriors.nearThird;
    const auto& one = growthPriors.nearOne;
    const auto& slope = growthPriors.slope;
    const double nearThird = std::exp(-std::pow((sigma - 1.0 / 3) / third.width, 2));
    const double nearOne = std::clamp((sigma - one.from) / one.width, 0.0, 1.5);
    const double change = usual.change + third.moreChange * nearThird + one.moreChange * nearOne;
    const double steepness =
        slope.height * std::pow(std::clamp((1 - sigma) / slope.width, 0.01, 1.0), slope.power);
    const double slowing = std::clamp(sigma - usual.slowingFrom, 0.0, usual.mostSlowing);
    return {512, change / steepness,
            1 - third.lessExponent * nearThird - slowing - one.lessExponent * nearOne};
}

/// Widens the drifts for p₁, without which knownCorrections() was fitted.
void widenForNeighbours(ScalingTraits& traits, double p1) {
    Correction& drift = traits.drift;
    drift.amplitude = std::hypot(growthPriors.neighbours.factor * drift.amplitude,
                                 growthPriors.neighbours.runs * meanRun(p1) / drift.referenceSize);
    traits.exponentDrift.referenceSize *= meanRun(p1);
    traits.smallestSize = smallestSizeWithNeighbours(p1);
    if (p1 > growthPriors.neighbours.lastReachable)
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
    /// Returns the work for one cluster at the threshold, with `size` as its cut-off.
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
        traits.exponentDrift = growthPriors.exponentDrift;
        if (sigma > growthPriors.largeSigma)
            traits.exponentDrift.amplitude = growthPriors.largeSigmaExponentDrift;
        traits.logarithmicBias = growthPriors.logarithms.at(sigma);
        if (sigma > growthPriors.weakAbove)
            traits.weakMethod = hinted(Tr::tr(
                "Above σ = 0.9 growth is weak: nearly every cluster is large, and the drift fades slowly. "
                "The crossings (--method crossing) do better here."));
        if (sigma > growthPriors.lastReachableSigma)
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
