#include "widgets/panels/curves/CurvesPanel.h"

#include "widgets/controls/Buttons.h"
#include "widgets/controls/ValueField.h"
#include "widgets/plot/PlotView.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"
#include "widgets/traces/CurvePlot.h"
#include "widgets/traces/Traces.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QSlider>
#include <cmath>

namespace lrperc {

CurvesPanel::CurvesPanel(QWidget* parent)
    : QWidget(parent), m_susceptibility(new PlotView("susceptibility", this)),
      m_ratio(new PlotView("ratio", this)), m_powerLabel(new QLabel(this)),
      m_powerChoice(new QComboBox(this)), m_freePower(new NumberBox(this)),
      m_powerSlider(new QSlider(Qt::Horizontal, this)), m_logarithmic(new QCheckBox(tr("Log scale"), this)),
      m_plots(rowOf({{m_susceptibility, 1}, {m_ratio, 1}})), m_toolbar(makeToolbar()) {
    m_curves.parameters = defaultParameters(Model::Chain);
    setLayout(columnOf({{m_plots, 1}, m_toolbar}, noMargins(4)));
    connectView(m_susceptibility, m_ratio);
    connectView(m_ratio, m_susceptibility);
    nameSymbols();
    showControls();
    refresh();
}

QBoxLayout* CurvesPanel::makeToolbar() {
    m_powerChoice->addItems({"", "", ""});
    m_powerChoice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_powerLabel->setBuddy(m_powerChoice);
    m_freePower->setRange(-4, 4);
    m_freePower->setDecimals(3);
    m_freePower->setSingleStep(0.01);
    described(
        m_freePower, "freePower", tr("Free power"),
        tr("The susceptibility is multiplied by the size to this power. Only near the right one do all curves cross in one point."));
    described(m_powerSlider, "freePowerSlider", m_freePower->accessibleName(),
              m_freePower->accessibleDescription());
    described(m_logarithmic, "logScale", m_logarithmic->text(),
              tr("A logarithmic axis shows the whole rise of the susceptibility, which spans decades."));
    QPushButton* refine = makeButton(
        this, "refine", tr("Refine here"),
        tr("Runs again with all grid points inside the visible range. Zoom in on the crossing first."),
        &CurvesPanel::requestRefinement);
    QPushButton* reset = makeButton(this, "resetView", tr("Reset view"),
                                    tr("Undoes zoom and pan in both plots."), &CurvesPanel::resetView);

    connect(m_powerChoice, &QComboBox::activated, this, [this](int index) {
        setPowerChoice(static_cast<PowerChoice>(index), traitsOf(m_curves.parameters).power);
    });
    connect(m_freePower, &QDoubleSpinBox::valueChanged, this,
            [this](double value) { setPowerChoice(PowerChoice::Free, value); });
    connect(m_powerSlider, &QSlider::valueChanged, this,
            [this](int hundredths) { setPowerChoice(PowerChoice::Free, -hundredths / 100.0); });
    m_buttons = {refine, reset};
    connect(m_logarithmic, &QCheckBox::toggled, this, &CurvesPanel::refresh);
    QBoxLayout* scale =
        rowOf({m_powerLabel, m_powerChoice, {m_powerSlider, 1}, m_freePower, m_logarithmic, spareRoom});
    return rowOf({{scale, 1}, rowOf({spareRoom, refine, reset})}, {QMargins(4, 0, 4, 2), 6});
}

void CurvesPanel::setStacked(bool stacked) {
    for (QBoxLayout* parts : {m_plots, m_toolbar})
        parts->setDirection(stacked ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
}

void CurvesPanel::setHiddenParts(const HiddenParts& hidden) {
    m_hidden = hidden;
    showControls();
}

void CurvesPanel::showControls() {
    const bool offered = !m_hidden.hides("power");
    const bool free = powerChoice() == PowerChoice::Free;
    m_powerLabel->setVisible(offered);
    // The list would name the power that the student is to find with the slider.
    m_powerChoice->setVisible(offered && !(free && m_hidden.controls));
    m_powerSlider->setVisible(offered && free);
    m_freePower->setVisible(offered && free);
    m_logarithmic->setHidden(m_hidden.hides("log-scale"));
    for (QWidget* button : std::as_const(m_buttons))
        button->setHidden(m_hidden.hides());
}

void CurvesPanel::connectView(PlotView* source, PlotView* other) {
    connect(source, &PlotView::handleMoved, this, [this](double value) {
        value = std::clamp(value, 0.0, maxControlOf(m_curves.parameters));
        setControl(value);
        emit controlMoved(value);
    });
    connect(source, &PlotView::activated, this,
            [this](double size) { emit sizeToggled(static_cast<Size>(size)); });
    connect(source, &PlotView::viewChanged, this, [this, source, other] {
        if (other->chosenXRange() != source->chosenXRange())
            other->setRanges(source->chosenXRange(), {});
        refresh();
    });
}

void CurvesPanel::nameSymbols() {
    const System& system = systemOf(m_curves.parameters.model);
    const Symbols symbols = symbolsOf(m_curves.parameters);
    const QString opposite = u'+' + symbols.power.mid(1);
    m_powerLabel->setText(tr("Power of %1").arg(symbols.size));
    m_powerChoice->setItemText(0, symbols.power);
    m_powerChoice->setItemText(1, system.literature(m_curves.parameters).printsOppositePower
                                      ? tr("%1 (as printed)").arg(opposite)
                                      : opposite);
    m_powerChoice->setItemText(2, tr("free"));
    // The slider runs from the plain susceptibility to beyond the power at which the curves cross.
    const QSignalBlocker blocker(m_powerSlider);
    m_powerSlider->setMaximum(traitsOf(m_curves.parameters).power < -1 ? 250 : 100);
    m_powerSlider->setValue(qRound(-100 * m_exactPower));
    described(
        m_powerChoice, "powerChoice", m_powerLabel->text(),
        tr("At the threshold %1 grows as a power of %2. Dividing that power out makes the curves cross; with the opposite sign they never meet.")
            .arg(symbols.susceptibility, symbols.size));
    const QString handle =
        u' ' +
        tr("Drag the red line, or press Left and Right, to change %1. Click a size in the legend to leave it out of the analysis.")
            .arg(symbols.control);
    m_susceptibility->setDescription(
        tr("Scaled %1 against %2").arg(symbols.susceptibility, symbols.control),
        tr("Scaled by the right power of the size, %1 is the same for all sizes at the threshold, so the curves cross there. Bands show one standard error and rings mark crossings.")
                .arg(symbols.susceptibility) +
            handle);
    m_ratio->setDescription(
        tr("%1 against %2").arg(markup::toPlain(symbols.ratio), symbols.control),
        tr("The ratio %1 needs no power of the size: for large sizes its curves cross at the threshold by themselves.")
                .arg(symbols.ratio) +
            handle);
}

void CurvesPanel::setCurves(const Curves& curves) {
    const Parameters before = std::exchange(m_curves, curves).parameters;
    const Parameters& now = curves.parameters;
    if (now != before)
        nameSymbols();
    if (!haveSameCouplings(now, before) || now.grid != before.grid) {
        m_estimates = {};
        resetView();
    } else {
        refresh();
    }
}

void CurvesPanel::setEstimates(const Estimates& estimates) {
    m_estimates = estimates;
    refresh();
}

void CurvesPanel::clear() {
    m_curves.sizes.clear();
    setEstimates({});
}

void CurvesPanel::setExcludedSizes(const std::vector<Size>& sizes) {
    m_excluded = sizes;
    refresh();
}

void CurvesPanel::setPins(const ShownPins& pins) {
    m_pins = pins;
    refresh();
}

void CurvesPanel::setControl(double value) {
    m_susceptibility->setHandle(value);
    m_ratio->setHandle(value);
}

void CurvesPanel::setPowerChoice(PowerChoice choice, double freePower) {
    const QSignalBlocker blocker(m_freePower);
    const QSignalBlocker sliderBlocker(m_powerSlider);
    m_powerChoice->setCurrentIndex(static_cast<int>(choice));
    m_exactPower = freePower;
    m_freePower->setValue(freePower);
    m_powerSlider->setValue(qRound(-100 * freePower));
    showControls();
    m_susceptibility->setRanges(m_susceptibility->chosenXRange(), {});
    refresh();
    emit powerChanged();
}

void CurvesPanel::showPower(std::optional<double> chosen, const Parameters& parameters) {
    if (chosen == power(parameters))
        return;
    const QSignalBlocker blocker(this);
    const double usual = traitsOf(parameters).power;
    setPowerChoice(!chosen            ? PowerChoice::Default
                   : chosen == -usual ? PowerChoice::Opposite
                                      : PowerChoice::Free,
                   chosen.value_or(usual));
}

PowerChoice CurvesPanel::powerChoice() const {
    return static_cast<PowerChoice>(m_powerChoice->currentIndex());
}

std::optional<double> CurvesPanel::power(const Parameters& parameters) const {
    if (powerChoice() == PowerChoice::Default)
        return {};
    return powerChoice() == PowerChoice::Free ? m_exactPower : -traitsOf(parameters).power;
}

void CurvesPanel::setLogarithmic(bool logarithmic) {
    m_logarithmic->setChecked(logarithmic);
}

bool CurvesPanel::isLogarithmic() const {
    return m_logarithmic->isChecked();
}

void CurvesPanel::showOnly(std::optional<Observable> observable) {
    m_susceptibility->setVisible(observable != Observable::Ratio);
    m_ratio->setVisible(observable != Observable::Susceptibility);
}

void CurvesPanel::resetView() {
    m_susceptibility->resetView();
    m_ratio->resetView();
    refresh();
}

PlotView* CurvesPanel::view(Observable observable) const {
    return observable == Observable::Ratio ? m_ratio : m_susceptibility;
}

QList<const Figure*> CurvesPanel::figures() const {
    return {m_susceptibility, m_ratio};
}

void CurvesPanel::requestRefinement() {
    // The ends are rounded outwards to a hundredth of the range, so that the new window reads well.
    const Interval visible = m_susceptibility->xRange();
    const double unit = std::pow(10, std::ceil(std::log10(100 / visible.length())));
    const double min = std::max(0.0, std::floor(visible.min * unit + 1e-6) / unit);
    const double max =
        std::min(maxControlOf(m_curves.parameters), std::ceil(visible.max * unit - 1e-6) / unit);
    if (min < max)
        emit refineRequested(min, max);
    else
        resetView();
}

void CurvesPanel::setPlainTitles(bool plain) {
    m_plainTitles = plain;
    refresh();
}

void CurvesPanel::refresh() {
    const auto powerOf = [this](const Parameters& parameters) {
        return power(parameters).value_or(traitsOf(parameters).power);
    };
    const double shown = powerOf(m_curves.parameters);
    // Until the analysis has caught up with a new power, its crossings belong to other curves.
    const Estimates estimates = m_estimates.power == shown ? m_estimates : Estimates();
    for (const Observable observable : {Observable::Susceptibility, Observable::Ratio}) {
        const CurvePlotOptions options{.observable = observable,
                                       .power = shown,
                                       .logarithmic =
                                           observable == Observable::Susceptibility && isLogarithmic(),
                                       .excludedSizes = m_excluded,
                                       .visible = m_susceptibility->chosenXRange(),
                                       .plainTitle = m_plainTitles};
        Plot plot = curvePlot(m_curves, estimates, options);
        addPinnedCurves(plot, m_curves.parameters, m_pins, options, powerOf);
        view(observable)->setPlot(std::move(plot));
    }
}

} // namespace lrperc
