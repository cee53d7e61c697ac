#pragma once

#include "engine/model/Estimate.h"
#include "engine/scaling/ScalingData.h"

namespace lrperc {

/// Curves are compared within this share of the threshold; beyond it, terms outside the scaling form take
/// over.
inline constexpr double collapseReach = 0.2;

/// Says which parameters of a collapse a fit must leave as they are.
struct CollapseLocks {
    bool critical = false;
    bool inverseNu = false;
    bool power = false;

    bool operator==(const CollapseLocks&) const = default;
};

struct CollapseParameters {
    double critical = 0;
    double inverseNu = 0;
    double power = 0;          ///< Of the size; the ratio ignores it.
    CollapseLocks locked = {}; ///< Only a fit reads these, and it hands them on to its result.

    bool operator==(const CollapseParameters&) const = default;
};

/// One size against x = (C − C_c)·N^(1/ν), with C − C_c as ScalingTraits::distance() has it.
struct CollapsedCurve {
    Size size = 0;
    std::vector<double> x;
    Series y;
};

struct Collapse {
    std::vector<CollapsedCurve> curves;
    QString xTitle; ///< In the markup of Symbols.
    QString yTitle;
    /// The root mean square relative gap between curves where they overlap: 0.01 means 1%, smaller is better.
    /// It is empty when no two curves overlap.
    std::optional<double> mismatch;
};

/// One size's susceptibility, not yet multiplied by a power of the size, or its ratio.
struct PlainCurve {
    Size size = 0;
    Series values;
};

/// Rescales curves that need no resamples. `frame` gives the grid, the traits and the symbols.
Collapse collapse(const ScalingData& frame, const std::vector<PlainCurve>& curves, Observable observable,
                  const CollapseParameters& parameters);

struct CollapseFit {
    std::optional<CollapseParameters> best;
    CollapseParameters errors;     ///< They cover the noise and the drift with size. A locked value has none.
    QString message;               ///< Translated; why there is no fit.
    CollapseParameters noise = {}; ///< The jackknife part of the errors.
    AdviceSet advice = {};         ///< What `message` advises.
};

/// Minimizes the mismatch over the parameters that `start` does not lock. Takes up to about a second.
CollapseFit fitCollapse(const ScalingData& scaled, Observable observable, const CollapseParameters& start);

} // namespace lrperc
