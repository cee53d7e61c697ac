#include "engine/sampling/VectorOps.h"
#include "engine/systems/System.h"
#include "engine/theory/Theory.h"
#include "tests/benchmarks/engine/Measures.h"
#include "tests/benchmarks/engine/Results.h"

using namespace lrperc;
using namespace lrperc::bench;

namespace {

/// At the published threshold, or over 0.8 to 1.2 times it.
Parameters chainAt(double sigma, Size size, int points) {
    const double critical = theory::publishedRow(sigma).value().critical.value;
    const double reach = points > 1 ? 0.2 * critical : 0;
    return {Model::Chain, sigma, Boundary::Open, {size}, {critical - reach, critical + reach, points}};
}

Parameters isingAt(Size size) {
    return {Model::Ising, 0.654533, Boundary::Periodic, {size}, {0.313196, 0.313196, 1}};
}

Parameters squareAt(Size side) {
    return {Model::Square, 0, Boundary::Open, {side}, {0.48, 0.52, 33}};
}

Parameters sitesAt(Size side) {
    return {Model::Sites, 0, Boundary::Open, {side}, {0.573, 0.613, 33}};
}

void addChainWorkload(double sigma, Size size) {
    const QString label = QString("σ = %1, N = %2").arg(sigma).arg(size, 6);
    for (const int points : {1, 65}) {
        const QString kind = points == 1 ? " point" : " curve";
        const Parameters chain = chainAt(sigma, size, points);
        Results::add("baseline" + kind, label, [=] { return baselineTime(chain); });
        Results::add("kernel" + kind, label, [=] { return kernelTime(chain); });
        Results::add("command" + kind, label, [=] { return commandTime(chain, 1); });
        if (size == 512'000)
            Results::add("tenfold" + kind, label,
                         [=] { return kernelTime(chainAt(sigma, 10 * size, points)); });
    }
    Results::add("joining alone", label, [=] { return joinTime(chainAt(sigma, size, 1)); });
    Results::add("two threads", label, [=] { return commandTime(chainAt(sigma, size, 65), 2); });
}

void addGrowthWorkload(double sigma, Size cutOff) {
    const double critical = theory::publishedRow(sigma).value().critical.value;
    // The kernel also pays for a window of nine points, as in a search.
    Parameters growth{Model::ChainGrowth, sigma, Boundary::Infinite, {}, {critical, 1.0004 * critical, 9}};
    for (Size size = 16; size <= cutOff; size *= 4)
        growth.sizes.push_back(size);
    const QString label = QString("σ = %1, n = %2").arg(sigma).arg(cutOff, 5);
    Results::add("growth, plain", label, [=] { return plainGrowthTime(growth); });
    Results::add("growth, kernel", label, [=] { return growthTime(growth); });
}

/// Each sampler has the window that a search gives it.
void addNestedWorkload(double sigma, Size size) {
    const double critical = theory::publishedRow(sigma).value().critical.value;
    const auto around = [&](double reach, int points, Sampling sampling) {
        const Grid grid{critical * (1 - reach), critical * (1 + reach), points};
        return Parameters{Model::Chain, sigma, Boundary::Open, {size}, grid, {}, sampling};
    };
    const Parameters plain = around(0.06, 33, Sampling::Plain);
    const Parameters nested = around(0.003, 9, Sampling::Nested);
    const QString label = QString("σ = %1, N = %2").arg(sigma).arg(size, 6);
    Results::add("nested, plain kernel", label, [=] { return kernelNoise(plain); });
    Results::add("nested, scalar", label, [=] { return scalarNoise(nested, 2); });
    Results::add("nested, kernel", label, [=] { return kernelNoise(nested); });
}

/// Tries nested resampling on the plane, which has no kernel for it.
void addNestedPlaneWorkload(double sigma, double critical) {
    const Parameters plane{
        Model::Plane, sigma, Boundary::Open, {128}, {0.997 * critical, 1.003 * critical, 9}};
    const QString label = QString("σ = %1, L = 128").arg(sigma);
    Results::add("nested plane, one branch", label, [=] { return scalarNoise(plane, 1); });
    Results::add("nested plane, two branches", label, [=] { return scalarNoise(plane, 2); });
}

/// Compares the plane near its threshold with the chain of as many sites and the same σ/d.
void addPlaneWorkload(double sigma, double critical, Size side) {
    for (const int points : {1, 65}) {
        const double reach = points > 1 ? 0.2 * critical : 0;
        const Parameters plane{
            Model::Plane, sigma, Boundary::Open, {side}, {critical - reach, critical + reach, points}};
        const QString label = QString("σ/d = %1, %2 sites, %3")
                                  .arg(sigma / 2)
                                  .arg(side * side, 6)
                                  .arg(points > 1 ? "curve" : "one C");
        Results::add("plane", label, [=] { return timePerSiteAndBond(plane); });
        Results::add("chain", label,
                     [=] { return timePerSiteAndBond(chainAt(sigma / 2, side * side, points)); });
    }
}

/// Times each measurement at the threshold, with the largest of the usual sizes and with ten times its sites.
void addMeasurementWorkload(const Specimen& usual, Size tenfold) {
    for (const Measurement* measurement : allMeasurements()) {
        if (!measurement->appliesTo(usual.source))
            continue;
        const QString label = measurement->names().name + ", " + systemOf(usual.source.model).name();
        Results::add("measure, usual", label, [=] { return measurementTime(*measurement, usual); });
        Results::add("measure, tenfold", label, [=] {
            return measurementTime(*measurement, {usual.source, tenfold, usual.control});
        });
    }
}

void addMeasures() {
    addMeasurementWorkload({{Model::Chain, 0.7}, 16'000, 0.4138}, 160'000);
    addMeasurementWorkload({{Model::Sites, 0}, 256, 0.5927}, 810);
    for (const double sigma : {0.6, 0.75, 0.95})
        for (const Size size : {4000, 64'000})
            addNestedWorkload(sigma, size);
    addNestedPlaneWorkload(1, 0.1362);
    addNestedPlaneWorkload(1.5, 0.2136);
    Parameters nested = chainAt(0.8, 10'000'000, 1);
    nested.sampling = Sampling::Nested;
    Results::add("longest cancel", "nested chain", [=] { return longestCancel(nested); });
    Results::add("nested memory", "σ = 0.8, N = 10⁷", [=] { return kernelMemory(nested); });
    for (const auto& [sigma, critical] : {std::pair(0.2, 0.029), std::pair(1.0, 0.136), std::pair(1.8, 0.26)})
        for (const Size side : {32, 128, 720})
            addPlaneWorkload(sigma, critical, side);
    for (const double sigma : {0.1, 0.5, 0.85})
        for (const Size cutOff : {4096, 65'536})
            addGrowthWorkload(sigma, cutOff);
    for (const double sigma : {0.1, 0.5, 0.9}) {
        for (const Size size : {1000, 16'000, 512'000})
            addChainWorkload(sigma, size);
        Results::add("memory", QString::number(sigma),
                     [=] { return kernelMemory(chainAt(sigma, 100'000'000, 65)); });
    }
    for (const std::string& path : simd::availablePaths())
        Results::add("instruction set", QString::fromStdString(path), [=] {
            simd::usePath(path);
            const double time = kernelTime(chainAt(0.5, 16'000, 1));
            simd::usePath(simd::availablePaths().front());
            return time;
        });
    for (const Size size : {1000, 10'000, 100'000, 1'000'000})
        Results::add("Ising sweep", QString("N = %1").arg(size, 7),
                     [=] { return kernelTime(isingAt(size)); });
    for (const Size side : {32, 256, 4096}) {
        const QString label = QString("L = %1").arg(side, 4);
        Results::add("square curve", label, [=] { return kernelTime(squareAt(side)); });
        Results::add("sites curve", label, [=] { return kernelTime(sitesAt(side)); });
    }
    for (const Parameters& large :
         {chainAt(0.1, 10'000'000, 65), isingAt(10'000'000), squareAt(3163), sitesAt(3163)})
        Results::add("longest cancel", systemOf(large.model).name(), [=] { return longestCancel(large); });
}

} // namespace

int main(int argc, char** argv) try {
    // Defaults; the arguments that follow them win.
    std::string repetitions = "--benchmark_repetitions=3";
    std::string interleaving = "--benchmark_enable_random_interleaving=true";
    std::vector<char*> arguments = {argv[0], repetitions.data(), interleaving.data()};
    arguments.insert(arguments.end(), argv + 1, argv + argc);
    int count = static_cast<int>(arguments.size());
    benchmark::Initialize(&count, arguments.data());
    if (benchmark::ReportUnrecognizedArguments(count, arguments.data()))
        return 2;
    addMeasures();
    Results results;
    benchmark::RunSpecifiedBenchmarks(&results);
    printSummary(results);
} catch (const std::exception& error) {
    qFatal("%s", error.what());
}
