#include "widgets/panels/histograms/HistogramPanel.h"

#include "engine/picture/PairSampler.h"
#include "widgets/panels/histograms/DistributionCharts.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QTimer>
#include <algorithm>
#include <utility>

namespace lrperc {

HistogramPanel::HistogramPanel(QWidget* parent)
    : OnDemandPanel(parent), m_clusterChart(new LogChart("cluster-sizes", this)),
      m_bondChart(new LogChart("bond-lengths", this)), m_refresh(new QTimer(this)) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(m_clusterChart, 1);
    row->addWidget(m_bondChart, 1);
    // The display sets the pace, however fast averages arrive.
    m_refresh->setSingleShot(true);
    m_refresh->setInterval(50);
    connect(m_refresh, &QTimer::timeout, this, &HistogramPanel::refreshInTurn);
}

void HistogramPanel::setSource(const PictureSource& source) {
    m_wanted.source = source;
    ask();
}

void HistogramPanel::setSystemSize(Size size) {
    m_wanted.size = size;
    ask();
}

void HistogramPanel::setControl(double control) {
    m_wanted.control = control;
    ask();
}

Specimen HistogramPanel::request() const {
    const Size most = m_wanted.source.sizes().maxAveraged;
    return {m_wanted.source, std::clamp<Size>(m_wanted.size, 2, most), m_wanted.control};
}

bool HistogramPanel::isSettled() const {
    return m_distributions.complete && m_distributions.specimen == request() && !m_refresh->isActive();
}

QList<Figure*> HistogramPanel::figures() const {
    return {m_clusterChart, m_bondChart};
}

void HistogramPanel::ask() {
    const Specimen specimen = request();
    if (specimen == m_asked)
        return;
    // Hidden charts are not kept up, so they must not be exported as if they were.
    if (!specimen.sameSystem(m_distributions.specimen) ||
        (!isNeeded() && specimen != m_distributions.specimen)) {
        const bool hadData = m_distributions.realizations > 0;
        m_distributions = {specimen, 0, false, {}, {}};
        if (hadData)
            refresh();
    }
    if (isNeeded()) {
        m_asked = specimen;
        emit distributionsWanted(specimen);
    }
}

void HistogramPanel::showDistributions(const Distributions& distributions) {
    if (!distributions.specimen.sameSystem(request()))
        return;
    m_distributions = distributions;
    m_chartsDue = 2;
    if (!m_refresh->isActive())
        m_refresh->start();
}

void HistogramPanel::refreshChart(bool bonds) {
    if (m_distributions.specimen.size == 0)
        return;
    if (bonds)
        m_bondChart->setContent(bondLengthChart(m_distributions));
    else
        m_clusterChart->setContent(clusterSizeChart(m_distributions));
    m_bondChart->setHidden(!PairClasses(m_distributions.specimen.source, 2).geometry().isLongRange());
}

void HistogramPanel::refreshInTurn() {
    refreshChart(std::exchange(m_bondsNext, !m_bondsNext));
    if (--m_chartsDue > 0)
        m_refresh->start();
}

void HistogramPanel::refresh() {
    refreshChart(false);
    refreshChart(true);
}

void HistogramPanel::startComputing() {
    if (!isSettled())
        ask();
    refresh();
}

void HistogramPanel::stopComputing() {
    m_asked = {};
    emit nothingWanted();
}

void HistogramPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::LanguageChange)
        refresh();
    OnDemandPanel::changeEvent(event);
}

} // namespace lrperc
