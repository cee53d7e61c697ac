#include "engine/statistics/StudyAnalysis.h"

#include <algorithm>

namespace lrperc {
namespace {

/// Returns all of the scaling data but the sizes.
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

/// Returns the scaling data of a study that has every size, but no curves.
ScalingData outlineOf(const Parameters& parameters) {
    ScalingData data = frameOf(parameters);
    for (const Size size : parameters.sizes)
        data.sizes.emplace_back().size = size;
    return data;
}

/// Returns the error of a value that all realizations agree on. The next one might differ, by one bond's
/// worth at the bottom of the range and by a cluster that breaks in two elsewhere.
double errorWithoutScatter(double value, const Span& span, Count realizations) {
    return std::max(span.step, (value - span.range.min) / 2) / static_cast<double>(realizations);
}

} // namespace

Series withErrors(const ResampledCurve& curve, const Span& span, const Parameters& parameters,
                  Count realizations) {
    Series result = seriesOf(curve);
    if (realizations < 2)
        result.error.clear();
    for (int point = 0; point < std::ssize(result.error); ++point)
        if (result.error[point] == 0 && !isCertain(parameters, parameters.grid.at(point)))
            result.error[point] = errorWithoutScatter(result.value[point], span, realizations);
    return result;
}

ScalingData scalingDataOf(const Study& study, const std::vector<Size>& excludedSizes,
                          std::optional<double> power) {
    ScalingData data = frameOf(study.parameters);
    data.traits.power = power.value_or(data.traits.power);
    int included = 0;
    std::vector<std::size_t> withErrorBars;
    for (std::size_t index = 0; index < study.bins.size(); ++index) {
        if (std::ranges::count(excludedSizes, study.parameters.sizes[index]) > 0)
            continue;
        ++included;
        if (study.filledBins(index) >= ScalingData::minBins)
            withErrorBars.push_back(index);
    }
    data.sizes = methodOf(study.parameters.model).estimator.scalingData(study, withErrorBars, data.traits);
    data.sizesWithoutErrors = included - static_cast<int>(data.sizes.size());
    return data;
}

Obstacle obstacleOf(const Parameters& parameters) {
    return obstacleIn(outlineOf(parameters));
}

QString whyNoThreshold(const Parameters& parameters) {
    return whyNoThreshold(outlineOf(parameters));
}

Estimates analyze(const Study& study, const AnalysisOptions& options) {
    Estimates estimates =
        estimate(scalingDataOf(study, options.excludedSizes), options.power, options.exponents);
    estimates.seed = study.seed();
    estimates.method = systemOf(study.parameters.model).method();
    estimates.sampling = study.parameters.sampling;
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
    for (const SizeCurves& size : curves.sizes) {
        Series values = observable == Observable::Ratio
                            ? size.ratio
                            : scaled(size.susceptibility, 1 / frame.traits.endFactorAt(size.size));
        if (!values.value.empty() && std::ranges::count(excludedSizes, size.size) == 0)
            plain.push_back({size.size, std::move(values)});
    }
    return collapse(frame, plain, observable, parameters);
}

CollapseFit fitCollapse(const Study& study, Observable observable, const CollapseParameters& start,
                        const std::vector<Size>& excludedSizes) {
    return fitCollapse(scalingDataOf(study, excludedSizes), observable, start);
}

} // namespace lrperc
