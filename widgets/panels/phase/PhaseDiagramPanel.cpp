#include "widgets/panels/phase/PhaseDiagramPanel.h"

#include "widgets/panels/phase/ComparisonTable.h"
#include "widgets/plot/PlotView.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"
#include "widgets/theme/Theme.h"

#include <QCheckBox>
#include <QComboBox>

namespace lrperc {

PhaseDiagramPanel::PhaseDiagramPanel(QWidget* parent)
    : QWidget(parent), m_views{new PlotView("phase-threshold", this), new PlotView("phase-eta", this),
                               new PlotView("phase-delta-eta", this), new PlotView("phase-inverse-nu", this)},
      m_table(new ComparisonTable(this)), m_controls(rowOf({})),
      m_published(new QCheckBox(tr("Published values"), this)), m_part(new QComboBox(this)),
      m_upper(new QWidget(this)), m_lower(new QWidget(this)),
      m_dimensions(new PlotView("phase-dimensions", this)) {
    m_dimensions->setDescription(
        tr("%1 against %2").arg("1/(dν)", "σ/d"),
        tr("The paper expects the exponents in d dimensions to depend on σ/d alone. Scan the chain and the plane to compare them."));
    for (PlotView* plot : m_views)
        connect(plot, &PlotView::activated, this, &PhaseDiagramPanel::sigmaChosen);
    connect(m_table, &ComparisonTable::sigmaChosen, this, &PhaseDiagramPanel::sigmaChosen);
    m_published->setChecked(true);
    described(m_published, "published", m_published->text(),
              tr("Table I of the paper. It is shown for comparison and enters no estimate."));
    m_part->addItems({tr("All plots"), tr("Threshold"), tr("Exponent η"), tr("Exponent 1/ν"), tr("Table"),
                      tr("Chain and plane")});
    described(m_part, "part", tr("Part shown"), tr("Shows everything, or enlarges one part."));
    connect(m_published, &QCheckBox::toggled, this, &PhaseDiagramPanel::refresh);
    connect(m_part, &QComboBox::currentIndexChanged, this, &PhaseDiagramPanel::arrange);
    connect(&Theme::instance(), &Theme::changed, this, &PhaseDiagramPanel::refresh);

    QBoxLayout* bar = rowOf({{m_controls, 1}, spareRoom, m_published, m_part}, {QMargins(4, 2, 4, 0), 8});
    m_upper->setLayout(rowOf({{view(PhaseQuantity::Critical), 9},
                              {view(PhaseQuantity::Eta), 5},
                              {view(PhaseQuantity::DeltaEta), 5}},
                             noMargins(4)));
    m_lower->setLayout(rowOf({{view(PhaseQuantity::InverseNu), 1}, m_table}, noMargins(4)));
    setLayout(columnOf({bar, {m_upper, 5}, {m_lower, 6}, {m_dimensions, 1}}, noMargins(4)));
    nameSymbols();
    refresh();
}

void PhaseDiagramPanel::nameSymbols() {
    const Literature known = systemOf(m_shared.model).literature(m_shared);
    const auto describe = [&](PhaseQuantity quantity, const QString& help, const QString& theoryHelp = {}) {
        view(quantity)->setDescription(
            tr("%1 against %2").arg(markup::toPlain(phaseSymbol(m_shared.model, quantity)), "σ"),
            theoryHelp.isEmpty() ? help : help + u' ' + theoryHelp);
    };
    describe(PhaseQuantity::Critical,
             tr("The threshold rises with σ, as long bonds become rarer.") + u' ' +
                 tr("The boundary joins the thresholds of the scan, and what they leave open is not shaded."),
             known.critical.help);
    describe(PhaseQuantity::Eta,
             tr("At the threshold, correlations fall off with distance as r^{%1−η}. Theory predicts η = %2.")
                 .arg(systemOf(m_shared.model).dimension() > 1 ? "" : "1", known.etaFormula));
    describe(PhaseQuantity::DeltaEta,
             tr("The measured η minus its prediction %1. It should be zero within its errors.")
                 .arg(known.etaFormula));
    describe(PhaseQuantity::InverseNu, tr("The transition narrows as the size to the power −1/ν."),
             known.inverseNu.help);
    arrange();
}

void PhaseDiagramPanel::setRows(const Parameters& shared, const std::vector<PhaseRow>& rows) {
    const Parameters before = std::exchange(m_shared, shared);
    if (shared != before)
        nameSymbols();
    if (shared.model != before.model)
        for (PlotView* plot : m_views)
            plot->resetView();
    m_rows.clear();
    for (const PhaseRow& row : rows)
        m_rows.insert(std::ranges::upper_bound(m_rows, row.sigma, {}, &PhaseRow::sigma), row);
    refresh();
}

void PhaseDiagramPanel::setDimensionScans(DimensionScans scans) {
    m_scans = std::move(scans);
    m_dimensions->setPlot(dimensionsPlot(m_scans, isPublishedVisible()));
}

void PhaseDiagramPanel::setPins(const ShownPins& pins) {
    m_pins = pins;
    refresh();
}

void PhaseDiagramPanel::setPresent(const std::vector<RunResult>& studies) {
    const auto drawn = [](const RunResult& study) {
        const Estimates& found = study.estimates;
        return std::tie(study.parameters, found.critical, found.eta, found.deltaEta, found.inverseNu);
    };
    if (std::ranges::equal(studies, m_present, std::equal_to(), drawn, drawn))
        return;
    m_present = studies;
    m_stale = true;
    if (isVisible())
        drawPlots();
}

void PhaseDiagramPanel::setPublishedVisible(bool visible) {
    m_published->setChecked(visible);
}

bool PhaseDiagramPanel::isPublishedVisible() const {
    return m_published->isChecked();
}

void PhaseDiagramPanel::showPart(Part part) {
    m_part->setCurrentIndex(static_cast<int>(part));
}

PhaseDiagramPanel::Part PhaseDiagramPanel::part() const {
    return static_cast<Part>(m_part->currentIndex());
}

void PhaseDiagramPanel::addControl(QWidget* control) {
    m_controls->addWidget(control);
}

PlotView* PhaseDiagramPanel::view(PhaseQuantity quantity) const {
    return m_views.at(static_cast<std::size_t>(quantity));
}

QList<const Figure*> PhaseDiagramPanel::figures() const {
    catchUp();
    if (part() == Part::Dimensions)
        return {m_dimensions};
    return {m_views.begin(), m_views.end()};
}

FigureData PhaseDiagramPanel::comparison() const {
    return comparisonData(m_shared, m_rows, isPublishedVisible());
}

void PhaseDiagramPanel::catchUp() const {
    if (m_stale)
        drawPlots();
}

void PhaseDiagramPanel::drawPlots() const {
    m_stale = false;
    for (std::size_t i = 0; i < m_views.size(); ++i) {
        const auto quantity = static_cast<PhaseQuantity>(i);
        Plot plot = phasePlot(m_shared, m_rows, quantity, isPublishedVisible());
        addPresentPhases(plot, m_shared.model, m_present, quantity);
        addPinnedPhases(plot, m_shared.model, m_pins, quantity);
        m_views[i]->setPlot(std::move(plot));
    }
}

void PhaseDiagramPanel::refresh() {
    drawPlots();
    m_dimensions->setPlot(dimensionsPlot(m_scans, isPublishedVisible()));
    m_table->setRows(m_shared, m_rows, isPublishedVisible());
}

void PhaseDiagramPanel::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    arrange();
}

void PhaseDiagramPanel::arrange() {
    const auto shown = [this](Part candidate) { return part() == Part::All || part() == candidate; };
    view(PhaseQuantity::Critical)->setVisible(shown(Part::Critical));
    view(PhaseQuantity::Eta)->setVisible(shown(Part::Eta));
    view(PhaseQuantity::DeltaEta)->setVisible(shown(Part::Eta));
    view(PhaseQuantity::InverseNu)->setVisible(shown(Part::InverseNu));
    m_table->setVisible(shown(Part::Table));
    m_table->setMaximumWidth(part() == Part::Table ? QWIDGETSIZE_MAX : std::max(160, width() * 11 / 20));
    m_dimensions->setVisible(part() == Part::Dimensions);
    m_published->setVisible(part() == Part::Dimensions ||
                            !systemOf(m_shared.model).literature(m_shared).table.empty());
    m_upper->setVisible(shown(Part::Critical) || shown(Part::Eta));
    m_lower->setVisible(shown(Part::InverseNu) || shown(Part::Table));
}

} // namespace lrperc
