#include "engine/scaling/ScalingData.h"

#include <cmath>
#include <utility>

namespace lrperc {
namespace {

void shiftCurve(ResampledCurve& curve, double shift) {
    for (Vector& sample : curve)
        for (double& value : sample)
            value += shift;
}

} // namespace

ScalingData underPower(ScalingData data, double power) {
    for (SizeData& size : data.sizes)
        shiftCurve(size.logScaled, (power - data.traits.power) * std::log(size.size));
    if (power != data.traits.power)
        data.traits.jump.reset(); // Its level holds for one power alone.
    data.traits.power = power;
    return data;
}

ScalingData asMeasured(ScalingData data) {
    if (const auto factor = std::exchange(data.traits.endFactor, {}))
        for (SizeData& size : data.sizes)
            shiftCurve(size.logScaled, std::log(factor(size.size)));
    return data;
}

double shiftByEnds(const ScalingData& data) {
    if (!data.traits.endFactor || data.sizes.size() < 2)
        return 0;
    // The gap between the two logarithms closes between a control of 0 and the threshold, roughly evenly.
    const double smaller = data.sizes[0].size;
    const double larger = data.sizes[1].size;
    return std::abs(std::log(data.traits.endFactor(larger) / data.traits.endFactor(smaller)) /
                    (data.traits.power * std::log(larger / smaller)));
}

ResampledCurve stretchBetween(const SizeData& smaller, const SizeData& larger) {
    ResampledCurve stretch;
    for (std::size_t sample = 0; sample < larger.logScaled.size(); ++sample)
        stretch.push_back(difference(larger.logScaled[sample], smaller.logScaled[sample]));
    return stretch;
}

} // namespace lrperc
