#include "widgets/panels/largest/LargestPanel.h"

#include "engine/experiment/Overview.h"
#include "widgets/panels/largest/LargestPlot.h"
#include "widgets/plot/PlotView.h"
#include "widgets/traces/PinOverlay.h"

#include <QVBoxLayout>
#include <utility>

namespace lrperc {

LargestPanel::LargestPanel(QWidget* parent)
    : OnDemandPanel(parent), m_view(new PlotView("largest-cluster", this)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_view);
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
    if (isNeeded())
        refresh();
}

bool LargestPanel::hasShare() const {
    return !m_curves.parameters.sizes.empty() && largestShareColumn(m_curves.parameters.model);
}

bool LargestPanel::isComputing() const {
    return hasShare() && (m_progress != Progress::Complete || m_staircase.steps.empty());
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
    emit nothingWanted();
}

void LargestPanel::refresh() {
    Plot plot = largestPlot(m_curves, m_staircase, m_estimates);
    addPinnedThresholds(plot, m_curves.parameters.model, m_pins);
    if (m_lacksSizes && plot.notice.isEmpty())
        plot.notice =
            tr("Sizes of more than a million sites would take too long here, so smaller ones are shown.");
    m_view->setPlot(std::move(plot));
}

void LargestPanel::placeMarker() {
    m_view->setHandle(m_pictured.control);
    m_view->setHandleShare(
        m_staircase.steps.empty() ? std::nullopt : std::optional(m_staircase.shareAt(m_pictured.control)));
}

} // namespace lrperc
