#include "engine/scaling/SlopeExponent.h"

#include "engine/scaling/LocalShape.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// The logarithm of a quantity at one size, and its rate of change with the threshold.
struct LogPoint {
    SizePoint point;
    double sensitivity = 0;
};

/// Returns the power of the size by which a quantity at the threshold grows. `bias` widens its error.
std::optional<Estimate> powerOfSize(const std::vector<LogPoint>& logs, const Correction& correction,
                                    const Extrapolated& critical, double bias) {
    std::vector<SizePoint> points;
    Vector logSizes;
    Vector sensitivities;
    for (const LogPoint& each : logs) {
        points.push_back(each.point);
        logSizes.push_back(std::log(each.point.size));
        sensitivities.push_back(each.sensitivity);
    }
    const auto fit = extrapolate(points, {successiveDifferences(logSizes)}, correction);
    if (!fit)
        return {};

    // Each jackknife copy takes its values at its own threshold.
    Extrapolated exponent = fit->front();
    const double sensitivity = dot(exponent.sizeWeights, sensitivities);
    for (std::size_t sample = 0; sample < exponent.samples.size(); ++sample)
        exponent.samples[sample] += sensitivity * (critical.samples[sample] - critical.samples.front());
    exponent.systematicError =
        std::hypot(exponent.systematicError, sensitivity * critical.systematicError, bias);
    return exponent.estimate();
}

std::optional<LogPoint> logSlopeOf(const ScalingData& data, const SizeData& size, Observable observable,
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
    return LogPoint{{size.size, std::move(logs), slopeError / slopes.front()}, sensitivity};
}

} // namespace

std::optional<Estimate> findInverseNu(const ScalingData& data, Observable observable,
                                      const Extrapolated& critical) {
    const double centre = critical.samples.front();
    if (centre <= data.grid.min || centre >= data.grid.max || data.grid.points < 4)
        return {};
    std::vector<LogPoint> slopes;
    for (const SizeData& size : data.sizes)
        if (const std::optional<LogPoint> slope = logSlopeOf(data, size, observable, critical))
            slopes.push_back(*slope);
    Correction correction = data.traits.exponentDrift;
    if (observable != data.traits.preferred)
        correction.amplitude *= 2;
    return powerOfSize(slopes, correction, critical, data.traits.logarithmicBias);
}

LargestGrowth findLargestGrowth(const ScalingData& data, const Extrapolated& critical) {
    const Estimate threshold = critical.estimate();
    LargestGrowth growth;
    if (data.sizes.front().logLargest.empty() ||
        !Range{data.grid.min, data.grid.max}.contains(threshold.value))
        return growth;
    std::vector<LogPoint> logs;
    for (const SizeData& size : data.sizes) {
        const LocalShape shape = shapeAt(size, size.logLargest, data.grid, threshold.value);
        logs.push_back({{size.size, shape.value, shape.interpolationError}, shape.slope.front()});
        const double sites = std::exp(shape.value.front());
        const double error = std::hypot(jackknifeError(shape.value), shape.interpolationError,
                                        shape.slope.front() * threshold.error);
        if (std::isfinite(sites * error))
            growth.clusters.push_back({size.size, {sites, sites * error}});
    }
    growth.power = powerOfSize(logs, data.traits.dimensionDrift, critical, 0);
    return growth;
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
