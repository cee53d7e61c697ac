#include "widgets/panels/outbreak/CasesPanel.h"

#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "widgets/plot/PlotView.h"
#include "widgets/theme/Layouts.h"
#include "widgets/traces/Traces.h"

#include <QGuiApplication>
#include <algorithm>

namespace lrperc {
namespace {

/// Returns the plot of a whole outbreak. A long one has a point for several generations, at the last of them.
Plot casesPlot(const Outbreak& outbreak) {
    constexpr Site mostPoints = 400;
    const Site last = outbreak.lastGeneration();
    const Site stride = last / mostPoints + 1;
    Plot plot;
    plot.headline = Tr::tr("This outbreak");
    plot.headlineIsTitle = true;
    plot.subtitle = Tr::tr("Click a site in the picture to begin there.");
    plot.data.columns = {"t_min", "t_max", "new_cases", "by_long_jumps", "all_cases"};
    plot.traces = {lineTrace(Tr::tr("new cases"), {Ink::Accent}),
                   lineTrace(Tr::tr("by long jumps"), {Ink::Measured}, Stroke::Dashed)};
    std::size_t before = 0;
    double highest = 1;
    for (Site first = 0; first <= last; first += stride) {
        const Site end = std::min(first + stride - 1, last);
        const auto all = outbreak.casesUpTo(end);
        const auto fresh = all.subspan(std::exchange(before, all.size()));
        const auto jumps = static_cast<qulonglong>(std::ranges::count_if(fresh, &Outbreak::Case::isJump));
        const double generations = end - first + 1;
        plot.traces[0].add(end, static_cast<double>(fresh.size()) / generations);
        plot.traces[1].add(end, static_cast<double>(jumps) / generations);
        highest = std::max(highest, plot.traces[0].y.back());
        plot.data.rows.append({first, end, qulonglong{fresh.size()}, jumps, qulonglong{all.size()}});
    }
    if (std::ranges::max(plot.traces[1].y) == 0)
        plot.traces.pop_back();
    for (Trace& trace : plot.traces)
        trace.marker = last < 40 ? Marker::Disc : Marker::None;
    // Short axes would have ticks between the whole numbers.
    constexpr double shortestAxis = 6;
    const double end = std::max<double>(last, shortestAxis);
    highest = std::max(highest, shortestAxis);
    plot.x = {.title = Tr::tr("generation t"), .home = {-0.03 * end, 1.03 * end}, .ticks = {}};
    plot.y = {.title = Tr::tr("new cases"), .home = {-0.05 * highest, 1.1 * highest}, .ticks = {}};
    for (int tick = 0; tick <= 4; ++tick)
        plot.y.ticks.push_back(tick * roundedUp(std::ceil(highest / 4), 1));
    return plot;
}

} // namespace

CasesPanel::CasesPanel(OutbreakPlayer& player, QWidget* parent)
    : OnDemandPanel(parent), m_player(player), m_view(new PlotView("outbreak-cases", this)) {
    setLayout(columnOf({m_view}, noMargins()));
    m_view->setDescription(
        tr("Cases of the outbreak against time"),
        tr("Each case is infectious for one generation, and infects all sites that it has a bond to. So the outbreak reaches exactly the cluster of its first site. Drag the red line to move through time."));
    connect(&player, &OutbreakPlayer::momentChanged, this, &CasesPanel::refresh);
    connect(m_view, &PlotView::handleMoved, this, [this](double time) {
        // A key moves the line by less than a generation, which rounding alone would undo.
        const double now = m_player.moment().time;
        const bool byKey = QGuiApplication::mouseButtons() == Qt::NoButton;
        m_player.setPlaying(false);
        m_player.setTime(!byKey ? std::round(time) : time > now ? std::ceil(time) : std::floor(time));
    });
}

void CasesPanel::startComputing() {
    m_player.setPlotted(true);
    refresh();
}

void CasesPanel::refresh() {
    const OutbreakMoment moment = m_player.moment();
    if (!isNeeded() && !m_outbreak)
        return;
    if (std::exchange(m_outbreak, moment.outbreak) != moment.outbreak) {
        m_whole = m_outbreak ? casesPlot(*m_outbreak) : Plot();
        m_shown = SIZE_MAX;
        m_view->resetView();
    }
    const std::vector<double> times = m_outbreak ? m_whole.traces.front().x : std::vector<double>();
    const auto shown = static_cast<std::size_t>(std::ranges::upper_bound(times, moment.time) - times.begin());
    if (std::exchange(m_shown, shown) != shown) {
        Plot plot = m_whole;
        for (Trace& trace : plot.traces) {
            trace.x.resize(shown);
            trace.y.resize(shown);
        }
        m_view->setPlot(std::move(plot));
    }
    m_view->setHandle(moment.generation());
}

} // namespace lrperc
