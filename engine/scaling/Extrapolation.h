#pragma once

#include "engine/model/Parameters.h"
#include "engine/model/ScalingTraits.h"
#include "engine/scaling/LeastSquares.h"

#include <array>

namespace lrperc {

/// One power of the size in the drift. Both numbers are relative to those of the expected Correction.
struct DriftTerm {
    double exponent = 0;
    double amplitude = 0;
};

/// The leading power, its neighbours in case it is misjudged, and the next order.
inline constexpr std::array<DriftTerm, 6> driftTerms = {
    {{0.5, 0.12}, {0.75, 0.55}, {1, 0.7}, {1.3, 0.35}, {1.8, 0.3}, {2.5, 0.1}}};

/// A fit may double the expected amplitude of the drift this many times.
inline constexpr int mostDriftDoublings = 8;

/// A quantity measured at one size.
struct SizePoint {
    Size size = 0;
    Vector samples;             ///< [0] from all bins, then the jackknife copies.
    double systematicError = 0; ///< What the copies do not show.
    bool nested = false;        ///< See SizeData::nested.
};

/// One coefficient of an extrapolation.
struct Extrapolated {
    Vector samples;
    double systematicError = 0; ///< From the drift that the fit cannot rule out, and from the points' own.
    Vector sizeWeights;         ///< samples[0] = Σ sizeWeights[i] · points[i].samples[0]
    double driftError = 0;      ///< The drift's part of systematicError.

    double noise() const;
    Estimate estimate() const;
};

/// Takes successive sizes to infinite size. For each pair j it fits
///
///     points[j + 1] − points[j] = Σ_k coefficient_k · regressors[k][j] + drift(N_j) · regressors[0][j],
///
/// where N_j is the pair's geometric mean. The drift is a sum of powers of N around the expected exponent,
/// with Gaussian amplitudes of the expected size, or larger if the data ask for it. Small sizes thus count as
/// far as they can be trusted, and the error of each coefficient includes the drift that may be left.
/// Empty when the data do not determine the coefficients.
std::optional<std::vector<Extrapolated>> extrapolate(const std::vector<SizePoint>& points,
                                                     const Matrix& regressors, const Correction& expected);

/// Returns points[j + 1] − points[j] of any list.
Vector successiveDifferences(const Vector& values);

} // namespace lrperc
