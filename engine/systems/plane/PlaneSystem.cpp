#include "engine/systems/Systems.h"
#include "engine/systems/plane/PlaneKernel.h"
#include "engine/systems/plane/PlanePairs.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"

#include <algorithm>
#include <cmath>
#include <gsl/gsl_sf_zeta.h>

namespace lrperc {
namespace {

constexpr double planeMeanFieldEnd = 2.0 / 3;
/// From here on the power of L is in dispute, or hidden at every size that can be simulated.
constexpr double disputeBegins = 1.5;
/// At the threshold of the square lattice S grows as L to this power.
constexpr double shortRangePower = 43.0 / 24;
/// Beyond this σ all agree that the exponents are those of the square lattice.
constexpr double shortRangeBegins = 2;

/// From here on long bonds no longer hide those exponents at the sizes that can be simulated.
constexpr double longBondsFade = 3;

/// The plane's priors were set by runs at σ = 0.2, 0.5, 1, 1.5, 2, 2.5, 3 and 4, and are validated between
/// those; see docs/validation.md.
constexpr struct {
    /// The crossings of S drift by this on a torus.
    Correction drift{.referenceSize = 32, .amplitude = 0.006, .exponent = 1.2};
    /// Sites near an open edge lack bonds, which moves those crossings by this over 1 + σ.
    Correction openDrift{.referenceSize = 32, .amplitude = 0.028, .exponent = 1.1};
    /// The crossings of Q_G drift by this up to σ = 2. Each unit of σ beyond divides the amplitude by e and
    /// adds `ratioExponentGain` to the exponent.
    Correction ratioDrift{.referenceSize = 32, .amplitude = 0.018, .exponent = 1.1};
    double ratioExponentGain = 0.25;
    Correction exponentDrift{.referenceSize = 32, .amplitude = 0.03, .exponent = 0.8};
    /// The drift of d_f was set at σ = 1, 1.5 and 3. It grows towards σ = 2/3, where hyperscaling sets in.
    Correction dimensionDrift{.referenceSize = 32, .amplitude = 0.02, .exponent = 0.6};
    BiasPeak dimensionDriftPeak{.sigma = planeMeanFieldEnd, .height = 0.06, .decayLength = 0.2};
    double slowestExponentDrift = 0.4; ///< The exponent of that drift falls no lower towards σ = 2/3.
    BiasPeak logarithms{.sigma = planeMeanFieldEnd, .height = 0.08, .decayLength = 0.1, .reach = 0.27};
    double logarithmsNotedAbove = 0.56; ///< Below this σ the bias is too small to be worth a sentence.
    double ratioReliableFrom = 0.9;     ///< Below this σ the Q_G curves cross far from the threshold.
    /// At σ = 2, sides up to 256 give a 1/ν that lies about `height` below the square lattice's. The bias is
    /// a Gaussian in σ, with a width on either side.
    struct {
        double height = 0.07;
        double widthBelow = 0.5;
        double widthAbove = 0.9;
    } shortRangeBias;
} planePriors;

/// Returns the C at which a site of the infinite plane has one bond on average. No threshold lies below it.
double oneBondPerSite(double sigma) {
    // The sum of r^(−2s) over the lattice is 4ζ(s)β(s), with Dirichlet's β.
    const double s = 1 + sigma / 2;
    constexpr double poleOfZeta = 1e-6;
    if (sigma < poleOfZeta)
        return 0;
    const double beta = (gsl_sf_hzeta(s, 0.25) - gsl_sf_hzeta(s, 0.75)) / std::pow(4, s);
    return 1 / (4 * gsl_sf_zeta(s) * beta);
}

/// Widens or withholds the exponents around the two σ at which one kind of transition gives way to another.
void addSlowConvergence(ScalingTraits& traits, double sigma) {
    traits.logarithmicBias = planePriors.logarithms.at(sigma);
    if (traits.logarithmicBias > 0 && sigma > planePriors.logarithmsNotedAbove)
        traits.logarithms = Tr::tr(
            "Near σ = 2/3 logarithmic corrections bias every estimate of 1/ν; its error has been widened.");
    if (sigma > 1) {
        const auto& bias = planePriors.shortRangeBias;
        const double width = sigma < shortRangeBegins ? bias.widthBelow : bias.widthAbove;
        traits.logarithmicBias = bias.height * std::exp(-std::pow((sigma - shortRangeBegins) / width, 2));
    }
    if (sigma >= disputeBegins && sigma < longBondsFade)
        traits.powerInDispute = Tr::tr(
            "For σ from 1.5 to 3 the power of L by which S grows is in dispute, or shows only in far larger planes. So C_c comes from Q_G, which needs no power. No η is given, and the error of 1/ν has been widened.");
}

class PlaneSystem final : public PercolationSystem {
public:
    Model model() const override { return Model::Plane; }
    QString name() const override { return "plane"; }
    QString title() const override { return Tr::tr("Long-range percolation in a plane"); }
    Symbols symbols() const override { return {"C", "L", "S", "Q_G", "−σ", "S", "Q_G"}; }
    int fileVersion(const Parameters& /*parameters*/) const override { return 2; }

    std::vector<ParameterSpec> parameters() const override {
        ParameterSpec sigma = sigmaParameter(1);
        sigma.tip = Tr::tr(
            "Sites a distance r apart bond in proportion to 1/r^{2+σ}: the smaller σ, the longer the range. The box takes 0 to 4, and fractions such as 2/3.");
        sigma.sliderEnd = 2.5;
        return {sigma};
    }
    Size maxSize() const override { return PlaneTable::maxSide; }
    std::vector<Size> defaultSizes() const override { return {32, 64, 128}; }
    double sites(Size size) const override { return static_cast<double>(size) * size; }
    /// Neighbours alone percolate at C = 1/2, and long bonds do so the sooner the smaller σ is.
    Grid searchRange(double sigma) const override {
        const Grid whole{0, std::min(0.6, roundedUp(0.15 + sigma / 4, 1)), System::searchRange(sigma).points};
        return rangeAtTinySigma(sigma, whole.points).value_or(whole);
    }

