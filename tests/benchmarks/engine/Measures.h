#pragma once

#include "engine/measure/Measurement.h"

#include <chrono>

/// Each measure takes the one size in `parameters`. Times are in nanoseconds for each site of a realization.
namespace lrperc::bench {

/// One thread's kernel, with its tables built and its Markov chain thermalized.
double kernelTime(const Parameters& parameters);
/// The same for each site and each bond that is open at the last grid point.
double timePerSiteAndBond(const Parameters& parameters);
/// Joining clusters alone, on bonds at the first grid point of a chain that were drawn beforehand.
double joinTime(const Parameters& parameters);
/// `lrperc-cli run` from launch to exit.
double commandTime(const Parameters& parameters, int threads);
/// The baseline program, less the time that it takes to start and to build its tables.
double baselineTime(const Parameters& parameters);

/// Growing clusters up to the last of the sizes, for each site that joins: by the kernel, and by the plain
/// sampler.
double growthTime(const Parameters& parameters);
double plainGrowthTime(const Parameters& parameters);

/// The relative variance of one sample's S in the middle of the grid, times its time: by the kernel, and by
/// the scalar sampler with so many branches at each level.
double kernelNoise(const Parameters& parameters);
double scalarNoise(const Parameters& parameters, int branches);

/// Drawing a realization and measuring it on one thread, as `lrperc-cli measure` does.
double measurementTime(const Measurement& measurement, const Specimen& specimen);

/// The resident memory that one thread's kernel adds, in bytes for each site.
double kernelMemory(const Parameters& parameters);
/// The longest that a run on all cores goes on after a cancel, over a range of moments, in milliseconds.
/// A pause is noticed at the same places.
double longestCancel(const Parameters& parameters);

template <class Action>
double secondsOf(Action action) {
    const auto start = std::chrono::steady_clock::now();
    action();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

} // namespace lrperc::bench
