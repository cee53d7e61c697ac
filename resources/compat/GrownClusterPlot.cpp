// The growing cluster as the plot of dots that was released.
#include "resources/compat/GrownClusterPlot.h"

#include "engine/text/Format.h"
#include "widgets/panels/growth/GrowthPanel.h"
#include "widgets/plot/Labels.h"
#include "widgets/plot/PlotView.h"
#include "widgets/traces/Traces.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace lrperc {
namespace {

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
        dots.add(places.at(position), static_cast<double>(order));
        dots.notes.push_back(GrownClusterView::tr("Site number %1, at position %2")
                                 .arg(displayLocale().toString(order),
                                      displayLocale().toString(static_cast<qlonglong>(position))));
    }
    plot.traces = {dots};
    // Even a single site gets a plot of this width and height.
    constexpr double leastRoom = 10;
    const Interval reach{std::min(-leastRoom / 2, places.begin()->second),
                         std::max(leastRoom / 2, places.rbegin()->second)};
    plot.x = {GrownClusterView::tr("position on the chain, with long gaps shortened"),
              padded(reach, 0.02),
              false,
              {0}};
    plot.y = {GrownClusterView::tr("site number"),
              {0, 1.05 * std::max(leastRoom, static_cast<double>(cluster.sites.size()))},
              false,
              {}};

    const QString state =
        shown < cluster.sites.size()
            ? GrownClusterView::tr("The largest of %1 clusters at C = %2 grows: size %3")
        : shown < cluster.specimen.size
            ? GrownClusterView::tr("The largest of %1 clusters at C = %2 has ended at size %3")
            : GrownClusterView::tr("One of %1 clusters at C = %2 has reached the cut-off, size %3");
    plot.headline = cluster.sites.empty()
                        ? " "
                        : state.arg(GrownCluster::tries)
                              .arg(numberLabel(cluster.specimen.control, 4),
                                   displayLocale().toString(static_cast<qulonglong>(shown)));
    if (cluster.sites.empty() && cluster.specimen.size > 0)
        plot.notice = GrownClusterView::tr(
            "Here a site has so many bonds that no cluster ever ends. Lower C or raise σ.");
    return plot;
}

PlotView* GrowthPanel::clusterView() const {
    auto* view = m_picture->findChild<PlotView*>();
    if (!view) {
        view = new PlotView("growth-cluster", m_picture);
        view->hide();
    }
    view->setPlot(grownClusterPlot(cluster(), m_picture->shownSites()));
    return view;
}

} // namespace lrperc
