#pragma once

#include <optional>
#include <set>

namespace lrperc {

/// A finite value with one standard error.
struct Estimate {
    double value = 0;
    double error = 0;

    bool operator==(const Estimate&) const = default;
};

/// A value for each of the critical exponents of a course, where there is one.
template <class Value>
struct Exponents {
    std::optional<Value> nu = {};
    std::optional<Value> beta = {};
    std::optional<Value> gamma = {};
    std::optional<Value> tau = {};
    std::optional<Value> fractalDimension = {};
};

/// The largest error that a threshold may have.
struct ErrorGoal {
    double value = 0;
    bool isPercent = false; ///< Whether `value` is a percentage of the threshold.

    double at(double threshold) const { return isPercent ? value / 100 * threshold : value; }
    bool operator==(const ErrorGoal&) const = default;
};

/// The values from `min` to `max`, both included.
struct Range {
    double min = 0;
    double max = 0;

    bool contains(double value) const { return value >= min && value <= max; }
    bool operator==(const Range&) const = default;
};

/// An action that a message advises, in a form that a program can carry out. The most promising come first.
enum class Advice {
    UseOwnPower,   ///< Scale the susceptibility by the system's own power of the size.
    UseUsualSigma, ///< Go to the system's default σ, where there is a threshold.
    RunGrid,       ///< Run the grid that the estimates suggest.
    UseAllSizes,   ///< Take the sizes that were left out back in.
    Run,           ///< Start a study that has no data yet.
    RunLonger,     ///< Add realizations.
    AddSize,       ///< Add a size beyond the largest.
    WidenWindow,   ///< Measure a wider range of the control.
    CentreWindow,  ///< Measure more points, on a window centred on the threshold.
};

using AdviceSet = std::set<Advice>;

} // namespace lrperc
