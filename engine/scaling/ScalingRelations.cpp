#include "engine/scaling/ScalingRelations.h"

#include <cmath>

namespace lrperc {

namespace {

/// Returns the quotient of two independent estimates. Its scatter is lopsided where the denominator is rough,
/// so the error is such that Fieller's interval of three errors lies within three of them on both sides.
Estimate quotientOf(const Estimate& top, const Estimate& bottom) {
    constexpr double reach = 3;
    const double quotient = top.value / bottom.value;
    const double firmness = std::pow(bottom.value, 2) - std::pow(reach * bottom.error, 2);
    const double centre = top.value * bottom.value / firmness;
    const double spread = std::hypot(top.value * bottom.error, top.error * std::sqrt(firmness)) / firmness;
    return {quotient, std::abs(centre - quotient) / reach + spread};
}

} // namespace

Exponents<Estimate> exponentsOf(const Estimates& estimates) {
    Exponents<Estimate> exponents{.fractalDimension = estimates.fractalDimension};
    const std::optional<Estimate>& fractal = estimates.fractalDimension;
    const double dimension = estimates.dimension;
    if (fractal)
        exponents.tau = {1 + dimension / fractal->value,
                         dimension * fractal->error / std::pow(fractal->value, 2)};
    // Where 1/ν is rougher than this, the scatter of ν is too lopsided for one error to describe it.
    constexpr double fewestErrors = 6;
    const std::optional<Estimate>& inverse = estimates.inverseNu;
    if (!inverse || inverse->value < fewestErrors * inverse->error)
        return exponents;
    exponents.nu = quotientOf({1, 0}, *inverse);
    if (estimates.eta)
        exponents.gamma = quotientOf({2 - estimates.eta->value, estimates.eta->error}, *inverse);
    if (fractal)
        exponents.beta = quotientOf({dimension - fractal->value, fractal->error}, *inverse);
    return exponents;
}

} // namespace lrperc
