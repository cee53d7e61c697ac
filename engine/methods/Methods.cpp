#include "engine/methods/crossing/CrossingMethod.h"
#include "engine/methods/growth/GrowthMethod.h"

namespace lrperc {

const std::vector<const ThresholdMethod*>& allMethods() {
    static const std::vector<const ThresholdMethod*> methods = {&crossingMethod(), &growthMethod()};
    return methods;
}

} // namespace lrperc
