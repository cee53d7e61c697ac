#include "widgets/panels/drift/DriftPlot.h"

#include "engine/model/DisplayLocale.h"
#include "engine/model/Tr.h"
#include "widgets/traces/Traces.h"

#include <cmath>

namespace lrperc {
namespace {

Trace driftPoints(const Parameters& parameters, const Estimates& estimates, Observable observable,
                  FigureData& data) {
    const Symbols symbols = systemOf(parameters.model).symbols();
    const bool ratio = observable == Observable::Ratio;
    Trace trace = pointTrace(observableSymbol(parameters, observable, estimates.power),
                             {Ink::Category, ratio ? 2 : 0}, ratio ? Marker::Diamond : Marker::Disc);
    for (const Crossing& crossing : estimates.crossings) {
        if (crossing.observable != observable)
            continue;
        const QString smaller = displayLocale().toString(crossing.smaller);
        // The ratio's points stand a little to the right, so that the error bars do not merge.
        const double share = ratio ? 0.54 : 0.5;
        trace.x.push_back(crossing.smaller * std::pow(1.0 * crossing.larger / crossing.smaller, share));
        trace.y.push_back(crossing.control.value);
        trace.error.push_back(crossing.control.error);
        trace.keys.push_back(crossing.smaller);
        trace.notes.push_back(Tr::tr("Crossing of %1 = %2 and %3")
                                  .arg(symbols.size, smaller, displayLocale().toString(crossing.larger)) +
                              u'\n' + equation(symbols.control, crossing.control) + u'\n' +
                              Tr::tr("Click to leave out %1 = %2").arg(symbols.size, smaller));
        data.rows.append({observableKey(symbols, observable), crossing.smaller, crossing.larger,
                          crossing.control.value, crossing.control.error});
    }
    return trace;
}

Trace driftCurve(double critical, const Drift& drift, const Scale& sizes) {
    Trace trace;
    trace.name = Tr::tr("fitted drift");
    trace.ink = {Ink::Muted};
    constexpr int steps = 60;
    for (int step = 0; step <= steps; ++step) {
        trace.x.push_back(sizes.valueAt(1.0 * step / steps));
        trace.y.push_back(critical + drift.amplitude * std::pow(trace.x.back(), -drift.exponent));
    }
    return trace;
}

} // namespace

Plot driftPlot(const Parameters& parameters, const Estimates& estimates) {
    const System& system = systemOf(parameters.model);
    const Symbols symbols = system.symbols();
    Plot plot;
    Extent sizes;
    for (const Size size : parameters.sizes) {
        sizes.add(size);
        plot.x.ticks.push_back(size);
    }
    plot.x.title = Tr::tr("%1 (mean of the pair)").arg(symbols.size);
    plot.x.logarithmic = true;
    plot.x.home = padded(sizes.range({100, 10000}), 0.04, true);
    plot.y.title = Tr::tr("%1 at the crossing").arg(symbols.control);
    plot.y.limits = {0, maxControlOf(parameters)};
    plot.data.columns = {"observable", symbols.size + "_smaller", symbols.size + "_larger", symbols.control,
                         symbols.control + "_err"};
    plot.headline =
        estimates.critical ? equation(criticalSymbol(symbols), *estimates.critical) : QString(" ");
    if (estimates.critical && estimates.drift)
        plot.traces.push_back(driftCurve(estimates.critical->value, *estimates.drift, {plot.x.home, true}));

    Extent values;
    const bool ratioAstray = estimates.critical && !traitsOf(parameters).ratioUnreliable.isEmpty();
    for (const Observable observable : {Observable::Susceptibility, Observable::Ratio}) {
        Trace trace = driftPoints(parameters, estimates, observable, plot.data);
        if (trace.y.empty())
            continue;
        // Unreliable crossings lie so far off that the drift of the others would vanish beside them.
        if (observable == Observable::Ratio && ratioAstray)
            trace.name = Tr::tr("%1 (unreliable, may be out of view)").arg(trace.name);
        else
            for (std::size_t i = 0; i < trace.y.size(); ++i)
                values.add(trace.y[i], trace.error[i]);
        plot.traces.push_back(std::move(trace));
    }
    if (plot.data.rows.isEmpty()) {
        plot.y.home = padded({parameters.grid.min, parameters.grid.max}, 0);
        plot.notice = estimates.message.isEmpty() ? Tr::tr("No clear crossing yet") : estimates.message;
        return plot;
    }
    plot.guides = thresholdGuides(system, estimates, Qt::Horizontal);
    for (const Guide& guide : plot.guides)
        values.add(guide.value, guide.error);
    // The legend goes into the wider margin, at the top.
    plot.y.home = Scale{padded(values.range(), 0)}.between(-0.12, 1.35);
    return plot;
}

} // namespace lrperc
