#include "engine/theory/Theory.h"

#include <array>
#include <cmath>
#include <gsl/gsl_poly.h>
#include <gsl/gsl_sf_zeta.h>

namespace lrperc::theory {
namespace {

constexpr double meanFieldEnd = 1.0 / 3;

/// Admits a 1/3 that was written with a finite number of digits.
bool between(double sigma, double low, double high) {
    return sigma >= low - 1e-9 && sigma <= high + 1e-9;
}

/// The polynomial through 1/ν of short-range percolation: exact in 2 and 6 dimensions, from
/// arXiv:1302.0421 in 3 and from arXiv:2004.11289 in 4 and 5.
double shortRangeInverseNu(double dimension) {
    constexpr std::array<double, 5> dimensions = {2, 3, 4, 5, 6};
    constexpr std::array<double, 5> inverseNu = {0.75, 1 / 0.8764, 1 / 0.6845, 1 / 0.5737, 2};
    std::array<double, 5> differences{};
    gsl_poly_dd_init(differences.data(), dimensions.data(), inverseNu.data(), dimensions.size());
    return gsl_poly_dd_eval(differences.data(), dimensions.data(), dimensions.size(), dimension);
}

} // namespace

double schulmanBound(double sigma) {
    return 1 + sigma > 1 ? 1 / (2 * gsl_sf_zeta(1 + sigma)) : 0;
}

double eta(double sigma) {
    return 2 - sigma;
}

std::optional<double> inverseNuMeanField(double sigma) {
    return between(sigma, 0, meanFieldEnd) ? std::optional(sigma) : std::nullopt;
}

std::optional<double> inverseNuEpsilonExpansion(double sigma) {
    const double epsilon = sigma - meanFieldEnd;
    const double value = meanFieldEnd + 2.0 / 7 * epsilon - 653.0 / 343 * epsilon * epsilon;
    return between(sigma, meanFieldEnd, 1) && value >= 0 ? std::optional(value) : std::nullopt;
}

std::optional<double> inverseNuEffectiveDimension(double sigma) {
    if (!between(sigma, meanFieldEnd, 1))
        return {};
    return sigma / 2 * shortRangeInverseNu(2 / sigma);
}

std::optional<double> inverseNuNearOne(double sigma) {
    if (!between(sigma, 0.75, 1))
        return {};
    const double distance = std::fmax(0, 1 - sigma);
    return std::sqrt(distance / 8) *
           (std::sqrt(17 - std::sqrt(2 * distance)) - 1); // The Potts formula at q = 1.
}

std::optional<double> clusterExponent(double sigma) {
    if (sigma <= 0 || sigma >= 1)
        return {};
    return 1 + 2 / (1 + std::fmax(sigma, meanFieldEnd));
}

} // namespace lrperc::theory