    std::unique_ptr<Kernel> makeKernel(const Parameters& parameters) const override {
        return std::make_unique<PlaneKernel>(parameters);
    }
    double kernelBytes(const Parameters& parameters) const override {
        constexpr double cellBytes = 6e5; // Two tables of 4096 cells for each size.
        return workspaceBytes(parameters, 2) + cellBytes * static_cast<double>(parameters.sizes.size());
    }

    ScalingTraits scaling(double sigma) const override {
        ScalingTraits traits;
        traits.power = -std::min(sigma, shortRangePower);
        if (sigma > shortRangePower)
            traits.powerSymbol = "−43/24";
        traits.controlFactor = true;
        traits.reciprocalControl = sigma < planeMeanFieldEnd;
        traits.drift = planePriors.drift;
        traits.unevenness = oddAndEvenSizes;
        traits.exponentDrift = planePriors.exponentDrift;
        traits.meanField = sigma <= planeMeanFieldEnd;
        traits.dimensionDrift = planePriors.dimensionDrift;
        traits.dimensionDrift.amplitude += planePriors.dimensionDriftPeak.at(sigma);
        // In mean field corrections decay as L^(3σ − 2), ever more slowly towards σ = 2/3.
        if (sigma < planeMeanFieldEnd)
            traits.exponentDrift.exponent = std::clamp(2 - 3 * sigma, planePriors.slowestExponentDrift,
                                                       planePriors.exponentDrift.exponent);
        if (sigma == 0)
            traits.noTransition = Tr::tr(
                "At σ = 0 a large enough plane percolates at any C above 0, so there is no threshold to find. Try a σ above 0.");
        if (sigma < planePriors.ratioReliableFrom)
            traits.ratioUnreliable =
                Tr::tr("At small σ the Q_G curves cross far from the threshold, or not at all, "
                       "so C_c and 1/ν come from S alone.");
        if (sigma >= disputeBegins) {
            const double beyond = std::max(0.0, sigma - shortRangeBegins);
            traits.preferred = Observable::Ratio;
            traits.drift = planePriors.ratioDrift;
            traits.drift.amplitude *= std::exp(-beyond);
            traits.drift.exponent += planePriors.ratioExponentGain * beyond;
        }
        addSlowConvergence(traits, sigma);
        return traits;
    }

    ScalingTraits scalingFor(const Parameters& parameters) const override {
        ScalingTraits traits = scaling(parameters.sigma);
        if (parameters.boundary == Boundary::Open && traits.preferred == Observable::Susceptibility) {
            traits.drift = planePriors.openDrift;
            traits.drift.amplitude /= 1 + parameters.sigma;
        }
        return traits;
    }

    std::unique_ptr<Geometry> geometry(const Parameters& parameters, Size size) const override {
        return std::make_unique<PlanePairs>(size, parameters.boundary);
    }
    BondLaw bondLaw(const Parameters& parameters) const override {
        return powerLaw(2 + parameters.sigma, "p = C / r^{2+σ}");
    }
    PictureSizes pictureSizes(const Parameters& /*parameters*/) const override {
        return {.initial = 32, .max = 512, .maxAveraged = 128};
    }
    Wording wording(const Parameters& parameters) const override {
        Wording words = System::wording(parameters);
        words.withoutThreshold = Tr::tr("Even rare bonds make a giant cluster in a large enough plane.");
        return words;
    }

    Literature literature(const Parameters& parameters) const override {
        const auto between = [](double from, double to, auto value) {
            return [=](double sigma) {
                return sigma >= from && sigma <= to ? std::optional<double>(value(sigma)) : std::nullopt;
            };
        };
        Literature known;
        known.critical = {{{"schulman_bound", Tr::tr("one bond per site"), oneBondPerSite}},
                          Tr::tr("It cannot lie below the C at which a site has one bond on average.")};
        known.inverseNu.curves = {{"mean_field", Tr::tr("mean field"),
                                   between(0, planeMeanFieldEnd, [](double sigma) { return sigma; })},
                                  {"short_range", Tr::tr("square lattice"),
                                   between(shortRangeBegins, HUGE_VAL, [](double) { return 0.75; })}};
        if (parameters.sigma < disputeBegins)
            known.exact = theory::longRangeExponents(parameters.sigma, 2);
        else if (parameters.sigma > shortRangeBegins)
            known.exact = theory::squareLatticeExponents();
        known.meanField = theory::meanFieldExponents(parameters.sigma);
        known.clusterExponent = known.exact.tau;
        known.scanSigmas = {0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3};
        known.regimes = {{0, planeMeanFieldEnd, Tr::tr("mean field")},
                         {planeMeanFieldEnd, disputeBegins, Tr::tr("long range")},
                         {disputeBegins, shortRangeBegins, Tr::tr("disputed")},
                         {shortRangeBegins, HUGE_VAL, Tr::tr("short range")}};
        known.phaseBelow = Tr::tr("not percolating");
        known.phaseAbove = Tr::tr("percolating");
        known.lastSigma = longBondsFade;
        known.etaFormula = "2 − min(σ, 43/24)";
        return known;
    }
};

} // namespace

const System& planeSystem() {
    static const PlaneSystem system;
    return system;
}

} // namespace lrperc
