#include "widgets/panels/collapse/CollapsePlot.h"

#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "widgets/traces/Traces.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// Returns twice the part of a curve that can be expected to collapse, or all of it if that is too little.
Interval scalingRange(const Trace& trace, const Grid& grid, double critical) {
    Extent near;
    Extent all;
    for (int point = 0; point < std::ssize(trace.x); ++point) {
        all.add(trace.x[point]);
        if (std::ssize(trace.x) == grid.points &&
            std::abs(grid.at(point) - critical) <= 2 * collapseReach * critical)
            near.add(trace.x[point]);
    }
    return near.range({0, 0}).length() > 0 ? near.range() : all.range();
}

} // namespace

Plot collapsePlot(const Parameters& study, const Collapse& collapse, const CollapseParameters& parameters,
                  Observable observable) {
    const Symbols symbols = systemOf(study.model).symbols();
    const bool scaled = observable == Observable::Susceptibility;
    const QVariantList settings{observableKey(symbols, observable), parameters.critical, parameters.inverseNu,
                                scaled ? parameters.power : 0.0};
    Plot plot;
    plot.x.title = collapse.xTitle;
    plot.y.title = collapse.yTitle;
    plot.y.logarithmic = scaled;
    plot.legendTitle = symbols.size;
    plot.data.columns = {
        symbols.size,    "x", "y", "y_err", "observable", "collapse_critical", "collapse_inverse_nu",
        "collapse_power"};
    std::vector<double> starts;
    std::vector<double> ends;
    for (const CollapsedCurve& curve : collapse.curves) {
        const auto index = std::ranges::lower_bound(study.sizes, curve.size) - study.sizes.begin();
        Trace trace = sizeTrace(curve.size, static_cast<int>(index), static_cast<int>(study.sizes.size()),
                                curve.x, curve.y);
        if (trace.y.empty())
            continue;
        const Interval range = scalingRange(trace, study.grid, parameters.critical);
        starts.push_back(range.min);
        ends.push_back(range.max);
        appendRows(plot.data, curve.size, trace, settings);
        plot.traces.push_back(std::move(trace));
    }
    if (plot.traces.empty()) {
        plot.y.logarithmic = false;
        plot.headline = " ";
        plot.notice = Tr::tr("The curves appear with the first realizations.");
        return plot;
    }

    // Beyond the second widest curve there is nothing to compare.
    std::ranges::sort(starts);
    std::ranges::sort(ends, std::greater());
    const std::size_t rank = collapse.mismatch && starts.size() > 1 ? 1 : 0;
    plot.x.home = padded({starts[rank], ends[rank]}, 0.03);
    plot.y.home = padded(valuesAtHome(plot), 0.05, plot.y.logarithmic);
    plot.guides.push_back({Qt::Vertical, 0, 0, criticalSymbol(symbols), {Ink::Measured}, Stroke::Dashed});
    plot.headline = collapse.mismatch ? Tr::tr("Mismatch: %1 % (smaller is better)")
                                            .arg(displayLocale().toString(100 * *collapse.mismatch, 'f', 2))
                                      : Tr::tr("No two curves overlap");
    return plot;
}

} // namespace lrperc
