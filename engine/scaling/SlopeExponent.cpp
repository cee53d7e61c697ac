#include "engine/scaling/SlopeExponent.h"

#include "engine/scaling/LocalShape.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// The logarithm of one size's slope and its rate of change with the threshold.
struct LogSlope {
    SizePoint point;
    double sensitivity = 0;
};

std::optional<LogSlope> logSlopeOf(const ScalingData& data, const SizeData& size, Observable observable,
                                   const Extrapolated& critical) {
    const Grid& grid = data.grid;
    const bool withFactor = observable == Observable::Susceptibility && data.traits.controlFactor;
    const auto slopesAt = [&](double control) {
        Vector slopes = shapeAt(size, observable, grid, control).slope;
        for (double& slope : slopes)
            slope += withFactor ? 1 / control : 0;
        return slopes;
    };
    const double centre = critical.samples.front();
    const double steepness = shapeAt(size, Observable::Susceptibility, grid, centre).slope.front();
    const double slopeError = shapeAt(size, observable, grid, centre).slopeError;
    const Vector slopes = slopesAt(centre);
    constexpr double maxRelativeNoise = 0.15;
    constexpr double maxChangeInStep = 0.6;
    if (!(std::hypot(jackknifeError(slopes), slopeError) < maxRelativeNoise * slopes.front()) ||
        steepness * grid.spacing() > maxChangeInStep)
        return {};

    const double step = std::min(0.15 / std::abs(steepness), centre / 10);
    const double low = std::max(grid.min, centre - step);
    const double high = std::min(grid.max, centre + step);
    const double sensitivity =
        (slopesAt(high).front() - slopesAt(low).front()) / (high - low) / slopes.front();
    Vector logs;
    for (const double slope : slopes)
        logs.push_back(std::log(slope));
    return LogSlope{{size.size, std::move(logs), slopeError / slopes.front()}, sensitivity};
}

} // namespace

std::optional<Estimate> findInverseNu(const ScalingData& data, Observable observable,
                                      const Extrapolated& critical) {
    const double centre = critical.samples.front();
    if (centre <= data.grid.min || centre >= data.grid.max || data.grid.points < 4)
        return {};
    std::vector<SizePoint> points;
    Vector logSizes;
    Vector sensitivities;
    for (const SizeData& size : data.sizes)
        if (const std::optional<LogSlope> slope = logSlopeOf(data, size, observable, critical)) {
            points.push_back(slope->point);
            logSizes.push_back(std::log(size.size));
            sensitivities.push_back(slope->sensitivity);
        }
    Correction correction = data.traits.exponentDrift;
    if (observable != data.traits.preferred)
        correction.amplitude *= 2;
    const auto fit = extrapolate(points, {successiveDifferences(logSizes)}, correction);
    if (!fit)
        return {};

    // Each jackknife copy takes its slopes at its own threshold.
    Extrapolated exponent = fit->front();
    const double sensitivity = dot(exponent.sizeWeights, sensitivities);
    for (std::size_t sample = 0; sample < exponent.samples.size(); ++sample)
        exponent.samples[sample] += sensitivity * (critical.samples[sample] - centre);
    exponent.systematicError = std::hypot(exponent.systematicError, sensitivity * critical.systematicError,
                                          data.traits.logarithmicBias);
    return exponent.estimate();
}

std::optional<Estimate> findNestedInverseNu(const ScalingData& data, const Extrapolated& critical) {
    // A stretch from n/√r to n·√r has the slope n^x · 2 sinh(x·ln r/2). Unless all r are equal, x must be
    // iterated.
    std::optional<Estimate> power = Estimate{0.5, 0};
    for (int iteration = 0; iteration < 3 && power && power->value > 0; ++iteration) {
        ScalingData stretches = data;
        stretches.sizes.clear();
        for (std::size_t i = 1; i < data.sizes.size(); ++i) {
            const SizeData& larger = data.sizes[i];
            const double ratio = static_cast<double>(larger.size) / data.sizes[i - 1].size;
            const double middle = larger.size / std::sqrt(ratio);
            const auto size = static_cast<Size>(std::lround(middle));
            const double unit =
                2 * std::sinh(power->value * std::log(ratio) / 2) * std::pow(middle / size, power->value);
            ResampledCurve stretch = stretchBetween(data.sizes[i - 1], larger);
            for (Vector& sample : stretch)
                for (double& value : sample)
                    value /= unit;
            stretches.sizes.push_back({size, larger.filledBins, std::move(stretch), {}});
        }
        power = findInverseNu(stretches, Observable::Susceptibility, critical);
    }
    const double factor = data.traits.inverseNuPerSlopePower;
    return power ? std::optional(Estimate{factor * power->value, factor * power->error}) : std::nullopt;
}

} // namespace lrperc
