#include "engine/systems/Systems.h"
#include "engine/systems/chain/ChainKernel.h"
#include "engine/systems/chain/FreeNeighbours.h"
#include "engine/systems/chain/NestedKernel.h"
#include "engine/text/Tr.h"
#include "engine/theory/Theory.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// The chain's priors were chosen on runs at the values of σ in the paper's Table I, and are validated at
/// random σ; see docs/validation.md. FreeNeighbours.cpp adapts them to p₁.
constexpr struct {
    Correction drift{.referenceSize = 1000, .amplitude = 0.003, .exponent = 0.55};
    Correction exponentDrift{.referenceSize = 1000, .amplitude = 0.015, .exponent = 0.4};
    /// The drift of d_f was set on the rows of Table I. Its exponent falls to
    /// `slowestDimensionDrift` towards σ = 1/3, where hyperscaling sets in.
    Correction dimensionDrift{.referenceSize = 1000, .amplitude = 0.003, .exponent = 0.45};
    double slowestDimensionDrift = 0.15;
    BiasPeak dimensionDriftPeak{.sigma = 1.0 / 3, .height = 0.025, .decayLength = 0.1};
    double slowestExponentDrift = 0.2; ///< The exponent of that drift falls no lower towards σ = 1/3.
    BiasPeak logarithms{.sigma = 1.0 / 3, .height = 0.04, .decayLength = 0.05, .reach = 0.135};
    double logarithmsNotedAbove = 0.28; ///< Below this σ the bias is too small to be worth a sentence.
    double ratioReliableFrom = 0.45;    ///< Below this σ the Q_G curves cross far from the threshold.
    /// Crossings of sizes up to 256,000 show no drift up to this σ. Beyond it the curves part by less than
    /// their noise.
    double lastReachableSigma = 0.995;
} chainPriors;

/// Nested studies resolve the drift, which is much smaller than chainPriors expects. These amplitudes and
/// exponents were set from nested runs at σ = 0.53, 0.6, 0.67, 0.75, 0.82, 0.93, 0.95 and 0.98; see
/// docs/validation.md. They are interpolated in σ, and meet chainPriors at both ends. Plain studies keep
/// those priors, so that their estimates and windows stay what they were.
struct NestedPrior {
    double sigma = 0;
    Correction drift;
    Correction exponentDrift;
};
constexpr std::array<NestedPrior, 6> nestedPriors = {{{0.45, chainPriors.drift, chainPriors.exponentDrift},
                                                      {0.53, {1000, 0.0015, 0.8}, {1000, 0.008, 0.45}},
                                                      {0.62, {1000, 0.0007, 0.85}, {1000, 0.005, 0.5}},
                                                      {0.85, {1000, 0.0007, 0.85}, {1000, 0.005, 0.5}},
                                                      {0.93, {1000, 0.0009, 0.65}, {1000, 0.005, 0.45}},
                                                      {0.99, chainPriors.drift, chainPriors.exponentDrift}}};

void useNestedPriors(ScalingTraits& traits, double sigma) {
    const auto above = std::ranges::upper_bound(nestedPriors, sigma, {}, &NestedPrior::sigma);
    if (above == nestedPriors.begin() || above == nestedPriors.end())
        return;
    const NestedPrior& below = *(above - 1);
    const double share = (sigma - below.sigma) / (above->sigma - below.sigma);
    const auto between = [share](const Correction& low, const Correction& high) {
        return Correction{low.referenceSize, std::lerp(low.amplitude, high.amplitude, share),
                          std::lerp(low.exponent, high.exponent, share)};
    };
    traits.drift = between(below.drift, above->drift);
    traits.exponentDrift = between(below.exponentDrift, above->exponentDrift);
}

/// Below this σ long bonds carry too little of the noise to be worth redrawing.
constexpr double nestingPaysFrom = 0.4;

/// Returns what holds for the paper's chain, or what `withNeighbours` makes of it if p₁ is given.
template <class Value>
Value adapted(Value usual, const Parameters& parameters, Value (*withNeighbours)(Value, double, double)) {
    const std::optional<double> p1 = neighbourChance(parameters);
    return p1 ? withNeighbours(std::move(usual), parameters.sigma, *p1) : usual;
}

