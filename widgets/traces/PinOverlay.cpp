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

/// Returns "C_c (σ = 0.3)", or `otherwise` if the words are too many to stand beside a line.
QString withRunWords(const QString& text, const QString& words, const QString& otherwise) {
    constexpr qsizetype mostLetters = 11;
    return words.size() > mostLetters ? otherwise : QString("%1 (%2)").arg(text, words);
}

/// Marks the threshold of a pin, if it has one, and keeps the mark in view. Returns whether it has.
bool markThreshold(Plot& plot, const ShownPin& pin, Qt::Orientation orientation) {
    const std::optional<Estimate>& critical = pin.run->results.front().estimates.critical;
    if (!critical)
        return false;
    const QString symbol = criticalSymbol(symbolsOf(pin.run->results.front().parameters));
    const QString label =
        withRunWords(symbol, pin.caption.section(": ", 1), QString("%1 (#%2)").arg(symbol).arg(pin.number));
    // The mark lies under the guides of the present run.
    plot.guides.insert(plot.guides.begin(),
                       {orientation, critical->value, critical->error, label, inkOfPin(pin), Stroke::Dotted});
    PlotAxis& axis = orientation == Qt::Vertical ? plot.x : plot.y;
    constexpr double marginShare = 0.08;
    const double margin = marginShare * axis.home.joined({critical->value, critical->value}).length();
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

void namePresentRun(Plot& plot, Model model, const ShownPins& pins) {
    if (plot.pinned.isEmpty() || !pins.front().presentCaptions.contains(model))
        return;
    const QString& words = pins.front().presentCaptions.at(model);
    for (Guide& guide : plot.guides) {
        if (guide.ink.kind != Ink::Measured || guide.ink.pin > 0)
            continue;
        const QString symbol = std::exchange(guide.label, withRunWords(guide.label, words, guide.label));
        if (plot.headline.startsWith(symbol + " = "))
            plot.headline.replace(0, symbol.size(), guide.label);
    }
    // A plot of many runs has named the present one already.
    if (const auto named = std::ranges::find_if(
            plot.traces, [](const Trace& trace) { return trace.series.startsWith(presentRunLabel); });
        named != plot.traces.end()) {
        named->name += ": " + words;
        named->inLegend = true;
        return;
    }
    const auto own = std::ranges::find_if(plot.traces, [](const Trace& trace) {
        return trace.ink.pin == 0 && !trace.x.empty() &&
               (trace.ink.kind == Ink::BySize || trace.ink.kind == Ink::Measured);
    });
    // Where σ is an axis, the points are those of many runs.
    if (own == plot.traces.end() || plot.data.columns.contains(sigmaName))
        return;
    Trace entry = lineTrace(words, own->ink);
    entry.namesRun = true;
    plot.traces.push_back(std::move(entry));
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
    namePresentRun(plot, present.model, pins);
}

void dropWaitingNotice(Plot& plot, bool wasEmpty) {
    if (wasEmpty && !plot.data.rows.isEmpty())
        plot.headline = std::exchange(plot.notice, {});
}

void addPinnedThresholds(Plot& plot, Model model, const ShownPins& pins,
                         const std::function<Plot(const ShownPin&)>& plotOf) {
    for (const ShownPin& pin : pins) {
        if (plot.data.rows.isEmpty() || !pin.run->curves ||
            !isSameSystem(model, pin.run->results.front().parameters.model))
            continue;
        Plot pinned = plotOf ? plotOf(pin) : Plot();
        const bool hasCurves = !pinned.data.rows.isEmpty();
        if (hasCurves)
            underlay(plot, pin, std::move(pinned));
        if (markThreshold(plot, pin, Qt::Vertical) || hasCurves)
            namePin(plot, pin, hasCurves ? Stroke::Solid : Stroke::Dotted);
    }
    namePresentRun(plot, model, pins);
}

} // namespace lrperc
