#include "engine/scaling/ScalingRelations.h"

#include <cmath>

namespace lrperc {

Exponents<Estimate> exponentsOf(const Estimates& estimates) {
    Exponents<Estimate> exponents{.fractalDimension = estimates.fractalDimension};
    const std::optional<Estimate>& fractal = estimates.fractalDimension;
    const double dimension = estimates.dimension;
    if (fractal)
        exponents.tau = {1 + dimension / fractal->value,
                         dimension * fractal->error / std::pow(fractal->value, 2)};
    // Where 1/ν cannot be told from zero, ν has no upper limit and so no error.
    constexpr double fewestErrors = 4;
    const std::optional<Estimate>& inverse = estimates.inverseNu;
    if (!inverse || inverse->value < fewestErrors * inverse->error)
        return exponents;
    const Estimate nu{1 / inverse->value, inverse->error / std::pow(inverse->value, 2)};
    const auto timesNu = [&nu](double value, double error) {
        return Estimate{value * nu.value, std::hypot(error * nu.value, value * nu.error)};
    };
    exponents.nu = nu;
    if (estimates.eta)
        exponents.gamma = timesNu(2 - estimates.eta->value, estimates.eta->error);
    if (fractal)
        exponents.beta = timesNu(dimension - fractal->value, fractal->error);
    return exponents;
}

} // namespace lrperc
