#include "widgets/panels/growth/GrowthPanel.h"

#include "engine/model/DisplayLocale.h"
#include "widgets/controls/Labels.h"
#include "widgets/panels/curves/CurvePlot.h"
#include "widgets/plot/Labels.h"
#include "widgets/plot/PlotView.h"
#include "widgets/traces/PinOverlay.h"
#include "widgets/traces/Traces.h"

#include <QBoxLayout>
#include <QPushButton>

namespace lrperc {
namespace {

/// More sites than this merge into a smear on screen.
constexpr Size picturedCutOff = 256;

} // namespace

GrowthPanel::GrowthPanel(QWidget* parent)
    : OnDemandPanel(parent), m_clusterView(new PlotView("growth-cluster", this)),
      m_levelView(new PlotView("growth-levels", this)), m_crossingView(new PlotView("growth-crossing", this)),
      m_comparison(new NoteLabel(NoteLabel::Tone::Plain)),
      m_weakness(new NoteLabel(NoteLabel::Tone::Warning)) {
    m_clusterView->setDescription(
        tr("One cluster growing"),
        tr("A cluster starts from one site of an endless chain, and each site that joins tries its own bonds. Each dot is a site, and later ones lie higher. A long bond starts a new clump far away."));
    const QString help = tr(
        "P is the share of clusters that reach n sites. At the threshold it falls as n^{−θ}, so P·n^θ stays level. A known slow correction is divided out.");
    m_levelView->setDescription(tr("Growth against the cut-off"), help);
    m_crossingView->setDescription(tr("Growth against C"), help);
    connect(m_crossingView, &PlotView::handleMoved, this, &GrowthPanel::controlMoved);
    connect(m_crossingView, &PlotView::activated, this,
            [this](double cutOff) { emit sizeToggled(static_cast<Size>(cutOff)); });
    m_comparison->setObjectName("bothMethods");
    m_weakness->setObjectName("growthWeakness");

    auto* again = new QPushButton(tr("Grow another"));
    again->setObjectName("growAnother");
    explain(again, again->text(), tr("Grows other clusters for the picture, at the present C."));
    connect(again, &QPushButton::clicked, this, [this] {
        ++m_round;
        startComputing();
    });
    // The first sites come one by one and later ones faster, so that the largest picture takes four seconds.
    constexpr std::chrono::milliseconds frame(60);
    constexpr std::size_t sitesPerExtraSite = 24;
    m_animation.setInterval(frame);
    connect(&m_animation, &QTimer::timeout, this,
            [this] { showSites(m_shown + 1 + m_shown / sitesPerExtraSite); });

    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(4, 0, 4, 0);
    auto* notes = new QVBoxLayout;
    notes->addWidget(m_comparison);
    notes->addWidget(m_weakness);
    bar->addLayout(notes, 1);
    bar->addWidget(again);
    auto* plots = new QHBoxLayout;
    plots->addWidget(m_levelView, 1);
    plots->addWidget(m_crossingView, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(bar);
    layout->addWidget(m_clusterView, 2);
    layout->addLayout(plots, 3);
    showSites(0);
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
    m_cluster = cluster;
    m_clusterView->resetView();
    m_animation.start();
    showSites(isVisible() ? 1 : cluster.sites.size());
}

void GrowthPanel::showSites(std::size_t count) {
    m_shown = std::min(count, m_cluster.sites.size());
    if (m_shown == m_cluster.sites.size())
        m_animation.stop();
    m_clusterView->setPlot(grownClusterPlot(m_cluster, m_shown));
}

void GrowthPanel::setResults(const Curves& curves, const Estimates& estimates,
                             const std::vector<Size>& excludedSizes) {
    if (curves.sizes.empty()) {
        m_levelView->resetView();
        m_crossingView->resetView();
    }
    const ScalingTraits traits = traitsOf(curves.parameters);
    const bool weak = !traits.weakMethod.isEmpty() && traits.noTransition.isEmpty();
    m_weakness->setNote(
        weak ? tr("Growth is weak so close to σ = 1. The crossings, on the Curves tab, do better here.")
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
    if (m_growth.critical)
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
