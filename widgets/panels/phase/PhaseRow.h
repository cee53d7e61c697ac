#pragma once

#include "engine/statistics/StudyAnalysis.h"

namespace lrperc {

/// One σ of a scan.
struct PhaseRow {
    double sigma = 0;
    std::optional<Estimates> estimates; ///< These are missing until the scan reaches the row.
    std::optional<Estimates> byOtherMethod =
        {}; ///< These come from a scan of the same system by the other method.
};

enum class PhaseQuantity { Critical, Eta, DeltaEta, InverseNu };

} // namespace lrperc
