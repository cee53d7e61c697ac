#pragma once

#include "engine/statistics/Study.h"

#include "engine/model/Series.h"
#include <QString>
#include <optional>

namespace lrperc {

struct SizeCurves {
    Size size = 0;
    Count realizations = 0;
    std::vector<Series> columns; ///< In the order of System::columnNames().
    Series susceptibility; ///< S, χ or P over ScalingTraits::sizeFactor, not yet times a power of the size.
    Series ratio;          ///< Q_G or the Binder ratio; empty for growth.
    /// The integrated autocorrelation time in sweeps, averaged over the grid; Markov chains only.
    std::optional<double> autocorrelationTime;
};

struct Curves {
    Parameters parameters;
    Seed seed = 0;
    std::vector<SizeCurves> sizes;
};

/// Averages with jackknife errors over bins.
Curves curvesOf(const Study& study);

/// With n realizations an error is itself uncertain by 1/√(2n), and by more for the skewed S. With fewer than
/// this it counts as rough.
inline constexpr Count enoughForErrors = 64;

/// Returns a translated warning if errors from so few realizations are rough, and else nothing.
QString roughErrorsNote(Count realizations);

/// The susceptibility times size^power.
Series scaledSusceptibility(const SizeCurves& curves, double power);

} // namespace lrperc
