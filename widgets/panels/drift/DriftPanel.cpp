#include "widgets/panels/drift/DriftPanel.h"

#include "engine/model/DisplayLocale.h"
#include "widgets/panels/drift/DriftPlot.h"
#include "widgets/plot/PlotView.h"
#include "widgets/theme/Described.h"
#include "widgets/traces/PinOverlay.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>

namespace lrperc {

DriftPanel::DriftPanel(QWidget* parent)
    : QWidget(parent), m_view(new PlotView("drift", this)), m_switchGrid(new QGridLayout) {
    m_view->setDescription(
        tr("Crossings against size"),
        tr("Crossings of small sizes miss the threshold, and drift towards it as the sizes grow. The band is the error of the threshold, which covers the drift that is left."));
    connect(m_view, &PlotView::activated, this,
            [this](double size) { emit sizeToggled(static_cast<Size>(size)); });
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(4, 0, 4, 2);
    bar->addWidget(new QLabel(tr("Sizes used:"), this));
    bar->addLayout(m_switchGrid);
    bar->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_view, 1);
    layout->addLayout(bar);
    clear();
}

void DriftPanel::setEstimates(const Parameters& parameters, const Estimates& estimates) {
    const Parameters before = std::exchange(m_parameters, parameters);
    if (parameters.model != before.model || parameters.sigma != before.sigma ||
        parameters.extra != before.extra)
        m_view->resetView();
    m_estimates = estimates;
    refresh();
    if (parameters.sizes != before.sizes)
        makeSwitches();
}

void DriftPanel::clear() {
    m_estimates = {};
    refresh();
}

void DriftPanel::refresh() {
    Plot plot = driftPlot(m_parameters, m_estimates);
    addPinnedDrift(plot, m_parameters, m_pins);
    m_view->setPlot(std::move(plot));
}

void DriftPanel::setPins(const ShownPins& pins) {
    m_pins = pins;
    refresh();
}

void DriftPanel::setExcludedSizes(const std::vector<Size>& sizes) {
    m_excluded = sizes;
    for (qsizetype i = 0; i < m_switches.size(); ++i)
        m_switches[i]->setChecked(std::ranges::count(m_excluded, m_parameters.sizes[i]) == 0);
}

QList<const Figure*> DriftPanel::figures() const {
    return {m_view};
}

void DriftPanel::makeSwitches() {
    qDeleteAll(std::exchange(m_switches, {}));
    QWidget* previous = m_view;
    for (const Size size : m_parameters.sizes) {
        auto* box = new QCheckBox(displayLocale().toString(size), this);
        described(
            box, QString("size%1").arg(size), tr("Use size %1").arg(box->text()),
            tr("Switch off to leave this size out of every estimate. Small sizes carry the largest corrections."));
        connect(box, &QCheckBox::clicked, this, [this, size] { emit sizeToggled(size); });
        const auto [row, column] = std::div(static_cast<int>(m_switches.size()), 6);
        m_switchGrid->addWidget(box, row, column);
        setTabOrder(std::exchange(previous, box), box);
        m_switches.append(box);
    }
    setExcludedSizes(m_excluded);
}

} // namespace lrperc
