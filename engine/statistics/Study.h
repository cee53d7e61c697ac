#pragma once

#include "engine/model/Bin.h"

namespace lrperc {

/// One family of random streams that fed a study: realizations 0 to done[i] − 1 of size i.
/// Two sources with the same seed and sampler therefore hold the same realizations.
struct Source {
    Seed seed = 0;
    std::uint32_t sampler = samplerVersion;
    std::vector<Count> done;

    bool operator==(const Source&) const = default;
};

/// Parameters, seeds and binned sums. Everything else is derived from it by pure functions.
struct Study {
    Parameters parameters;
    /// Never empty. A run continues the first one, and the bins' Markov states belong to it.
    std::vector<Source> sources;
    /// bins[i] holds the System::bins() bins of size i.
    std::vector<std::vector<Bin>> bins;

    Seed seed() const { return sources.front().seed; }
    Count realizations(std::size_t sizeIndex) const;
    /// Returns the fewest realizations that any size has.
    Count realizations() const;
    /// Returns the realizations of each size.
    std::vector<Count> counts() const;
    /// Returns how many bins of a size hold a realization.
    int filledBins(std::size_t sizeIndex) const;
    /// Returns the index of one of the study's sizes.
    std::size_t indexOf(Size size) const;
    bool operator==(const Study&) const = default;
};

/// Returns an empty study of checked parameters.
Study makeStudy(const Parameters& parameters, Seed seed);

/// Adds a size above the present ones, with no realizations yet.
void addSize(Study& study, Size size);

/// Puts a source of the present sampler first, so that a study of another sampler goes on with fresh streams.
void adoptPresentSampler(Study& study);

} // namespace lrperc
