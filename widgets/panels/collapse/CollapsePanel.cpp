#include "widgets/panels/collapse/CollapsePanel.h"

#include "engine/text/Format.h"
#include "widgets/controls/AdviceButtons.h"
#include "widgets/controls/Buttons.h"
#include "widgets/controls/ValueField.h"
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
#include <QSlider>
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

ValueSlider::ValueSlider(const QString& name, QWidget* parent)
    : QObject(parent), m_label(new QLabel(parent)), m_slider(new QSlider(Qt::Horizontal, parent)),
      m_box(new NumberBox(parent)) {
    setObjectName(name);
    m_slider->setRange(0, 1000);
    m_slider->setSingleStep(5);
    m_slider->setPageStep(50);
    connect(m_slider, &QSlider::valueChanged, this, [this](int position) {
        m_box->setValue(std::lerp(m_range.min, m_range.max, 1.0 * position / m_slider->maximum()));
    });
    connect(m_box, &QDoubleSpinBox::valueChanged, this, [this](double value) {
        m_value = value;
        placeSlider();
        emit edited();
    });
}

void ValueSlider::addTo(QGridLayout& grid, int row) {
    grid.addWidget(m_label, row, 0);
    grid.addWidget(m_box, row, 1);
    grid.addWidget(m_slider, row + 1, 0, 1, 2);
}

void ValueSlider::setDescription(const QString& label, const QString& help) {
    m_label->setText(markup::toHtml(label));
    described(m_slider, objectName() + "Slider", label, help);
    described(m_box, objectName() + "Box", label, help);
}

void ValueSlider::setRanges(const Interval& slider, const Interval& box, int decimals) {
    const QSignalBlocker blocker(m_box);
    m_range = slider;
    if (decimals != m_box->decimals() || box != Interval{m_box->minimum(), m_box->maximum()}) {
        m_box->setDecimals(decimals);
        m_box->setRange(box.min, box.max);
        m_box->setValue(m_value);
    }
    m_box->setSingleStep(std::pow(10, std::floor(std::log10(slider.length() / 50))));
    placeSlider();
}

void ValueSlider::setEnabled(bool enabled) {
    m_label->setEnabled(enabled);
    m_slider->setEnabled(enabled);
    m_box->setEnabled(enabled);
}

void ValueSlider::setValue(double value) {
    const QSignalBlocker blocker(m_box);
    m_value = value;
    // Live estimates must not overwrite a number that is being typed.
    if (!m_box->hasFocus() || m_box->cleanText() == m_box->textFromValue(m_box->value()))
        m_box->setValue(value);
    placeSlider();
}

void ValueSlider::placeSlider() {
    const QSignalBlocker blocker(m_slider);
    if (!m_slider->isSliderDown())
        m_slider->setValue(
            qRound(std::clamp((m_value - m_range.min) / m_range.length(), 0.0, 1.0) * m_slider->maximum()));
}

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
    setEstimates(m_study, {});
    clear();
}

QLayout* CollapsePanel::makeControls() {
    m_susceptibility->setChecked(true);
    m_fit = makeButton(
        this, "fit", tr("Fit"),
        tr("Moves every slider that is switched on, the power too, to the values with the smallest mismatch."),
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
        connect(slider, &ValueSlider::edited, this, &CollapsePanel::takeOver);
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
        m_following = true;
        setFitting(false);
        m_view->resetView();
    }
    const double power = traitsOf(study).power;
    const Interval window = padded({study.grid.min, study.grid.max}, 0);
    const int decimals = std::clamp(4 - static_cast<int>(std::ceil(std::log10(window.length()))), 5, 10);
    m_critical->setRanges(window, {0, maxControlOf(study)}, decimals);
    m_inverseNu->setRanges({0, 1}, {0, 4}, 3);
    m_power->setRanges({power - 0.5, power + 0.5}, {-5, 5}, 3);
    if (m_following)
        followEstimates();
}

void CollapsePanel::followEstimates() {
    // Without estimates, the sliders start from neutral values.
    const Estimate middle{(m_study.grid.min + m_study.grid.max) / 2, 0};
    moveSliders({m_estimates.critical.value_or(middle).value,
                 m_estimates.inverseNu.value_or(Estimate{0.5, 0}).value, traitsOf(m_study).power});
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
    const CollapseParameters best = *fit.best;
    const double powerBefore = m_power->value();
    setParameters(best);
    QStringList lines{
        equation(criticalSymbol(systemOf(m_study.model).symbols()), {best.critical, fit.errors.critical}),
        equation("1/ν", {best.inverseNu, fit.errors.inverseNu})};
    if (observable() == Observable::Susceptibility) {
        const QString name = tr("Power of %1").arg(systemOf(m_study.model).symbols().size);
        lines << equation(name, {best.power, fit.errors.power})
              << tr("The power was fitted too. It was %1 before, and “%3” brings back %2.")
                     .arg(numberLabel(powerBefore, 3), numberLabel(traitsOf(m_study).power, 3),
                          tr("Use estimates"));
    }
    const auto brief = [](double noise) { return formatNumber(noise, 1); };
    m_fitResult->setToolTip(markup::toHtml(
        tr("The errors cover the noise and the drift with size. The noise alone is %1 in the threshold and %2 in 1/ν.")
            .arg(brief(fit.noise.critical), brief(fit.noise.inverseNu))));
    m_fitResult->setText(markup::toHtml(lines.join(u'\n')));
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
    moveSliders(parameters);
    takeOver();
}

void CollapsePanel::useEstimates() {
    m_following = true;
    setFitting(false);
    followEstimates();
    emit parametersChanged();
}

QList<const Figure*> CollapsePanel::figures() const {
    return {m_view};
}

void CollapsePanel::moveSliders(const CollapseParameters& parameters) {
    m_critical->setValue(parameters.critical);
    m_inverseNu->setValue(parameters.inverseNu);
    m_power->setValue(parameters.power);
}

void CollapsePanel::takeOver() {
    m_following = false;
    setFitting(false);
    emit parametersChanged();
}

void CollapsePanel::setFitting(bool fitting) {
    m_fitting = fitting;
    m_advice->setAdvice({});
    m_fitResult->setToolTip({});
    m_fitResult->setText(fitting ? tr("Fitting…") : QString());
}

} // namespace lrperc
