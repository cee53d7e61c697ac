#include "engine/methods/growth/GrowthMethod.h"

#include "engine/statistics/StudyAnalysis.h"
#include "engine/systems/chain/FreeNeighbours.h"
#include "engine/text/Tr.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// One cluster feeds every cut-off up to the highest that is to gain, so a task carries the bins of all of
/// them, one after the other.
class GrowthBatchMaker final : public BatchMaker {
public:
    /// A cut-off holds the latest clusters of its source, so one with a lower target joins in when the others
    /// have only as many left as it has.
    std::vector<Count> totalsTowards(const Study& study, const std::vector<Count>& targets,
                                     Count added) const override {
        std::vector<Count> left = study.counts();
        for (std::size_t index = 0; index < targets.size(); ++index)
            left[index] = targets[index] - std::min(targets[index], left[index]);
        const auto highest = std::max_element(left.rbegin(), left.rend());
        const Count waiting = highest == left.rbegin() ? 0 : *std::max_element(left.rbegin(), highest);
        std::vector<Count> totals(targets.size());
        const std::size_t top = left.rend() - highest - 1;
        totals[top] = study.realizations(top) + std::min(added, *highest - waiting);
        return totals;
    }

    std::vector<Task> makeTasks(const Study& study, const std::vector<Count>& totals) const override {
        Count added = 0;
        std::size_t top = 0;
        for (std::size_t index = 0; index < totals.size(); ++index)
            if (totals[index] > study.realizations(index)) {
                added = std::max(added, totals[index] - study.realizations(index));
                top = index;
            }
        const Count bins = study.bins.front().size();
        std::vector<Task> tasks =
            tasksByBin(study.parameters.sizes[top], study.sources.front().done.front(), added, bins);
        for (Task& task : tasks)
            for (std::size_t index = 0; index <= top; ++index)
                std::ranges::copy(study.bins[index][task.first % bins].sums,
                                  std::back_inserter(task.bin.sums));
        return tasks;
    }

    void takeIn(Study& study, Task& task) const override {
        for (std::size_t index = 0; index <= study.indexOf(task.size); ++index) {
            Bin& bin = study.bins[index][task.first % study.bins[index].size()];
            std::copy_n(&task.bin.sums[index * bin.sums.size()], bin.sums.size(), bin.sums.begin());
            bin.count += task.count;
            study.sources.front().done[index] += task.count;
        }
    }
};

/// Turns P(size ≥ n) into the logarithm that is level at the threshold.
SizeData growthDataOf(ResampledCurve survival, Size cutOff, int filledBins, Count clusters,
                      const ScalingTraits& traits) {
    const double one = 1 / static_cast<double>(clusters);
    const double logFactor = traits.power * std::log(cutOff) - std::log(traits.sizeFactor(cutOff));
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

class GrowthEstimator final : public Estimator {
public:
    std::vector<SizeCurves> curves(const Study& study) const override {
        const Parameters& parameters = study.parameters;
        const std::vector<ResampledCurve> survival = survivalOf(study);
        const ScalingTraits traits = traitsOf(parameters);
        std::vector<SizeCurves> all(parameters.sizes.size());
        for (std::size_t index = 0; index < all.size(); ++index) {
            SizeCurves& own = all[index];
            own.size = parameters.sizes[index];
            own.realizations = study.realizations(index);
            own.columns.resize(1);
            if (index < survival.size())
                own.columns[0] =
                    withErrors(survival[index], systemOf(parameters.model).columnSpan(0, own.size),
                               parameters, own.realizations);
            own.susceptibility = scaled(own.columns[0], 1 / traits.sizeFactor(own.size));
        }
        return all;
    }

    std::vector<SizeData> scalingData(const Study& study, const std::vector<std::size_t>& indices,
                                      const ScalingTraits& traits) const override {
        std::vector<ResampledCurve> survival = survivalOf(study);
        std::vector<SizeData> sizes;
        for (const std::size_t index : indices)
            if (index < survival.size())
                sizes.push_back(growthDataOf(std::move(survival[index]), study.parameters.sizes[index],
                                             study.filledBins(index), study.realizations(index), traits));
        return sizes;
    }
};

/// The limits are about where searches of 5 to 15 s by the two methods have equal errors.
bool growthBeatsCrossings(const Parameters& parameters) {
    const bool nested = parameters.sampling == Sampling::Nested;
    // Long runs of neighbours make clusters dear to grow, and cost the crossings nothing.
    if (const std::optional<double> p1 = neighbourChance(parameters))
        return parameters.sigma < (nested ? 0.85 : 0.92) - 0.72 * std::pow(*p1, 4);
    return parameters.sigma < (nested ? 0.58 : 0.88);
}

} // namespace

const ThresholdMethod& growthMethod() {
    static const GrowthBatchMaker batchMaker;
    static const GrowthEstimator estimator;
    static const ThresholdMethod method{
        .id = StudyMethod::Growth,
        .name = "growth",
        .label = [] { return Tr::tr("growth"); },
        .sizesAreCutOffs = true,
        .realizationsAreClusters = true,
        .usualRealizations = 1'000'000, // A cluster takes far less time than a whole system.
        .fixedBoundary = Boundary::Infinite,
        .boundaryRefusal =
            [] {
                return Tr::tr(
                    "Clusters grow on the infinite chain, which has no boundary. Leave this option out.");
            },
        .modelRefusal =
            [] {
                return Tr::tr(
                    "Growth applies to the percolation chain alone. For the model “%1” use the crossings (--method crossing).");
            },
        .beatsDefault = growthBeatsCrossings,
        .batchMaker = batchMaker,
        .estimator = estimator,
        .searcher = growthSearcher()};
    return method;
}

std::vector<ResampledCurve> survivalOf(const Study& study) {
    const System& system = systemOf(study.parameters.model);
    std::vector<ResampledCurve> survival;
    for (std::size_t index = 0; index < study.bins.size() && study.realizations(index) > 0; ++index) {
        const Resamples resamples(study.bins[index], study.parameters.grid.points);
        const Size cutOff = study.parameters.sizes[index];
        ResampledCurve chance = resamples.curve([&](auto means) { return system.column(0, means); });
        const ResampledCurve steadied = resamples.curve(
            [&](auto means) { return system.observable(Observable::Susceptibility, means, cutOff); });
        for (std::size_t point = 0; point < chance.front().size(); ++point) {
            const auto entered = [&](std::size_t sample) {
                return index == 0 ? 1 : survival.back()[sample][point];
            };
            // The control variate is fitted to the data, which takes enough clusters of either fate.
            constexpr double enough = 100;
            const double share = chance.front()[point];
            const bool fitted =
                static_cast<double>(study.realizations(index)) * entered(0) * std::min(share, 1 - share) >=
                enough;
            for (std::size_t sample = 0; sample < chance.size(); ++sample)
                chance[sample][point] = entered(sample) * (fitted ? steadied : chance)[sample][point];
        }
        survival.push_back(std::move(chance));
    }
    return survival;
}

} // namespace lrperc
