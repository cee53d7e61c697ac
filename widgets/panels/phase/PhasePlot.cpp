#include "widgets/panels/phase/PhasePlot.h"

#include "engine/model/Tr.h"
#include "widgets/plot/Labels.h"
#include "widgets/traces/Traces.h"

#include <array>

namespace lrperc {
namespace {

Trace theoryTrace(const TheoryCurve& curve, double lastSigma, Ink ink, Stroke stroke) {
    Trace trace;
    trace.series = curve.key;
    trace.name = curve.name;
    trace.ink = ink;
    trace.stroke = stroke;
    constexpr int steps = 300;
    for (int step = 0; step <= steps; ++step) {
        const double sigma = lastSigma * step / steps;
        if (const auto value = curve.valueAt(sigma)) {
            trace.x.push_back(sigma);
            trace.y.push_back(*value);
        }
    }
    return trace;
}

std::vector<Trace> theoryTraces(const System& system, const Literature& known, PhaseQuantity quantity) {
    // η follows from the system's own scaling power, so it holds for every system with a σ.
    if (quantity == PhaseQuantity::Eta && system.hasSigma())
        return {theoryTrace({"two_minus_sigma", known.etaFormula,
                             [&system](double sigma) { return 2 + system.scaling(sigma).power; }},
                            known.lastSigma, {Ink::Muted}, Stroke::Dashed)};
    std::vector<Trace> traces;
    const auto add = [&traces, &known](const Predictions& predictions,
                                       const std::vector<std::pair<Ink, Stroke>>& looks) {
        for (const TheoryCurve& curve : predictions.curves) {
            const auto& [ink, stroke] = looks[traces.size() % looks.size()];
            traces.push_back(theoryTrace(curve, known.lastSigma, ink, stroke));
        }
    };
    if (quantity == PhaseQuantity::Critical)
        add(known.critical, {{{Ink::Muted}, Stroke::Dotted}, {{Ink::Category, 3}, Stroke::DashDotted}});
    if (quantity == PhaseQuantity::InverseNu)
        add(known.inverseNu, {{{Ink::Muted}, Stroke::Solid},
                              {{Ink::Category, 3}, Stroke::DashDotted},
                              {{Ink::Category, 2}, Stroke::Dotted},
                              {{Ink::Category, 4}, Stroke::Dashed}});
    return traces;
}

void addPhasePoint(Trace& trace, double sigma, const Estimate& value, const QString& symbol) {
    trace.x.push_back(sigma);
    trace.y.push_back(value.value);
    trace.error.push_back(value.error);
    trace.keys.push_back(sigma);
    trace.notes.push_back(QString("%1\nσ = %2\n%3\n%4")
                              .arg(trace.name, numberLabel(sigma, 4), equation(symbol, value),
                                   Tr::tr("Click to explore this σ")));
}

/// The ring of growth leaves the disc of the crossings in view where the two agree.
Trace methodTrace(StudyMethod method) {
    return method == StudyMethod::Growth ? pointTrace(methodLabel(method), {Ink::Text}, Marker::Ring)
                                         : pointTrace(methodLabel(method), {Ink::Category, 0}, Marker::Disc);
}

std::vector<Trace> measuredTraces(Model model, const std::vector<PhaseRow>& rows, PhaseQuantity quantity,
                                  std::span<const theory::PublishedRow> published) {
    const System& system = systemOf(model);
    const QString symbol = phaseSymbol(model, quantity);
    Trace table = pointTrace(Tr::tr("published (Table I)"), {Ink::Category, 1}, Marker::Square);
    const bool tabulated = quantity == PhaseQuantity::Critical || quantity == PhaseQuantity::InverseNu;
    if (tabulated)
        for (const theory::PublishedRow& row : published)
            addPhasePoint(table, row.sigma,
                          quantity == PhaseQuantity::Critical ? row.critical : row.inverseNu, symbol);
    Trace ours = methodTrace(system.method());
    Trace second = methodTrace(otherMethod(model));
    Trace fromRatio = pointTrace(Tr::tr("this scan, from %1").arg(system.symbols().ratio), {Ink::Category, 5},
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
    // The threshold rises from the origin, so these two places lie on either side of it.
    if (!known.phaseAbove.isEmpty())
        plot.captions = {{{0.2 * known.lastSigma, 0.36}, known.phaseAbove},
                         {{0.72 * known.lastSigma, 0.08}, known.phaseBelow}};
}

} // namespace

QString phaseSymbol(Model model, PhaseQuantity quantity) {
    return QStringList{criticalSymbol(systemOf(model).symbols()), "η", "δη", "1/ν"}.at(
        static_cast<int>(quantity));
}

StudyMethod otherMethod(Model model) {
    return systemOf(model).method() == StudyMethod::Growth ? StudyMethod::Crossing : StudyMethod::Growth;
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
    const System& system = systemOf(model);
    Literature known = system.literature(shared);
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
        nameRegions(plot, known);
    }
    plot.traces =
        theoryTraces(systemOf(system.modelFor(StudyMethod::Crossing).value_or(model)), known, quantity);
    plot.traces.insert(plot.traces.end(), points.begin(), points.end());
    if (quantity == PhaseQuantity::DeltaEta) {
        plot.y.title = QString("δη = η − (%1)").arg(known.etaFormula);
        plot.guides.push_back({Qt::Horizontal, 0, 0, {}, {Ink::Muted}, Stroke::Dashed});
    }
    const QString key = phaseKey(quantity);
    plot.data.columns = {"series", "sigma", key, key + "_err"};
    for (const Trace& trace : plot.traces)
        for (std::size_t i = 0; i < trace.y.size(); ++i)
            plot.data.rows.append(
                {trace.series, trace.x[i], trace.y[i], trace.error.empty() ? QVariant() : trace.error[i]});
    if (plot.traces.empty())
        plot.notice = Tr::tr("The points appear during a scan.");
    if (plot.traces.empty() && quantity == PhaseQuantity::DeltaEta && system.method() == StudyMethod::Growth)
        plot.notice = Tr::tr("Growth takes η as given. Only the crossings measure it.");
    return plot;
}

} // namespace lrperc
