#include "widgets/panels/growth/GrowthPanel.h"

#include "engine/storage/ComparisonTables.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "widgets/controls/Buttons.h"
#include "widgets/controls/Labels.h"
#include "widgets/plot/Labels.h"
#include "widgets/plot/PlotView.h"
#include "widgets/theme/Layouts.h"
#include "widgets/traces/CurvePlot.h"
#include "widgets/traces/Traces.h"

#include <algorithm>
#include <array>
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
    Trace trace = pointTrace(numberLabel(control, 5), {}, Marker::Disc);
    for (const SizeCurves& size : curves.sizes) {
        const Series series = scaledSusceptibility(size, traitsOf(curves.parameters).power);
        if (!series.error.empty())
            trace.add(size.size, valueAtControl(series.value, grid, control),
                      valueAtControl(series.error, grid, control));
    }
    return trace;
}

/// More sites than this merge into a smear on screen.
constexpr Size picturedCutOff = 100;

} // namespace

Plot levelPlot(const Curves& curves, const Estimates& estimates) {
    const Parameters& parameters = curves.parameters;
    const Grid& grid = parameters.grid;
    const bool found = estimates.critical && Range{grid.min, grid.max}.contains(estimates.critical->value);
    const double middle = found ? estimates.critical->value : std::midpoint(grid.min, grid.max);
    // The values are rounded, so that the legend stands still while the threshold wavers.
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
        // Without a threshold no curve is known to lie on either side of it.
        trace.ink = !found     ? Ink{Ink::Muted}
                    : critical ? Ink{Ink::Measured}
                               : Ink{controls[index] > middle ? Ink::Above : Ink::Below};
        trace.isAnswer = critical;
        constexpr std::array strokes{Stroke::Solid, Stroke::Dashed, Stroke::Dotted, Stroke::DashDotted};
        trace.stroke = strokes.at(index % (found ? 2 : strokes.size()));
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

void addPinnedLevels(Plot& plot, Model model, const ShownPins& pins) {
    const bool wasEmpty = plot.data.rows.isEmpty();
    for (const ShownPin& pin : pins) {
        const RunResult& result = pin.run->results.front();
        const std::optional<Curves>& curves = pin.run->curves;
        const std::optional<Estimate>& critical = result.estimates.critical;
        if (!curves || !critical || result.parameters.model != model)
            continue;
        Plot pinned = levelPlot(*curves, result.estimates);
        std::erase_if(pinned.traces, [](const Trace& trace) { return trace.ink.kind != Ink::Measured; });
        if (pinned.traces.empty())
            continue;
        pinned.data.rows.removeIf(
            [value = critical->value](const QVariantList& row) { return row.first().toDouble() != value; });
        constexpr double marginShare = 0.1;
        const Interval level = extentOver(pinned.traces.front(), pinned.x.home).range();
        pinned.y.home = {(1 - marginShare) * level.min, (1 + marginShare) * level.max};
        underlay(plot, pin, std::move(pinned));
        namePin(plot, pin, Stroke::Solid, Marker::Disc);
    }
    namePresentRun(plot, model, pins);
    dropWaitingNotice(plot, wasEmpty);
}

GrowthPanel::GrowthPanel(QWidget* parent)
    : OnDemandPanel(parent), m_picture(new GrownClusterView(this)),
      m_levelView(new PlotView("growth-levels", this)), m_crossingView(new PlotView("growth-crossing", this)),
      m_comparison(new NoteLabel("bothMethods")),
      m_weakness(new NoteLabel("growthWeakness", NoteLabel::Tone::Warning)) {
    const QString help = tr(
        "P is the share of clusters that reach n sites. At the threshold it falls as n^{−θ}, so P·n^θ stays level. A known slow correction is divided out.");
    m_levelView->setDescription(tr("Growth against the cut-off"), help);
    m_crossingView->setDescription(tr("Growth against C"), help);
    connect(m_crossingView, &PlotView::handleMoved, this, &GrowthPanel::controlMoved);
    connect(m_crossingView, &PlotView::activated, this,
            [this](double cutOff) { emit sizeToggled(static_cast<Size>(cutOff)); });

    QPushButton* again = makeButton(this, "growAnother", tr("Grow another"),
                                    tr("Grows other clusters for the picture, at the present C."), [this] {
                                        ++m_round;
                                        startComputing();
                                    });
    // The first sites come one by one and later ones faster, so that the largest picture takes three seconds.
    constexpr std::chrono::milliseconds frame(60);
    constexpr std::size_t sitesPerExtraSite = 24;
    m_animation.setInterval(frame);
    connect(&m_animation, &QTimer::timeout, this, [this] {
        const std::size_t shown = m_picture->shownSites();
        showSites(shown + 1 + shown / sitesPerExtraSite);
    });

    QBoxLayout* bar = rowOf({{columnOf({m_comparison, m_weakness}), 1}, again}, {QMargins(4, 0, 4, 0)});
    QBoxLayout* plots = rowOf({{m_levelView, 1}, {m_crossingView, 1}});
    setLayout(columnOf({bar, {m_picture, 2}, {plots, 3}}, noMargins(4)));
    setResults({defaultParameters(Model::ChainGrowth), 0, {}}, {}, {});
}

void GrowthPanel::setPictured(const PictureSource& source, double control) {
    m_crossingView->setHandle(control);
    const Specimen next{source, picturedCutOff, control};
    if (std::exchange(m_specimen, next) != next && isNeeded())
        startComputing();
}

void GrowthPanel::startComputing() {
    if (!hasWantedCluster())
        emit clusterWanted(m_specimen, m_round);
}

bool GrowthPanel::isComputing() const {
    return !hasWantedCluster() || m_animation.isActive();
}

void GrowthPanel::showCluster(const GrownCluster& cluster) {
    m_picture->setCluster(cluster);
    m_animation.start();
    showSites(isVisible() ? 1 : cluster.sites.size());
}

void GrowthPanel::showSites(std::size_t count) {
    m_picture->showSites(count);
    if (count >= cluster().sites.size())
        m_animation.stop();
}

void GrowthPanel::setResults(const Curves& curves, const Estimates& estimates,
                             const std::vector<Size>& excludedSizes) {
    if (curves.sizes.empty()) {
        m_levelView->resetView();
        m_crossingView->resetView();
    }
    const ScalingTraits traits = traitsOf(curves.parameters);
    const bool weak = !traits.weakMethod.isEmpty() && traits.obstacle() != Obstacle::NoTransition;
    m_weakness->setNote(
        weak ? tr("Growth is weak so close to σ = 1. The crossings, on the Curves page, do better here.")
             : QString());
    m_curves = curves;
    m_excluded = excludedSizes;
    m_growth = estimates;
    drawCurves();
    compare();
}

void GrowthPanel::drawCurves() {
    const auto powerOf = [](const Parameters& parameters) { return traitsOf(parameters).power; };
    CurvePlotOptions options;
    options.power = powerOf(m_curves.parameters);
    options.excludedSizes = m_excluded;
    Plot crossing = curvePlot(m_curves, m_growth, options);
    if (m_growth.critical && !m_growth.crossings.empty() &&
        crossing.x.home.contains(m_growth.critical->value))
        crossing.headline = tr("The cut-offs cross at C_c");
    addPinnedCurves(crossing, m_curves.parameters, m_pins, options, powerOf);
    m_crossingView->setPlot(std::move(crossing));
    Plot levels = levelPlot(m_curves, m_growth);
    addPinnedLevels(levels, m_curves.parameters.model, m_pins);
    m_levelView->setPlot(std::move(levels));
}

void GrowthPanel::setPins(const ShownPins& pins) {
    m_pins = pins;
    drawCurves();
}

void GrowthPanel::setCrossings(const Estimates& estimates) {
    m_crossings = estimates;
    compare();
}

void GrowthPanel::compare() {
    const auto result = [](const Estimates& estimates) {
        return estimates.critical                       ? equation("C_c", *estimates.critical)
               : estimates.status == Status::NoCrossing ? tr("no crossing")
                                                        : "…";
    };
    QString verdict = tr("Two independent methods look for the same threshold.");
    if (m_growth.critical && m_crossings.critical) {
        const double errors = std::abs(differenceInErrors(*m_growth.critical, *m_crossings.critical));
        verdict =
            (errors <= 2   ? tr("They agree: the difference is %1 times its error.")
             : errors <= 3 ? tr("The difference is %1 times its error, which chance seldom gives.")
                           : tr("They disagree: the difference is %1 times its error. Try larger sizes."))
                .arg(displayLocale().toString(errors, 'f', 1));
    }
    m_comparison->setMarkup(tr("Growth: %1").arg(result(m_growth)) + " \u00a0·\u00a0 " +
                            tr("Crossings: %1").arg(result(m_crossings)) + u'\n' + verdict);
}

} // namespace lrperc
