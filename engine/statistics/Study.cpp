#include "engine/statistics/Study.h"

#include "engine/systems/System.h"

#include <algorithm>

namespace lrperc {

Count Study::realizations(std::size_t sizeIndex) const {
    Count total = 0;
    for (const Bin& bin : bins[sizeIndex])
        total += bin.count;
    return total;
}

Count Study::realizations() const {
    return bins.empty() ? 0 : std::ranges::min(counts());
}

std::vector<Count> Study::counts() const {
    std::vector<Count> all(bins.size());
    for (std::size_t index = 0; index < all.size(); ++index)
        all[index] = realizations(index);
    return all;
}

int Study::filledBins(std::size_t sizeIndex) const {
    return static_cast<int>(
        std::ranges::count_if(bins[sizeIndex], [](const Bin& bin) { return bin.count > 0; }));
}

std::size_t Study::indexOf(Size size) const {
    return std::ranges::find(parameters.sizes, size) - parameters.sizes.begin();
}

Study makeStudy(const Parameters& parameters, Seed seed) {
    Study study{parameters, {Source{seed, samplerVersion, {}}}, {}};
    study.parameters.sizes.clear();
    for (const Size size : parameters.sizes)
        addSize(study, size);
    return study;
}

void addSize(Study& study, Size size) {
    const System& system = systemOf(study.parameters.model);
    Bin empty;
    empty.sums.resize(system.sumNames().size() * study.parameters.grid.points);
    study.parameters.sizes.push_back(size);
    study.bins.emplace_back(system.bins(), empty);
    for (Source& source : study.sources)
        source.done.push_back(0);
}

void adoptPresentSampler(Study& study) {
    if (study.sources.front().sampler == samplerVersion)
        return;
    // A merge may have brought in a source of the present sampler; a second one could repeat its streams.
    const auto present = std::ranges::find(study.sources, samplerVersion, &Source::sampler);
    if (present != study.sources.end())
        std::rotate(study.sources.begin(), present, present + 1);
    else
        study.sources.insert(study.sources.begin(),
                             Source{study.seed(), samplerVersion, std::vector<Count>(study.bins.size())});
    // Another sampler may lay its Markov states out differently, so the chains thermalize anew.
    for (std::vector<Bin>& bins : study.bins)
        for (Bin& bin : bins)
            bin.state.clear();
}

} // namespace lrperc
