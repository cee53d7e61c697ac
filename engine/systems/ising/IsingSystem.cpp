#include "engine/systems/Systems.h"
#include "engine/systems/ising/IsingKernel.h"
#include "engine/text/Tr.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// The Ising chain's priors were chosen on runs at σ = 0.654533, 0.9, 0.98 and 1, and are validated at five
/// other values; see docs/validation.md.
constexpr struct {
    Correction drift{.referenceSize = 128, .amplitude = 0.005, .exponent = 0.75};
    Correction exponentDrift{.referenceSize = 1000, .amplitude = 0.02, .exponent = 0.4};
    BiasPeak logarithms{.sigma = 0.5, .height = 0.05, .decayLength = 0.07, .reach = 0.1};
    double ratioReliableFrom = 0.6; ///< Below this σ the crossings of the Binder ratio drift strongly.
    /// Over this last stretch before σ = 1 the drift grows and slows, and 1/ν gains a bias.
    struct {
        double from = 0.97;
        double width = 0.03;
        double moreAmplitude = 0.03;
        double lessExponent = 0.6;
        double bias = 0.18;
    } nearOne;
    /// At σ = 1 open chains cross this much too low.
    double openEndsShift = 0.07;
    /// Below σ = 1 that shift fades with the power openEndsFading · √(1 − σ) of the size. The factor matches
    /// the 1% seen at σ = 0.98 and N = 128.
    double openEndsFading = 2.8;
} isingPriors;

class IsingSystem final : public System {
public:
    Model model() const override { return Model::Ising; }
    QString name() const override { return "ising"; }
    QString title() const override { return Tr::tr("Long-range Ising chain"); }
    Symbols symbols() const override { return {"K", "N", "χ", "B", "−σ", "chi", "binder"}; }

    /// The default σ is clear of the logarithmic corrections at 1/2 and 1.
    std::vector<ParameterSpec> parameters() const override { return {sigmaParameter(0.75)}; }
    double maxControl() const override { return 10; }
    Size maxSize() const override { return 100'000'000; }
    std::vector<Size> defaultSizes() const override { return {64, 128, 256, 512, 1024}; }
    double work(const Parameters& parameters, Size size) const override {
        const auto anchors =
            anchorsFor({size, parameters.boundary, parameters.sigma}, parameters.grid).size();
        return static_cast<double>(anchors) * (size + 100) + 2 * parameters.grid.points;
    }
    Grid searchRange(double sigma) const override {
        if (const std::optional<Grid> range = rangeAtTinySigma(sigma, 25))
            return *range;
        // Up to about three times the mean-field bound σ/2; sweeps grow dear deep in the ordered phase.
        return {0, sigma > 0 ? std::clamp(1.5 * sigma, 0.06, 1.2) : 0.48, 25};
    }

    bool isMarkovChain() const override { return true; }
    int bins() const override { return IsingKernel::bins; }
    QStringList sumNames() const override {
        return {"weight", "weighted_m2", "weighted_m4", "anchor_m2", "anchor_m2_squared"};
    }
    std::size_t stateBytes(const Parameters& parameters, Size size) const override {
        return IsingKernel::stateBytes(parameters, size);
    }
    std::unique_ptr<Kernel> makeKernel(const Parameters& parameters) const override {
        return std::make_unique<IsingKernel>(parameters);
    }
    double kernelBytes(const Parameters& parameters) const override {
        constexpr double bytesPerSite = 5.5;
        constexpr double tableBytes = 1e5; // For each anchor, of which there is at most one to a point.
        return bytesPerSite * parameters.sizes.back() +
               tableBytes * parameters.grid.points * static_cast<double>(parameters.sizes.size());
    }

    QStringList columnNames() const override { return {"m2", "m4", "binder"}; }
    double column(int index, std::span<const double> means) const override {
        const double m2 = means[IsingKernel::WeightedM2] / means[IsingKernel::Weight];
        const double m4 = means[IsingKernel::WeightedM4] / means[IsingKernel::Weight];
        return std::array{m2, m4, m2 * m2 / m4}[index];
    }
    double observable(Observable which, std::span<const double> means, Size size) const override {
        return which == Observable::Ratio ? column(2, means) : size * column(0, means);
    }
    Span columnSpan(int index, Size size) const override {
        const double share = 1.0 / size;
        const double step = share * share;
        return std::array{Span{{share, 1}, 2 * step}, Span{{step, 1}, 12 * step * share},
                          Span{{1.0 / 3, 1}, step}}[index];
    }
    Range sumRange(int index, std::span<const double> sums, Count count, Size size) const override {
        if (index == IsingKernel::Weight)
            return {0, HUGE_VAL};
        const bool weighted = index == IsingKernel::WeightedM2 || index == IsingKernel::WeightedM4;
        const bool ofM2 = index == IsingKernel::WeightedM2 || index == IsingKernel::AnchorM2;
        const double total = weighted ? sums[IsingKernel::Weight] : static_cast<double>(count);
        return {total * columnSpan(ofM2 ? 0 : 1, size).range.min, total};
    }
    std::optional<std::pair<int, int>> autocorrelationSums() const override {
        return std::pair(IsingKernel::AnchorM2, IsingKernel::AnchorM2Squared);
    }

