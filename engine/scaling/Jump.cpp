#include "engine/scaling/Jump.h"

#include "engine/scaling/LocalShape.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace lrperc {
namespace {

/// A size of fewer units is not yet described by a series in 1/ln(size).
constexpr double fewestUnits = 8;
/// The expected coefficients of that series, relative to the threshold. They were set at p₁ = 0.5. At
/// p₁ = 0 and 0.9 they are validated by open chains and rings, which approach it from opposite sides.
constexpr std::array expectedTerms{0.15, 0.6, 2.0};

/// Where one size reaches the level.
struct LevelPoint {
    std::size_t index = 0; ///< Of the size.
    double inverseLog = 0;
    Vector control;   ///< [0] from all bins, then the jackknife copies.
    double slope = 0; ///< Of ln(control · susceptibility).
    double systematicError = 0;
};

std::optional<LevelPoint> levelPointOf(const ScalingData& data, std::size_t index, double unit) {
    const SizeData& size = data.sizes[index];
    const std::vector<int> sides = sidesOfJump(size, data.grid);
    const auto above = static_cast<int>(std::ranges::count(sides, -1));
    if (size.size < fewestUnits * unit || above == 0 || above == data.grid.points)
        return {};
    // The scaled susceptibility is at most 1, so the level is not reached before the control is 1.
    const double low = std::max(1.0, data.grid.at(above - 1));
    const double high = std::max(low, data.grid.at(above));
    double control = (low + high) / 2;
    LevelPoint point{index, 1 / std::log(size.size / unit), {}};
    for (int iteration = 0; iteration < 4; ++iteration) {
        const LocalShape shape = shapeAt(size, Observable::Susceptibility, data.grid, control);
        point.slope = std::max(0.0, shape.slope.front()) + 1 / control;
        point.systematicError = shape.systematicError() / point.slope;
        point.control = shape.value;
        for (double& sample : point.control)
            sample = control - (sample + std::log(control)) / point.slope;
        control = std::clamp(point.control.front(), low, high);
    }
    return point;
}

/// Returns the covariance that the unknown terms of the series give the points.
Matrix seriesCovariance(const std::vector<LevelPoint>& points) {
    Matrix covariance(points.size(), Vector(points.size()));
    for (std::size_t i = 0; i < points.size(); ++i)
        for (std::size_t j = 0; j < points.size(); ++j)
            for (std::size_t term = 0; term < expectedTerms.size(); ++term)
                covariance[i][j] += std::pow(expectedTerms[term] * points.back().control.front(), 2) *
                                    std::pow(points[i].inverseLog * points[j].inverseLog, term + 1);
    return covariance;
}

} // namespace

std::vector<int> sidesOfJump(const SizeData& size, const Grid& grid) {
    std::vector<int> sides(grid.points);
    for (int point = 0; point < grid.points; ++point)
        sides[point] = grid.at(point) * std::exp(size.logScaled.front()[point]) < 1 ? -1 : 1;
    return sides;
}

std::optional<Extrapolated> findJump(const ScalingData& data) {
    std::vector<LevelPoint> points;
    for (std::size_t index = 0; index < data.sizes.size() && data.traits.jump; ++index)
        if (std::optional<LevelPoint> point = levelPointOf(data, index, data.traits.jump->unit))
            points.push_back(std::move(*point));
    if (points.empty())
        return {};
    const Matrix drift = seriesCovariance(points);
    Matrix covariance = drift;
    // It stands for all further terms, and keeps very precise points from being fitted exactly.
    constexpr double roughness = 5e-4;
    for (std::size_t i = 0; i < points.size(); ++i)
        covariance[i][i] +=
            std::pow(std::hypot(jackknifeError(points[i].control), points[i].systematicError, roughness), 2);
    const std::optional<Matrix> fit = leastSquaresWeights({Vector(points.size(), 1)}, covariance);
    if (!fit)
        return {};

    const Vector& weights = fit->front();
    Extrapolated result{.samples = Vector(points.front().control.size()),
                        .sizeWeights = Vector(data.sizes.size())};
    double driftVariance = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        addScaled(result.samples, weights[i], points[i].control);
        result.sizeWeights[points[i].index] = -weights[i] / points[i].slope;
        result.systematicError = std::hypot(result.systematicError, weights[i] * points[i].systematicError);
        driftVariance += weights[i] * dot(drift[i], weights) + std::pow(weights[i] * roughness, 2);
    }
    result.driftError = std::sqrt(std::fmax(0, driftVariance));
    result.systematicError = std::hypot(result.systematicError, result.driftError);
    return result;
}

} // namespace lrperc
