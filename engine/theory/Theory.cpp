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

/// Returns the polynomial through 1/ν of short-range percolation: exact in 2 and 6 dimensions, from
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
    return longRangeExponents(sigma, 1).tau;
}

Exponents<double> meanFieldExponents(double sigma) {
    if (sigma <= 0)
        return {};
    return {.nu = 1 / std::min(sigma, 2.0), .beta = 1, .gamma = 1, .tau = 2.5};
}

Exponents<double> longRangeExponents(double sigma, int dimension) {
    if (sigma <= dimension / 3.0)
        return meanFieldExponents(sigma);
    if (sigma >= dimension)
        return {};
    const double fractalDimension = (dimension + sigma) / 2;
    return {.tau = 1 + dimension / fractalDimension, .fractalDimension = fractalDimension};
}

Exponents<double> squareLatticeExponents() {
    return {.nu = 4.0 / 3,
            .beta = 5.0 / 36,
            .gamma = 43.0 / 18,
            .tau = 187.0 / 91,
            .fractalDimension = 91.0 / 48};
}

const std::vector<PublishedRow>& publishedTable() {
    // The paper heads its exponent columns ν; they hold 1/ν.
    static const std::vector<PublishedRow> rows = {
        {0.05, {0.0243486, 0.0000007}, {0.0497, 0.0002}, {}},
        {0.1, {0.047685, 0.000008}, {0.1006, 0.0005}, {}},
        {0.15, {0.070482, 0.000002}, {0.1503, 0.0003}, {}},
        {0.2, {0.093211, 0.000016}, {0.2016, 0.0007}, {}},
        {0.25, {0.11638, 0.00003}, {0.2474, 0.0007}, {}},
        {0.3, {0.140546, 0.000017}, {0.305, 0.008}, {}},
        {1.0 / 3, {0.15736, 0.00006}, {0.340, 0.004}, {}},
        {0.35, {0.16610, 0.00005}, {0.344, 0.003}, {}},
        {0.4, {0.193471, 0.000015}, {0.355, 0.009}, {}},
        {0.45, {0.22293, 0.00006}, {0.363, 0.012}, {}},
        {0.5, {0.25482, 0.00005}, {0.3503, 0.0012}, {}},
        {0.55, {0.289410, 0.000013}, {0.3532, 0.0013}, {}},
        {0.6, {0.327098, 0.000006}, {0.3512, 0.0015}, {}},
        {0.65, {0.368333, 0.000013}, {0.3495, 0.0005}, {}},
        {0.7, {0.413752, 0.000014}, {0.341, 0.002}, {}},
        {0.75, {0.464202, 0.000019}, {0.3293, 0.0011}, {}},
        {0.8, {0.521001, 0.000014}, {0.319, 0.002}, Estimate{0.3161, 0.0004}},
        {0.85, {0.586264, 0.000010}, {0.299, 0.002}, Estimate{0.2953, 0.0007}},
        {0.9, {0.66408, 0.00007}, {0.258, 0.004}, Estimate{0.262, 0.002}},
        {0.95, {0.76501, 0.00009}, {0.200, 0.008}, Estimate{0.207, 0.007}},
    };
    return rows;
}

std::optional<PublishedRow> publishedRow(double sigma, const std::vector<PublishedRow>& table) {
    for (const PublishedRow& row : table)
        if (std::abs(row.sigma - sigma) < 1e-6)
            return row;
    return {};
}

std::vector<double> publishedSigmas() {
    std::vector<double> sigmas;
    for (const PublishedRow& row : publishedTable())
        sigmas.push_back(row.sigma);
    return sigmas;
}

} // namespace lrperc::theory
