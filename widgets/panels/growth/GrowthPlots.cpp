#include "widgets/panels/growth/GrowthPlots.h"

#include "engine/model/DisplayLocale.h"
#include "engine/model/Tr.h"
#include "widgets/plot/Labels.h"
#include "widgets/traces/Traces.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace lrperc {
namespace {

/// Interpolates between the two nearest grid points.
double valueAtControl(const std::vector<double>& values, const Grid& grid, double control) {
    if (grid.points == 1)
        return values.front();
    const double place = (control - grid.min) / grid.spacing();
    const int below = std::clamp(static_cast<int>(place), 0, grid.points - 2);
    return std::lerp(values[below], values[below + 1], place - below);
}

Trace levelTrace(const Curves& curves, double control) {
    const Grid& grid = curves.parameters.grid;
    Trace trace;
    trace.name = numberLabel(control, 5);
    trace.marker = Marker::Disc;
    for (const SizeCurves& size : curves.sizes) {
        const Series series = scaledSusceptibility(size, traitsOf(curves.parameters).power);
        if (series.error.empty())
            continue;
        trace.x.push_back(size.size);
        trace.y.push_back(valueAtControl(series.value, grid, control));
        trace.error.push_back(valueAtControl(series.error, grid, control));
    }
    return trace;
}

/// Returns where each position is drawn. Gaps span many orders of magnitude, so each is as wide as its
/// logarithm.
std::map<std::int64_t, double> shortenedPlaces(const std::vector<std::int64_t>& sites) {
    std::map<std::int64_t, double> places{{0, 0}};
    for (const std::int64_t position : sites)
        places[position] = 0;
    double place = 0;
    auto previous = static_cast<std::uint64_t>(places.begin()->first);
    for (auto& [position, own] : places) {
        const auto present = static_cast<std::uint64_t>(position);
        own = place += std::log2(1 + static_cast<double>(present - std::exchange(previous, present)));
    }
    const double origin = places[0];
    for (auto& [position, own] : places)
        own -= origin;
    return places;
}

} // namespace

Plot levelPlot(const Curves& curves, const Estimates& estimates) {
    const Parameters& parameters = curves.parameters;
    const Grid& grid = parameters.grid;
    const bool found = estimates.critical && Range{grid.min, grid.max}.contains(estimates.critical->value);
    const double middle = found ? estimates.critical->value : std::midpoint(grid.min, grid.max);
    // Rounded, so that the legend stands still while the threshold wavers.
    const auto halfwayTo = [&](double end) {
        const double rounded = QString::number(std::midpoint(middle, end), 'g', 3).toDouble();
        return (rounded - middle) * (end - rounded) > 0 ? rounded : std::midpoint(middle, end);
    };
    std::vector controls{grid.max, halfwayTo(grid.max), middle, halfwayTo(grid.min), grid.min};
    controls.erase(std::unique(controls.begin(), controls.end()), controls.end());

    Plot plot;
    plot.legendTitle = "C";
    plot.data.columns = {"C", "n", "P_scaled", "P_scaled_err"};
    Extent cutOffs;
    Extent values;
    const auto count = static_cast<int>(controls.size());
    for (int index = 0; index < count; ++index) {
        Trace trace = levelTrace(curves, controls[index]);
        const bool critical = found && controls[index] == middle;
        // Warm colours lie above the threshold, and cool ones below it.
        trace.ink = critical ? Ink{Ink::Text} : Ink{Ink::Category, controls[index] > middle ? 1 : 0};
        trace.stroke = index % 2 == 0 ? Stroke::Solid : Stroke::Dashed;
        if (critical)
            trace.name = "C_c";
        for (std::size_t i = 0; i < trace.x.size(); ++i) {
            cutOffs.add(trace.x[i]);
            values.add(trace.y[i]);
            plot.data.rows.append({controls[index], trace.x[i], trace.y[i], trace.error[i]});
        }
        if (!trace.x.empty())
            plot.traces.push_back(std::move(trace));
    }
    plot.x = {Tr::tr("cut-off n"), padded(cutOffs.range({16, 4096}), 0.05, true), true, {}};
    plot.y = {observableSymbol(parameters, Observable::Susceptibility, traitsOf(parameters).power),
              padded(values.range(), 0.08),
              false,
              {}};
    plot.y.limits.min = 0;
    plot.headline = found ? Tr::tr("Level at C_c, falling below, rising above") : " ";
    if (plot.traces.empty())
        plot.notice = Tr::tr("The curves appear with the first realizations.");
    return plot;
}

Plot grownClusterPlot(const GrownCluster& cluster, std::size_t shown) {
    Plot plot;
    plot.data.columns = {"order", "position"};
    const std::map<std::int64_t, double> places = shortenedPlaces(cluster.sites);
    std::map<std::int64_t, qulonglong> orders;
    for (std::size_t index = 0; index < shown; ++index) {
        const std::int64_t position = cluster.sites[index];
        orders[position] = index + 1;
        plot.data.rows.append({orders[position], static_cast<qlonglong>(position)});
    }
    Trace dots = pointTrace({}, {Ink::Category, 2}, Marker::Disc);
    dots.inLegend = false;
    for (const auto& [position, order] : orders) {
        dots.x.push_back(places.at(position));
        dots.y.push_back(static_cast<double>(order));
        dots.notes.push_back(Tr::tr("Site number %1, at position %2")
                                 .arg(displayLocale().toString(order),
                                      displayLocale().toString(static_cast<qlonglong>(position))));
    }
    plot.traces = {dots};
    // Even a single site gets a plot of this width and height.
    constexpr double leastRoom = 10;
    const Interval reach{std::min(-leastRoom / 2, places.begin()->second),
                         std::max(leastRoom / 2, places.rbegin()->second)};
    plot.x = {Tr::tr("position on the chain, with long gaps shortened"), padded(reach, 0.02), false, {0}};
    plot.y = {Tr::tr("site number"),
              {0, 1.05 * std::max(leastRoom, static_cast<double>(cluster.sites.size()))},
              false,
              {}};

    const QString state = shown < cluster.sites.size()
                              ? Tr::tr("The largest of %1 clusters at C = %2 grows: size %3")
                          : shown < cluster.specimen.size
                              ? Tr::tr("The largest of %1 clusters at C = %2 has ended at size %3")
                              : Tr::tr("One of %1 clusters at C = %2 has reached the cut-off, size %3");
    plot.headline = cluster.sites.empty()
                        ? " "
                        : state.arg(GrownCluster::tries)
                              .arg(numberLabel(cluster.specimen.control, 4),
                                   displayLocale().toString(static_cast<qulonglong>(shown)));
    if (cluster.sites.empty() && cluster.specimen.size > 0)
        plot.notice = Tr::tr("Here a site has so many bonds that no cluster ever ends. Lower C or raise σ.");
    return plot;
}

} // namespace lrperc
