#include "engine/scaling/ScalingForm.h"

#include "engine/scaling/LocalShape.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// Chebyshev polynomials over the range of the arguments, which stay well conditioned at high orders.
struct FormBasis {
    Vector arguments;
    Matrix values; ///< [order][point], divided by size^power.
    Matrix slopes;
    double halfRange = 0;

    FormBasis(const FormPoints& points, int order, const CollapseParameters& parameters)
        : values(order + 1, Vector(points.controls.size())), slopes(values) {
        for (std::size_t i = 0; i < points.controls.size(); ++i)
            arguments.push_back(points.argument(i, parameters));
        const auto [low, high] = std::ranges::minmax(arguments);
        halfRange = (high - low) / 2;
        for (std::size_t i = 0; i < arguments.size(); ++i) {
            const double z = (arguments[i] - low) / halfRange - 1;
            values[0][i] = std::exp(-parameters.power * points.logSizes[i]);
            for (int k = 1; k <= order; ++k) {
                const double factor = k > 1 ? 2 : 1;
                values[k][i] = factor * z * values[k - 1][i] - (k > 1 ? values[k - 2][i] : 0);
                slopes[k][i] = factor * (values[k - 1][i] / halfRange + z * slopes[k - 1][i]) -
                               (k > 1 ? slopes[k - 2][i] : 0);
            }
        }
    }

    FormShape shape(const Vector& coefficients) const {
        FormShape result{arguments, Vector(arguments.size()), Vector(arguments.size())};
        for (std::size_t k = 0; k < values.size(); ++k) {
            addScaled(result.value, coefficients[k], values[k]);
            addScaled(result.slope, coefficients[k], slopes[k]);
        }
        return result;
    }
};

/// Returns the derivatives of the form by the threshold, by 1/ν and, if it is free, by the power.
Matrix derivativesOfForm(const FormPoints& points, const FormShape& shape, const CollapseParameters& at,
                         bool freePower) {
    Matrix rows(3);
    for (std::size_t i = 0; i < points.controls.size(); ++i) {
        const double fall = points.traits.reciprocalControl ? 2 * at.critical / points.controls[i] - 1 : 1;
        rows[0].push_back(-shape.slope[i] * fall * std::exp(at.inverseNu * points.logSizes[i]));
        rows[1].push_back(shape.slope[i] * shape.argument[i] * points.logSizes[i]);
        rows[2].push_back(-shape.value[i] * points.logSizes[i]);
    }
    rows.resize(freePower ? 3 : 2);
    return rows;
}

Matrix weightsOfPoints(const LinearFit& step, const Matrix& regressors, const Vector& errors) {
    Matrix weights(2, Vector(errors.size()));
    for (std::size_t row = 0; row < weights.size(); ++row)
        for (std::size_t k = 0; k < regressors.size(); ++k)
            for (std::size_t i = 0; i < errors.size(); ++i)
                weights[row][i] += step.covariance[row][k] * regressors[k][i] / (errors[i] * errors[i]);
    return weights;
}

struct FitPoints : FormPoints {
    Matrix copies; ///< [sample][point]
};

/// Returns the points near the threshold, as S·N^power, times C/C_c where that removes the background.
FitPoints pointsNear(const ScalingData& data, std::size_t firstSize, double critical, double maxLogChange) {
    constexpr std::size_t maxPointsPerSize = 16;
    FitPoints points;
    points.traits = data.traits;
    points.copies.resize(data.sizes.front().logScaled.size());
    for (const SizeData& size : std::span(data.sizes).subspan(firstSize)) {
        const Series curve = seriesOf(size.logScaled);
        const double atThreshold =
            shapeAt(size, Observable::Susceptibility, data.grid, critical).value.front();
        std::vector<int> near;
        for (int point = 0; point < data.grid.points; ++point)
            if (std::abs(curve.value[point] - atThreshold) < maxLogChange && curve.error[point] > 0 &&
                std::abs(data.grid.at(point) - critical) < 0.2 * critical)
                near.push_back(point);
        for (std::size_t i = 0; i < near.size(); i += 1 + near.size() / maxPointsPerSize) {
            const double control = data.grid.at(near[i]);
            const double factor = data.traits.controlFactor ? control / critical : 1;
            for (std::size_t sample = 0; sample < points.copies.size(); ++sample)
                points.copies[sample].push_back(factor * std::exp(size.logScaled[sample][near[i]]));
            points.controls.push_back(control);
            points.logSizes.push_back(std::log(static_cast<double>(size.size) / data.sizes.back().size));
            points.errors.push_back(curve.error[near[i]] * points.copies.front().back());
        }
    }
    points.values = points.copies.front();
    return points;
}

