#include "engine/picture/SkipTrace.h"

#include "engine/picture/PairSampler.h"

namespace lrperc {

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

} // namespace lrperc
