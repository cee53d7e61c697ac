#pragma once

#include "engine/scaling/table/CriticalWindow.h"
#include "engine/scaling/table/TidyCurves.h"

namespace lrperc {

/// The scaling form fitted to a window of a table, with the noise and the drift that the points ask for.
struct WindowFit {
    /// With fewer points, no higher order can be tried to show that a low one follows the curve.
    static constexpr std::size_t fewestPoints = 16;

    CollapseParameters best;
    CollapseParameters errors;
    std::vector<Size> sizes;
    double widths = 0; ///< The half-width of the window, in units of `width`.
    double width = 0;  ///< See CriticalWindow::width().
    int order = 0;
    double chiSquarePerDof = 0;
    double errorFactor = 1; ///< By which the table's errors were multiplied.
    Leeway leeway;
    bool sharedNoiseSeen = false; ///< `leeway` also allows for shared noise that is only not ruled out.
    bool good = false;            ///< Whether the form, with a plausible drift, describes the points.
};

/// Fits the widest window, and the most sizes, that the form describes. The largest size is always among
/// them. If there is none, the result is not `good`; it is empty if no fit converges. The errors cover how
/// far other choices move the result.
std::optional<WindowFit> fitBestWindow(const TidyCurves& table, const CollapseParameters& start,
                                       bool freePower);

} // namespace lrperc
