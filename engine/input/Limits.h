#pragma once

#include "engine/model/Estimate.h"
#include "engine/model/ParameterSpec.h"

namespace lrperc {

namespace limits {
constexpr double maxSigma = 4;
constexpr Size minSize = 2;
constexpr int maxSizes = 16;
constexpr int maxGridPoints = 1025;
constexpr int maxThreads = 1024;
constexpr Count maxRealizations = 1'000'000'000'000'000; ///< Below 2⁵³, so exact in a double and in JSON.
constexpr double maxSeconds = 1e9;
constexpr double maxPower = 8; ///< Of the size, either way; far beyond any exponent, yet nothing overflows.
/// A measurement cannot stop within a realization, and one of this many sites takes a few seconds.
constexpr double maxMeasuredSites = 1 << 24;
} // namespace limits

// Each check throws an InputError that names the option and its allowed range.
void checkParameter(Model model, const QString& name, double value);
void checkSigma(Model model, double sigma);
void checkSizes(Model model, const std::vector<Size>& sizes);
void checkSampling(Model model, Sampling sampling);
void checkGrid(const Parameters& parameters);
void checkGrid(Model model, const Grid& grid);      ///< Checks it with the model's default parameters.
void checkParameters(const Parameters& parameters); ///< All of the above.
void checkThreads(std::int64_t threads);
void checkRealizations(Count realizations);
void checkSeconds(double seconds);
void checkErrorGoal(const ErrorGoal& goal);
/// Refuses a study that would not fit in the memory now available. Allocates nothing.
void checkMemory(const Parameters& parameters, int threads);
bool fitsInMemory(const Parameters& parameters, int threads);
/// Does the same for any work that needs this many bytes with this many threads.
void checkMemory(double bytes, int threads);

/// Returns the cores that this process may use.
int defaultThreads();
/// Returns a fresh seed, short enough to read aloud.
Seed randomSeed();

} // namespace lrperc
