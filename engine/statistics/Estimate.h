#pragma once

namespace lrperc {

/// A finite value with one standard error.
struct Estimate {
    double value = 0;
    double error = 0;

    bool operator==(const Estimate&) const = default;
};

} // namespace lrperc
