#include "widgets/panels/largest/LargestPlot.h"

#include "engine/experiment/Overview.h"
#include "engine/model/DisplayLocale.h"
#include "engine/model/Tr.h"
#include "widgets/traces/Traces.h"

namespace lrperc {
namespace {

Trace staircaseTrace(const Staircase& staircase) {
    // A step lower than this is less than a pixel, and is drawn as part of the next.
    constexpr double leastRise = 1.0 / 1024;
    Trace trace;
    trace.name = Tr::tr("%1 (picture)").arg(displayLocale().toString(staircase.specimen.size));
    trace.ink = {Ink::Accent};
    const auto addCorner = [&trace](double x, double y) {
        trace.x.push_back(x);
        trace.y.push_back(y);
    };
    addCorner(0, staircase.steps.front().share);
    for (const Staircase::Step& step : staircase.steps)
        if (const double before = trace.y.back(); step.share - before >= leastRise) {
            addCorner(step.control, before);
            addCorner(step.control, step.share);
        }
    addCorner(maxControlOf(staircase.specimen.source.parameters()), staircase.steps.back().share);
    return trace;
}

Trace referenceTrace(const TheoryCurve& curve, const std::vector<double>& controls) {
    Trace trace;
    trace.name = curve.name;
    trace.series = curve.key;
    trace.ink = {Ink::Muted};
    trace.stroke = Stroke::Dotted;
    for (const double control : controls)
        if (const std::optional<double> value = curve.valueAt(control)) {
            trace.x.push_back(control);
            trace.y.push_back(*value);
        }
    return trace;
}

} // namespace

Plot largestPlot(const Curves& curves, const Staircase& staircase, const Estimates& estimates) {
    const Parameters& parameters = curves.parameters;
    const System& system = systemOf(parameters.model);
    const Symbols symbols = system.symbols();
    Plot plot;
    plot.x = controlAxis(parameters, {0, maxControlOf(parameters)});
    // The room below zero is for the tag of the draggable line.
    plot.y = {.title = Tr::tr("share of all sites"), .home = {-0.18, 1.04}, .ticks = {0, 0.25, 0.5, 0.75, 1}};
    plot.y.limits = plot.y.home;
    plot.headline = Tr::tr("How much the largest cluster holds");
    plot.legendTitle = symbols.size;
    plot.data.columns = {symbols.size, symbols.control, "largest_fraction", "largest_fraction_err", "series"};
    const std::optional<std::size_t> column = largestShareColumn(parameters.model);
    if (!column || curves.sizes.empty()) {
        plot.notice = Tr::tr("The curves appear with the first realizations.");
        return plot;
    }

    const auto nameNewRows = [&plot](const QString& series) {
        for (QVariantList& row : plot.data.rows)
            if (row.size() < plot.data.columns.size())
                row.append(series);
    };
    std::vector<double> controls(parameters.grid.points);
    for (int i = 0; i < parameters.grid.points; ++i)
        controls[i] = parameters.grid.at(i);
    for (const SizeCurves& size : curves.sizes) {
        plot.traces.push_back(sizeTrace(size.size, static_cast<int>(plot.traces.size()),
                                        static_cast<int>(curves.sizes.size()), controls,
                                        size.columns.at(*column)));
        appendRows(plot.data, size.size, plot.traces.back());
        // Where all realizations agree, the error only bounds unseen events, and its band would be a blot.
        plot.traces.back().error.clear();
    }
    nameNewRows("mean");
    for (const TheoryCurve& curve : system.literature(parameters).largestShare.curves) {
        const Trace& trace = plot.traces.emplace_back(referenceTrace(curve, controls));
        for (std::size_t i = 0; i < trace.x.size(); ++i)
            plot.data.rows.append({QVariant(), trace.x[i], trace.y[i], QVariant(), curve.key});
    }
    if (!staircase.steps.empty()) {
        plot.traces.push_back(staircaseTrace(staircase));
        appendRows(plot.data, staircase.specimen.size, plot.traces.back());
        nameNewRows("picture");
    }
    plot.guides = thresholdGuides(system, estimates, Qt::Vertical);
    return plot;
}

} // namespace lrperc
