#include "engine/methods/crossing/CrossingMethod.h"

#include "engine/statistics/StudyAnalysis.h"
#include "engine/text/Tr.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// Each size has realizations of its own, so a task carries one bin.
class CrossingBatchMaker final : public BatchMaker {
public:
    /// The sizes that lag behind catch up first.
    std::vector<Count> totalsTowards(const Study& study, const std::vector<Count>& targets,
                                     Count added) const override {
        Count fewest = std::ranges::max(targets);
        for (std::size_t index = 0; index < targets.size(); ++index)
            if (const Count done = study.realizations(index); done < targets[index])
                fewest = std::min(fewest, done);
        std::vector<Count> totals = targets;
        for (Count& total : totals)
            total = std::min(total, fewest + added);
        return totals;
    }

    std::vector<Task> makeTasks(const Study& study, const std::vector<Count>& totals) const override {
        std::vector<Task> tasks;
        for (std::size_t index = totals.size(); index-- > 0;) {
            const std::vector<Bin>& bins = study.bins[index];
            const Count added = totals[index] - std::min(totals[index], study.realizations(index));
            for (Task& task : tasksByBin(study.parameters.sizes[index], study.sources.front().done[index],
                                         added, bins.size())) {
                task.bin = bins[task.first % bins.size()];
                tasks.push_back(std::move(task));
            }
        }
        return tasks;
    }

    void takeIn(Study& study, Task& task) const override {
        const std::size_t index = study.indexOf(task.size);
        task.bin.count += task.count;
        study.bins[index][task.first % study.bins[index].size()] = std::move(task.bin);
        study.sources.front().done[index] += task.count;
    }
};

/// Returns τ from the scatter between independent chains: error² = 2τ · variance / sweeps.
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

/// Returns SizeData::unseen: the relative error of the susceptibility from events not yet seen.
Vector unseenErrors(const Parameters& parameters, const Vector& susceptibility, Size size,
                    Count realizations) {
    constexpr double nearlyWhole = 0.8;
    const Span span = systemOf(parameters.model).susceptibilitySpan(size);
    const Grid& grid = parameters.grid;
    auto tries = static_cast<double>(realizations);
    // The realizations of a nested sample are not independent, so only the root of their number counts.
    if (const NestedSystem* system = nestedSystemOf(parameters.model);
        system && parameters.sampling == Sampling::Nested)
        tries *= std::sqrt(system->realizationsInSample(parameters, size));
    Vector errors;
    for (int point = 0; point < grid.points; ++point) {
        const double value = std::max({susceptibility[point], span.range.min, span.step});
        const double jump = value > nearlyWhole * span.range.max ? span.range.max / 2 : span.step;
        errors.push_back(
            isCertain(parameters, grid.at(point)) ? 0 : std::sqrt(hiddenEvents) * jump / value / tries);
    }
    return errors;
}

class CrossingEstimator final : public Estimator {
public:
    std::vector<SizeCurves> curves(const Study& study) const override {
        std::vector<SizeCurves> all(study.bins.size());
        for (std::size_t index = 0; index < all.size(); ++index)
            all[index] = sizeCurvesOf(study, index);
        return all;
    }

    std::vector<SizeData> scalingData(const Study& study, const std::vector<std::size_t>& indices,
                                      const ScalingTraits& traits) const override {
        const System& system = systemOf(study.parameters.model);
        std::vector<SizeData> sizes;
        for (const std::size_t index : indices) {
            const Size size = study.parameters.sizes[index];
            const Resamples resamples(study.bins[index], study.parameters.grid.points);
            const double logFactor = traits.power * std::log(size) - std::log(traits.endFactorAt(size));
            const auto resampled = [&](Observable observable) {
                return resamples.curve(
                    [&](auto means) { return system.observable(observable, means, size); });
            };
            ResampledCurve logScaled = resampled(Observable::Susceptibility);
            Vector unseen =
                unseenErrors(study.parameters, logScaled.front(), size, study.realizations(index));
            for (Vector& sample : logScaled)
                for (double& value : sample)
                    value = value > 0 ? std::log(value) + logFactor : 0;
            sizes.push_back({size, resamples.filledBins(), std::move(logScaled), resampled(Observable::Ratio),
                             std::move(unseen)});
            if (const std::optional<std::size_t> share = largestShareColumn(system.model()))
                sizes.back().logLargest = resamples.curve([&](auto means) {
                    return std::log(system.sites(size) * system.column(static_cast<int>(*share), means));
                });
        }
        return sizes;
    }
};

} // namespace

const ThresholdMethod& crossingMethod() {
    static const CrossingBatchMaker batchMaker;
    static const CrossingEstimator estimator;
    static const ThresholdMethod method{.id = StudyMethod::Crossing,
                                        .name = "crossing",
                                        .label = [] { return Tr::tr("crossings"); },
                                        .measuresEta = true,
                                        .hasCrossChecks = true,
                                        .usualRealizations = 10'000,
                                        .batchMaker = batchMaker,
                                        .estimator = estimator,
                                        .searcher = crossingSearcher()};
    return method;
}

} // namespace lrperc
