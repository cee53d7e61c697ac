#pragma once

#include "engine/picture/Picture.h"
#include "engine/platform/RunControl.h"

#include <functional>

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

enum class Method { Skip, Scan };

/// What it costs one method to draw the bonds of one realization.
struct SamplerTiming {
    Method method = Method::Skip;
    Size size = 0;
    double seconds = 0; ///< The mean of several draws; the counts are those of the last.
    Count randomNumbers = 0;
    Count bonds = 0;
};

/// Times the paper's skip sampling and the scan of all pairs on chains of doubling size, whatever the
/// specimen's own size. Takes about two seconds, or until cancelled.
void raceSamplers(const Specimen& specimen, const RunControl& control,
                  const std::function<void(const SamplerTiming&)>& observer);

} // namespace lrperc
