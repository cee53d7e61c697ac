#include "widgets/panels/collapse/CollapsePanel.h"

#include "widgets/controls/AdviceButtons.h"
#include "widgets/controls/Buttons.h"
#include "widgets/panels/collapse/CollapsePlot.h"
#include "widgets/plot/Labels.h"
#include "widgets/plot/PlotView.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"
#include "widgets/traces/Traces.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <cmath>

namespace lrperc {
namespace {

/// Scrolls when the panel is low, and is always as wide as what it holds.
class ControlColumn : public QScrollArea {
public:
    using QScrollArea::QScrollArea;

    QSize sizeHint() const override { return minimumSizeHint(); }
    QSize minimumSizeHint() const override {
        const int content = std::max(widget()->minimumSizeHint().width(), 12 * fontMetrics().height());
        return {content + verticalScrollBar()->sizeHint().width(), 100};
    }
};

} // namespace

CollapsePanel::CollapsePanel(QWidget* parent)
    : QWidget(parent), m_study(defaultParameters(Model::Chain)), m_view(new PlotView("collapse", this)),
      m_susceptibility(new SymbolButton(this)), m_ratio(new SymbolButton(this)),
      m_critical(new ValueSlider("critical", this)), m_inverseNu(new ValueSlider("inverseNu", this)),
      m_power(new ValueSlider("power", this)), m_fitResult(new QLabel(this)),
      m_advice(new AdviceButtons("collapse-", this)), m_factorNote(new QLabel(this)) {
    m_view->setDescription(
        tr("Data collapse"),
        tr("Near the threshold all sizes follow one curve, once both axes are scaled by the right powers of the size. The mismatch is the typical relative gap between the curves."));
    auto* column = new ControlColumn(this);
    column->setFrameShape(QFrame::NoFrame);
    column->setFocusPolicy(Qt::NoFocus);
    column->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    column->setWidgetResizable(true);
    column->setWidget(widgetWith(makeControls()));
    setLayout(rowOf({{m_view, 1}, column}, noMargins()));
    nameSymbols();
    resetLocks();
    setEstimates(m_study, {});
    clear();
}

QLayout* CollapsePanel::makeControls() {
    m_susceptibility->setChecked(true);
    m_fit = makeButton(this, "fit", tr("Fit"),
                       tr("Moves the sliders that are not locked to the values with the smallest mismatch."),
                       [this] {
                           if (m_fitting)
                               return;
                           setFitting(true);
                           emit fitRequested();
                       });
    QPushButton* follow = makeButton(this, "useEstimates", tr("Use estimates"),
                                     tr("Lets the sliders follow the estimates from the crossings again."),
                                     &CollapsePanel::useEstimates);
    m_fitResult->setObjectName("fitResult");
    m_factorNote->setObjectName("factorNote");
    for (QLabel* label : {m_fitResult, m_factorNote}) {
        label->setWordWrap(true);
        label->setTextFormat(Qt::RichText);
        label->setAlignment(Qt::AlignTop);
    }

    connect(m_ratio, &QRadioButton::toggled, this, [this] {
        m_power->setEnabled(observable() == Observable::Susceptibility);
        setFitting(false);
        m_view->resetView();
        emit parametersChanged();
    });

    auto* grid = new QGridLayout;
    grid->setContentsMargins(4, 4, 4, 4);
    grid->setVerticalSpacing(3);
    grid->addWidget(new QLabel(tr("Quantity"), this), 0, 0);
    grid->addLayout(rowOf({m_susceptibility, m_ratio}), 0, 1);
    int row = 1;
    for (ValueSlider* slider : {m_critical, m_inverseNu, m_power}) {
        slider->addTo(*grid, std::exchange(row, row + 2));
        connect(slider, &ValueSlider::edited, this, [this, slider] {
            m_moved.insert(slider);
            announceChange();
        });
        connect(slider, &ValueSlider::lockToggled, this, [this] { setFitting(false); });
    }
    grid->addWidget(m_fit, row, 0);
    grid->addWidget(follow, row, 1);
    grid->addWidget(m_fitResult, row + 1, 0, 1, 2);
    grid->addWidget(m_advice, row + 2, 0, 1, 2);
    grid->setRowStretch(row + 3, 1);
    grid->addWidget(m_factorNote, row + 4, 0, 1, 2);
    return grid;
}

void CollapsePanel::nameSymbols() {
    const System& system = systemOf(m_study.model);
    const Symbols symbols = system.symbols();
    m_susceptibility->setSymbol(symbols.susceptibility);
    m_ratio->setSymbol(symbols.ratio);
    const QString help = tr("The quantity whose curves are collapsed.");
    described(m_susceptibility, "collapseSusceptibility", symbols.susceptibility, help);
    described(m_ratio, "collapseRatio", symbols.ratio, help);
    const auto label = [](const QString& symbol, std::optional<double> exact) {
        return exact ? tr("%1 (exact: %2)").arg(symbol, numberLabel(*exact)) : symbol;
    };
    m_critical->setDescription(
        label(criticalSymbol(symbols), system.exactValues().critical),
        tr("The threshold. A wrong value shifts the curves sideways against each other."));
    m_inverseNu->setDescription(
        label("1/ν", system.exactValues().inverseNu),
        tr("The transition narrows as the size to the power −1/ν. A wrong value gives the curves different slopes."));
    m_power->setDescription(
        tr("Power of %1").arg(symbols.size),
        tr("The power of the size on the vertical axis. A wrong value shifts the curves up and down against each other."));
}

void CollapsePanel::setEstimates(const Parameters& study, const Estimates& estimates) {
    const Parameters before = std::exchange(m_study, study);
    m_estimates = estimates;
    if (study.model != before.model)
        nameSymbols();
    if (!haveSameCouplings(study, before)) {
        m_moved.clear();
        setFitting(false);
        m_view->resetView();
    }
    const double power = traitsOf(study).power;
    const Interval window = padded({study.grid.min, study.grid.max}, 0);
    const int decimals = std::clamp(4 - static_cast<int>(std::ceil(std::log10(window.length()))), 5, 10);
    m_critical->setRanges(window, {0, maxControlOf(study)}, decimals);
    m_inverseNu->setRanges({0, 1}, {0, 4}, 3);
    m_power->setRanges({power - 0.5, power + 0.5}, {-5, 5}, 3);
    followEstimates();
}

void CollapsePanel::followEstimates() {
    // Without estimates, the sliders start from neutral values.
    const Estimate middle{(m_study.grid.min + m_study.grid.max) / 2, 0};
    for (const auto& [slider, value] :
         {std::pair(m_critical, m_estimates.critical.value_or(middle).value),
          std::pair(m_inverseNu, m_estimates.inverseNu.value_or(Estimate{0.5, 0}).value),
          std::pair(m_power, traitsOf(m_study).power)})
        if (!m_moved.contains(slider))
            slider->setValue(value);
}

void CollapsePanel::setCollapse(const Collapse& collapse) {
    m_view->setPlot(collapsePlot(m_study, collapse, parameters(), observable()));
    m_fit->setEnabled(!m_view->isFigureEmpty());
    const Symbols symbols = systemOf(m_study.model).symbols();
    QStringList notes;
    for (const QString& factor : {QString("%1/%2"), QString("%2/%1")})
        if (const QString text = factor.arg(symbols.control, criticalSymbol(symbols));
            (collapse.xTitle + collapse.yTitle).contains(u'(' + text + u')'))
            notes
                << tr("The factor %1 is 1 at the threshold, so it changes no exponent. It keeps the curves together further from the threshold.")
                       .arg(text);
    m_factorNote->setText(markup::toHtml(notes.join(u'\n')));
}

void CollapsePanel::setFit(const CollapseFit& fit) {
    // The user has moved on, and a late answer must not pull the sliders away.
    if (!m_fitting)
        return;
    setFitting(false);
    if (!fit.best) {
        m_fitResult->setText(markup::toHtml(fit.message));
        m_advice->setAdvice(fit.advice);
        return;
    }
    const CollapseParameters& best = *fit.best;
    const QStringList lines = describeFit(fit);
    if (!best.locked.critical)
        takeOver(m_critical, best.critical);
    if (!best.locked.inverseNu)
        takeOver(m_inverseNu, best.inverseNu);
    if (!best.locked.power && observable() == Observable::Susceptibility)
        takeOver(m_power, best.power);
    announceChange();
    m_fitResult->setToolTip(markup::toHtml(tr("The errors cover the noise and the drift with size.")));
    m_fitResult->setText(markup::toHtml(lines.join(u'\n')));
}

QStringList CollapsePanel::describeFit(const CollapseFit& fit) const {
    const CollapseParameters best = fit.best.value_or(CollapseParameters());
    const Symbols symbols = systemOf(m_study.model).symbols();
    const QString critical = criticalSymbol(symbols);
    QStringList values;
    QStringList remarks;
    if (!best.locked.critical)
        values << equation(critical, {best.critical, fit.errors.critical});
    if (m_estimates.critical && (!best.locked.critical || m_moved.contains(m_critical)))
        remarks << (best.locked.critical
                        ? tr("The fit used your value of the threshold. The study's result is %1.")
                        : tr("The fitted threshold is only a check. The study's result stays %1."))
                       .arg(equation(critical, *m_estimates.critical));
    if (!best.locked.inverseNu)
        values << equation("1/ν", {best.inverseNu, fit.errors.inverseNu});
    if (!best.locked.power && observable() == Observable::Susceptibility) {
        values << equation(tr("Power of %1").arg(symbols.size), {best.power, fit.errors.power});
        remarks << tr("The power was fitted too. It was %1 before, and “%3” brings back %2.")
                       .arg(numberLabel(m_power->value(), 3), numberLabel(traitsOf(m_study).power, 3),
                            tr("Use estimates"));
    }
    return values + remarks;
}

void CollapsePanel::clear() {
    setFitting(false);
    setCollapse({});
}

Observable CollapsePanel::observable() const {
    return m_ratio->isChecked() ? Observable::Ratio : Observable::Susceptibility;
}

void CollapsePanel::setObservable(Observable observable) {
    (observable == Observable::Ratio ? m_ratio : m_susceptibility)->setChecked(true);
}

CollapseParameters CollapsePanel::parameters() const {
    return {m_critical->value(), m_inverseNu->value(), m_power->value()};
}

void CollapsePanel::setParameters(const CollapseParameters& parameters) {
    takeOver(m_critical, parameters.critical);
    takeOver(m_inverseNu, parameters.inverseNu);
    takeOver(m_power, parameters.power);
    announceChange();
}

CollapseParameters CollapsePanel::fitStart() const {
    CollapseParameters start = parameters();
    start.locked = {m_critical->isLocked(), m_inverseNu->isLocked(), m_power->isLocked()};
    return start;
}

void CollapsePanel::resetLocks() {
    m_critical->setLocked(true);
    m_inverseNu->setLocked(false);
    m_power->setLocked(true);
}

void CollapsePanel::useEstimates() {
    m_moved.clear();
    followEstimates();
    announceChange();
}

QList<const Figure*> CollapsePanel::figures() const {
    return {m_view};
}

void CollapsePanel::takeOver(ValueSlider* slider, double value) {
    slider->setValue(value);
    m_moved.insert(slider);
}

void CollapsePanel::announceChange() {
    setFitting(false);
    emit parametersChanged();
}

void CollapsePanel::setFitting(bool fitting) {
    m_fitting = fitting;
    m_advice->setAdvice({});
    m_fitResult->setToolTip({});
    m_fitResult->setText(fitting ? tr("Fitting…") : tr("The fit moves only what is not locked."));
}

} // namespace lrperc
