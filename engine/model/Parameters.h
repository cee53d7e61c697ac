#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace lrperc {

using Seed = std::uint64_t;
using Count = std::uint64_t; ///< Realizations, or measured sweeps of a Markov chain.
using Size = std::uint32_t;  ///< Sites of a chain, or the side of a lattice.

/// Names a System: what is simulated, and by which method. ChainGrowth is the percolation chain by growth.
enum class Model { Chain, Square, Ising, ChainGrowth, Plane, Sites };
/// Users choose between the first two. The infinite chain comes only as a ThresholdMethod::fixedBoundary.
enum class Boundary { Open, Periodic, Infinite };
/// Names a ThresholdMethod. Crossing compares whole systems of several sizes; Growth grows clusters up to
/// cut-offs.
enum class StudyMethod { Crossing, Growth };
/// Names how a study draws its samples. A plain sample is one realization. A nested one is the mean over many
/// realizations that share their short bonds. Both have the same expectation.
enum class Sampling { Plain, Nested };

/// Evenly spaced values of the control parameter (C, p or K), both ends included.
struct Grid {
    double min = 0;
    double max = 0; ///< Equal to `min` when there is one point.
    int points = 1;

    double spacing() const { return points > 1 ? (max - min) / (points - 1) : 0; }
    double at(int index) const { return index + 1 == points ? max : min + index * spacing(); }
    bool operator==(const Grid&) const = default;
};

/// The values of the parameters that a system declares besides σ, by name.
using ExtraValues = std::map<std::string, double>;

/// What to simulate.
struct Parameters {
    Model model = Model::Chain;
    double sigma = 0.5; ///< Zero in a system that has no σ.
    Boundary boundary = Boundary::Open;
    std::vector<Size> sizes; ///< Ascending, without repeats.
    Grid grid;
    ExtraValues extra = {};
    Sampling sampling = Sampling::Plain;

    bool operator==(const Parameters&) const = default;
};

} // namespace lrperc
