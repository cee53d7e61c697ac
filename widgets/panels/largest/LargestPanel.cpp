#include "widgets/panels/largest/LargestPanel.h"

#include "engine/experiment/Overview.h"
#include "engine/storage/ComparisonTables.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "widgets/export/Export.h"
#include "widgets/plot/PlotView.h"
#include "widgets/theme/Layouts.h"
#include "widgets/traces/Traces.h"

#include <algorithm>
#include <utility>

namespace lrperc {
namespace {

Trace staircaseTrace(const Staircase& staircase) {
    // A step lower than this is less than a pixel, and is drawn as part of the next.
    constexpr double leastRise = 1.0 / 1024;
    Trace trace = lineTrace(Tr::tr("%1 (picture)").arg(displayLocale().toString(staircase.specimen.size)),
                            {Ink::Accent});
    trace.add(0, staircase.steps.front().share);
    for (const Staircase::Step& step : staircase.steps)
        if (const double before = trace.y.back(); step.share - before >= leastRise) {
            trace.add(step.control, before);
            trace.add(step.control, step.share);
        }
    trace.add(maxControlOf(staircase.specimen.source.parameters()), staircase.steps.back().share);
    return trace;
}

/// Returns only the mean curves of a pinned run.
Plot meansPlot(const Curves& curves) {
    Plot plot = largestPlot(curves, {}, {});
    std::erase_if(plot.traces, [](const Trace& trace) { return trace.ink.kind != Ink::BySize; });
    plot.data.rows.removeIf([](const QVariantList& row) { return row.first().isNull(); });
    return plot;
}

} // namespace

Plot largestPlot(const Curves& curves, const Staircase& staircase, const Estimates& estimates) {
    const Parameters& parameters = curves.parameters;
    const System& system = systemOf(parameters.model);
    const Symbols symbols = system.symbols();
    Plot plot;
    plot.x = controlAxis(parameters, {0, maxControlOf(parameters)});
    plot.y = {.title = Tr::tr("share of all sites"), .home = {-0.04, 1.04}, .ticks = {0, 0.25, 0.5, 0.75, 1}};
    plot.y.limits = plot.y.home;
    plot.headline = Tr::tr("How much the largest cluster holds");
    plot.headlineIsTitle = true;
    plot.legendTitle = symbols.size;
    plot.data.columns = {symbols.size, symbols.control, "largest_fraction", "largest_fraction_err", "series"};
    const std::optional<std::size_t> column = largestShareColumn(parameters.model);
    if (!column || curves.sizes.empty()) {
        plot.notice = Tr::tr("The curves appear with the first realizations.");
        return plot;
    }

    const std::vector<double> controls = controlsOf(parameters.grid);
    for (const SizeCurves& size : curves.sizes) {
        plot.traces.push_back(sizeTrace(size.size, static_cast<int>(plot.traces.size()),
                                        static_cast<int>(curves.sizes.size()), controls,
                                        size.columns.at(*column)));
        appendRows(plot.data, size.size, plot.traces.back(), {"mean"});
        // Where all realizations agree, the error only bounds unseen events, and its band would be a blot.
        plot.traces.back().error.clear();
    }
    for (const TheoryCurve& curve : system.literature(parameters).largestShare.curves) {
        const Trace& trace =
            plot.traces.emplace_back(theoryTrace(curve, controls, {Ink::Theory}, Stroke::Dotted));
        for (std::size_t i = 0; i < trace.x.size(); ++i)
            plot.data.rows.append({QVariant(), trace.x[i], trace.y[i], QVariant(), curve.key});
    }
    if (!staircase.steps.empty()) {
        plot.traces.push_back(staircaseTrace(staircase));
        appendRows(plot.data, staircase.specimen.size, plot.traces.back(), {"picture"});
    }
    plot.guides = thresholdGuides(system, estimates, Qt::Vertical);
    return plot;
}

LargestPanel::LargestPanel(QWidget* parent)
    : OnDemandPanel(parent), m_view(new PlotView("largest-cluster", this)) {
    setLayout(columnOf({m_view}, noMargins()));
    connect(m_view, &PlotView::handleMoved, this, &LargestPanel::controlMoved);
}

void LargestPanel::setStudy(const Parameters& parameters, Seed seed) {
    const Parameters wanted = overviewParameters(parameters);
    m_lacksSizes = wanted.sizes != parameters.sizes;
    if (wanted != m_curves.parameters || seed != m_seed) {
        stopComputing();
        m_curves = {.parameters = wanted, .sizes = {}};
        m_seed = seed;
        m_progress = Progress::Unasked;
        const System& system = systemOf(wanted.model);
        const QString control = system.symbols().control;
        m_view->resetView();
        m_view->setDescription(
            tr("Largest cluster against %1").arg(control),
            tr("Below the threshold the largest cluster holds almost none of the sites, and above it a good share. Each smooth curve is the average for one size, and the red staircase is the realization in the picture. Drag the red line to change %1.")
                    .arg(control) +
                u' ' + system.literature(wanted).largestShare.help);
        ask();
    }
    refresh();
}

void LargestPanel::setPictured(const Specimen& specimen) {
    if (!std::exchange(m_pictured, specimen).sameSystem(specimen)) {
        m_staircase = {};
        ask();
        refresh();
    }
    placeMarker();
}

void LargestPanel::setEstimates(const Estimates& estimates) {
    m_estimates = estimates;
    if (isNeeded())
        refresh();
}

void LargestPanel::setPins(const ShownPins& pins) {
    m_pins = pins;
    const std::vector<PinnedOverview> before = std::exchange(m_overviews, {});
    for (const ShownPin& pin : pins) {
        const RunResult& result = pin.run->results.front();
        if (!pin.run->curves || !largestShareColumn(result.parameters.model))
            continue;
        PinnedOverview overview{
            pin.number, {.parameters = overviewParameters(result.parameters), .sizes = {}}, result.seed};
        const auto adopt = [&overview](const Curves& curves, Seed seed, Progress progress) {
            if (curves.parameters == overview.curves.parameters && seed == overview.seed &&
                progress > overview.progress)
                overview = {overview.number, curves, seed, progress};
        };
        for (const PinnedOverview& known : before)
            adopt(known.curves, known.seed, known.progress);
        if (m_progress == Progress::Complete)
            adopt(m_curves, m_seed, m_progress);
        m_overviews.push_back(std::move(overview));
    }
    askForPins();
    placeMarker();
    if (isNeeded())
        refresh();
}

bool LargestPanel::hasShare() const {
    return !m_curves.parameters.sizes.empty() && largestShareColumn(m_curves.parameters.model);
}

bool LargestPanel::isComputing() const {
    const auto isLacking = [](const PinnedOverview& overview) {
        return overview.progress != Progress::Complete;
    };
    return hasShare() && (m_progress != Progress::Complete || m_staircase.steps.empty() ||
                          std::ranges::any_of(m_overviews, isLacking));
}

QList<const Figure*> LargestPanel::figures() const {
    return {m_view};
}

void LargestPanel::ask() {
    if (!isNeeded() || !hasShare())
        return;
    if (m_progress == Progress::Unasked) {
        m_progress = Progress::Asked;
        emit curvesWanted(m_curves.parameters, m_seed);
    }
    if (m_staircase.steps.empty() && m_pictured.size > 0 &&
        m_pictured.source.model == m_curves.parameters.model)
        emit staircaseWanted(m_pictured);
    askForPins();
}

void LargestPanel::askForPins() {
    const auto next = std::ranges::find(m_overviews, Progress::Unasked, &PinnedOverview::progress);
    if (!isNeeded() || next == m_overviews.end() ||
        std::ranges::count(m_overviews, Progress::Asked, &PinnedOverview::progress) > 0)
        return;
    next->progress = Progress::Asked;
    emit pinnedCurvesWanted(next->curves.parameters, next->seed);
}

void LargestPanel::showPinnedCurves(const Curves& curves, Seed seed, bool complete) {
    for (PinnedOverview& overview : m_overviews)
        if (overview.curves.parameters == curves.parameters && overview.seed == seed &&
            overview.progress != Progress::Complete)
            overview = {overview.number, curves, seed, complete ? Progress::Complete : overview.progress};
    askForPins();
    refresh();
}

void LargestPanel::showCurves(const Curves& curves, bool complete) {
    m_curves = curves;
    if (complete)
        m_progress = Progress::Complete;
    refresh();
}

void LargestPanel::showStaircase(const Staircase& staircase) {
    if (!staircase.specimen.sameSystem(m_pictured))
        return;
    m_staircase = staircase;
    refresh();
    placeMarker();
}

void LargestPanel::startComputing() {
    ask();
    refresh();
}

void LargestPanel::stopComputing() {
    if (m_progress == Progress::Asked)
        m_progress = Progress::Unasked;
    for (PinnedOverview& overview : m_overviews)
        if (overview.progress == Progress::Asked)
            overview.progress = Progress::Unasked;
    emit nothingWanted();
}

void LargestPanel::refresh() {
    Plot plot = largestPlot(m_curves, showsStaircase() ? m_staircase : Staircase(), m_estimates);
    // An export records what the drawn curves were computed from, which is not the pinned study itself.
    ShownPins pins = m_pins;
    for (ShownPin& pin : pins)
        if (const auto overview = std::ranges::find(m_overviews, pin.number, &PinnedOverview::number);
            overview != m_overviews.end())
            pin.origin = provenanceOfCurves(overview->curves, overview->seed);
    addPinnedThresholds(plot, m_curves.parameters.model, pins, [this](const ShownPin& pin) {
        const auto overview = std::ranges::find(m_overviews, pin.number, &PinnedOverview::number);
        return overview == m_overviews.end() ? Plot() : meansPlot(overview->curves);
    });
    if (m_lacksSizes && plot.notice.isEmpty())
        plot.notice =
            tr("Sizes of more than a million sites would take too long here, so smaller ones are shown.");
    m_view->setPlot(std::move(plot));
}

void LargestPanel::placeMarker() {
    m_view->setHandle(m_pictured.control);
    m_view->setHandleShare(showsStaircase() ? std::optional(m_staircase.shareAt(m_pictured.control))
                                            : std::nullopt);
}

} // namespace lrperc
