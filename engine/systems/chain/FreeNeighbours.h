#pragma once

#include "engine/systems/System.h"

namespace lrperc {

// The chain whose nearest neighbours bond with a chance p₁ of their own, whatever C is.

/// Returns the declaration of p₁, which is optional.
ParameterSpec neighbourParameter();
/// Returns p₁, or nothing for the paper's chain, in which neighbours bond with the chance C.
std::optional<double> neighbourChance(const Parameters& parameters);
/// Returns the C at which pairs two sites apart are certain to bond, which is the largest that p₁ allows.
double certainControl(double sigma);
/// Returns the mean size of the runs that the neighbours' bonds alone make. Long bonds join these runs, so a
/// chain behaves like one that is this many times shorter.
double meanRun(double p1);

/// Returns the smallest size or cut-off that scales. A chain of a few runs is often whole without any long
/// bond, and a cluster of a few runs needs none.
double smallestSizeWithNeighbours(double p1);
/// Returns the mean size of the runs in a chain of this many sites, over that in the infinite chain.
double shareOfMeanRun(double p1, Boundary boundary, double sites);

/// Each of these returns what holds with p₁; some take what holds without it.
Grid rangeWithNeighbours(double sigma, double p1, int points);
ScalingTraits traitsWithNeighbours(ScalingTraits traits, double sigma, double p1);
BondLaw lawWithNeighbours(double sigma, double p1);
Literature literatureWithNeighbours(Literature known, double sigma, double p1);
Wording wordingWithNeighbours(Wording wording, double sigma, double p1);

} // namespace lrperc
