#include "engine/experiment/ControlSweep.h"

#include "engine/experiment/Pilot.h"
#include "engine/text/Format.h"

namespace lrperc {

std::optional<double> roughThreshold(const PictureSource& source, Executor& executor,
                                     const RunControl& control) {
    const Parameters parameters = source.parameters();
    if (traitsOf(parameters).obstacle() != Obstacle::None)
        return {};
    constexpr Seed commonSeed = 1;
    Pilot pilot(parameters, commonSeed, executor, control);
    const std::optional<PilotEstimate> rough = pilot.bracket();
    if (!rough)
        return {};
    const double threshold = pilot.narrow(*rough).critical.value;
    return control.cancelled() ? std::nullopt : std::optional(threshold);
}

double sweepEnd(const ControlSweep& sweep, PictureMaker& maker, const RunControl& control) {
    // At small σ a small system joins up only far above the threshold of the infinite one.
    constexpr double joinedShare = 0.8;
    constexpr double growth = 1.2;
    constexpr double firstShareOfRange = 0.1;
    const Parameters parameters = sweep.source.parameters();
    const double limit = maxControlOf(parameters);
    // A threshold that the pilots could not find lies somewhere in the range that they searched.
    const double share = traitsOf(parameters).obstacle() == Obstacle::NoTransition ? firstShareOfRange : 1;
    double end = sweep.threshold ? 2 * *sweep.threshold : share * searchRangeOf(parameters).max;
    while ((end = roundedUp(end, 2)) < limit) {
        const SharedPicture picture = maker.make(sweptPicture({sweep.source, sweep.size, end}), control);
        if (!picture || !control.proceed() ||
            picture->clusterSize[picture->largest] >= joinedShare * picture->sites())
            return end;
        end *= growth;
    }
    return limit;
}

PictureRequest sweptPicture(const Specimen& specimen) {
    return {specimen, specimen.source.bondLaw().needsEqualSpins ? static_cast<Count>(Stage::Colour) : 0};
}

} // namespace lrperc
