#include "engine/systems/chain/FreeNeighbours.h"

#include "engine/text/Format.h"
#include "engine/text/Tr.h"

#include <algorithm>

namespace lrperc {
namespace {

constexpr const char* neighbourName = "p1";

/// The priors with p₁ were set by runs at σ = 0.15, 1/3, 0.5, 0.75 and 0.9 with p₁ = 0, 0.5 or 0.9.
/// Other pairs validate them, though none has a σ between 0.9 and 1. Sizes count in runs of neighbours.
constexpr struct {
    double driftAmplitude = 0.0045;
    double driftAmplitudeAtOne = 0.03; ///< Towards σ = 1 the drift grows to this,
    double driftExponentAtOne = 0.25;  ///< and fades only with this power, which stands in for a logarithm.
    double moreExponentDriftAtOne = 2; ///< The drift of 1/ν grows by this many times its usual size.
    double decayLength = 0.06; ///< All three fall off by a factor of e over this distance from σ = 1.
    double fewestRuns = 8;     ///< A size of fewer runs does not scale.
    double fewestSites = 8;    ///< With a small p₁, the bonds between second neighbours need this room.
} neighbourPriors;

QString whyNoTransition(double sigma, double p1) {
    if (p1 == 1)
        return Tr::tr(
            "With p_1 = 1 all neighbours bond, so the chain is one cluster at every C and has no threshold. Try a smaller p_1.");
    if (sigma > 1)
        return Tr::
            tr("For σ > 1 nothing percolates until pairs two sites apart are certain to bond, at C = %1, so there is no threshold below it. Try a σ up to 1.")
                .arg(formatNumber(certainControl(sigma)));
    return {};
}

} // namespace

ParameterSpec neighbourParameter() {
    return {
        .name = neighbourName,
        .symbol = "p_1",
        .label = Tr::tr("Chance that neighbours bond, %1").arg("p_1"),
        .help = Tr::tr(
            "For the chain: neighbours bond with this chance, from 0 to 1, and C goes up to 2^(1+σ) (default: they bond with the chance C)."),
        .tip = Tr::tr(
            "Neighbours bond with the fixed chance p_1, and C sets only the longer bonds. That moves the threshold, and gives σ = 1 one too."),
        .range = {0, 1},
        .usual = {},
        .offer = Tr::tr("Neighbours have their own chance")};
}

std::optional<double> neighbourChance(const Parameters& parameters) {
    return valueOf(parameters, neighbourName);
}

double certainControl(double sigma) {
    return std::exp2(1 + sigma);
}

double meanRun(double p1) {
    // No chain that can be simulated tells longer runs apart.
    constexpr double leastGap = 1e-9;
    return (1 + p1) / std::max(1 - p1, leastGap);
}

double smallestSizeWithNeighbours(double p1) {
    return std::max(neighbourPriors.fewestSites, std::round(neighbourPriors.fewestRuns * (meanRun(p1) - 1)));
}

double shareOfMeanRun(double p1, Boundary boundary, double sites) {
    // Sites r apart are in one run with the chance p₁^r, and on a ring also the other way round. These are
    // the sums over all pairs. A ring of two sites has one bond, like the open chain.
    const double whole = std::pow(p1, sites);
    const double run = meanRun(p1);
    const double finite = boundary == Boundary::Open || sites < 3
                              ? run - (run * run - 1) * (1 - whole) / (2 * sites)
                              : run * (1 - whole) - sites * whole;
    // Rounding spoils both forms in a chain that is far shorter than a run.
    return (sites < run / 1000 ? sites : finite) / run;
}

Grid rangeWithNeighbours(double sigma, double p1, int points) {
    const double most = certainControl(sigma);
    if (sigma == 0 || sigma > 1 || p1 == 1)
        return {0, most, points};
    // The threshold is close to σ/2 at small σ, and joining sites into runs scales C by run^(1−σ).
    constexpr double narrowest = 1e-12; // Keeps the steps of the grid from underflowing.
    const double ample = 3 * sigma * std::pow(meanRun(p1), sigma - 1);
    return {0, std::min(most, roundedUp(std::max(ample, narrowest), 2)), points};
}

ScalingTraits traitsWithNeighbours(ScalingTraits traits, double sigma, double p1) {
    if (sigma > 0 || p1 == 1)
        traits.noTransition = whyNoTransition(sigma, p1);
    traits.beyondReach.clear();
    const double run = meanRun(p1);
    const double nearOne = std::exp(std::min(0.0, sigma - 1) / neighbourPriors.decayLength);
    traits.drift = {
        .referenceSize = traits.drift.referenceSize * run,
        .amplitude = std::lerp(neighbourPriors.driftAmplitude, neighbourPriors.driftAmplitudeAtOne, nearOne),
        .exponent = std::lerp(traits.drift.exponent, neighbourPriors.driftExponentAtOne, nearOne)};
    traits.smallestSize = smallestSizeWithNeighbours(p1);
    traits.exponentDrift.referenceSize *= run;
    traits.dimensionDrift.referenceSize *= run;
    traits.exponentDrift.amplitude *= 1 + neighbourPriors.moreExponentDriftAtOne * nearOne;
    if (sigma == 1)
        traits.jump = {
            .unit = run,
            .noExponents = Tr::tr(
                "At σ = 1 the largest cluster's share jumps, so there is no exponent 1/ν and no collapse. C_c is where C·S/N reaches 1, taken to infinite N.")};
    return traits;
}

BondLaw lawWithNeighbours(double sigma, double p1) {
    const BondLaw longer = powerLaw(1 + sigma);
    return {
        .probability = [=](double control, double r) { return r == 1 ? p1 : longer.probability(control, r); },
        .controlAt = [=](double chance, double r) { return r == 1 ? 0 : longer.controlAt(chance, r); },
        .formula = "p = C / r^{1+σ},  p(1) = p_1"};
}

Literature literatureWithNeighbours(Literature known, double sigma, double p1) {
    // The exponents do not depend on p₁, but all that is known about the threshold does.
    known.table.clear();
    known.critical = {};
    known.hasSamplerDemonstration = false;
    known.scanSigmas = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1};
    if (p1 == 1) {
        known.phaseBelow.clear();
        known.phaseAbove.clear();
        known.regimes.clear();
    }
    const auto leastShare = [](double control) {
        return control >= 1 ? std::optional(1 / std::sqrt(control)) : std::nullopt;
    };
    if (sigma == 1 && p1 < 1)
        known.largestShare = {
            {{"jump_bound", "1/√C", leastShare}},
            Tr::tr(
                "Aizenman and Newman proved that on the infinite chain the share jumps at the threshold, from 0 to at least 1/√C.")};
    return known;
}

Wording wordingWithNeighbours(Wording wording, double sigma, double p1) {
    wording.control = Tr::tr("Strength of the longer bonds, %1");
    if (sigma == 1) {
        wording.below =
            Tr::tr("The largest cluster's share shrinks to 0 as the chain grows, if only slowly.");
        wording.near = Tr::tr("In a long chain, the giant cluster appears here with a jump.");
    }
    if (p1 == 1)
        wording.withoutThreshold = Tr::tr("All neighbours bond, so the chain is always one cluster.");
    else if (sigma > 0)
        wording.withoutThreshold =
            Tr::tr("A long chain falls into pieces unless all second neighbours bond.");
    return wording;
}

} // namespace lrperc
