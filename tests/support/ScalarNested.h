#pragma once

#include "engine/model/Bin.h"

namespace lrperc::test {

/// A tree for sampleNestedPlainly(). Level 0 holds the lengths under `ratio`, and each further level reaches
/// `ratio` times as far.
struct ScalarTree {
    double ratio = 4;
    int branches = 2; ///< How often a level is drawn for each draw of the one below. 1 is plain sampling.
};

/// Does nested resampling one bond and one random number at a time, with a union-find that undoes its joins.
/// Returns a bin for each sample, laid out as a kernel's. It shares no table with the engine's kernel, whose
/// oracle and benchmark baseline it is.
std::vector<Bin> sampleNestedPlainly(const Parameters& parameters, Size size, const ScalarTree& tree,
                                     Count samples, Seed seed);

} // namespace lrperc::test
