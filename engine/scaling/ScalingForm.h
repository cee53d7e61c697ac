#pragma once

#include "engine/scaling/Collapse.h"
#include "engine/scaling/Estimates.h"
#include "engine/scaling/ScalingData.h"

namespace lrperc {

/// Points of several sizes, to be described by value · size^power = F(distance · size^(1/ν)).
struct FormPoints {
    ScalingTraits traits; ///< They give the distance from the threshold.
    Vector controls;
    Vector logSizes; ///< Relative to the largest size, which keeps F's argument of the order of the distance.
    Vector values;
    Vector errors;

    /// Returns the argument of F for a point.
    double argument(std::size_t point, const CollapseParameters& parameters) const {
        return traits.distance(controls[point], parameters.critical) *
               std::exp(parameters.inverseNu * logSizes[point]);
    }
};

/// The form at each point, in the unit of the points' values.
struct FormShape {
    Vector argument;
    Vector value;
    Vector slope; ///< By the argument.
};

struct FormModel {
    int order = 2; ///< Of the polynomial F.
    bool freePower = false;
    /// Returns the ways in which the points may depart from the form, each as large as expected. The fit
    /// gives each a Gaussian amplitude of 0 ± 1.
    std::function<Matrix(const FormShape&)> departures = {};
};

struct FormFit {
    CollapseParameters best;
    CollapseParameters errors; ///< From the points' errors, taken as independent, and from the departures.
    Matrix weights;            ///< How much each point moves the threshold, in row 0, and 1/ν, in row 1.
    LinearFit lastStep;
};

/// Fits the form by Gauss-Newton steps from `start`. Returns nothing if they do not converge.
std::optional<FormFit> fitScalingForm(const FormPoints& points, const FormModel& model,
                                      const CollapseParameters& start);

/// Makes the paper's fit, starting from the given threshold and 1/ν. Like the paper it raises the order until
/// χ²/dof is below 1.5; failing that it narrows the range and leaves out the smallest sizes. The result is
/// empty when no fit converges.
std::optional<ScalingFit> fitScalingPolynomial(const ScalingData& data, double critical, double inverseNu);

} // namespace lrperc