/// The weights of the fit's last step carry the jackknife copies into errors.
std::optional<ScalingFit> fitOrder(const FitPoints& points, int order, double critical, double inverseNu) {
    const std::optional<FormFit> fit = fitScalingForm(points, {.order = order}, {critical, inverseNu, 0});
    if (!fit)
        return {};
    const auto withError = [&](double value, const Vector& weights) {
        Vector samples;
        for (const Vector& values : points.copies)
            samples.push_back(dot(weights, values));
        return Estimate{value, jackknifeError(samples)};
    };
    return ScalingFit{order,
                      withError(fit->best.critical, fit->weights[0]),
                      withError(fit->best.inverseNu, fit->weights[1]),
                      fit->lastStep.chiSquare / fit->lastStep.freedom,
                      {}};
}

} // namespace

std::optional<FormFit> fitScalingForm(const FormPoints& points, const FormModel& model,
                                      const CollapseParameters& start) {
    if (std::ssize(points.controls) <= model.order + (model.freePower ? 4 : 3))
        return {};
    constexpr int mostSteps = 20;
    CollapseParameters at = start;
    Matrix departures;
    for (int iteration = 0; iteration < mostSteps; ++iteration) {
        const FormBasis basis(points, model.order, at);
        Matrix regressors = basis.values;
        regressors.insert(regressors.end(), departures.begin(), departures.end());
        const auto linear = fitWithPriors(regressors, basis.values.size(), points.values, points.errors);
        if (!linear)
            return {};
        const FormShape shape = basis.shape(linear->coefficients);
        if (model.departures)
            departures = model.departures(shape);

        regressors = derivativesOfForm(points, shape, at, model.freePower);
        regressors.insert(regressors.end(), basis.values.begin(), basis.values.end());
        const std::size_t free = regressors.size();
        regressors.insert(regressors.end(), departures.begin(), departures.end());
        const auto step =
            fitWithPriors(regressors, free, difference(points.values, shape.value), points.errors);
        if (!step)
            return {};
        const CollapseParameters move{step->coefficients[0], step->coefficients[1],
                                      model.freePower ? step->coefficients[2] : 0};
        const CollapseParameters errors{std::sqrt(step->covariance[0][0]), std::sqrt(step->covariance[1][1]),
                                        model.freePower ? std::sqrt(step->covariance[2][2]) : 0};
        // A step must not leave the range in which it was linearized, and late ones are halved to end cycles.
        const double share = (iteration < mostSteps / 3 ? 1 : 0.5) /
                             std::max({1.0, 3 * std::abs(move.critical) / basis.halfRange,
                                       4 * std::abs(move.inverseNu / at.inverseNu)});
        at = {at.critical + share * move.critical, at.inverseNu + share * move.inverseNu,
              at.power + share * move.power};
        constexpr Range sensibleExponents{0.005, 20};
        if (!sensibleExponents.contains(at.inverseNu))
            return {};
        const double settled = iteration < mostSteps / 2 ? 0.03 : 0.2;
        if (iteration > 0 && std::abs(move.critical) < settled * errors.critical &&
            std::abs(move.inverseNu) < settled * errors.inverseNu &&
            std::abs(move.power) <= settled * errors.power)
            return FormFit{at, errors, weightsOfPoints(*step, regressors, points.errors), *step};
    }
    return {};
}

std::optional<ScalingFit> fitScalingPolynomial(const ScalingData& data, double critical, double inverseNu) {
    constexpr int maxOrder = 5;
    const std::size_t fewestSizes = std::min<std::size_t>(3, data.sizes.size());
    std::optional<ScalingFit> best;
    for (std::size_t attempt = 0; attempt / 2 + fewestSizes <= data.sizes.size(); ++attempt) {
        const std::size_t first = attempt / 2;
        const FitPoints points = pointsNear(data, first, critical, attempt % 2 == 0 ? 0.5 : 0.25);
        for (int order = 2; order <= maxOrder; ++order) {
            std::optional<ScalingFit> fit = fitOrder(points, order, critical, inverseNu);
            if (!fit || !std::isfinite(fit->chiSquarePerDof + fit->critical.error + fit->inverseNu.error) ||
                (best && fit->chiSquarePerDof >= best->chiSquarePerDof))
                continue;
            for (const SizeData& size : std::span(data.sizes).subspan(first))
                fit->sizes.push_back(size.size);
            best = std::move(fit);
            if (best->chiSquarePerDof < ScalingFit::goodChiSquare)
                return best;
        }
    }
    return best;
}

} // namespace lrperc
