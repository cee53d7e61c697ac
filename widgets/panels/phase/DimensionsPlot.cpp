#include "widgets/panels/phase/DimensionsPlot.h"

#include "engine/model/Tr.h"
#include "engine/systems/System.h"
#include "widgets/plot/Labels.h"
#include "widgets/traces/Traces.h"

#include <QLineF>
#include <algorithm>

namespace lrperc {
namespace {

const char* const reducedExponent = "1/(dν)";

void addReducedPoint(Trace& trace, double dimension, double sigma, const Estimate& inverseNu) {
    const Estimate reduced{inverseNu.value / dimension, inverseNu.error / dimension};
    trace.x.push_back(sigma / dimension);
    trace.y.push_back(reduced.value);
    trace.error.push_back(reduced.error);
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
    Trace trace;
    trace.series = series;
    trace.name = name;
    trace.x = {line.x1(), line.x2()};
    trace.y = {line.y1(), line.y2()};
    trace.ink = {Ink::Muted};
    trace.stroke = stroke;
    return trace;
}

} // namespace

Plot dimensionsPlot(const DimensionScans& scans, bool published) {
    constexpr double meanFieldEnd = 1.0 / 3;
    constexpr double largestRatio = 2;
    const double shortRange = systemOf(Model::Square).exactValues().inverseNu.value_or(0) / 2;
    Trace table = pointTrace(Tr::tr("chain, published (Table I)"), {Ink::Category, 1}, Marker::Square);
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
                   reducedScan(pointTrace(Tr::tr("chain, d = 1"), {Ink::Category, 0}, Marker::Disc),
                               Model::Chain, scans.chain),
                   reducedScan(pointTrace(Tr::tr("plane, d = 2"), {Ink::Category, 2}, Marker::Diamond),
                               Model::Plane, scans.plane)};
    std::erase_if(plot.traces, [](const Trace& trace) { return trace.y.empty(); });

    plot.x = {"σ/d", {0, 1.3}, false, {}};
    plot.x.limits.min = 0;
    plot.y = {reducedExponent, {0, 0.48}, false, {}};
    plot.data.columns = {"series", "sigma_over_d", "inverse_d_nu", "inverse_d_nu_err"};
    for (const Trace& trace : plot.traces)
        for (std::size_t i = 0; i < trace.y.size(); ++i) {
            const bool measured = !trace.error.empty();
            plot.data.rows.append(
                {trace.series, trace.x[i], trace.y[i], measured ? trace.error[i] : QVariant()});
            if (measured)
                plot.x.home.max = std::max(plot.x.home.max, 1.03 * trace.x[i]);
        }
    return plot;
}

} // namespace lrperc
