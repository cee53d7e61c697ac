// The growing cluster as the plot of dots that was released.
#include "resources/compat/GrownClusterPlot.h"

#include "widgets/panels/growth/GrowthPanel.h"
#include "widgets/plot/PlotView.h"
#include "widgets/traces/Traces.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace lrperc {

Plot grownClusterPlot(const GrownCluster& cluster, std::size_t shown) {
    Plot plot;
    plot.data.columns = {"order", "position"};
    std::map<std::int64_t, std::size_t> orders;
    for (std::size_t index = 0; index < cluster.sites.size(); ++index) {
        orders[cluster.sites[index]] = index + 1;
        if (index < shown)
            plot.data.rows.append(
                {static_cast<qulonglong>(index) + 1, static_cast<qlonglong>(cluster.sites[index])});
    }

    Trace dots = pointTrace({}, {Ink::Accent}, Marker::Disc);
    dots.inLegend = false;
    double place = 0;
    double origin = 0;
    std::optional<std::uint64_t> previous;
    for (const auto& [position, order] : orders) {
        const auto present = static_cast<std::uint64_t>(position);
        place += std::log2(1 + static_cast<double>(present - previous.value_or(present)));
        previous = present;
        if (position == 0)
            origin = place;
        if (order <= shown)
            dots.add(place, static_cast<double>(order));
    }
    for (double& x : dots.x)
        x -= origin;
    plot.traces = {dots};
    plot.x = {
        "position on the chain, with long gaps shortened", {-origin - 1, place - origin + 1}, false, {0}};
    plot.y = {"site number", {0, static_cast<double>(orders.size() + 1)}, false, {}};
    return plot;
}

PlotView* GrowthPanel::clusterView() const {
    auto* view = m_picture->findChild<PlotView*>();
    if (!view) {
        view = new PlotView("growth-cluster", m_picture);
        view->hide();
    }
    Plot plot = grownClusterPlot(cluster(), m_picture->shownSites());
    plot.headline = m_picture->headline();
    view->setPlot(std::move(plot));
    return view;
}

} // namespace lrperc
