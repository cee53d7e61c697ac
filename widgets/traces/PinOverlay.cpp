#include "widgets/traces/PinOverlay.h"

#include "engine/storage/ComparisonTables.h"
#include "widgets/traces/Traces.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace lrperc {
namespace {

Ink inkOfPin(const ShownPin& pin, Ink ink = {}) {
    ink.pin = pin.number;
    return ink;
}

bool hasValuesOver(const Plot& plot, const Interval& x) {
    return std::ranges::any_of(plot.traces,
                               [&x](const Trace& trace) { return !extentOver(trace, x).isEmpty(); });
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

/// Marks the threshold of a pin, if it has one, and keeps the mark in view. Returns whether it has.
bool markThreshold(Plot& plot, const ShownPin& pin, Qt::Orientation orientation) {
    const std::optional<Estimate>& critical = pin.run->results.front().estimates.critical;
    if (!critical)
        return false;
    // The mark lies under the guides of the present run, and is labelled on the other side.
    plot.guides.insert(plot.guides.begin(), {orientation, critical->value, critical->error,
                                             QString("#%1").arg(pin.number), inkOfPin(pin), Stroke::Dotted});
    PlotAxis& axis = orientation == Qt::Vertical ? plot.x : plot.y;
    constexpr double shareForLabel = 0.08;
    const double margin = shareForLabel * axis.home.joined({critical->value, critical->value}).length();
    axis.home = axis.home.joined({std::max(0.0, critical->value - margin), critical->value + margin});
    return true;
}

} // namespace

void namePin(Plot& plot, const ShownPin& pin, Stroke stroke, Marker marker) {
    Trace entry = pointTrace(pin.caption, inkOfPin(pin), marker);
    entry.stroke = stroke;
    entry.namesRun = true;
    plot.traces.push_back(std::move(entry));
    plot.pinned.append({pinLabel(pin.number), pin.origin});
}

void underlay(Plot& plot, const ShownPin& pin, Plot pinned, const std::optional<Interval>& visible) {
    // The axes of a plot without data are arbitrary.
    const bool first = plot.data.rows.isEmpty();
    const bool hasHeight = !first && (!visible || hasValuesOver(plot, *visible));
    plot.x.home = first ? pinned.x.home : plot.x.home.joined(pinned.x.home);
    if (!visible || hasValuesOver(pinned, *visible))
        plot.y.home = hasHeight ? plot.y.home.joined(pinned.y.home) : pinned.y.home;
    plot.x.limits = plot.x.limits.joined(pinned.x.limits);
    plot.y.limits = plot.y.limits.joined(pinned.y.limits);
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

void dropWaitingNotice(Plot& plot, bool wasEmpty) {
    if (wasEmpty && !plot.data.rows.isEmpty())
        plot.headline = std::exchange(plot.notice, {});
}

void addPinnedThresholds(Plot& plot, Model model, const ShownPins& pins) {
    for (const ShownPin& pin : pins)
        if (!plot.data.rows.isEmpty() && pin.run->curves &&
            isSameSystem(model, pin.run->results.front().parameters.model) &&
            markThreshold(plot, pin, Qt::Vertical))
            namePin(plot, pin, Stroke::Dotted);
}

} // namespace lrperc
