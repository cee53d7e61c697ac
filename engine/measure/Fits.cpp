#include "engine/measure/Fits.h"

#include "engine/scaling/LeastSquares.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"

#include <algorithm>

namespace lrperc {

namespace {

/// Returns the slope of these rows on logarithmic axes, in the whole sample and in each jackknife copy.
Vector slopesOfRows(const MeasuredArray& array, std::span<const std::size_t> rows) {
    Vector logArguments;
    for (const std::size_t index : rows)
        logArguments.push_back(std::log(array.rows[index].centre()));
    const Vector ones(rows.size(), 1);
    const Vector weights = leastSquaresWeights({ones, logArguments}, ones).value().back();
    Vector slopes;
    for (const Vector& sample : array.resampled) {
        Vector logs;
        for (const std::size_t index : rows)
            logs.push_back(std::log(sample[index]));
        slopes.push_back(dot(weights, logs));
    }
    return slopes;
}

} // namespace

std::optional<Range> scalingDistances(const Specimen& specimen, double shortest, double share) {
    // A lattice has far fewer sites along a side than a chain has, so its range must reach further both ways.
    const bool isChain = systemOf(specimen.source.model).dimension() == 1;
    const Range range = isChain ? Range{shortest, share * specimen.size} : Range{4, specimen.size / 8.0};
    constexpr double narrowest = 1.9;
    return range.max >= narrowest * range.min ? std::optional(range) : std::nullopt;
}

std::optional<MeasuredSlope> fitSlope(const MeasuredArray& array, const Range& range) {
    constexpr double mostNoise = 0.25;
    std::vector<std::size_t> used;
    for (std::size_t index = 0; index < array.rows.size(); ++index) {
        const MeasuredRow& row = array.rows[index];
        if (!range.contains(row.centre()))
            continue;
        if (!(row.error < mostNoise * row.mean))
            return {};
        used.push_back(index);
    }
    if (used.size() < 3)
        return {};
    const Vector slopes = slopesOfRows(array, used);
    const double noise = jackknifeError(slopes);
    const std::size_t half = used.size() / 2 + 1;
    const double bend = (slopesOfRows(array, std::span(used).last(half)).front() -
                         slopesOfRows(array, std::span(used).first(half)).front()) /
                        2;
    return MeasuredSlope{{slopes.front(), std::hypot(noise, bend)},
                         noise,
                         {static_cast<double>(array.rows[used.front()].first),
                          static_cast<double>(array.rows[used.back()].last)}};
}

QString slopeText(const Measurement& measurement, const Averages& averages) {
    const MeasuredArrays arrays = averages.of(measurement);
    const std::optional<Range> range = measurement.chart(averages.specimen, arrays).slopeRange;
    const std::optional<MeasuredSlope> fit =
        range && !arrays.empty() ? fitSlope(arrays.front(), *range) : std::nullopt;
    if (!fit)
        return {};
    return Tr::tr("slope %1 from %2 = %3 to %4")
        .arg(formatEstimate(fit->slope), measurement.names().argument, formatNumber(fit->arguments.min, 9),
             formatNumber(fit->arguments.max, 9));
}

std::optional<Estimate> fitPeak(const Measurement& measurement, std::span<const Averages> sweep) {
    const auto arrayAt = [&](std::size_t point) -> const MeasuredArray& {
        return sweep[point].arrays.at(&measurement).front();
    };
    const auto valueAt = [&](std::size_t point) { return arrayAt(point).rows.front().mean; };
    std::size_t top = 0;
    for (std::size_t point = 0; point < sweep.size(); ++point)
        if (valueAt(point) > valueAt(top))
            top = point;
    if (top == 0 || top + 1 == sweep.size())
        return {};
    constexpr double shoulder = 0.8;
    std::size_t first = top - 1;
    std::size_t last = top + 1;
    while (first > 0 && valueAt(first - 1) > shoulder * valueAt(top))
        --first;
    while (last + 1 < sweep.size() && valueAt(last + 1) > shoulder * valueAt(top))
        ++last;

    const double centre = sweep[top].specimen.control;
    const double width = sweep[last].specimen.control - sweep[first].specimen.control;
    Matrix powers(3);
    for (std::size_t point = first; point <= last; ++point)
        for (std::size_t order = 0; order < powers.size(); ++order)
            powers[order].push_back(std::pow((sweep[point].specimen.control - centre) / width, order));
    const std::optional<Matrix> weights = leastSquaresWeights(powers, powers.front());
    if (!weights)
        return {};
    Vector places;
    for (std::size_t sample = 0; sample < arrayAt(top).resampled.size(); ++sample) {
        Vector values;
        for (std::size_t point = first; point <= last; ++point)
            values.push_back(arrayAt(point).resampled[sample].front());
        const double bend = dot((*weights)[2], values);
        places.push_back(bend < 0 ? centre - width * dot((*weights)[1], values) / (2 * bend) : NAN);
    }
    // A lopsided peak moves the parabola's top by up to about this share of the fitted width.
    constexpr double lopsidedness = 0.05;
    const bool sound =
        std::ranges::all_of(places, [&](double place) { return std::abs(place - centre) < width; });
    return sound ? std::optional(
                       Estimate{places.front(), std::hypot(jackknifeError(places), lopsidedness * width)})
                 : std::nullopt;
}

} // namespace lrperc
