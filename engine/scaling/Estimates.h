#pragma once

#include "engine/model/Estimate.h"
#include "engine/scaling/ScalingData.h"

#include <QStringList>

namespace lrperc {

enum class Status { Found, NoCrossing, Undecided };

/// Returns "found", "no_crossing" or "undecided", as in files.
QString statusName(Status status);

/// Where the curves of two successive sizes cross, with a significant difference on both sides.
struct Crossing {
    Observable observable = Observable::Susceptibility;
    Size smaller = 0;
    Size larger = 0;
    Estimate control;  ///< With its jackknife error, plus that of interpolating a coarse grid.
    double height = 0; ///< The plotted value there.
};

/// The paper's fit of a polynomial in (C − C_c)·N^(1/ν) to all sizes at once.
struct ScalingFit {
    static constexpr double goodChiSquare = 1.5;

    int order = 0;
    Estimate critical;
    Estimate inverseNu;
    /// From the points' own errors. Points along a curve are correlated, so it is a guide, not a test.
    double chiSquarePerDof = 0;
    std::vector<Size> sizes;
    /// The jackknife parts of the two errors, which as a whole also cover the drift with size.
    double criticalNoise = 0;
    double inverseNuNoise = 0;
};

/// crossing(N) = critical + amplitude · N^(−exponent), with N the geometric mean of a pair's sizes.
struct Drift {
    double amplitude = 0;
    double exponent = 0;
};

/// The mean number of sites in the largest cluster of one size, at the threshold.
struct LargestCluster {
    Size size = 0;
    Estimate sites;
};

struct Estimates {
    Status status = Status::Undecided;
    QString message; ///< Translated: what was found, or why not and what to try.
    Seed seed = 0;
    double power = 0; ///< The power of the size under which the susceptibility was crossed.

    Observable criticalFrom = Observable::Susceptibility;
    std::optional<Estimate> critical; ///< The error covers noise and drift.
    double criticalNoise = 0;         ///< The jackknife part of that error.
    std::optional<Drift> drift;
    std::vector<Crossing> crossings;

    std::optional<Estimate> inverseNu;          ///< From the susceptibility.
    std::optional<Estimate> inverseNuFromRatio; ///< From Q_G or the Binder ratio, with a correction term.
    std::optional<Estimate> deltaEta;           ///< Curves cross best under size^(default power + δη).
    std::optional<Estimate> eta;                ///< 2 + default power + δη; for a chain, 2 − σ + δη.
    std::optional<ScalingFit> scalingFit;

    QStringList caveats; ///< Translated: which estimates are missing or unreliable, and why.

    /// The grid points give these bounds on the threshold, with nothing assumed between them. They cover the
    /// drift.
    std::optional<double> lowerBound;
    std::optional<double> upperBound;
    /// A grid that would give the threshold where this one gives none, or that would give it better.
    std::optional<Grid> suggestedGrid;

    StudyMethod method = {};
    std::vector<Size> excludedSizes; ///< The sizes that the user left out, ascending.
    bool powerChosen = false;        ///< Whether `power` is the user's and not the system's own.

    AdviceSet advice; ///< All that `message` and `caveats` advise.
    /// This sentence of `message` or `caveats`, if any, says why the drawn curves do not cross at the
    /// threshold.
    QString noteOnEnds;
    Sampling sampling = {};

    std::vector<LargestCluster> largestClusters;
    /// The power of the size by which those grow. It is withheld in mean field.
    std::optional<Estimate> fractalDimension;
    double dimension = 1; ///< The power of the size by which the sites grow.
    /// The sum of these terms leads from the crossings to the threshold. It is for drawing, and is empty
    /// where no smooth curve describes them.
    std::vector<Drift> driftCurve = {};
};

/// Returns the error of a fit that has no term for the drift, given an estimate that has one.
double errorWithDrift(const Estimate& fitted, const Estimate& extrapolated);

/// Returns what in the traits, the sizes or the grid rules out a threshold. It does not look at the curves.
Obstacle obstacleIn(const ScalingData& data);
/// Returns that obstacle in translated sentences, or an empty string if there is none.
QString whyNoThreshold(ScalingData data);

/// Finds the threshold and, if `exponents`, the exponents. `power` replaces that of the traits. It throws
/// nothing, and every number in the result is finite.
Estimates estimate(const ScalingData& given, std::optional<double> power = {}, bool exponents = true);

} // namespace lrperc
