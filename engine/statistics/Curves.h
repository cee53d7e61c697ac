#pragma once

#include "engine/model/Series.h"
#include "engine/statistics/Study.h"

#include <QString>
#include <functional>
#include <optional>
#include <span>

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

/// Returns the averages of a study, with jackknife errors over its bins.
Curves curvesOf(const Study& study);

/// With n realizations an error is itself uncertain by 1/√(2n), and by more for the skewed S. With fewer than
/// this it counts as rough.
inline constexpr Count enoughForErrors = 64;

/// Returns a translated warning if errors from so few realizations are rough, and else nothing.
QString roughErrorsNote(Count realizations);

/// Returns the susceptibility times size^power.
Series scaledSusceptibility(const SizeCurves& curves, double power);

/// The means of one size's sums, from all bins and with each bin left out.
///
/// The shift of each copy from the full mean is scaled by √((n/n_b − 1)/B), for B filled bins of which bin b
/// has n_b of the n realizations. The variance of any smooth function is then the plain sum of its squared
/// shifts, however unequal the bins, and for functions of several sizes too.
class Resamples {
public:
    Resamples(const std::vector<Bin>& bins, int points);

    int filledBins() const { return m_filledBins; }

    /// Applies `observable` to the means at each grid point. At least one bin must be filled.
    ResampledCurve curve(const std::function<double(std::span<const double>)>& observable) const;

private:
    std::size_t m_points;
    std::size_t m_sumsPerPoint;
    int m_filledBins = 0;
    std::vector<std::vector<double>> m_means; ///< It is indexed by [sample][point * sumsPerPoint + sum].
};

} // namespace lrperc
