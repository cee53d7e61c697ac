#pragma once

#include "engine/scaling/ScalingForm.h"
#include "engine/scaling/TableFit.h"

namespace lrperc {

/// How far a table's points may depart from the scaling form, in units of what is expected.
struct Leeway {
    double drift = 1;  ///< Corrections to scaling.
    double shared = 0; ///< Noise that varies smoothly along each curve, in units of the points' errors.
};

/// The points of a table whose scaled distance from the threshold is small, and what may disturb them.
class CriticalWindow {
public:
    /// Takes the points of tidy curves that lie within `widths` times the width of the transition.
    CriticalWindow(const std::vector<TableCurve>& curves, const CollapseParameters& at, double widths);

    const FormPoints& points() const { return m_points; }
    /// Returns the sizes that have two points or more in the window.
    const std::vector<Size>& sizes() const { return m_sizes; }
    /// Returns the change of x over which the largest size's curve changes by about half its height.
    double width() const { return m_width; }

    /// Returns the points with their errors multiplied by `factor`.
    FormPoints withErrorsTimes(double factor) const;
    /// Returns the departures for FormModel.
    Matrix departures(const FormShape& shape, const Leeway& leeway) const;

private:
    void addDrift(Matrix& rows, const FormShape& shape, double scale) const;
    void addSharedNoise(Matrix& rows, const FormShape& shape, double scale) const;

    CollapseParameters m_at;
    double m_logLargest = 0;
    double m_width = 0;
    FormPoints m_points;
    std::vector<Size> m_sizes;
    std::vector<std::size_t> m_starts; ///< Of each size among the points, and their end.
};

} // namespace lrperc
