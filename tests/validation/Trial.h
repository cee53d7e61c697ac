#pragma once

#include "engine/model/Estimate.h"
#include "engine/text/ValueText.h"

#include <QStringList>

namespace lrperc::validation {

/// One run of `lrperc-cli critical` on two threads, with plain sampling.
struct Trial {
    Model model = Model::Chain;
    double sigma = 0;
    Boundary boundary = Boundary::Open;
    double seconds = 0;
    Seed seed = 0;
    QStringList options = {}; ///< Further ones, such as --sizes.
};

/// An estimate that is missing has NaN in it, and so fails every comparison.
struct Outcome {
    Estimate critical;
    Estimate inverseNu;
    Estimate deltaEta;
    Estimate fractalDimension;
};

Outcome perform(const Trial& trial);

} // namespace lrperc::validation
