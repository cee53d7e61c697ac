#pragma once

#include "engine/model/Estimate.h"

#include <optional>
#include <vector>

/// Predictions for display only. They are for the percolation chain unless they name another system, and each
/// is empty outside the range of σ that it describes.
namespace lrperc::theory {

/// Schulman's bound C_c ≥ 1/(2ζ(1+σ)).
double schulmanBound(double sigma);
/// Returns η = 2 − σ.
double eta(double sigma);
/// Returns 1/ν = σ, up to σ = 1/3.
std::optional<double> inverseNuMeanField(double sigma);
/// Second order in σ − 1/3.
std::optional<double> inverseNuEpsilonExpansion(double sigma);
/// Returns σ/(2·ν_SR(2/σ)), with ν_SR interpolated through its values in 2 to 6 dimensions.
std::optional<double> inverseNuEffectiveDimension(double sigma);
/// Returns the expansion about σ = 1.
std::optional<double> inverseNuNearOne(double sigma);
/// Returns τ in n_s ~ s^(−τ) at the threshold, for 0 < σ < 1.
std::optional<double> clusterExponent(double sigma);

/// Returns the exponents of percolation in mean field. A σ of 2 or more stands for short bonds.
Exponents<double> meanFieldExponents(double sigma);
/// Returns the exponents that are known where η = 2 − σ in so many dimensions: all but d_f up to σ = d/3, and
/// τ and d_f beyond.
Exponents<double> longRangeExponents(double sigma, int dimension);
/// Returns the exact exponents of percolation with short bonds in two dimensions.
Exponents<double> squareLatticeExponents();

struct PublishedRow {
    double sigma = 0;
    Estimate critical;
    Estimate inverseNu;
    std::optional<Estimate> inverseNuFromRatio;
};

/// Returns Table I of Gori, Michelangeli, Defenu and Trombettoni, arXiv:1610.00200, for comparison only.
const std::vector<PublishedRow>& publishedTable();
std::optional<PublishedRow> publishedRow(double sigma,
                                         const std::vector<PublishedRow>& table = publishedTable());
/// Returns the table's values of σ, which are the default list of a scan.
std::vector<double> publishedSigmas();

} // namespace lrperc::theory
