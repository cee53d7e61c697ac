#include "engine/systems/System.h"
#include "tests/benchmarks/engine/Measures.h"
#include "tests/support/ScalarNested.h"

namespace lrperc::bench {
namespace {

constexpr Count samplesToTime = 400;

double varianceTimesTime(const Parameters& parameters, const std::vector<Bin>& samples, double seconds) {
    double sum = 0;
    double squares = 0;
    for (const Bin& sample : samples) {
        const double meanSize = sample.sums[parameters.grid.points / 2];
        sum += meanSize;
        squares += meanSize * meanSize;
    }
    const auto count = static_cast<double>(samples.size());
    const double sites = systemOf(parameters.model).sites(parameters.sizes.back());
    return (count * squares / (sum * sum) - 1) * 1e9 * seconds / (count * sites);
}

} // namespace

double kernelNoise(const Parameters& parameters) {
    const System& system = systemOf(parameters.model);
    const std::unique_ptr<Kernel> kernel = system.makeKernel(parameters);
    std::vector<Bin> samples;
    const double seconds = secondsOf([&] {
        for (Count sample = 0; sample < samplesToTime; ++sample) {
            Task task{parameters.sizes.back(), sample, 1, {}};
            task.bin.sums.resize(system.sumNames().size() * parameters.grid.points);
            kernel->run(task, 1, RunControl());
            samples.push_back(std::move(task.bin));
        }
    });
    return varianceTimesTime(parameters, samples, seconds);
}

double scalarNoise(const Parameters& parameters, int branches) {
    std::vector<Bin> samples;
    const double seconds = secondsOf([&] {
        samples = test::sampleNestedPlainly(parameters, parameters.sizes.back(), {.branches = branches},
                                            samplesToTime, 1);
    });
    return varianceTimesTime(parameters, samples, seconds);
}

} // namespace lrperc::bench
