#include "engine/picture/SamplerDemos.h"

#include "engine/picture/PairSampler.h"
#include "engine/platform/SystemCalls.h"

#include <bit>

namespace lrperc {
namespace {

/// Returns the mean over different realizations: the processor would learn the branches of a repeated one.
std::optional<SamplerTiming> timeDraws(const PairSampler& sampler, Method method, RandomStream random,
                                       const RunControl& control) {
    constexpr double leastSeconds = 0.02;
    const PairClasses& classes = sampler.classes();
    SamplerTiming timing{method, classes.sites()};
    std::vector<PictureBond> bonds;
    const double start = threadSeconds();
    double spent = 0;
    // Reading the clock costs as much as a small draw, so it is read only when the draws have doubled.
    for (Count draws = 1; spent < leastSeconds; ++draws) {
        timing.bonds = timing.randomNumbers = 0;
        for (Size length = 1; length <= classes.longest(); ++length) {
            if (!control.proceed())
                return {};
            bonds.clear();
            if (method == Method::Skip)
                sampler.skipThrough(length, random, bonds);
            else
                sampler.scanThrough(length, random, bonds);
            timing.bonds += bonds.size();
            timing.randomNumbers += method == Method::Skip ? bonds.size() + 1 : classes.pairs(length);
        }
        if (std::has_single_bit(draws)) {
            spent = threadSeconds() - start;
            timing.seconds = spent / static_cast<double>(draws);
        }
    }
    return timing;
}

} // namespace

SkipTrace traceSkips(const Specimen& specimen) {
    const PairSampler sampler(specimen);
    SkipTrace trace{specimen, {}};
    for (Size length = 1; length <= sampler.classes().longest(); ++length) {
        RandomStream random({specimen.source.seed, Purpose::Demonstration, specimen.size, length});
        LengthTrace step{length, sampler.classes().pairs(length), sampler.probability(length), {}};
        sampler.skipThrough(length, random, step.bonds);
        trace.lengths.push_back(std::move(step));
    }
    return trace;
}

void raceSamplers(const Specimen& specimen, const RunControl& control,
                  const std::function<void(const SamplerTiming&)>& observer) {
    constexpr Size largestScanned = 8192;
    constexpr Size largestSkipped = 1'048'576;

    for (Size size = 32; size <= largestSkipped && control.proceed(); size *= 2) {
        const PairSampler sampler({specimen.source, size, specimen.control});
        const RandomStream random({specimen.source.seed, Purpose::Demonstration, size, 0, 1});
        for (const Method method : {Method::Skip, Method::Scan}) {
            if (method == Method::Scan && size > largestScanned)
                continue;
            const auto timing = timeDraws(sampler, method, random, control);
            if (!timing)
                return;
            observer(*timing);
        }
    }
}

} // namespace lrperc
