#include "engine/scaling/Extrapolation.h"

#include "engine/model/Series.h"

#include <cmath>

namespace lrperc {
namespace {

/// Returns the covariance that the drift gives the differences.
Matrix driftCovariance(const std::vector<SizePoint>& points, const Vector& regressor,
                       const Correction& expected) {
    const std::size_t pairs = regressor.size();
    Matrix covariance(pairs, Vector(pairs));
    for (const DriftTerm& term : driftTerms) {
        Vector effect(pairs);
        for (std::size_t j = 0; j < pairs; ++j) {
            const double size = std::sqrt(static_cast<double>(points[j].size) * points[j + 1].size);
            effect[j] = regressor[j] * expected.amplitude * term.amplitude *
                        std::pow(size / expected.referenceSize, -expected.exponent * term.exponent);
        }
        for (std::size_t j = 0; j < pairs; ++j)
            addScaled(covariance[j], effect[j], effect);
    }
    return covariance;
}

/// Independent sizes correlate the differences that share one. Of nested sizes it is the differences that are
/// independent.
Matrix withNoise(Matrix covariance, double driftScale, const std::vector<SizePoint>& points) {
    for (Vector& row : covariance)
        for (double& entry : row)
            entry *= driftScale * driftScale;
    constexpr double rounding = 1e-9;
    if (points.front().nested) {
        for (std::size_t j = 0; j < covariance.size(); ++j)
            covariance[j][j] += std::pow(
                std::hypot(jackknifeError(difference(points[j + 1].samples, points[j].samples)),
                           std::hypot(points[j].systematicError, points[j + 1].systematicError), rounding),
                2);
        return covariance;
    }
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double variance =
            std::pow(std::hypot(jackknifeError(points[i].samples), points[i].systematicError, rounding), 2);
        if (i > 0)
            covariance[i - 1][i - 1] += variance;
        if (i < covariance.size())
            covariance[i][i] += variance;
        if (i > 0 && i < covariance.size()) {
            covariance[i - 1][i] -= variance;
            covariance[i][i - 1] -= variance;
        }
    }
    return covariance;
}

Extrapolated applyWeights(const Vector& pairWeights, const std::vector<SizePoint>& points,
                          const Matrix& drift, double driftScale) {
    Extrapolated result{Vector(points.front().samples.size()), 0, Vector(points.size())};
    double variance = 0;
    for (std::size_t j = 0; j < pairWeights.size(); ++j) {
        result.sizeWeights[j] -= pairWeights[j];
        result.sizeWeights[j + 1] += pairWeights[j];
        variance += driftScale * driftScale * pairWeights[j] * dot(drift[j], pairWeights);
    }
    result.driftError = std::sqrt(std::fmax(0, variance));
    for (std::size_t i = 0; i < points.size(); ++i) {
        variance += std::pow(result.sizeWeights[i] * points[i].systematicError, 2);
        addScaled(result.samples, result.sizeWeights[i], points[i].samples);
    }
    result.systematicError = std::sqrt(std::fmax(0, variance));
    return result;
}

} // namespace

double Extrapolated::noise() const {
    return jackknifeError(samples);
}

Estimate Extrapolated::estimate() const {
    return {samples.front(), std::hypot(noise(), systematicError)};
}

Vector successiveDifferences(const Vector& values) {
    Vector differences;
    for (std::size_t i = 1; i < values.size(); ++i)
        differences.push_back(values[i] - values[i - 1]);
    return differences;
}

std::optional<std::vector<Extrapolated>> extrapolate(const std::vector<SizePoint>& points,
                                                     const Matrix& regressors, const Correction& expected) {
    if (points.size() <= regressors.size())
        return {};
    Vector values;
    for (const SizePoint& point : points)
        values.push_back(point.samples.front());
    const Vector differences = successiveDifferences(values);
    const Matrix drift = driftCovariance(points, regressors.front(), expected);

    std::optional<std::vector<Extrapolated>> best;
    double bestScore = 0;
    for (int doublings = 0; doublings <= mostDriftDoublings; ++doublings) {
        const double driftScale = std::ldexp(1, doublings);
        const Matrix covariance = withNoise(drift, driftScale, points);
        const std::optional<Matrix> weights = leastSquaresWeights(regressors, covariance);
        if (!weights)
            continue;
        Vector residuals = differences;
        for (std::size_t k = 0; k < regressors.size(); ++k)
            addScaled(residuals, -dot((*weights)[k], differences), regressors[k]);
        // The penalty keeps the expected amplitude unless the data clearly prefer a larger one.
        const double score = deviance(residuals, covariance).value_or(HUGE_VAL) + doublings;
        if (std::isfinite(score) && (!best || score < bestScore)) {
            bestScore = score;
            best.emplace();
            for (const Vector& pairWeights : *weights)
                best->push_back(applyWeights(pairWeights, points, drift, driftScale));
        }
    }
    return best;
}

} // namespace lrperc
