#include "widgets/panels/phase/PhasePlot.h"

#include "engine/text/Tr.h"
#include "widgets/panels/phase/PhaseBoundary.h"
#include "widgets/plot/Labels.h"
#include "widgets/traces/Traces.h"

#include <QLineF>
#include <algorithm>
#include <array>

namespace lrperc {
namespace {

std::vector<Trace> theoryTraces(const System& system, const Literature& known, PhaseQuantity quantity) {
    constexpr int steps = 300;
    std::vector<double> sigmas;
    for (int step = 0; step <= steps; ++step)
        sigmas.push_back(known.lastSigma * step / steps);
    // η follows from the system's own scaling power, so it holds for every system with a σ.
    if (quantity == PhaseQuantity::Eta && system.hasSigma())
        return {theoryTrace({"two_minus_sigma", known.etaFormula,
                             [&system](double sigma) { return 2 + system.scaling(sigma).power; }},
                            sigmas, {Ink::Theory}, Stroke::Dashed)};
    std::vector<Trace> traces;
    const auto add = [&traces, &sigmas](const Predictions& predictions, const std::vector<Stroke>& strokes) {
        for (const TheoryCurve& curve : predictions.curves)
            traces.push_back(
                theoryTrace(curve, sigmas, {Ink::Theory}, strokes[traces.size() % strokes.size()]));
    };
    if (quantity == PhaseQuantity::Critical)
        add(known.critical, {Stroke::Dotted, Stroke::DashDotted});
    if (quantity == PhaseQuantity::InverseNu)
        add(known.inverseNu, {Stroke::Solid, Stroke::DashDotted, Stroke::Dotted, Stroke::Dashed});
    return traces;
}

void addPhasePoint(Trace& trace, double sigma, const Estimate& value, const QString& symbol) {
    trace.add(sigma, value.value, value.error);
    trace.keys.push_back(sigma);
    trace.notes.push_back(QString("%1\nσ = %2\n%3\n%4")
                              .arg(trace.name, numberLabel(sigma, 4), equation(symbol, value),
                                   Tr::tr("Click to explore this σ")));
}

/// The ring of any other method leaves the disc of the default one in view where the two agree.
Trace methodTrace(StudyMethod method) {
    return pointTrace(methodLabel(method), {Ink::Measured},
                      methodOf(method).isDefault() ? Marker::Disc : Marker::Ring);
}

std::vector<Trace> measuredTraces(Model model, const std::vector<PhaseRow>& rows, PhaseQuantity quantity,
                                  std::span<const theory::PublishedRow> published) {
    const System& system = systemOf(model);
    const QString symbol = phaseSymbol(model, quantity);
    Trace table = pointTrace(Tr::tr("published (Table I)"), {Ink::Known}, Marker::Square);
    const bool tabulated = quantity == PhaseQuantity::Critical || quantity == PhaseQuantity::InverseNu;
    if (tabulated)
        for (const theory::PublishedRow& row : published)
            addPhasePoint(table, row.sigma,
                          quantity == PhaseQuantity::Critical ? row.critical : row.inverseNu, symbol);
    Trace ours = methodTrace(system.method());
    Trace second = methodTrace(otherMethod(model));
    Trace fromRatio = pointTrace(Tr::tr("this scan, from %1").arg(system.symbols().ratio), {Ink::FromRatio},
                                 Marker::Diamond);
    if (std::ranges::none_of(rows, [](const PhaseRow& row) { return row.byOtherMethod.has_value(); }))
        ours.name = Tr::tr("this scan");
    for (const PhaseRow& row : rows) {
        if (const auto value = phaseValue(row, quantity))
            addPhasePoint(ours, row.sigma, *value, symbol);
        if (const auto value = phaseValue({row.sigma, row.byOtherMethod}, quantity))
            addPhasePoint(second, row.sigma, *value, symbol);
        const auto other = row.estimates ? row.estimates->inverseNuFromRatio : std::nullopt;
        if (other && quantity == PhaseQuantity::InverseNu)
            addPhasePoint(fromRatio, row.sigma, *other, symbol);
    }
    table.series = "published";
    ours.series = "scan";
    fromRatio.series = "scan_" + system.symbols().ratioKey;
    second.series = "other_method";
    second.inLegend = ours.inLegend = quantity != PhaseQuantity::DeltaEta;
    std::vector<Trace> traces{table, fromRatio, second, ours};
    std::erase_if(traces, [](const Trace& trace) { return trace.y.empty(); });
    return traces;
}

/// A rough first pass has a few huge errors, which must not flatten all other points.
Interval phaseRange(const std::vector<Trace>& points, PhaseQuantity quantity) {
    Extent values;
    for (const Trace& trace : points)
        for (std::size_t i = 0; i < trace.y.size(); ++i)
            values.add(trace.y[i], std::min(trace.error[i], 0.05));
    const Interval range = values.range({0, 0});
    if (quantity == PhaseQuantity::DeltaEta) {
        const double reach = 1.15 * std::max({-range.min, range.max, values.isEmpty() ? 0.05 : 0.002});
        return {-reach, reach};
    }
    if (quantity == PhaseQuantity::Eta)
        return padded({std::min(1.0, values.range({1, 2}).min), std::max(2.0, range.max)}, 0.04);
    return {std::min(0.0, range.min),
            std::max(1.08 * range.max, quantity == PhaseQuantity::Critical ? 0.8 : 0.42)};
}

void nameRegions(Plot& plot, const Literature& known) {
    // The last regime has no end, and needs this much of σ for its name.
    constexpr double roomForName = 0.3;
    for (const SigmaRange& regime : known.regimes) {
        plot.ranges.push_back({{regime.from, regime.to}, regime.name});
        plot.x.home.max = std::max(plot.x.home.max, regime.from + roomForName);
        if (regime.from > 0)
            plot.guides.push_back({Qt::Vertical, regime.from, 0, {}, {Ink::Inactive}, Stroke::Solid});
    }
}

void appendSeriesRows(FigureData& data, const Trace& trace) {
    for (std::size_t i = 0; i < trace.y.size(); ++i)
        data.rows.append(
            {trace.series, trace.x[i], trace.y[i], trace.error.empty() ? QVariant() : trace.error[i]});
}

/// Returns a plot of only these results, drawn like `points`, on the axes of `plot` widened to reach them.
Plot resultsOver(const Plot& plot, Trace points, const std::vector<RunResult>& results,
                 PhaseQuantity quantity) {
    Plot own;
    own.x = plot.x;
    own.y = plot.y;
    for (const RunResult& result : results) {
        const double sigma = result.parameters.sigma;
        const std::optional<Estimate> value = phaseValue({sigma, result.estimates}, quantity);
        if (!value)
            continue;
        points.add(sigma, value->value, value->error);
        points.notes.push_back("σ = " + numberLabel(sigma, 4) + u'\n' +
                               equation(phaseSymbol(result.parameters.model, quantity), *value));
        const double margin = 0.05 * plot.y.home.length();
        own.x.home.max = std::max(own.x.home.max, 1.03 * sigma);
        own.y.home = own.y.home.joined({value->value - margin, value->value + margin});
    }
    appendSeriesRows(own.data, points);
    own.traces = {points};
    return own;
}

const char* const reducedExponent = "1/(dν)";

void addReducedPoint(Trace& trace, double dimension, double sigma, const Estimate& inverseNu) {
    const Estimate reduced{inverseNu.value / dimension, inverseNu.error / dimension};
    trace.add(sigma / dimension, reduced.value, reduced.error);
    trace.notes.push_back(
        QString("%1\nσ = %2\n%3").arg(trace.name, numberLabel(sigma, 4), equation(reducedExponent, reduced)));
}

Trace reducedScan(Trace trace, Model model, std::vector<PhaseRow> rows) {
    const System& system = systemOf(model);
    trace.series = system.name();
    std::ranges::sort(rows, {}, &PhaseRow::sigma);
    for (const PhaseRow& row : rows)
        if (row.estimates && row.estimates->inverseNu)
            addReducedPoint(trace, system.dimension(), row.sigma, *row.estimates->inverseNu);
    return trace;
}

Trace straightPrediction(const QString& series, const QString& name, const QLineF& line, Stroke stroke) {
    Trace trace = lineTrace(name, {Ink::Theory}, stroke, series);
    trace.x = {line.x1(), line.x2()};
    trace.y = {line.y1(), line.y2()};
    return trace;
}

} // namespace

QString phaseSymbol(Model model, PhaseQuantity quantity) {
    return QStringList{criticalSymbol(systemOf(model).symbols()), "η", "δη", "1/ν"}.at(
        static_cast<int>(quantity));
}

StudyMethod otherMethod(Model model) {
    return (methodOf(model).isDefault() ? *allMethods().back() : defaultMethod()).id;
}

QString phaseKey(PhaseQuantity quantity) {
    return QStringList{"critical", "eta", "delta_eta", "inverse_nu"}.at(static_cast<int>(quantity));
}

std::optional<Estimate> phaseValue(const PhaseRow& row, PhaseQuantity quantity) {
    static constexpr std::array members{&Estimates::critical, &Estimates::eta, &Estimates::deltaEta,
                                        &Estimates::inverseNu};
    return row.estimates ? *row.estimates.*members.at(static_cast<int>(quantity)) : std::nullopt;
}

Plot phasePlot(const Parameters& shared, const std::vector<PhaseRow>& rows, PhaseQuantity quantity,
               bool published) {
    const Model model = shared.model;
    Literature known = systemOf(model).literature(shared);
    if (!published)
        known.table.clear();
    const std::vector<Trace> points = measuredTraces(model, rows, quantity, known.table);
    Plot plot;
    plot.x = {"σ", {0, rows.empty() ? 1 : std::max(1.0, 1.03 * rows.back().sigma)}, false, {}};
    plot.y = {phaseSymbol(model, quantity), phaseRange(points, quantity), false, {}};
    plot.x.limits.min = 0;
    if (quantity == PhaseQuantity::Critical) {
        Parameters last = shared;
        last.sigma = plot.x.home.max;
        plot.y.limits = {0, maxControlOf(last)};
        plot.y.title = systemOf(model).symbols().control;
        nameRegions(plot, known);
    }
    plot.traces = theoryTraces(systemOf(defaultModelOf(model)), known, quantity);
    plot.traces.insert(plot.traces.end(), points.begin(), points.end());
    if (quantity == PhaseQuantity::DeltaEta) {
        plot.y.title = QString("δη = η − (%1)").arg(known.etaFormula);
        plot.guides.push_back({Qt::Horizontal, 0, 0, {}, {Ink::Muted}, Stroke::Dashed});
    }
    const QString key = phaseKey(quantity);
    plot.data.columns = {"series", "sigma", key, key + "_err"};
    for (const Trace& trace : plot.traces)
        appendSeriesRows(plot.data, trace);
    if (quantity == PhaseQuantity::Critical)
        addPhases(plot, shared, known, rows);
    if (plot.traces.empty())
        plot.notice = Tr::tr("The points appear during a scan.");
    if (plot.traces.empty() && quantity == PhaseQuantity::DeltaEta && !methodOf(model).measuresEta)
        plot.notice = Tr::tr("Growth takes η as given. Only the crossings measure it.");
    return plot;
}

void addPresentPhases(Plot& plot, Model model, const std::vector<RunResult>& studies,
                      PhaseQuantity quantity) {
    for (const RunResult& study : studies) {
        const System& system = systemOf(study.parameters.model);
        if (!isSameSystem(model, study.parameters.model) || !system.hasSigma())
            continue;
        const bool usual = methodOf(system.method()).isDefault();
        const QString name =
            usual ? Tr::tr("present study") : Tr::tr("present study, %1").arg(methodLabel(system.method()));
        Trace point = pointTrace(name, {Ink::Accent}, usual ? Marker::Diamond : Marker::Ring);
        point.series = usual ? "present" : "present_" + system.name();
        point.inLegend = quantity != PhaseQuantity::DeltaEta;
        const Plot own = resultsOver(plot, point, {study}, quantity);
        if (own.data.rows.isEmpty())
            continue;
        plot.x = own.x;
        plot.y = own.y;
        plot.data.rows += own.data.rows;
        plot.traces.emplace_back(own.traces.front()).notes.front().prepend(name + u'\n');
    }
}

void addPinnedPhases(Plot& plot, Model model, const ShownPins& pins, PhaseQuantity quantity) {
    Trace points = pointTrace({}, {}, Marker::Diamond);
    points.series = "pinned";
    for (const ShownPin& pin : pins) {
        Plot pinned = resultsOver(plot, points, pin.run->results, quantity);
        if (pinned.data.rows.isEmpty() || !isSameSystem(model, pin.run->results.front().parameters.model))
            continue;
        underlay(plot, pin, std::move(pinned));
        namePin(plot, pin, Stroke::None, Marker::Diamond);
        plot.notice.clear();
    }
    namePresentRun(plot, model, pins);
}

Plot dimensionsPlot(const DimensionScans& scans, bool published) {
    constexpr double meanFieldEnd = 1.0 / 3;
    constexpr double largestRatio = 2;
    const double shortRange = systemOf(Model::Square).exactValues().inverseNu.value_or(0) / 2;
    Trace table = pointTrace(Tr::tr("chain, published (Table I)"), {Ink::Known}, Marker::Square);
    table.series = "published";
    if (published)
        for (const theory::PublishedRow& row : theory::publishedTable())
            addReducedPoint(table, 1, row.sigma, row.inverseNu);

    Plot plot;
    plot.traces = {straightPrediction("mean_field", Tr::tr("mean field"), {0, 0, meanFieldEnd, meanFieldEnd},
                                      Stroke::Solid),
                   straightPrediction("short_range", Tr::tr("square lattice"),
                                      {1, shortRange, largestRatio, shortRange}, Stroke::Dashed),
                   table,
                   reducedScan(pointTrace(Tr::tr("chain, d = 1"), {Ink::Measured}, Marker::Disc),
                               Model::Chain, scans.chain),
                   reducedScan(pointTrace(Tr::tr("plane, d = 2"), {Ink::Measured}, Marker::Ring),
                               Model::Plane, scans.plane)};
    std::erase_if(plot.traces, [](const Trace& trace) { return trace.y.empty(); });

    plot.x = {"σ/d", {0, 1.3}, false, {}};
    plot.x.limits.min = 0;
    plot.y = {reducedExponent, {0, 0.48}, false, {}};
    plot.data.columns = {"series", "sigma_over_d", "inverse_d_nu", "inverse_d_nu_err"};
    for (const Trace& trace : plot.traces) {
        appendSeriesRows(plot.data, trace);
        if (!trace.error.empty())
            plot.x.home.max = std::max(plot.x.home.max, 1.03 * trace.x.back());
    }
    return plot;
}

} // namespace lrperc
