#pragma once

#include "engine/picture/PictureMaker.h"
#include "engine/runner/Executor.h"

namespace lrperc {

/// The values of the control at which one realization is shown, one after another.
struct ControlSweep {
    PictureSource source;
    Size size = 0;
    Grid steps;
    /// Pilot runs put the threshold of the infinite system here, to about a percent, if they find one.
    std::optional<double> threshold = {};

    /// Returns the realization at one of the steps, which count from 0.
    Specimen at(int step) const { return {source, size, steps.at(step)}; }
};

/// Returns the threshold as pilot runs find it. It depends on neither the seed nor the executor, and is empty
/// where there is none within reach, or when cancelled.
std::optional<double> roughThreshold(const PictureSource& source, Executor& executor,
                                     const RunControl& control);

/// Returns a round value of the control at which a sweep from zero may end. It is at least twice the
/// threshold, and there one cluster holds most of the realization, unless the control's limit comes first.
/// The steps of `sweep` are ignored, and the result has no meaning when cancelled.
double sweepEnd(const ControlSweep& sweep, PictureMaker& maker, const RunControl& control);

/// Returns the request for the picture that stands for a specimen in a sweep. With spins, that is the stage
/// of an update which shows the clusters.
PictureRequest sweptPicture(const Specimen& specimen);

} // namespace lrperc
