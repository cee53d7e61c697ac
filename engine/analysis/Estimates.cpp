#include "engine/analysis/Estimates.h"

#include "engine/analysis/Crossings.h"
#include "engine/analysis/PolynomialFit.h"
#include "engine/analysis/SlopeExponent.h"
#include "engine/analysis/Threshold.h"
#include "engine/model/Format.h"
#include "engine/model/Tr.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

using Verdict = std::pair<Status, QString>;

/// Why the study cannot give a threshold whatever its curves look like.
std::optional<Verdict> obstacleIn(const Study& study, const AnalysisOptions& options,
                                  const ScalingData& data) {
    if (!data.traits.noTransition.isEmpty())
        return Verdict{Status::NoCrossing, data.traits.noTransition};
    const auto included = std::ranges::count_if(study.parameters.sizes, [&](Size size) {
        return std::ranges::count(options.excludedSizes, size) == 0;
    });
    if (included < 2)
        return Verdict{Status::Undecided, Tr::tr("A crossing needs at least two sizes. Add another size.")};
    if (data.grid.points < 2)
        return Verdict{Status::Undecided,
                       Tr::tr("A crossing needs a range of %1, not one value. Give a window.")
                           .arg(data.symbols.control)};
    if (data.sizes.size() < 2)
        return Verdict{Status::Undecided, Tr::tr("There is too little data for error bars. Run for longer.")};
    return {};
}

/// Why curves that could cross do not.
Verdict missingCrossing(const ScalingData& data, bool ownPower) {
    const std::vector<int> sides =
        significantSides(data.sizes.front(), data.sizes.back(), data.traits.preferred);
    const bool lower = std::ranges::count(sides, -1) > 0;
    const bool higher = std::ranges::count(sides, 1) > 0;
    const bool below = !higher && sides.back() < 0;
    const bool above = !lower && sides.front() > 0;
    if (ownPower && (below || above))
        return {Status::NoCrossing,
                Tr::tr("With this power of %1 the curves do not cross in the window. Try the power %2.")
                    .arg(data.symbols.size, data.symbols.power)};
    if (below)
        return {Status::NoCrossing,
                Tr::tr("The curves do not cross: the whole window lies below the transition. "
                       "Move it above %1 = %2.")
                    .arg(data.symbols.control, formatNumber(data.grid.max))};
    if (above)
        return {Status::NoCrossing,
                Tr::tr("The curves do not cross: the whole window lies above the transition. "
                       "Move it below %1 = %2.")
                    .arg(data.symbols.control, formatNumber(data.grid.min))};
    return {Status::Undecided,
            Tr::tr("The curves do not differ significantly on both sides of a crossing. Run for "
                   "longer, widen the window, or use sizes further apart.")};
}

std::optional<Drift> driftOf(const Estimates& estimates, double exponent) {
    Vector powers;
    Vector offsets;
    Vector errors;
    for (const Crossing& crossing : estimates.crossings)
        if (crossing.observable == estimates.criticalFrom) {
            powers.push_back(
                std::pow(static_cast<double>(crossing.smaller) * crossing.larger, -exponent / 2));
            offsets.push_back(crossing.control.value - estimates.critical->value);
            errors.push_back(crossing.control.error);
        }
    const std::optional<Matrix> weights =
        powers.size() > 1 ? leastSquaresWeights({powers}, errors) : std::nullopt;
    return weights ? std::optional(Drift{dot(weights->front(), offsets), exponent}) : std::nullopt;
}

/// Drops an exponent that is not finite or says nothing.
std::optional<Estimate> ifInformative(const std::optional<Estimate>& exponent) {
    return exponent && std::isfinite(exponent->value) && exponent->error < 1 ? exponent : std::nullopt;
}

bool isTrustworthy(const ScalingFit& fit, const Estimates& estimates) {
    const auto agree = [](const Estimate& a, const Estimate& b) {
        return std::abs(a.value - b.value) < 3 * std::hypot(a.error, b.error);
    };
    return fit.chiSquarePerDof < 2 * ScalingFit::goodChiSquare && agree(fit.critical, *estimates.critical) &&
           agree(fit.inverseNu, *estimates.inverseNu);
}

