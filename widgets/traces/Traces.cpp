#include "widgets/traces/Traces.h"

#include "engine/text/Format.h"
#include "engine/text/Tr.h"

#include <algorithm>
#include <cmath>

namespace lrperc {

QString criticalSymbol(const Symbols& symbols) {
    return symbols.control + "_c";
}

QString observableSymbol(const Parameters& parameters, Observable observable, double power) {
    const Symbols symbols = symbolsOf(parameters);
    if (observable == Observable::Ratio)
        return symbols.ratio;
    const double standard = traitsOf(parameters).power;
    if (power == 0 && standard != 0)
        return symbols.susceptibility;
    const QString exponent = power == standard    ? symbols.power
                             : power == -standard ? u'+' + symbols.power.mid(1)
                                                  : numberLabel(std::round(power * 1000) / 1000);
    return QString("%1·%2^{%3}").arg(symbols.susceptibility, symbols.size, exponent);
}

QString observableKey(const Symbols& symbols, Observable observable) {
    return observable == Observable::Ratio ? symbols.ratioKey : symbols.susceptibilityKey;
}

std::vector<double> controlsOf(const Grid& grid) {
    std::vector<double> controls(grid.points);
    for (int i = 0; i < grid.points; ++i)
        controls[i] = grid.at(i);
    return controls;
}

bool haveSameCouplings(const Parameters& one, const Parameters& other) {
    return one.model == other.model && one.sigma == other.sigma && one.extra == other.extra;
}

PlotAxis controlAxis(const Parameters& parameters, const Interval& home) {
    const double most = maxControlOf(parameters);
    return {.title = systemOf(parameters.model).symbols().control,
            .home = {std::max(0.0, home.min), std::min(most, home.max)},
            .ticks = {},
            .limits = {0, most}};
}

double differenceInErrors(const Estimate& one, const Estimate& other) {
    return (one.value - other.value) / std::hypot(one.error, other.error);
}

QString methodLabel(StudyMethod method) {
    return methodOf(method).label();
}

Trace sizeTrace(Size size, int index, int count, std::vector<double> x, const Series& y) {
    Trace trace = lineTrace(displayLocale().toString(size), {Ink::BySize, index, count}, Stroke::BySize);
    trace.x = std::move(x);
    trace.y = y.value;
    trace.x.resize(trace.y.size());
    if (y.error.size() == y.value.size())
        trace.error = y.error;
    trace.marker = trace.y.size() == 1 ? Marker::Disc : Marker::None;
    return trace;
}

Trace lineTrace(const QString& name, Ink ink, Stroke stroke, const QString& series) {
    Trace trace;
    trace.name = name;
    trace.series = series;
    trace.ink = ink;
    trace.stroke = stroke;
    return trace;
}

Trace pointTrace(const QString& name, Ink ink, Marker marker) {
    Trace trace = lineTrace(name, ink, Stroke::None);
    trace.marker = marker;
    return trace;
}

Trace theoryTrace(const TheoryCurve& curve, const std::vector<double>& places, Ink ink, Stroke stroke) {
    Trace trace = lineTrace(curve.name, ink, stroke, curve.key);
    for (const double place : places)
        if (const std::optional<double> value = curve.valueAt(place))
            trace.add(place, *value);
    return trace;
}

QString crossingNote(const Crossing& crossing, const QString& size, const QString& control) {
    return Tr::tr("Crossing of %1 = %2 and %3")
               .arg(size, displayLocale().toString(crossing.smaller),
                    displayLocale().toString(crossing.larger)) +
           u'\n' + equation(control, crossing.control);
}

Trace crossingTrace(std::vector<Crossing> crossings, const QString& size, const QString& control) {
    std::ranges::sort(crossings, {}, [](const Crossing& crossing) { return crossing.control.value; });
    Trace trace = pointTrace(Tr::tr("crossing"), {Ink::Measured}, Marker::Ring);
    trace.isAnswer = true;
    trace.inLegend = !crossings.empty();
    for (const Crossing& crossing : crossings) {
        trace.add(crossing.control.value, crossing.height);
        trace.notes.push_back(crossingNote(crossing, size, control));
    }
    return trace;
}

void appendRows(FigureData& data, Size size, const Trace& trace, const QVariantList& more) {
    for (std::size_t i = 0; i < trace.y.size(); ++i)
        data.rows.append(
            QVariantList{size, trace.x[i], trace.y[i], trace.error.empty() ? QVariant() : trace.error[i]} +
            more);
}

Extent extentOver(const Trace& trace, const Interval& x) {
    Extent extent;
    for (std::size_t i = 0; i < trace.y.size(); ++i) {
        if (x.contains(trace.x[i]))
            extent.add(trace.y[i]);
        for (const double end : {x.min, x.max})
            if (i > 0 && trace.x[i - 1] < end && end < trace.x[i])
                extent.add(std::lerp(trace.y[i - 1], trace.y[i],
                                     (end - trace.x[i - 1]) / (trace.x[i] - trace.x[i - 1])));
    }
    return extent;
}

Interval valuesAtHome(const Plot& plot) {
    Extent values;
    for (const Trace& trace : plot.traces)
        if (const Extent extent = extentOver(trace, plot.x.home); !extent.isEmpty())
            for (const double end : {extent.range().min, extent.range().max})
                values.add(end);
    return values.range();
}

Guide thresholdGuide(const QString& symbol, const Estimate& critical, Qt::Orientation orientation) {
    return {orientation, critical.value, critical.error, symbol, {Ink::Measured}, Stroke::Dashed};
}

std::vector<Guide> thresholdGuides(const System& system, const Estimates& estimates,
                                   Qt::Orientation orientation) {
    std::vector<Guide> guides;
    if (const auto critical = estimates.critical)
        guides.push_back(thresholdGuide(criticalSymbol(system.symbols()), *critical, orientation));
    if (const auto exact = system.exactValues().critical)
        guides.push_back({orientation,
                          *exact,
                          0,
                          Tr::tr("exact: %1").arg(numberLabel(*exact)),
                          {Ink::Known},
                          Stroke::Dotted});
    return guides;
}

} // namespace lrperc
