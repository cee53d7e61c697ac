#include "app/gui/session/Advised.h"

#include "engine/input/Limits.h"
#include "engine/model/Format.h"
#include "engine/model/InputError.h"
#include "engine/model/Tr.h"
#include "engine/systems/System.h"

namespace lrperc {
namespace {

void addLargerSize(Parameters& parameters) {
    const System& system = systemOf(parameters.model);
    std::vector<Size>& sizes = parameters.sizes;
    if (sizes.back() >= system.maxSize())
        throw InputError("sizes", Tr::tr("%1 is the largest size of this model.").arg(sizes.back()));
    // Four times the sites set the new curve clearly apart from the last.
    const double larger = sizes.back() * std::pow(4.0, 1 / system.dimension());
    sizes.push_back(static_cast<Size>(std::min<double>(std::round(larger), system.maxSize())));
    if (std::ssize(sizes) > limits::maxSizes)
        sizes.erase(sizes.begin());
}

/// Returns the settings on a window with round ends that reaches at least `reach` to both sides of `centre`.
StudySettings windowAround(StudySettings settings, double centre, double reach, int points) {
    const int digits = 2 + static_cast<int>(std::ceil(std::log10(1 + centre / reach)));
    const double most = maxControlOf(settings.parameters);
    settings.parameters.grid = {roundedDown(std::max(0.0, centre - reach), digits),
                                std::min(most, roundedUp(centre + reach, digits)),
                                std::clamp(points, usualGridPoints, limits::maxGridPoints)};
    settings.automaticWindow = false;
    return settings;
}

} // namespace

StudySettings advised(StudySettings settings, Advice advice, const Estimates& estimates) {
    Parameters& parameters = settings.parameters;
    const System& system = systemOf(parameters.model);
    const Grid grid = parameters.grid;
    const double middle = (grid.min + grid.max) / 2;
    const double width = grid.max - grid.min;
    switch (advice) {
    case Advice::UseUsualSigma:
        parameters.sigma = system.defaultSigma();
        // An optional parameter may rule out a threshold at every σ.
        if (const ScalingTraits traits = traitsOf(parameters);
            !traits.noTransition.isEmpty() || !traits.beyondReach.isEmpty())
            parameters.extra = defaultParameters(parameters.model).extra;
        settings.automaticWindow = true;
        break;
    case Advice::RunGrid:
        if (estimates.suggestedGrid) {
            parameters.grid = *estimates.suggestedGrid;
            settings.automaticWindow = false;
        }
        break;
    case Advice::AddSize:
        addLargerSize(parameters);
        break;
    case Advice::WidenWindow:
    case Advice::CentreWindow:
        if (width == 0) {
            parameters.grid = searchRangeOf(parameters);
            settings.automaticWindow = true;
        } else if (advice == Advice::WidenWindow) {
            settings = windowAround(settings, middle, 1.5 * width, grid.points);
        } else {
            const double centre = estimates.critical ? estimates.critical->value : middle;
            settings = windowAround(settings, centre, std::min(width / 2, centre), 2 * grid.points - 1);
        }
        break;
    case Advice::UseOwnPower:
    case Advice::UseAllSizes:
    case Advice::Run:
    case Advice::RunLonger:
        break;
    }
    return settings;
}

} // namespace lrperc
