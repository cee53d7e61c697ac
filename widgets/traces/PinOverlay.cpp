#include "widgets/traces/PinOverlay.h"

#include "engine/storage/ComparedRun.h"
#include "widgets/panels/drift/DriftPlot.h"
#include "widgets/panels/growth/GrowthPlots.h"
#include "widgets/plot/Labels.h"
#include "widgets/traces/Traces.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace lrperc {
namespace {

Interval joinedRange(const Interval& one, const Interval& other) {
    return {std::min(one.min, other.min), std::max(one.max, other.max)};
}

Ink inkOfPin(const ShownPin& pin, Ink ink = {}) {
    ink.pin = pin.number;
    return ink;
}

bool hasValuesOver(const Plot& plot, const Interval& x) {
    return std::ranges::any_of(plot.traces,
                               [&x](const Trace& trace) { return !extentOver(trace, x).isEmpty(); });
}

/// Gives a pin its entry in the legend and in the caption of exports.
void namePin(Plot& plot, const ShownPin& pin, Stroke stroke, Marker marker = Marker::None) {
    Trace entry = pointTrace(pin.caption, inkOfPin(pin), marker);
    entry.stroke = stroke;
    plot.traces.push_back(std::move(entry));
    plot.pinned.append({pinLabel(pin.number), pin.origin});
}

void appendPinnedRows(FigureData& data, const ShownPin& pin, const FigureData& pinned) {
    if (!data.columns.contains(runColumn)) {
        data.columns.append(runColumn);
        for (QVariantList& row : data.rows)
            row.append(QString(presentRunLabel));
    }
    const QString label = pinLabel(pin.number);
    for (QVariantList row : pinned.rows)
        data.rows.append(row << label);
}

/// Lays `pinned`, a plot of the same kind, under `plot`. `visible` is the range that the user chose, if any.
void underlay(Plot& plot, const ShownPin& pin, Plot pinned, const std::optional<Interval>& visible = {}) {
    // The axes of a plot without data are arbitrary.
    const bool first = plot.data.rows.isEmpty();
    const bool hasHeight = !first && (!visible || hasValuesOver(plot, *visible));
    plot.x.home = first ? pinned.x.home : joinedRange(plot.x.home, pinned.x.home);
    if (!visible || hasValuesOver(pinned, *visible))
        plot.y.home = hasHeight ? joinedRange(plot.y.home, pinned.y.home) : pinned.y.home;
    plot.x.limits = joinedRange(plot.x.limits, pinned.x.limits);
    plot.y.limits = joinedRange(plot.y.limits, pinned.y.limits);
    std::vector<double> ticks;
    std::ranges::set_union(plot.x.ticks, pinned.x.ticks, std::back_inserter(ticks));
    plot.x.ticks = std::move(ticks);

    for (Trace& trace : pinned.traces) {
        trace.ink = inkOfPin(pin, trace.ink);
        trace.inLegend = false;
        trace.keys.clear();
        trace.legendKey.reset();
        trace.fullName =
            pin.caption + u'\n' +
            (pinned.legendTitle.isEmpty() ? trace.name : pinned.legendTitle + " = " + trace.name);
        for (QString& note : trace.notes)
            note.prepend(pin.caption + u'\n');
    }
    plot.traces.insert(plot.traces.begin(), pinned.traces.begin(), pinned.traces.end());
    appendPinnedRows(plot.data, pin, pinned.data);
}

/// Marks the threshold of a pin, if it has one, and keeps the mark in view. Returns whether it has.
bool markThreshold(Plot& plot, const ShownPin& pin, Qt::Orientation orientation) {
    const std::optional<Estimate>& critical = pin.run->results.front().estimates.critical;
    if (!critical)
        return false;
    // Under the guides of the present run, and labelled on the other side.
    plot.guides.insert(plot.guides.begin(), {orientation, critical->value, critical->error,
                                             QString("#%1").arg(pin.number), inkOfPin(pin), Stroke::Dotted});
    PlotAxis& axis = orientation == Qt::Vertical ? plot.x : plot.y;
    constexpr double shareForLabel = 0.08;
    const double margin = shareForLabel * joinedRange(axis.home, {critical->value, critical->value}).length();
    axis.home = joinedRange(axis.home, {std::max(0.0, critical->value - margin), critical->value + margin});
    return true;
}

/// Draws each study by the present method as the plot that `plotOf` makes of it, and marks the thresholds.
void addPinnedStudies(Plot& plot, const Parameters& present, const ShownPins& pins,
                      Qt::Orientation thresholds, const std::optional<Interval>& visible,
                      const std::function<Plot(const RunResult&, const Curves&)>& plotOf) {
    std::vector<const ShownPin*> drawn;
    for (const ShownPin& pin : pins) {
        const RunResult& result = pin.run->results.front();
        const std::optional<Curves>& curves = pin.run->curves;
        if (!curves || result.parameters.model != present.model)
            continue;
        if (Plot pinned = plotOf(result, *curves); !pinned.data.rows.isEmpty()) {
            underlay(plot, pin, std::move(pinned), visible);
            drawn.push_back(&pin);
        }
    }
    if (plot.data.rows.isEmpty())
        return;
    for (const ShownPin& pin : pins) {
        if (std::ranges::count(drawn, &pin) > 0) {
            markThreshold(plot, pin, thresholds);
            namePin(plot, pin, Stroke::Solid);
        } else if (pin.run->curves && haveOneThreshold(present, pin.run->results.front().parameters) &&
                   markThreshold(plot, pin, thresholds)) {
            namePin(plot, pin, Stroke::Dotted);
        }
    }
}

/// Takes away the notice that stood in place of missing curves, if pins now stand there.
void dropWaitingNotice(Plot& plot, bool wasEmpty) {
    if (wasEmpty && !plot.data.rows.isEmpty())
        plot.headline = std::exchange(plot.notice, {});
}

} // namespace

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