    ScalingTraits scaling(double sigma) const override {
        ScalingTraits traits;
        traits.power = -sigma;
        traits.controlFactor = true;
        traits.reciprocalControl = sigma < 0.5;
        traits.drift = isingPriors.drift;
        traits.unevenness = oddAndEvenSizes;
        traits.exponentDrift = isingPriors.exponentDrift;
        if (sigma == 0)
            traits.noTransition =
                Tr::tr("At σ = 0 a long enough chain orders at any K above 0, so there is no "
                       "transition to find. Try a σ above 0 and up to 1.");
        if (sigma > 1)
            traits.noTransition =
                Tr::tr("For σ > 1 the Ising chain orders at no finite K. Try a σ above 0 and up "
                       "to 1.");
        if (sigma < isingPriors.ratioReliableFrom)
            traits.ratioUnreliable =
                Tr::tr("In and near the mean-field range, σ < 1/2, crossings of the Binder ratio "
                       "drift strongly, so K_c and 1/ν come from χ alone.");
        traits.logarithmicBias = isingPriors.logarithms.at(sigma);
        if (traits.logarithmicBias > 0)
            traits.logarithms =
                Tr::tr("Near σ = 1/2, where mean field ends, logarithmic corrections bias every "
                       "estimate of 1/ν; its error has been widened. At small sizes they also raise δη.");
        const auto& nearOne = isingPriors.nearOne;
        if (const double closeness = (sigma - nearOne.from) / nearOne.width; closeness > 0 && sigma <= 1) {
            traits.drift.amplitude += nearOne.moreAmplitude * closeness * closeness;
            traits.drift.exponent -= nearOne.lessExponent * closeness;
            traits.logarithmicBias = nearOne.bias * std::pow(closeness, 4);
            traits.logarithms = Tr::tr(
                "Close to σ = 1 the curves approach their limit only logarithmically; the errors have been widened.");
        }
        traits.slowDrift = {1, isingPriors.openEndsShift,
                            isingPriors.openEndsFading * std::sqrt(std::max(0.0, 1 - sigma))};
        if (sigma == 1)
            traits.beyondReach = Tr::tr(
                "At σ = 1 the Ising chain has a transition at finite K, but of the Kosterlitz-Thouless kind: curves merge rather than cross, and sizes converge only logarithmically, so no value is given. Use σ below 1.");
        return traits;
    }

    Wording wording(const Parameters& parameters) const override {
        return {.control = Tr::tr("Coupling between spins, %1"),
                .susceptibility = Tr::tr("Response to a field χ, rescaled"),
                .ratio = Tr::tr("How ordered the spins are, B"),
                .threshold = Tr::tr("The spins begin to line up at the threshold"),
                .below = Tr::tr("Up and down spins cancel, so there is no magnet."),
                .near = Tr::tr("Aligned regions of all sizes come and go."),
                .above = Tr::tr("Most spins point the same way: the chain is a magnet."),
                .withoutThreshold =
                    parameters.sigma == 0
                        ? Tr::tr("Even a weak coupling lines up the spins of a long enough chain.")
                        : Tr::tr("A long chain breaks into up and down regions at any coupling.")};
    }

    BondLaw bondLaw(const Parameters& parameters) const override {
        const auto weight = [power = -1 - parameters.sigma](double r) { return std::pow(r, power); };
        return {
            .probability = [=](double coupling, double r) { return -std::expm1(-2 * coupling * weight(r)); },
            .controlAt = [=](double chance, double r) { return -std::log1p(-chance) / (2 * weight(r)); },
            .needsEqualSpins = true};
    }
    PictureSizes pictureSizes(const Parameters& /*parameters*/) const override {
        return {.initial = 48, .max = 10'000, .maxAveraged = 8192};
    }
    Literature literature(const Parameters& parameters) const override {
        Literature known;
        if (parameters.sigma > 0)
            known.meanField = {.nu = 1 / std::min(parameters.sigma, 2.0), .beta = 0.5, .gamma = 1};
        if (parameters.sigma <= 0.5)
            known.exact = known.meanField;
        known.regimes = {{0, 0.5, Tr::tr("mean field")},
                         {0.5, 1, Tr::tr("long range")},
                         {1, HUGE_VAL, Tr::tr("no transition")}};
        known.phaseBelow = Tr::tr("disordered");
        known.phaseAbove = Tr::tr("magnetized");
        return known;
    }
};

} // namespace

const System& isingSystem() {
    static const IsingSystem system;
    return system;
}

} // namespace lrperc
