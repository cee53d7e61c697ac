#include "engine/systems/Systems.h"

#include <algorithm>

namespace lrperc {

const std::vector<const System*>& allSystems() {
    static const std::vector<const System*> systems = {&chainSystem(), &squareSystem(), &isingSystem()};
    return systems;
}

const System& systemOf(Model model) {
    return **std::ranges::find(allSystems(), model, &System::model);
}

Parameters defaultParameters(Model model) {
    const System& system = systemOf(model);
    const double sigma = system.defaultSigma();
    return {model, sigma, Boundary::Open, system.defaultSizes(), system.searchRange(sigma)};
}

} // namespace lrperc
