#pragma once

#include <optional>
#include <span>
#include <vector>

namespace lrperc {

using Vector = std::vector<double>;
using Matrix = std::vector<Vector>; ///< A list of rows.

double dot(std::span<const double> a, std::span<const double> b);

/// Returns a − b, element by element.
Vector difference(Vector a, std::span<const double> b);
/// Adds factor · `term` to `sum`, element by element.
void addScaled(Vector& sum, double factor, std::span<const double> term);

// Both fits return weights: coefficient k of regressor k is dot(weights[k], data). The same weights then
// serve every jackknife copy of the data. They are empty when the problem is singular.

/// Fits independent data with the given errors.
std::optional<Matrix> leastSquaresWeights(const Matrix& regressors, const Vector& errors);
/// Fits correlated data.
std::optional<Matrix> leastSquaresWeights(const Matrix& regressors, const Matrix& covariance);

struct LinearFit {
    Vector coefficients;
    Matrix covariance;
    Vector residuals;
    double chiSquare = 0; ///< Of the data and the priors together.
    double freedom = 0;   ///< The data, less the number of coefficients that they and not the priors fix.
    double logDeterminant = 0; ///< Of the normal equations; with `chiSquare` it ranks priors by evidence.
};

/// Fits independent data. Every regressor after the first `free` has a coefficient with a Gaussian prior of 0
/// ± 1. Returns nothing when the problem is singular.
std::optional<LinearFit> fitWithPriors(const Matrix& regressors, std::size_t free, const Vector& data,
                                       const Vector& errors);

/// Returns −2 ln of the Gaussian likelihood of residuals with this covariance, up to a constant.
std::optional<double> deviance(const Vector& residuals, const Matrix& covariance);

/// GSL aborts on an error unless told otherwise. Call this before any GSL function that can fail.
void makeGslReturnErrors();

} // namespace lrperc
