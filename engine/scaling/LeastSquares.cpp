#include "engine/scaling/LeastSquares.h"

#include <algorithm>
#include <cmath>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_linalg.h>
#include <numeric>

namespace lrperc {
namespace {

/// Replaces each vector v by matrix⁻¹·v and returns ln det matrix; empty unless it is positive definite.
std::optional<double> solveInPlace(const Matrix& matrix, Matrix& vectors) {
    makeGslReturnErrors();
    const std::size_t n = matrix.size();
    Vector flat;
    for (const Vector& row : matrix)
        flat.insert(flat.end(), row.begin(), row.end());
    if (n == 0 || !std::ranges::all_of(flat, [](double value) { return std::isfinite(value); }))
        return {};
    gsl_matrix_view factor = gsl_matrix_view_array(flat.data(), n, n);
    if (gsl_linalg_cholesky_decomp1(&factor.matrix) != GSL_SUCCESS)
        return {};
    double logDeterminant = 0;
    for (std::size_t i = 0; i < n; ++i) {
        const double pivot = flat[i * n + i] * flat[i * n + i];
        if (!(pivot > 1e-14 * matrix[i][i]))
            return {};
        logDeterminant += std::log(pivot);
    }
    for (Vector& vector : vectors) {
        gsl_vector_view view = gsl_vector_view_array(vector.data(), n);
        gsl_linalg_cholesky_svx(&factor.matrix, &view.vector);
    }
    return logDeterminant;
}

/// `weighted` holds each regressor times the inverse covariance.
std::optional<Matrix> solveNormalEquations(const Matrix& regressors, Matrix weighted) {
    const std::size_t count = regressors.size();
    Matrix normal(count, Vector(count));
    Matrix columns(regressors.front().size(), Vector(count));
    for (std::size_t k = 0; k < count; ++k) {
        for (std::size_t l = 0; l < count; ++l)
            normal[k][l] = dot(regressors[k], weighted[l]);
        for (std::size_t i = 0; i < columns.size(); ++i)
            columns[i][k] = weighted[k][i];
    }
    if (columns.size() < count || !solveInPlace(normal, columns))
        return {};
    for (std::size_t k = 0; k < count; ++k)
        for (std::size_t i = 0; i < columns.size(); ++i)
            weighted[k][i] = columns[i][k];
    return weighted;
}

} // namespace

void makeGslReturnErrors() {
    [[maybe_unused]] static gsl_error_handler_t* const previous = gsl_set_error_handler_off();
}

Vector difference(Vector a, std::span<const double> b) {
    std::ranges::transform(a, b, a.begin(), std::minus());
    return a;
}

void addScaled(Vector& sum, double factor, std::span<const double> term) {
    for (std::size_t i = 0; i < sum.size(); ++i)
        sum[i] += factor * term[i];
}

double dot(std::span<const double> a, std::span<const double> b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

std::optional<Matrix> leastSquaresWeights(const Matrix& regressors, const Vector& errors) {
    Matrix weighted = regressors;
    for (Vector& row : weighted)
        for (std::size_t i = 0; i < row.size(); ++i)
            row[i] /= errors[i] * errors[i];
    return solveNormalEquations(regressors, std::move(weighted));
}

std::optional<Matrix> leastSquaresWeights(const Matrix& regressors, const Matrix& covariance) {
    Matrix weighted = regressors;
    if (!solveInPlace(covariance, weighted))
        return {};
    return solveNormalEquations(regressors, std::move(weighted));
}

std::optional<LinearFit> fitWithPriors(const Matrix& regressors, std::size_t free, const Vector& data,
                                       const Vector& errors) {
    const std::size_t count = regressors.size();
    Matrix normal(count, Vector(count));
    LinearFit fit{.coefficients = {}, .covariance = normal, .residuals = data};
    Vector projections;
    for (std::size_t k = 0; k < count; ++k) {
        Vector weighted = regressors[k];
        for (std::size_t i = 0; i < weighted.size(); ++i)
            weighted[i] /= errors[i] * errors[i];
        for (std::size_t l = 0; l <= k; ++l)
            normal[k][l] = normal[l][k] =
                std::transform_reduce(weighted.begin(), weighted.end(), regressors[l].begin(), 0.0);
        normal[k][k] += k < free ? 0 : 1;
        fit.covariance[k][k] = 1;
        projections.push_back(dot(weighted, data));
    }
    const std::optional<double> logDeterminant = solveInPlace(normal, fit.covariance);
    if (!logDeterminant)
        return {};
    fit.logDeterminant = *logDeterminant;
    fit.freedom = static_cast<double>(data.size());
    for (std::size_t k = 0; k < count; ++k) {
        const double coefficient = fit.coefficients.emplace_back(dot(fit.covariance[k], projections));
        addScaled(fit.residuals, -coefficient, regressors[k]);
        fit.freedom -= k < free ? 1 : 1 - fit.covariance[k][k];
        fit.chiSquare += k < free ? 0 : coefficient * coefficient;
    }
    for (std::size_t i = 0; i < data.size(); ++i)
        fit.chiSquare += std::pow(fit.residuals[i] / errors[i], 2);
    return std::isfinite(fit.chiSquare) ? std::optional(fit) : std::nullopt;
}

std::optional<double> deviance(const Vector& residuals, const Matrix& covariance) {
    Matrix solved = {residuals};
    const std::optional<double> logDeterminant = solveInPlace(covariance, solved);
    return logDeterminant ? std::optional(*logDeterminant + dot(residuals, solved.front())) : std::nullopt;
}

} // namespace lrperc
