#include "widgets/panels/sweep/SweepPanel.h"

#include "engine/text/Tr.h"
#include "widgets/plot/PlotView.h"
#include "widgets/theme/Layouts.h"
#include "widgets/traces/Traces.h"

#include <algorithm>

namespace lrperc {
namespace {

/// Returns the smallest, a middle and the largest of the sizes that are quick to measure. The system's
/// default sizes stand in if none is.
std::vector<Size> sizesToSweep(const PictureSource& source, std::vector<Size> sizes) {
    const auto isSlow = [most = source.sizes().maxAveraged](Size size) { return size > most; };
    if (std::ranges::all_of(sizes, isSlow))
        sizes = systemOf(source.model).defaultSizes();
    std::erase_if(sizes, isSlow);
    return sizes.size() <= 3 ? sizes : std::vector{sizes.front(), sizes[sizes.size() / 2], sizes.back()};
}

/// Returns the part of the sweep in which the curves change, with a margin.
Interval changingPart(const std::vector<Trace>& traces, double highest, const Interval& whole) {
    Interval part{whole.max, whole.min};
    for (const Trace& trace : traces)
        for (std::size_t point = 0; point < trace.x.size(); ++point)
            if (std::min(std::abs(trace.y[point] - trace.y.front()),
                         std::abs(trace.y[point] - trace.y.back())) > 0.02 * highest)
                part = part.joined({trace.x[point], trace.x[point]});
    const double margin = part.length() / 2;
    return margin > 0
               ? Interval{std::max(whole.min, part.min - margin), std::min(whole.max, part.max + margin)}
               : whole;
}

} // namespace

SweepPanel::SweepPanel(const Measurement& measurement, QWidget* parent)
    : OnDemandPanel(parent), m_measurement(measurement),
      m_view(new PlotView(measurement.names().figure, this)) {
    setLayout(columnOf({m_view}, noMargins()));
    connect(m_view, &PlotView::handleMoved, this, &SweepPanel::controlMoved);
}

void SweepPanel::setStudy(const PictureSource& source, const std::vector<Size>& sizes) {
    const std::vector<Size> wanted =
        m_measurement.appliesTo(source) ? sizesToSweep(source, sizes) : std::vector<Size>();
    if (source == m_source && wanted == m_sizes)
        return;
    stopComputing();
    m_source = source;
    m_sizes = wanted;
    m_results.clear();
    m_view->resetView();
    refresh();
    if (isNeeded())
        startComputing();
}

void SweepPanel::setControl(double control) {
    m_view->setHandle(control);
}

void SweepPanel::setEstimates(const Estimates& estimates) {
    m_estimates = estimates;
    if (isNeeded())
        refresh();
}

void SweepPanel::setPins(const ShownPins& pins) {
    m_pins = pins;
    if (isNeeded())
        refresh();
}

Parameters SweepPanel::parameters() const {
    Parameters parameters = m_source.parameters();
    parameters.sizes = m_sizes;
    parameters.grid = searchRangeOf(parameters);
    if (!m_results.empty()) {
        const SweptAverages& sweep = m_results.begin()->second.sweep;
        parameters.grid = {0, sweep.back().specimen.control, static_cast<int>(sweep.size())};
    }
    return parameters;
}

bool SweepPanel::isComputing() const {
    return !std::ranges::all_of(m_sizes, [this](Size size) {
        return m_results.contains(size) && m_results.at(size).sweep.front().complete;
    });
}

void SweepPanel::showSweep(const SweptAverages& sweep, const std::optional<Estimate>& peak) {
    m_results[sweep.front().specimen.size] = {sweep, peak};
    refresh();
}

void SweepPanel::startComputing() {
    if (isComputing() && !std::exchange(m_asked, true))
        emit sweepsWanted(m_source, m_sizes);
    refresh();
}

void SweepPanel::stopComputing() {
    m_asked = false;
    emit nothingWanted();
}

void SweepPanel::refresh() {
    const Parameters swept = parameters();
    const System& system = systemOf(m_source.model);
    const Symbols symbols = system.symbols();
    const MeasurementChart chart = m_measurement.chart({m_source, m_source.sizes().initial}, {});
    m_view->setDescription(markup::toPlain(chart.title), chart.explanation);
    Plot plot;
    plot.x = controlAxis(swept, {0, swept.grid.max});
    plot.headline = chart.title;
    plot.headlineIsTitle = true;
    plot.legendTitle = symbols.size;
    if (m_results.empty())
        plot.notice = Tr::tr("The curves appear with the first realizations.");
    QStringList peaks;
    double highest = 0;
    for (const auto& [size, result] : m_results) {
        Series series;
        for (const Averages& averages : result.sweep) {
            const MeasuredArray& array = averages.arrays.at(&m_measurement).front();
            series.value.push_back(array.rows.front().mean);
            series.error.push_back(array.rows.front().error);
            plot.data.columns = {symbols.size, symbols.control, array.name, array.name + "_err",
                                 "realizations"};
        }
        highest = std::max(highest, std::ranges::max(series.value));
        Trace& trace = plot.traces.emplace_back(sizeTrace(size, static_cast<int>(plot.traces.size()),
                                                          static_cast<int>(m_sizes.size()),
                                                          controlsOf(swept.grid), series));
        appendRows(plot.data, size, trace, {qulonglong{result.sweep.front().realizations}});
        // Where all realizations agree, the error only bounds unseen events, and its band would be a blot.
        for (std::size_t point = 0; point < trace.error.size(); ++point)
            trace.error[point] =
                seriesOf(result.sweep[point].arrays.at(&m_measurement).front().resampled).error.front();
        if (result.peak)
            peaks << estimateLabel(*result.peak);
    }
    if (!peaks.isEmpty() && std::ssize(m_results) == peaks.size())
        plot.subtitle = Tr::tr("peak at %1 = %2").arg(symbols.control, peaks.join(" → "));
    const double top = highest > 0 ? highest : 1;
    plot.x.home = changingPart(plot.traces, top, plot.x.home);
    plot.y = {.title = chart.yTitle, .home = {-0.03 * top, 1.08 * top}, .ticks = {}};
    plot.guides = thresholdGuides(system, m_estimates, Qt::Vertical);
    addPinnedThresholds(plot, m_source.model, m_pins);
    m_view->setPlot(std::move(plot));
}

} // namespace lrperc
