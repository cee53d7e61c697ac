#include "widgets/traces/CurvePlot.h"

#include "engine/storage/ComparisonTables.h"
#include "engine/text/Tr.h"
#include "widgets/traces/Traces.h"

#include <algorithm>

namespace lrperc {
namespace {

/// Above the threshold the susceptibility grows by decades. The view ends a little above the crossing or,
/// without one, as low as still shows every curve.
Interval valueRange(const Plot& plot, const Interval& x, std::optional<double> crossing, bool unbounded) {
    Extent starts;
    Extent ends;
    for (const Trace& trace : plot.traces) {
        const Extent extent = extentOver(trace, x);
        if (extent.isEmpty())
            continue;
        starts.add(extent.range().min);
        ends.add(extent.range().max);
    }
    Interval range{starts.range().min, ends.range().max};
    if (unbounded && !plot.y.logarithmic && !ends.isEmpty()) {
        const double top = crossing ? *crossing + 1.7 * (*crossing - range.min)
                                    : std::max(2 * ends.range().min, 2 * starts.range().max);
        if (top > range.min)
            range.max = std::min(range.max, top);
    }
    range = padded(range, 0.05, plot.y.logarithmic);
    if (!plot.y.logarithmic && range.min < 0.15 * range.max)
        range.min = std::min(0.0, starts.range().min);
    // The ring of a low crossing stays clear of the axis.
    if (!plot.y.logarithmic && crossing && Scale{range}.fractionOf(*crossing) < 0.05)
        range.min -= 0.05 * range.length();
    return range;
}

void stateResult(Plot& plot, const Parameters& parameters, const Estimates& estimates, Observable observable,
                 const std::optional<Crossing>& last) {
    const System& system = systemOf(parameters.model);
    const ScalingTraits traits = traitsOf(parameters);
    const bool decides = observable == (estimates.critical ? estimates.criticalFrom : traits.preferred);
    if (decides && estimates.critical)
        plot.headline = equation(criticalSymbol(system.symbols()), *estimates.critical);
    else if (traits.obstacle() == Obstacle::NoTransition)
        plot.headline = Tr::tr("No threshold");
    else if (last)
        plot.headline = Tr::tr("Last crossing: %1").arg(equation(system.symbols().control, last->control));
    else if (estimates.status == Status::Undecided)
        plot.headline = Tr::tr("No clear crossing yet");
    else
        plot.headline = estimates.critical ? Tr::tr("No clear crossing") : Tr::tr("No crossing");
    if (decides && estimates.status == Status::NoCrossing)
        plot.notice = estimates.message;
    else if (observable == Observable::Ratio && estimates.critical)
        plot.notice = traits.ratioUnreliable;
}

} // namespace

Plot curvePlot(const Curves& curves, const Estimates& estimates, const CurvePlotOptions& options) {
    const Parameters& parameters = curves.parameters;
    const System& system = systemOf(parameters.model);
    const Symbols symbols = system.symbols();
    const bool scaled = options.observable == Observable::Susceptibility;
    const QString key = observableKey(symbols, options.observable) + (scaled ? "_scaled" : "");

    Plot plot;
    plot.x = controlAxis(parameters, padded({parameters.grid.min, parameters.grid.max}, 0));
    plot.y = {observableSymbol(parameters, options.observable, options.power), {}, options.logarithmic, {}};
    plot.y.limits.min = 0;
    plot.legendTitle = symbols.size;
    plot.data.columns = {symbols.size, symbols.control, key, key + "_err"};
    const std::vector<double> controls = controlsOf(parameters.grid);
    for (const SizeCurves& size : curves.sizes) {
        Trace trace =
            sizeTrace(size.size, static_cast<int>(plot.traces.size()), static_cast<int>(curves.sizes.size()),
                      controls, scaled ? scaledSusceptibility(size, options.power) : size.ratio);
        if (std::ranges::count(options.excludedSizes, size.size) > 0)
            trace.ink.kind = Ink::Inactive;
        trace.legendKey = size.size;
        appendRows(plot.data, size.size, trace, scaled ? QVariantList{options.power} : QVariantList());
        plot.traces.push_back(std::move(trace));
    }
    if (scaled)
        plot.data.columns.append("power");

    std::vector<Crossing> crossings;
    std::ranges::copy_if(
        estimates.crossings, std::back_inserter(crossings),
        [&options](const Crossing& crossing) { return crossing.observable == options.observable; });
    std::optional<Crossing> last;
    if (!crossings.empty())
        last = *std::ranges::max_element(crossings, {}, &Crossing::larger);
    const Interval visible = options.visible.value_or(plot.x.home);
    plot.y.home = valueRange(
        plot, visible,
        last && visible.contains(last->control.value) ? std::optional(last->height) : std::nullopt, scaled);
    if (plot.data.rows.isEmpty()) {
        plot.traces.clear();
        plot.headline = " ";
        plot.notice = Tr::tr("The curves appear with the first realizations.");
        return plot;
    }
    plot.traces.push_back(crossingTrace(crossings, symbols.size, symbols.control));
    plot.guides = thresholdGuides(system, estimates, Qt::Vertical);
    stateResult(plot, parameters, estimates, options.observable, last);
    // Whoever asks for the plain susceptibility does not expect its curves to cross.
    const bool unscaled = scaled && options.power == 0 && traitsOf(parameters).power != 0;
    if (unscaled)
        plot.notice.clear();
    if (options.plainTitle) {
        const Wording wording = system.wording(parameters);
        plot.headline =
            unscaled ? Tr::tr("Plain %1, with no power of %2").arg(symbols.susceptibility, symbols.size)
            : scaled ? wording.susceptibility
                     : wording.ratio;
        plot.headlineIsTitle = true;
    }
    return plot;
}

void addPinnedCurves(Plot& plot, const Parameters& present, const ShownPins& pins,
                     const CurvePlotOptions& options,
                     const std::function<double(const Parameters&)>& powerOf) {
    const bool wasEmpty = plot.data.rows.isEmpty();
    addPinnedStudies(
        plot, present, pins, Qt::Vertical, options.visible,
        [&](const RunResult& result, const Curves& curves) {
            CurvePlotOptions own = options;
            own.power = powerOf(result.parameters);
            own.excludedSizes = result.estimates.excludedSizes;
            Plot pinned =
                curvePlot(curves, result.estimates.power == own.power ? result.estimates : Estimates(), own);
            // Rings, and sizes that were left out, would only crowd the plot.
            std::erase_if(pinned.traces, [](const Trace& trace) { return trace.ink.kind != Ink::BySize; });
            return pinned;
        });
    dropWaitingNotice(plot, wasEmpty);
}

} // namespace lrperc
