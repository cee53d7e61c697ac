#include "engine/scaling/Estimates.h"

#include "engine/scaling/Crossings.h"
#include "engine/scaling/DriftCurve.h"
#include "engine/scaling/LocalShape.h"
#include "engine/scaling/ScalingForm.h"
#include "engine/scaling/SlopeExponent.h"
#include "engine/scaling/Threshold.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "engine/text/ValueText.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace lrperc {
namespace {

/// Says why there is no threshold, and what to try.
struct Verdict {
    QString reason;
    AdviceSet advice = {};
    Status status = Status::Undecided;
};

void addCaveat(Estimates& estimates, const QString& caveat, AdviceSet advice) {
    estimates.caveats << caveat;
    estimates.advice.merge(advice);
}

Verdict verdictOn(Obstacle obstacle, const ScalingData& data) {
    switch (obstacle) {
    case Obstacle::NoTransition:
        return {data.traits.noTransition, {Advice::UseUsualSigma}, Status::NoCrossing};
    case Obstacle::BeyondReach:
        return {data.traits.beyondReach, {Advice::UseUsualSigma}};
    case Obstacle::TooFewSizes:
        return {Tr::tr("A crossing needs at least two sizes. Add another size."), {Advice::AddSize}};
    case Obstacle::SinglePoint:
        return {
            Tr::tr("A crossing needs a range of %1, not one value. Give a window.").arg(data.symbols.control),
            {Advice::WidenWindow}};
    case Obstacle::TooLittleData:
        return {Tr::tr("There is too little data for error bars. Run for longer."), {Advice::RunLonger}};
    case Obstacle::None:
        break;
    }
    return {};
}

/// Removes the sizes that do not scale yet. Returns a sentence that says so, if there were any.
QStringList leaveOutSmallSizes(ScalingData& data) {
    const double smallest = data.traits.smallestSize;
    const auto isSmall = [smallest](const SizeData& size) { return size.size < smallest; };
    if (std::erase_if(data.sizes, isSmall) == 0)
        return {};
    return {
        Tr::tr("Sizes below %1 are too small for this system, and are left out.").arg(smallest, 0, 'f', 0)};
}

/// Returns a sentence on the chain's ends, if they visibly move the crossings away from the estimate.
QString noteOnEnds(const ScalingData& data) {
    constexpr double visibleShift = 0.02;
    if (!(shiftByEnds(data) > visibleShift))
        return {};
    return Tr::tr("The chain's ends cut runs of neighbours short, so the curves as drawn cross below the "
                  "threshold, or not at all. The analysis corrects for this.");
}

QString boundsText(const ScalingData& data, const Estimates& estimates) {
    const QString& control = data.symbols.control;
    const auto text = [](std::optional<double> bound) { return formatNumber(bound.value_or(0), 12); };
    if (estimates.lowerBound && estimates.upperBound)
        return Tr::tr("The threshold lies between %1 = %2 and %3.")
            .arg(control, text(estimates.lowerBound), text(estimates.upperBound));
    if (estimates.upperBound)
        return Tr::tr("The threshold lies below %1 = %2.").arg(control, text(estimates.upperBound));
    return estimates.lowerBound > 0
               ? Tr::tr("The threshold lies above %1 = %2.").arg(control, text(estimates.lowerBound))
               : QString();
}

/// Ends the analysis without a threshold: the reason, then what is known, then the grid to try.
Estimates withoutThreshold(Estimates estimates, const ScalingData& data, const Verdict& verdict) {
    QStringList sentences{verdict.reason, boundsText(data, estimates)};
    if (estimates.suggestedGrid)
        sentences << Tr::tr("Run the grid %1 to settle it.").arg(gridText(*estimates.suggestedGrid));
    sentences.removeAll(QString());
    estimates.status = verdict.status;
    estimates.advice = verdict.advice;
    estimates.message = sentences.join(u' ');
    return estimates;
}

/// Returns why curves that could cross do not, and suggests a grid if they lie to one side of the transition.
Verdict verdictWithoutCrossing(Estimates& estimates, const ScalingData& data) {
    const std::vector<int> sides = significantSides(data, data.sizes.front(), data.sizes.back());
    const Grid& grid = data.grid;
    const auto moveWindow = [&](const QString& sentence, double end, const Range& range) {
        estimates.suggestedGrid = gridToSettle(data, range);
        return Verdict{sentence.arg(data.symbols.control, formatNumber(end)), {}, Status::NoCrossing};
    };
    if (estimates.lowerBound && !estimates.upperBound && sides.back() < 0 && grid.max < data.plausible.max)
        return moveWindow(Tr::tr("The curves do not cross: for these sizes the whole window lies below the "
                                 "transition. Move it above %1 = %2."),
                          grid.max, {std::min(grid.min, *estimates.lowerBound), data.plausible.max});
    if (estimates.upperBound && !estimates.lowerBound && sides.front() > 0)
        return moveWindow(Tr::tr("The curves do not cross: for these sizes the whole window lies above the "
                                 "transition. Move it below %1 = %2."),
                          grid.min, {data.plausible.min, std::max(grid.max, *estimates.upperBound)});
    return {Tr::tr("The curves do not differ significantly on both sides of a crossing. Run for "
                   "longer, widen the window, or use sizes further apart."),
            {Advice::RunLonger, Advice::WidenWindow, Advice::AddSize}};
}

/// Returns the data without the sizes whose curves the grid cannot follow at `control`.
ScalingData resolvedPart(ScalingData data, double control) {
    control = std::clamp(control, data.grid.min, data.grid.max);
    const auto first = std::ranges::find_if(data.sizes, [&](const SizeData& size) {
        return !shapeAt(size, data.traits.preferred, data.grid, control).isResolved();
    });
    data.sizes.erase(first, data.sizes.end());
    return data;
}

std::optional<Drift> driftOf(const Estimates& estimates, const ScalingTraits& traits) {
    const double exponent = traits.drift.exponent;
    Vector powers;
    Vector offsets;
    Vector errors;
    for (const Crossing& crossing : estimates.crossings)
        if (crossing.observable == traits.preferred) {
            powers.push_back(
                std::pow(static_cast<double>(crossing.smaller) * crossing.larger, -exponent / 2));
            offsets.push_back(crossing.control.value - estimates.critical->value);
            errors.push_back(crossing.control.error);
        }
    const std::optional<Matrix> weights =
        powers.size() > 1 ? leastSquaresWeights({powers}, errors) : std::nullopt;
    return weights ? std::optional(Drift{dot(weights->front(), offsets), exponent}) : std::nullopt;
}

/// Drops an exponent that says nothing, or that no system can have.
std::optional<Estimate> ifPossible(const std::optional<Estimate>& exponent, const Range& possible) {
    const bool kept =
        exponent && exponent->value > possible.min && exponent->value <= possible.max && exponent->error < 1;
    return kept ? exponent : std::nullopt;
}

void addScalingFit(Estimates& estimates, const ScalingData& data) {
    std::optional<ScalingFit> fit =
        fitScalingPolynomial(data, estimates.critical->value, estimates.inverseNu->value);
    if (fit) {
        fit->criticalNoise =
            std::exchange(fit->critical.error, errorWithDrift(fit->critical, *estimates.critical));
        fit->inverseNuNoise =
            std::exchange(fit->inverseNu.error, errorWithDrift(fit->inverseNu, *estimates.inverseNu));
    }
    if (fit && ifPossible(fit->inverseNu, {0, data.dimension}) &&
        Range{*estimates.lowerBound, *estimates.upperBound}.contains(fit->critical.value))
        estimates.scalingFit = fit;
    else
        addCaveat(estimates,
                  Tr::tr("The polynomial scaling fit did not converge. Use more points around the crossing."),
                  {Advice::CentreWindow});
}

void addEta(Estimates& estimates, const ScalingData& data) {
    // At the threshold the susceptibility grows with the size, but no faster than the sites.
    const double growth = -data.traits.power;
    estimates.deltaEta =
        ifPossible(findDeltaEta(data, estimates.critical->value), {growth - data.dimension, growth});
    if (estimates.deltaEta)
        estimates.eta = {2 + data.traits.power + estimates.deltaEta->value, estimates.deltaEta->error};
    else
        addCaveat(
            estimates,
            Tr::tr(
                "δη needs at least three sizes with clearly different slopes. Add a size, or run for longer."),
            {Advice::RunLonger, Advice::AddSize});
}

void addExponents(Estimates& estimates, const ScalingData& data, const Extrapolated& critical) {
    if (data.traits.jump) {
        estimates.caveats << data.traits.jump->noExponents;
        return;
    }
    const Range possible{0, data.dimension};
    if (data.sizes.front().nested) {
        estimates.inverseNu = ifPossible(findNestedInverseNu(data, critical), possible);
        if (!estimates.inverseNu)
            estimates.caveats << Tr::tr(
                "1/ν needs three cut-offs with clear slopes at the threshold. Add a cut-off, use more "
                "points around the crossing, or run for longer.");
        return;
    }
    if (data.traits.powerInDispute.isEmpty())
        addEta(estimates, data);
    const LargestGrowth largest = findLargestGrowth(data, critical);
    estimates.largestClusters = largest.clusters;
    if (!data.traits.meanField)
        estimates.fractalDimension = ifPossible(largest.power, possible);
    estimates.inverseNu = ifPossible(findInverseNu(data, Observable::Susceptibility, critical), possible);
    if (data.traits.ratioUnreliable.isEmpty())
        estimates.inverseNuFromRatio = ifPossible(findInverseNu(data, Observable::Ratio, critical), possible);
    if (estimates.inverseNu)
        addScalingFit(estimates, data);
    else
        addCaveat(estimates,
                  Tr::tr("1/ν needs the slopes of two curves at the threshold, and the grid or the noise "
                         "hides them. Use more points around the crossing, or run for longer."),
                  {Advice::RunLonger, Advice::CentreWindow});
}

QString foundText(const ScalingData& data, const Estimate& threshold) {
    const QString sentence =
        data.traits.jump
            ? Tr::tr(
                  "The jump tends to %1 = %2; the error covers the noise and the logarithmic drift with size.")
            : Tr::tr("The crossings tend to %1 = %2; the error covers the noise and the drift with size.");
    return sentence.arg(data.symbols.control, formatEstimate(threshold));
}

Estimates estimatesOf(const ScalingData& all, bool exponents) {
    Estimates estimates;
    const ScalingData measured = asMeasured(all);
    for (const Observable observable : {Observable::Susceptibility, Observable::Ratio})
        std::ranges::copy(successiveCrossings(measured, observable), std::back_inserter(estimates.crossings));
    const Bracketing bracketing = bracketThreshold(all);
    estimates.lowerBound = bracketing.below;
    if (all.traits.obstacle() == Obstacle::BeyondReach)
        return withoutThreshold(estimates, all, verdictOn(Obstacle::BeyondReach, all));
    estimates.upperBound = bracketing.above;
    for (const QString& caveat :
         {all.traits.ratioUnreliable, all.traits.logarithms, all.traits.powerInDispute})
        if (!caveat.isEmpty())
            estimates.caveats << caveat;
    const std::optional<Range> bracket = bracketing.range();
    if (!bracket) {
        const Verdict verdict = verdictWithoutCrossing(estimates, all);
        return withoutThreshold(estimates, all, verdict);
    }

    const double middle = (bracket->min + bracket->max) / 2;
    // Dropping a size moves the estimate, perhaps to where the grid cannot follow the next one either.
    ScalingData data = all;
    std::optional<Extrapolated> critical;
    for (std::size_t used = 0;
         data.sizes.size() > 1 && std::exchange(used, data.sizes.size()) != data.sizes.size();) {
        critical = findThreshold(data);
        data = resolvedPart(std::move(data), critical ? critical->samples.front() : middle);
    }
    const bool dropped = data.sizes.size() < all.sizes.size();
    // Ratios part clearly only close to the threshold, so a grid of moderate steps can miss their crossing.
    constexpr double stepThatHides = 0.7;
    const bool gridLimits =
        critical
            ? critical->systematicError > 2 * std::hypot(critical->noise(), critical->driftError)
            : shapeAt(all.sizes.back(), all.traits.preferred, all.grid, middle).stepChange > stepThatHides;
    if (const Grid finer = gridToSettle(all, *bracket);
        finer.spacing() < all.grid.spacing() / 2 && (dropped || gridLimits))
        estimates.suggestedGrid = finer;
    const Estimate threshold =
        critical && data.sizes.size() > 1
            ? Estimate{critical->samples.front(), errorWithBending(data, *critical, *bracket)}
            : Estimate{NAN, 0};
    const bool sound = threshold.value > bracket->min && threshold.value < bracket->max &&
                       threshold.error < threshold.value / 4;
    if (!sound && estimates.suggestedGrid)
        return withoutThreshold(estimates, all,
                                {Tr::tr("The grid is too coarse to follow the curves where they cross.")});
    if (!sound)
        return withoutThreshold(
            estimates, all,
            {Tr::tr(
                 "The curves cross, but noise and the drift with size hide where. Run for longer, or use larger sizes."),
             {Advice::RunLonger, Advice::AddSize}});

    // The exponents are measured at the threshold, so they take on all of its error.
    critical->systematicError =
        std::sqrt(std::max(0.0, std::pow(threshold.error, 2) - std::pow(critical->noise(), 2)));
    estimates.status = Status::Found;
    estimates.critical = threshold;
    estimates.criticalNoise = critical->noise();
    if (!data.traits.jump)
        estimates.drift = driftOf(estimates, data.traits);
    estimates.driftCurve = fitDriftCurve(estimates, data.traits);
    estimates.message = foundText(data, threshold);
    if (estimates.suggestedGrid)
        estimates.caveats << Tr::tr("The coarse grid widens the error. The grid %1 would do better.")
                                 .arg(gridText(*estimates.suggestedGrid));
    if (data.sizes.size() == 2)
        addCaveat(estimates,
                  Tr::tr("Two sizes cannot show the drift, so the error assumes a typical one. Add a size."),
                  {Advice::AddSize});
    if (exponents)
        addExponents(estimates, data, *critical);
    return estimates;
}

/// Under any power but the system's own, crossings miss the threshold by an amount that no size removes.
Estimates underOwnPower(const ScalingData& data, const Estimates& proper) {
    Estimates estimates = estimatesOf(data, false);
    const bool matters = data.traits.preferred == Observable::Susceptibility;
    if (matters) {
        estimates.lowerBound = proper.lowerBound;
        estimates.upperBound = proper.upperBound;
        estimates.suggestedGrid.reset();
    }
    const bool inside = estimates.critical && proper.critical &&
                        Range{*proper.lowerBound, *proper.upperBound}.contains(estimates.critical->value);
    if (matters && !inside) {
        estimates.critical.reset();
        estimates.drift.reset();
        estimates.driftCurve.clear();
        const bool apart = estimates.status == Status::NoCrossing;
        const QString reason =
            apart
                ? Tr::tr("With this power of %1 the curves do not cross in the window. Try the power %2.")
                : Tr::tr("With this power of %1 the crossings do not mark the threshold. Try the power %2.");
        return withoutThreshold(estimates, data,
                                {reason.arg(data.symbols.size, data.symbols.power),
                                 {Advice::UseOwnPower},
                                 apart ? Status::NoCrossing : Status::Undecided});
    }
    if (matters) {
        estimates.critical->error =
            errorWithDrift({estimates.critical->value, estimates.criticalNoise}, *proper.critical);
        estimates.message = foundText(data, *estimates.critical);
    }
    if (estimates.critical)
        addCaveat(estimates,
                  Tr::tr("Crossings mark the threshold only under the power %1, and exponents are "
                         "estimated only there.")
                      .arg(data.symbols.power),
                  {Advice::UseOwnPower});
    return estimates;
}

} // namespace