class ChainSystem final : public PercolationSystem, public NestedSystem {
public:
    Model model() const override { return Model::Chain; }
    QString name() const override { return "chain"; }
    QString title() const override { return Tr::tr("Long-range percolation"); }
    Symbols symbols() const override { return {"C", "N", "S", "Q_G", "−σ", "S", "Q_G"}; }

    std::vector<ParameterSpec> parameters() const override {
        return {sigmaParameter(0.5), neighbourParameter()};
    }
    int fileVersion(const Parameters& parameters) const override {
        return neighbourChance(parameters) ? 2 : 1;
    }
    Size maxSize() const override { return 100'000'000; }
    std::vector<Size> defaultSizes() const override { return {1000, 2000, 4000, 8000, 16000}; }
    Grid searchRange(double sigma) const override {
        const Grid whole = System::searchRange(sigma);
        return rangeAtTinySigma(sigma, whole.points).value_or(whole);
    }

    std::unique_ptr<Kernel> makeKernel(const Parameters& parameters) const override {
        if (parameters.sampling == Sampling::Nested)
            return std::make_unique<NestedKernel>(parameters);
        return std::make_unique<ChainKernel>(parameters);
    }
    double work(const Parameters& parameters, Size size) const override {
        return parameters.sampling == Sampling::Nested ? nestedTreeFor(parameters, size).work
                                                       : System::work(parameters, size);
    }
    bool nestingPays(const Parameters& parameters) const override {
        return parameters.sigma >= nestingPaysFrom && parameters.sigma < 1 &&
               scalingFor(parameters).obstacle() == Obstacle::None;
    }
    double realizationsInSample(const Parameters& parameters, Size size) const override {
        return nestedTreeFor(parameters, size).leaves();
    }
    double kernelBytes(const Parameters& parameters) const override {
        // With p₁ it is the second neighbours that open between the grid points.
        Parameters chances = parameters;
        chances.grid.min /= maxControlFor(parameters);
        chances.grid.max /= maxControlFor(parameters);
        return workspaceBytes(chances, 1) +
               (parameters.sampling == Sampling::Nested ? NestedKernel::extraBytes(parameters) : 0);
    }

    double maxControlFor(const Parameters& parameters) const override {
        return neighbourChance(parameters) ? certainControl(parameters.sigma) : maxControl();
    }
    Grid searchRangeFor(const Parameters& parameters) const override {
        const Grid usual = searchRange(parameters.sigma);
        const std::optional<double> p1 = neighbourChance(parameters);
        return p1 ? rangeWithNeighbours(parameters.sigma, *p1, usual.points) : usual;
    }
    bool isCertainFor(const Parameters& parameters, double control) const override {
        const std::optional<double> p1 = neighbourChance(parameters);
        return p1 ? p1 == 1 || (p1 == 0 && control == 0) : isCertainAt(control);
    }
    ScalingTraits scalingFor(const Parameters& parameters) const override {
        ScalingTraits traits = adapted(scaling(parameters.sigma), parameters, traitsWithNeighbours);
        if (parameters.sampling == Sampling::Nested && !neighbourChance(parameters))
            useNestedPriors(traits, parameters.sigma);
        // At small σ the curves of two sizes differ by as little as their runs of neighbours do. The jump at
        // σ = 1 has a series of its own.
        if (const std::optional<double> p1 = neighbourChance(parameters); p1 && parameters.sigma < 1)
            traits.endFactor = std::bind_front(shareOfMeanRun, *p1, parameters.boundary);
        return traits;
    }
    BondLaw bondLaw(const Parameters& parameters) const override {
        const std::optional<double> p1 = neighbourChance(parameters);
        return p1 ? lawWithNeighbours(parameters.sigma, *p1) : System::bondLaw(parameters);
    }
    Wording wording(const Parameters& parameters) const override {
        return adapted(System::wording(parameters), parameters, wordingWithNeighbours);
    }
    Literature literature(const Parameters& parameters) const override {
        return adapted(paperLiterature(parameters), parameters, literatureWithNeighbours);
    }