void addExponents(Estimates& estimates, const ScalingData& data, const Extrapolated& critical) {
    estimates.deltaEta = ifInformative(findDeltaEta(data, estimates.critical->value));
    if (estimates.deltaEta)
        estimates.eta = {2 + data.traits.power + estimates.deltaEta->value, estimates.deltaEta->error};
    else
        estimates.caveats << Tr::tr(
            "δη needs at least three sizes with clearly different slopes. Add a size, or run for longer.");

    estimates.inverseNu = ifInformative(findInverseNu(data, Observable::Susceptibility, critical));
    if (data.traits.ratioUnreliable.isEmpty())
        estimates.inverseNuFromRatio = ifInformative(findInverseNu(data, Observable::Ratio, critical));
    if (!estimates.inverseNu) {
        estimates.caveats << Tr::tr(
            "1/ν needs the slopes of two curves at the threshold, and the grid or the noise "
            "hides them. Use more points around the crossing, or run for longer.");
        return;
    }
    estimates.scalingFit = fitScalingPolynomial(data, estimates.critical->value, estimates.inverseNu->value);
    if (!estimates.scalingFit)
        estimates.caveats << Tr::tr(
            "The polynomial scaling fit did not converge. Use more points around the crossing.");
    else if (!isTrustworthy(*estimates.scalingFit, estimates))
        estimates.caveats << Tr::tr(
            "The polynomial scaling fit has no term for the drift with size, which matters here. Trust the other estimates.");
}

} // namespace

QString statusName(Status status) {
    return status == Status::Found ? "found" : status == Status::NoCrossing ? "no_crossing" : "undecided";
}

Estimates analyze(const Study& study, const AnalysisOptions& options) {
    const System& system = systemOf(study.parameters.model);
    const ScalingData data = scalingDataOf(study, options.excludedSizes, options.power);
    const bool ownPower = data.traits.power != system.scaling(study.parameters.sigma).power;
    Estimates estimates;
    estimates.seed = study.seed();
    estimates.power = data.traits.power;
    estimates.criticalFrom = data.traits.preferred;
    if (const std::optional<Verdict> obstacle = obstacleIn(study, options, data)) {
        std::tie(estimates.status, estimates.message) = *obstacle;
        return estimates;
    }

    for (const Observable observable : {Observable::Susceptibility, Observable::Ratio})
        std::ranges::copy(successiveCrossings(data, observable), std::back_inserter(estimates.crossings));
    for (const QString& caveat : {data.traits.ratioUnreliable, data.traits.logarithms})
        if (!caveat.isEmpty())
            estimates.caveats << caveat;
    const std::optional<Extrapolated> critical = findThreshold(data);
    if (!critical) {
        std::tie(estimates.status, estimates.message) =
            missingCrossing(data, ownPower && data.traits.preferred == Observable::Susceptibility);
        return estimates;
    }
    const Estimate threshold = critical->estimate();
    const double reach = (data.grid.max - data.grid.min) / 2;
    if (threshold.value <= std::max(0.0, data.grid.min - reach) ||
        threshold.value >= std::min(system.maxControl(), data.grid.max + reach) ||
        threshold.error > threshold.value / 2) {
        estimates.message = Tr::tr("The curves cross, but the crossings drift too much with size to give a "
                                   "threshold. Use larger sizes and a wider window.");
        return estimates;
    }

    estimates.status = Status::Found;
    estimates.critical = threshold;
    estimates.criticalNoise = critical->noise();
    estimates.drift = driftOf(estimates, data.traits.drift.exponent);
    estimates.message =
        Tr::tr("The crossings tend to %1 = %2; the error covers the noise and the drift with size.")
            .arg(data.symbols.control, formatEstimate(threshold));
    if (data.sizes.size() == 2)
        estimates.caveats << Tr::tr(
            "Two sizes cannot show the drift, so the error assumes a typical one. Add a size.");
    if (ownPower)
        estimates.caveats << Tr::tr("Crossings mark the threshold only under the power %1, and exponents are "
                                    "estimated only there.")
                                 .arg(data.symbols.power);
    else if (options.exponents)
        addExponents(estimates, data, *critical);
    return estimates;
}

} // namespace lrperc