void addPinnedDrift(Plot& plot, const Parameters& present, const ShownPins& pins) {
    addPinnedStudies(plot, present, pins, Qt::Horizontal, {}, [](const RunResult& result, const Curves&) {
        Plot pinned = driftPlot(result.parameters, result.estimates);
        // The last line of each note offers a click, which a pinned run does not take.
        for (Trace& trace : pinned.traces)
            for (QString& note : trace.notes)
                note = note.section(u'\n', 0, -2);
        return pinned;
    });
}

void addPinnedLevels(Plot& plot, Model model, const ShownPins& pins) {
    const bool wasEmpty = plot.data.rows.isEmpty();
    for (const ShownPin& pin : pins) {
        const RunResult& result = pin.run->results.front();
        const std::optional<Curves>& curves = pin.run->curves;
        const std::optional<Estimate>& critical = result.estimates.critical;
        if (!curves || !critical || result.parameters.model != model)
            continue;
        Plot pinned = levelPlot(*curves, result.estimates);
        std::erase_if(pinned.traces, [](const Trace& trace) { return trace.ink.kind != Ink::Text; });
        if (pinned.traces.empty())
            continue;
        pinned.data.rows.removeIf(
            [value = critical->value](const QVariantList& row) { return row.first().toDouble() != value; });
        constexpr double marginShare = 0.1;
        const Interval level = extentOver(pinned.traces.front(), pinned.x.home).range();
        pinned.y.home = {(1 - marginShare) * level.min, (1 + marginShare) * level.max};
        underlay(plot, pin, std::move(pinned));
        namePin(plot, pin, Stroke::Solid, Marker::Disc);
    }
    dropWaitingNotice(plot, wasEmpty);
}

void addPinnedThresholds(Plot& plot, Model model, const ShownPins& pins) {
    for (const ShownPin& pin : pins)
        if (!plot.data.rows.isEmpty() && pin.run->curves &&
            isSameSystem(model, pin.run->results.front().parameters.model) &&
            markThreshold(plot, pin, Qt::Vertical))
            namePin(plot, pin, Stroke::Dotted);
}

void addPinnedPhases(Plot& plot, Model model, const ShownPins& pins, PhaseQuantity quantity) {
    for (const ShownPin& pin : pins) {
        if (!isSameSystem(model, pin.run->results.front().parameters.model))
            continue;
        Plot pinned;
        Trace points = pointTrace({}, {}, Marker::Diamond);
        Extent values;
        for (const RunResult& result : pin.run->results) {
            const double sigma = result.parameters.sigma;
            const std::optional<Estimate> value = phaseValue({sigma, result.estimates}, quantity);
            if (!value)
                continue;
            points.x.push_back(sigma);
            points.y.push_back(value->value);
            points.error.push_back(value->error);
            points.notes.push_back("σ = " + numberLabel(sigma, 4) + u'\n' +
                                   equation(phaseSymbol(model, quantity), *value));
            pinned.data.rows.append({"pinned", sigma, value->value, value->error});
            constexpr double marginShare = 0.05;
            values.add(value->value, marginShare * plot.y.home.length());
        }
        if (points.x.empty())
            continue;
        // The ranges of these axes suit the quantity even while the plot is empty.
        constexpr double roomAfter = 1.03;
        pinned.x = plot.x;
        pinned.y = plot.y;
        pinned.x.home.max = std::max(plot.x.home.max, roomAfter * points.x.back());
        pinned.y.home = joinedRange(plot.y.home, values.range());
        pinned.traces = {points};
        underlay(plot, pin, std::move(pinned));
        namePin(plot, pin, Stroke::None, Marker::Diamond);
        plot.notice.clear();
    }
}

} // namespace lrperc
