#pragma once

#include "engine/picture/Picture.h"

namespace lrperc {

/// The skip sampling of one bond length.
struct LengthTrace {
    Size length = 0;
    Size pairs = 0;
    double probability = 0;
    /// In the order found. Each took one random number, and one more led past the last pair.
    std::vector<PictureBond> bonds;
};

struct SkipTrace {
    Specimen specimen;
    std::vector<LengthTrace> lengths; ///< From length 1 up.
};

/// Samples a small chain and records how.
SkipTrace traceSkips(const Specimen& specimen);

} // namespace lrperc
