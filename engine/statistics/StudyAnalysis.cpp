#include "engine/statistics/StudyAnalysis.h"

#include "engine/statistics/Resamples.h"

#include "engine/statistics/Survival.h"
#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// If k events were seen, 6 more in the variance keep Poisson's upper limit within the errors at any k.
constexpr double hiddenEvents = 6;

Vector unseenErrors(const Parameters& parameters, const Vector& susceptibility, Size size,
                    Count realizations) {
    constexpr double nearlyWhole = 0.8;
    const Span span = systemOf(parameters.model).susceptibilitySpan(size);
    const Grid& grid = parameters.grid;
    Vector errors;
    for (int point = 0; point < grid.points; ++point) {
        const double value = std::max(susceptibility[point], span.range.min);
        const double jump = value > nearlyWhole * span.range.max ? span.range.max / 2 : span.step;
        errors.push_back(isCertain(parameters, grid.at(point))
                             ? 0
                             : std::sqrt(hiddenEvents) * jump / value / static_cast<double>(realizations));
    }
    return errors;
}

/// All of the scaling data but the curves.
ScalingData frameOf(const Parameters& parameters) {
    const System& system = systemOf(parameters.model);
    const Grid range = searchRangeOf(parameters);
    ScalingData data{.grid = parameters.grid,
                     .traits = traitsOf(parameters),
                     .symbols = symbolsOf(parameters),
                     .sizes = {},
                     .possible = {0, maxControlOf(parameters)},
                     .plausible = {range.min, range.max},
                     .dimension = system.dimension()};
    if (parameters.boundary != Boundary::Open)
        data.traits.slowDrift = {};
    if (parameters.boundary != Boundary::Periodic)
        data.traits.unevenness = {};
    // A size of 2 has no long bond, and on a ring or a torus the neighbours on both sides are the same site.
    data.traits.smallestSize = std::max(data.traits.smallestSize, 3.0);
    return data;
}

double endFactorOf(const ScalingData& frame, Size size) {
    return frame.traits.endFactor ? frame.traits.endFactor(size) : 1;
}

/// Turns P(size ≥ n) into the logarithm that is level at the threshold.
SizeData growthDataOf(ResampledCurve survival, Size cutOff, int filledBins, Count clusters,
                      const ScalingData& frame) {
    const double one = 1 / static_cast<double>(clusters);
    const double logFactor =
        frame.traits.power * std::log(cutOff) - std::log(frame.traits.sizeFactor(cutOff));
    Vector unseen;
    Vector events;
    for (const double chance : survival.front()) {
        events.push_back(std::max(chance, one) / one);
        unseen.push_back(std::sqrt(hiddenEvents) / events.back());
    }
    for (Vector& sample : survival)
        for (double& value : sample)
            value = std::log(std::max(value, one)) + logFactor;
    return {.size = cutOff,
            .filledBins = filledBins,
            .logScaled = std::move(survival),
            .ratio = {},
            .unseen = unseen,
            .nested = true,
            .events = events};
}

} // namespace

ScalingData scalingDataOf(const Study& study, const std::vector<Size>& excludedSizes,
                          std::optional<double> power) {
    const System& system = systemOf(study.parameters.model);
    ScalingData data = frameOf(study.parameters);
    data.traits.power = power.value_or(data.traits.power);
    const bool growth = system.method() == StudyMethod::Growth;
    std::vector<ResampledCurve> survival = growth ? survivalOf(study) : std::vector<ResampledCurve>();
    for (std::size_t index = 0; index < study.bins.size(); ++index) {
        const Size size = study.parameters.sizes[index];
        if (std::ranges::count(excludedSizes, size) > 0)
            continue;
        const Resamples resamples(study.bins[index], data.grid.points);
        if (resamples.filledBins() < ScalingData::minBins || (growth && index >= survival.size())) {
            ++data.sizesWithoutErrors;
            continue;
        }
        if (growth) {
            data.sizes.push_back(growthDataOf(std::move(survival[index]), size, resamples.filledBins(),
                                              study.realizations(index), data));
            continue;
        }
        const double logFactor = data.traits.power * std::log(size) - std::log(endFactorOf(data, size));
        const auto resampled = [&](Observable observable) {
            return resamples.curve([&](auto means) { return system.observable(observable, means, size); });
        };
        ResampledCurve logScaled = resampled(Observable::Susceptibility);
        Vector unseen = unseenErrors(study.parameters, logScaled.front(), size, study.realizations(index));
        for (Vector& sample : logScaled)
            for (double& value : sample)
                value = value > 0 ? std::log(value) + logFactor : 0;
        data.sizes.push_back({size, resamples.filledBins(), std::move(logScaled),
                              resampled(Observable::Ratio), std::move(unseen)});
    }
    return data;
}

QString whyNoThreshold(const Parameters& parameters) {
    ScalingData data = frameOf(parameters);
    for (const Size size : parameters.sizes)
        data.sizes.emplace_back().size = size;
    return whyNoThreshold(std::move(data));
}

Estimates analyze(const Study& study, const AnalysisOptions& options) {
    Estimates estimates =
        estimate(scalingDataOf(study, options.excludedSizes), options.power, options.exponents);
    estimates.seed = study.seed();
    estimates.method = systemOf(study.parameters.model).method();
    if (const QString weak = traitsOf(study.parameters).weakMethod; !weak.isEmpty() && estimates.critical)
        estimates.caveats << weak;
    for (const Size size : study.parameters.sizes)
        if (std::ranges::count(options.excludedSizes, size) > 0)
            estimates.excludedSizes.push_back(size);
    if (const QString rough = roughErrorsNote(study.realizations()); !rough.isEmpty()) {
        estimates.caveats << rough;
        estimates.advice.insert(Advice::RunLonger);
    }
    if (!estimates.excludedSizes.empty() && estimates.advice.erase(Advice::AddSize) > 0)
        estimates.advice.insert(Advice::UseAllSizes);
    return estimates;
}

Collapse collapse(const Curves& curves, Observable observable, const CollapseParameters& parameters,
                  const std::vector<Size>& excludedSizes) {
    const ScalingData frame = frameOf(curves.parameters);
    std::vector<PlainCurve> plain;
    for (const SizeCurves& size : curves.sizes)
        if (!(observable == Observable::Ratio ? size.ratio : size.susceptibility).value.empty() &&
            std::ranges::count(excludedSizes, size.size) == 0)
            plain.push_back(
                {size.size, observable == Observable::Ratio
                                ? size.ratio
                                : scaled(size.susceptibility, 1 / endFactorOf(frame, size.size))});
    return collapse(frame, plain, observable, parameters);
}

CollapseFit fitCollapse(const Study& study, Observable observable, const CollapseParameters& start,
                        const std::vector<Size>& excludedSizes) {
    return fitCollapse(scalingDataOf(study, excludedSizes), observable, start);
}

} // namespace lrperc