    ScalingTraits scaling(double sigma) const override {
        ScalingTraits traits;
        traits.power = -sigma;
        traits.controlFactor = true;
        traits.drift = chainPriors.drift;
        traits.unevenness = oddAndEvenSizes;
        traits.reciprocalControl = sigma < 1.0 / 3;
        traits.exponentDrift = chainPriors.exponentDrift;
        traits.meanField = sigma <= 1.0 / 3;
        traits.dimensionDrift = chainPriors.dimensionDrift;
        traits.dimensionDrift.amplitude += chainPriors.dimensionDriftPeak.at(sigma);
        traits.dimensionDrift.exponent =
            std::clamp(sigma - 0.2, chainPriors.slowestDimensionDrift, chainPriors.dimensionDrift.exponent);
        // In mean field corrections decay as N^(3σ − 1), ever more slowly towards σ = 1/3.
        if (sigma < 1.0 / 3)
            traits.exponentDrift.exponent = std::clamp(1 - 3 * sigma, chainPriors.slowestExponentDrift,
                                                       chainPriors.exponentDrift.exponent);
        if (sigma == 0)
            traits.noTransition =
                Tr::tr("At σ = 0 a long enough chain percolates at any C above 0, so there is no "
                       "threshold to find. Try a σ between 0 and 1.");
        if (sigma >= 1)
            traits.noTransition =
                Tr::tr("For σ ≥ 1 the chain percolates only at C = 1, so there is no threshold "
                       "below it. Try a σ between 0 and 1.");
        if (sigma < chainPriors.ratioReliableFrom)
            traits.ratioUnreliable =
                Tr::tr("At small σ the Q_G curves cross far from the threshold, or not at all, "
                       "so C_c and 1/ν come from S alone.");
        traits.logarithmicBias = chainPriors.logarithms.at(sigma);
        if (traits.logarithmicBias > 0 && sigma > chainPriors.logarithmsNotedAbove)
            traits.logarithms = Tr::tr("Near σ = 1/3 logarithmic corrections bias every estimate of 1/ν; its "
                                       "error has been widened.");
        if (sigma > chainPriors.lastReachableSigma)
            traits.beyondReach = Tr::tr(
                "So close to σ = 1 sizes converge only logarithmically and their curves merge rather than cross, so no value is given. Use σ up to 0.995.");
        return traits;
    }

private:
    static Literature paperLiterature(const Parameters& parameters) {
        return {
            .table = theory::publishedTable(),
            .critical = {{{"schulman_bound", Tr::tr("Schulman's bound"), theory::schulmanBound}},
                         Tr::tr("Schulman proved that it cannot lie below 1/(2ζ(1+σ)).")},
            .inverseNu =
                {{{"mean_field", Tr::tr("mean field"), theory::inverseNuMeanField},
                  {"epsilon_expansion", Tr::tr("ε-expansion"), theory::inverseNuEpsilonExpansion},
                  {"effective_dimension", Tr::tr("effective dimension (from ν_{SR})"),
                   theory::inverseNuEffectiveDimension},
                  {"near_one", Tr::tr("near σ = 1"), theory::inverseNuNearOne}},
                 Tr::tr(
                     "The effective-dimension curve is built on the short-range exponents ν_{SR} in 2 to 6 dimensions: 4/3, 0.8764, 0.6845, 0.5737 and 1/2.")},
            .clusterExponent = theory::clusterExponent(parameters.sigma),
            .scanSigmas = theory::publishedSigmas(),
            .printsOppositePower = true,
            .hasSamplerDemonstration = true,
            .largestShare = {},
            .regimes = {{0, 1.0 / 3, Tr::tr("mean field")},
                        {1.0 / 3, 1, Tr::tr("long range")},
                        {1, HUGE_VAL, Tr::tr("no transition")}},
            .phaseBelow = Tr::tr("not percolating"),
            .phaseAbove = Tr::tr("percolating"),
            .exact = theory::longRangeExponents(parameters.sigma, 1),
            .meanField = theory::meanFieldExponents(parameters.sigma)};
    }
};

} // namespace

const System& chainSystem() {
    static const ChainSystem system;
    return system;
}

} // namespace lrperc