QString statusName(Status status) {
    return status == Status::Found ? "found" : status == Status::NoCrossing ? "no_crossing" : "undecided";
}

double errorWithDrift(const Estimate& fitted, const Estimate& extrapolated) {
    return std::hypot(fitted.value - extrapolated.value, std::max(fitted.error, extrapolated.error));
}

Obstacle obstacleIn(const ScalingData& data) {
    if (data.traits.obstacle() != Obstacle::None)
        return data.traits.obstacle();
    const auto sizes = std::ranges::count_if(
        data.sizes, [&data](const SizeData& size) { return size.size >= data.traits.smallestSize; });
    if (sizes + data.sizesWithoutErrors < 2)
        return Obstacle::TooFewSizes;
    if (data.grid.points < 2)
        return Obstacle::SinglePoint;
    return sizes < 2 ? Obstacle::TooLittleData : Obstacle::None;
}

QString whyNoThreshold(ScalingData data) {
    const Obstacle obstacle = obstacleIn(data);
    const QString reason = verdictOn(obstacle, data).reason;
    // Small sizes are worth a word only where the obstacle lies in the sizes or the grid.
    return obstacle == data.traits.obstacle() ? reason : (leaveOutSmallSizes(data) << reason).join(u' ');
}

Estimates estimate(const ScalingData& given, std::optional<double> power, bool exponents) {
    ScalingData data = given;
    QStringList notes = leaveOutSmallSizes(data);
    const bool powerChosen = power && power != data.traits.power;
    Estimates estimates;
    const Obstacle obstacle = obstacleIn(data);
    // Curves of a threshold that is beyond reach still give crossings and a lower bound.
    const bool givesBound =
        obstacle == Obstacle::BeyondReach && data.sizes.size() > 1 && data.grid.points > 1;
    if (obstacle != Obstacle::None && !givesBound)
        estimates = withoutThreshold({}, data, verdictOn(obstacle, data));
    else if (powerChosen)
        estimates = underOwnPower(underPower(data, *power), estimatesOf(data, false));
    else
        estimates = estimatesOf(data, exponents);
    estimates.noteOnEnds = noteOnEnds(data);
    if (!estimates.noteOnEnds.isEmpty())
        notes << estimates.noteOnEnds;
    if (estimates.critical)
        estimates.caveats << notes;
    else if (data.traits.obstacle() == Obstacle::None)
        estimates.message = (notes << estimates.message).join(u' ');
    if (estimates.suggestedGrid)
        estimates.advice.insert(Advice::RunGrid);
    estimates.power = power.value_or(data.traits.power);
    estimates.powerChosen = powerChosen;
    estimates.criticalFrom = data.traits.preferred;
    estimates.dimension = data.dimension;
    return estimates;
}

} // namespace lrperc
