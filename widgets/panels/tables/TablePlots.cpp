#include "widgets/panels/tables/TablePlots.h"

#include "engine/text/Tr.h"
#include "widgets/plot/Labels.h"
#include "widgets/traces/Traces.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// A longer name would crowd a formula.
QString shortSymbol(const QString& name, const QString& fallback) {
    const bool plain = std::ranges::all_of(name, [](QChar character) { return character.isLetter(); });
    return plain && !name.isEmpty() && name.size() <= 4 ? name : fallback;
}

/// "Q_G" has a subscript, but "binder_ratio" has none.
QString columnMarkup(QString name) {
    constexpr qsizetype maxLength = 28;
    name.removeIf([](QChar character) { return !character.isPrint(); });
    if (name.size() > 4)
        name.replace(u'_', u' ');
    return name.size() > maxLength ? name.left(maxLength) + u'…' : name;
}

QString sizeSymbolOf(const UserTables& tables) {
    return tables.sizeName.size() == 1 ? shortSymbol(tables.sizeName, "L") : "L";
}

/// Returns both plots' curves, on an axis of x as it was read.
Plot scaledTableCurves(const UserTables& tables, double power, bool withExcluded) {
    constexpr std::size_t mostMarkers = 200;
    std::vector<std::pair<const TableCurve*, bool>> all;
    for (const bool used : {true, false})
        for (const TableCurve& curve : used ? tables.curves : tables.excluded)
            all.emplace_back(&curve, used);
    std::ranges::sort(all, {}, [](const auto& entry) { return entry.first->size; });

    Plot plot;
    plot.legendTitle = sizeSymbolOf(tables);
    plot.y.title = tables.yName.isEmpty() ? "y" : columnMarkup(tables.yName);
    // A power of ten cannot stand in a superscript.
    if (const double shown = std::round(power * 1000) / 1000; shown != 0)
        plot.y.title += QString(" · %1^{%2}").arg(plot.legendTitle, numberLabel(shown));
    plot.headline = " ";
    for (int index = 0; index < std::ssize(all); ++index) {
        const auto& [curve, used] = all[index];
        if (!used && !withExcluded)
            continue;
        std::vector<double> x;
        Series y;
        for (const TablePoint& point : curve->points) {
            x.push_back(point.x);
            y.value.push_back(point.y);
            y.error.push_back(point.error);
        }
        Trace trace = sizeTrace(curve->size, index, static_cast<int>(all.size()), std::move(x),
                                scaled(std::move(y), std::pow(curve->size, power)));
        trace.marker = trace.x.size() <= mostMarkers ? Marker::Disc : Marker::None;
        trace.ink.kind = used ? Ink::BySize : Ink::Inactive;
        trace.legendKey = curve->size;
        plot.traces.push_back(std::move(trace));
    }
    return plot;
}

/// Shows the range of x in which two curves can be compared, or else all of it, and fills in the data.
void frameTableCurves(Plot& plot, double power, const QVariantList& settings) {
    std::vector<double> starts;
    std::vector<double> ends;
    for (const Trace& trace : plot.traces) {
        starts.push_back(trace.x.front());
        ends.push_back(trace.x.back());
        appendRows(plot.data, static_cast<Size>(trace.legendKey.value_or(0)), trace, settings);
    }
    std::ranges::sort(starts);
    std::ranges::sort(ends, std::greater());
    const std::size_t rank = starts.size() > 2 && starts[1] < ends[1] ? 1 : 0;
    plot.x.home = padded(starts.empty() ? Interval() : Interval{starts[rank], ends[rank]}, 0.03);
    // A susceptibility spans decades, at the bottom of which its crossing would be lost.
    constexpr double widestLinear = 300;
    const Interval range = valuesAtHome(plot);
    plot.y.logarithmic = range.min > 0 && range.max > widestLinear * range.min && power < 0;
    plot.y.home = padded(range, 0.05, plot.y.logarithmic);
}

} // namespace

QString criticalSymbol(const UserTables& tables) {
    return shortSymbol(tables.xName, "x") + "_c";
}

Plot tableCrossingsPlot(const UserTables& tables, const TableFit* fit) {
    const double power = fit ? fit->estimates.power : 0;
    Plot plot = scaledTableCurves(tables, power, true);
    const QString x = shortSymbol(tables.xName, "x");
    plot.x.title = tables.xName.isEmpty() || tables.xName == x ? x : "x = " + columnMarkup(tables.xName);
    plot.data.columns = {"size", "x", "y_scaled", "y_scaled_err", "power"};
    frameTableCurves(plot, power, {power});
    if (!fit)
        return plot;
    plot.traces.push_back(crossingTrace(fit->estimates.crossings, plot.legendTitle, x));
    if (const std::optional<Estimate> critical = fit->estimates.critical) {
        plot.headline = equation(criticalSymbol(tables), *critical);
        plot.guides.push_back(thresholdGuide(criticalSymbol(tables), *critical, Qt::Vertical));
    }
    return plot;
}

Plot tableCollapsePlot(const UserTables& tables, const TableFit* fit) {
    if (!fit || !fit->estimates.critical || !fit->estimates.inverseNu) {
        Plot empty;
        empty.headline = " ";
        empty.notice = fit ? Tr::tr("A collapse needs the critical point and 1/ν.") : QString();
        return empty;
    }
    const double critical = fit->estimates.critical->value;
    const Estimate inverseNu = *fit->estimates.inverseNu;
    Plot plot = scaledTableCurves(tables, fit->estimates.power, false);
    for (Trace& trace : plot.traces) {
        const double stretch = std::pow(trace.legendKey.value_or(1), inverseNu.value);
        for (double& x : trace.x)
            x = (x - critical) * stretch;
        if (trace.marker != Marker::None)
            trace.stroke = Stroke::None;
        if (!fit->uses(static_cast<Size>(trace.legendKey.value_or(0))))
            trace.ink.kind = Ink::Inactive;
    }
    plot.x.title = QString("(%1 − %2) · %3^{1/ν}")
                       .arg(shortSymbol(tables.xName, "x"), criticalSymbol(tables), plot.legendTitle);
    plot.headline = equation("1/ν", inverseNu);
    plot.guides.push_back({Qt::Vertical, 0, 0, criticalSymbol(tables), {Ink::Measured}, Stroke::Dashed});
    plot.data.columns = {"size",          "x", "y", "y_err", "collapse_critical", "collapse_inverse_nu",
                         "collapse_power"};
    frameTableCurves(plot, fit->estimates.power, {critical, inverseNu.value, fit->estimates.power});
    return plot;
}

} // namespace lrperc
