#include "engine/statistics/Curves.h"

#include "engine/model/Tr.h"
#include "engine/statistics/Resamples.h"
#include "engine/systems/System.h"

#include "engine/statistics/Survival.h"
#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// τ from the scatter between independent chains: error² = 2τ · variance / sweeps.
std::optional<double> autocorrelationTimeOf(const Resamples& resamples, std::pair<int, int> sums,
                                            Count sweeps) {
    const Series mean = seriesOf(resamples.curve([&](auto means) { return means[sums.first]; }));
    const std::vector<double> square =
        resamples.curve([&](auto means) { return means[sums.second]; }).front();
    double total = 0;
    int points = 0;
    for (std::size_t i = 0; i < square.size(); ++i) {
        const double variance = square[i] - mean.value[i] * mean.value[i];
        if (variance > 1e-9 * square[i]) {
            total += mean.error[i] * mean.error[i] * static_cast<double>(sweeps) / (2 * variance);
            ++points;
        }
    }
    return points > 0 ? std::optional(std::max(0.5, total / points)) : std::nullopt;
}

/// The error of a value that all realizations agree on: the next one might differ, by one bond's worth at the
/// bottom of the range and by a cluster that breaks in two elsewhere.
double errorWithoutScatter(double value, const Span& span, Count realizations) {
    return std::max(span.step, (value - span.range.min) / 2) / static_cast<double>(realizations);
}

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

std::vector<SizeCurves> growthCurvesOf(const Study& study) {
    const Parameters& parameters = study.parameters;
    const std::vector<ResampledCurve> survival = survivalOf(study);
    const ScalingTraits traits = traitsOf(parameters);
    std::vector<SizeCurves> all(parameters.sizes.size());
    for (std::size_t index = 0; index < all.size(); ++index) {
        SizeCurves& curves = all[index];
        curves.size = parameters.sizes[index];
        curves.realizations = study.realizations(index);
        curves.columns.resize(1);
        if (index < survival.size())
            curves.columns[0] =
                withErrors(survival[index], systemOf(parameters.model).columnSpan(0, curves.size), parameters,
                           curves.realizations);
        curves.susceptibility = scaled(curves.columns[0], 1 / traits.sizeFactor(curves.size));
    }
    return all;
}

SizeCurves sizeCurvesOf(const Study& study, std::size_t index) {
    const System& system = systemOf(study.parameters.model);
    const Resamples resamples(study.bins[index], study.parameters.grid.points);
    SizeCurves curves;
    curves.size = study.parameters.sizes[index];
    curves.realizations = study.realizations(index);
    curves.columns.resize(system.columnNames().size());
    if (resamples.filledBins() == 0)
        return curves;

    const auto series = [&](const Span& span, const auto& observable) {
        return withErrors(resamples.curve(observable), span, study.parameters,
                          resamples.filledBins() < 2 ? 1 : curves.realizations);
    };
    for (int column = 0; column < std::ssize(curves.columns); ++column)
        curves.columns[column] = series(system.columnSpan(column, curves.size),
                                        [&](auto means) { return system.column(column, means); });
    curves.susceptibility = series(system.susceptibilitySpan(curves.size), [&](auto means) {
        return system.observable(Observable::Susceptibility, means, curves.size);
    });
    curves.ratio = series(system.columnSpan(system.ratioColumn(), curves.size), [&](auto means) {
        return system.observable(Observable::Ratio, means, curves.size);
    });

    // Chains of a few sweeps cannot show a correlation longer than themselves.
    constexpr Count sweepsPerChain = 32;
    const auto sums = system.autocorrelationSums();
    if (sums && curves.realizations >= sweepsPerChain * system.bins())
        curves.autocorrelationTime = autocorrelationTimeOf(resamples, *sums, curves.realizations);
    return curves;
}

} // namespace

Curves curvesOf(const Study& study) {
    if (systemOf(study.parameters.model).method() == StudyMethod::Growth)
        return {study.parameters, study.seed(), growthCurvesOf(study)};
    Curves curves{study.parameters, study.seed(), {}};
    for (std::size_t index = 0; index < study.bins.size(); ++index)
        curves.sizes.push_back(sizeCurvesOf(study, index));
    return curves;
}

QString roughErrorsNote(Count realizations) {
    if (realizations == 0 || realizations >= enoughForErrors)
        return {};
    return Tr::tr("With so few realizations (%1) the errors are rough. Run at least %2.")
        .arg(realizations)
        .arg(enoughForErrors);
}

Series scaledSusceptibility(const SizeCurves& curves, double power) {
    return scaled(curves.susceptibility, std::pow(curves.size, power));
}

} // namespace lrperc
