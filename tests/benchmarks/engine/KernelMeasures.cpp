#include "engine/input/Limits.h"
#include "engine/measure/Averages.h"
#include "engine/runner/Runner.h"
#include "engine/runner/ThreadExecutor.h"
#include "engine/sampling/ClusterForest.h"
#include "engine/systems/System.h"
#include "engine/systems/chain/ChainBonds.h"
#include "tests/benchmarks/engine/Measures.h"

#include <fstream>
#include <future>
#include <unistd.h>

namespace lrperc::bench {
namespace {

constexpr double measuringSeconds = 0.2;

/// A kernel and one bin, after a first realization.
class WarmKernel {
public:
    explicit WarmKernel(const Parameters& parameters)
        : m_system(systemOf(parameters.model)),
          m_kernel(m_system.makeKernel(parameters)), m_task{parameters.sizes.front(), 0, 0,
                                                            makeStudy(parameters, 1).bins.front().front()} {
        run(1);
    }

    void run(Count realizations) {
        m_task.count = realizations;
        m_kernel->run(m_task, 1, RunControl());
        m_task.first += realizations * m_system.bins();
    }

private:
    const System& m_system;
    std::unique_ptr<Kernel> m_kernel;
    Task m_task;
};

struct DrawnChain {
    std::vector<std::uint32_t> runStarts;
    std::vector<std::uint32_t> from; ///< Runs, not sites.
    std::vector<std::uint32_t> to;
};

DrawnChain drawChain(const Parameters& parameters, const ChainBonds& bonds, Count index) {
    const Size size = parameters.sizes.front();
    RandomWords random;
    random.restart({1, Purpose::Realization, size, index});
    DrawnChain chain;
    chain.runStarts.resize(wordsForBits(size) + Buffer<std::uint32_t>::padding);
    random.drawBits(1 - parameters.grid.min, chain.runStarts.data(), size);
    setBit(chain.runStarts.data(), 0);
    ClusterForest forest;
    forest.reset(chain.runStarts.data(), size);
    BondBlock block;
    bonds.drawFirst(random, block, [&] {
        forest.locate(block);
        chain.from.insert(chain.from.end(), block.from.begin(), block.from.begin() + block.count);
        chain.to.insert(chain.to.end(), block.to.begin(), block.to.begin() + block.count);
        return true;
    });
    return chain;
}

double residentBytes() {
    double pages = 0;
    std::ifstream("/proc/self/statm") >> pages >> pages;
    return pages * static_cast<double>(sysconf(_SC_PAGESIZE));
}

double sitesIn(const Parameters& parameters) {
    return systemOf(parameters.model).sites(parameters.sizes.front());
}

} // namespace

double measurementTime(const Measurement& measurement, const Specimen& specimen) {
    const double sites = systemOf(specimen.source.model).sites(specimen.size);
    const double realizations = std::ceil(1e7 / sites);
    const double seconds = secondsOf([&] {
        measureAverages(measurement, specimen, {static_cast<Count>(realizations), {}}, 1, RunControl());
    });
    return 1e9 * seconds / (realizations * sites);
}

double kernelTime(const Parameters& parameters) {
    WarmKernel kernel(parameters);
    const auto batch = static_cast<Count>(1 + 1e6 / sitesIn(parameters));
    double seconds = 0;
    double realizations = 0;
    while (seconds < measuringSeconds) {
        seconds += secondsOf([&] { kernel.run(batch); });
        realizations += static_cast<double>(batch);
    }
    return 1e9 * seconds / realizations / sitesIn(parameters);
}

double timePerSiteAndBond(const Parameters& parameters) {
    const System& system = systemOf(parameters.model);
    const auto geometry = system.geometry(parameters, parameters.sizes.front());
    const BondLaw law = system.bondLaw(parameters);
    double bonds = 0;
    for (Size length = 1; length <= geometry->classes(); ++length)
        bonds += geometry->pairs(length) * law.probability(parameters.grid.max, geometry->distance(length));
    return kernelTime(parameters) / (1 + bonds / sitesIn(parameters));
}

double joinTime(const Parameters& parameters) {
    const Size size = parameters.sizes.front();
    const ChainBonds bonds({size, parameters.boundary, parameters.sigma}, parameters.grid);
    ClusterForest forest;
    double seconds = 0;
    const Count realizations = 1 + 10'000'000 / size;
    for (Count index = 0; index < realizations; ++index) {
        const DrawnChain chain = drawChain(parameters, bonds, index);
        forest.reset(chain.runStarts.data(), size);
        seconds += secondsOf([&] { forest.join(chain.from.data(), chain.to.data(), chain.from.size()); });
    }
    return 1e9 * seconds / static_cast<double>(realizations) / size;
}

double kernelMemory(const Parameters& parameters) {
    const double before = residentBytes();
    const WarmKernel kernel(parameters);
    return (residentBytes() - before) / sitesIn(parameters);
}

double longestCancel(const Parameters& parameters) {
    double longest = 0;
    for (int milliseconds = 1; milliseconds < 300; milliseconds += 1 + milliseconds / 2) {
        RunControl control;
        const std::future<void> run = std::async(std::launch::async, [&] {
            Study study = makeStudy(parameters, 1);
            ThreadExecutor executor(defaultThreads());
            runStudy(study, {}, executor, control);
        });
        run.wait_for(std::chrono::milliseconds(milliseconds));
        control.cancel();
        longest = std::max(longest, secondsOf([&] { run.wait(); }));
    }
    return 1e3 * longest;
}

} // namespace lrperc::bench
