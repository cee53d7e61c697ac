#include "engine/input/Limits.h"

#include "engine/platform/Machine.h"
#include "engine/systems/System.h"
#include "engine/text/Failure.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"

#include <QRandomGenerator>
#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// Written so that NaN fails.
bool inRange(double value, double low, double high) {
    return value >= low && value <= high;
}

QString exactly(double value) {
    return formatNumber(value, 15);
}

double neededMemory(const Parameters& parameters, int threads) {
    const System& system = systemOf(parameters.model);
    double binBytes = 0;
    for (const Size size : parameters.sizes)
        binBytes += sizeof(double) * static_cast<double>(system.sumNames().size() * parameters.grid.points) +
                    static_cast<double>(system.stateBytes(parameters, size));
    constexpr int copiesOfBins = 4; // The study, the batch under way, a snapshot and its resamples.
    return threads * system.kernelBytes(parameters) + copiesOfBins * system.bins() * binBytes;
}

} // namespace

void checkParameter(Model model, const QString& name, double value) {
    const std::optional<ParameterSpec> spec = systemOf(model).parameter(name);
    if (!spec) {
        const std::vector<ParameterSpec> all = allParameters();
        const auto known = std::ranges::find(all, name, &ParameterSpec::name);
        throw InputError(name, Tr::tr("The model “%1” has no %2. Leave this option out.")
                                   .arg(systemOf(model).name(), known != all.end() ? known->symbol : name));
    }
    if (!spec->range.contains(value))
        throw InputError(
            name, Tr::tr("%1 must be between %2 and %3, not %4.")
                      .arg(spec->symbol, exactly(spec->range.min), exactly(spec->range.max), exactly(value)));
}

void checkSigma(Model model, double sigma) {
    if (systemOf(model).hasSigma() || sigma != 0)
        checkParameter(model, sigmaName, sigma);
}

void checkSizes(Model model, const std::vector<Size>& sizes) {
    if (sizes.empty() || sizes.size() > limits::maxSizes)
        throw InputError(
            "sizes", Tr::tr("Give between 1 and %1 sizes, not %2.").arg(limits::maxSizes).arg(sizes.size()));
    const Size maxSize = systemOf(model).maxSize();
    for (const Size size : sizes)
        if (!inRange(size, limits::minSize, maxSize))
            throw InputError("sizes", Tr::tr("Each size must be between %1 and %2, not %3.")
                                          .arg(limits::minSize)
                                          .arg(maxSize)
                                          .arg(size));
    if (std::adjacent_find(sizes.begin(), sizes.end(), std::greater_equal()) != sizes.end())
        throw InputError("sizes", Tr::tr("Sizes must rise, with none given twice."));
}

void checkSampling(Model model, Sampling sampling) {
    if (sampling == Sampling::Nested && !nestedSystemOf(model))
        throw InputError(
            "sampling",
            Tr::tr(
                "Nested sampling is for the crossings of the model “chain”, not for the model “%1” by the method “%2”. Leave this option out.")
                .arg(systemOf(model).name(), methodOf(model).name));
}

void checkGrid(Model model, const Grid& grid) {
    Parameters parameters = defaultParameters(model);
    parameters.grid = grid;
    checkGrid(parameters);
}

void checkGrid(const Parameters& parameters) {
    const System& system = systemOf(parameters.model);
    const Grid& grid = parameters.grid;
    const double most = maxControlOf(parameters);
    for (const double end : {grid.min, grid.max})
        if (!inRange(end, 0, most))
            throw InputError("grid", Tr::tr("%1 must be between 0 and %2, not %3.")
                                         .arg(system.symbols().control, exactly(most), exactly(end)));
    if (!inRange(grid.points, 1, limits::maxGridPoints))
        throw InputError("grid", Tr::tr("The grid must have between 1 and %1 points, not %2.")
                                     .arg(limits::maxGridPoints)
                                     .arg(grid.points));
    if (grid.points == 1 && grid.min != grid.max)
        throw InputError("grid", Tr::tr("A range needs between 2 and %1 points.").arg(limits::maxGridPoints));
    if (grid.points > 1 && grid.min >= grid.max)
        throw InputError("grid", Tr::tr("The lower end of the range, %1, must be below its upper end, %2.")
                                     .arg(exactly(grid.min), exactly(grid.max)));
}

void checkParameters(const Parameters& parameters) {
    checkSigma(parameters.model, parameters.sigma);
    for (const auto& [name, value] : parameters.extra)
        checkParameter(parameters.model, QString::fromStdString(name), value);
    checkSizes(parameters.model, parameters.sizes);
    checkSampling(parameters.model, parameters.sampling);
    checkGrid(parameters);
}

void checkThreads(std::int64_t threads) {
    if (threads < 1 || threads > limits::maxThreads)
        throw InputError("threads", Tr::tr("The number of threads must be between 1 and %1, not %2.")
                                        .arg(limits::maxThreads)
                                        .arg(threads));
}

void checkRealizations(Count realizations) {
    if (realizations < 1 || realizations > limits::maxRealizations)
        throw InputError("realizations",
                         Tr::tr("The number of realizations must be between 1 and %1, not %2.")
                             .arg(limits::maxRealizations)
                             .arg(realizations));
}

void checkSeconds(double seconds) {
    if (!(seconds > 0 && seconds <= limits::maxSeconds))
        throw InputError("seconds", Tr::tr("The time must be above 0 and at most %1 seconds, not %2.")
                                        .arg(exactly(limits::maxSeconds), exactly(seconds)));
}

void checkErrorGoal(const ErrorGoal& goal) {
    constexpr double wholePercent = 100;
    if (!(goal.value > 0) || (goal.isPercent && goal.value > wholePercent))
        throw InputError("error",
                         Tr::tr("The error must be above 0, and as a percentage at most 100, not %1.")
                             .arg(exactly(goal.value)));
}

bool fitsInMemory(const Parameters& parameters, int threads) {
    return neededMemory(parameters, threads) <= availableMemory().value_or(HUGE_VAL);
}

void checkMemory(const Parameters& parameters, int threads) {
    checkMemory(neededMemory(parameters, threads), threads);
}

void checkMemory(double bytes, int threads) {
    if (const double available = availableMemory().value_or(HUGE_VAL); bytes > available)
        throw InputError("sizes",
                         Tr::tr("With the thread count at %1 this study needs about %2 GiB of memory, and "
                                "%3 GiB are available. Use smaller sizes or fewer threads.")
                             .arg(threads)
                             .arg(formatNumber(bytes / 0x1p30, 3), formatNumber(available / 0x1p30, 3)));
}

int defaultThreads() {
    return std::clamp(availableCores(), 1, limits::maxThreads);
}

Seed randomSeed() {
    return QRandomGenerator::system()->bounded(1U, 1'000'000'000U);
}

} // namespace lrperc
