#include "widgets/controls/PresenterBar.h"

#include "widgets/controls/AdviceButtons.h"
#include "widgets/controls/EstimatesView.h"
#include "widgets/controls/Labels.h"
#include "widgets/controls/NumberSlider.h"
#include "widgets/controls/ValueField.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Markup.h"

#include <QEvent>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace lrperc {

PresenterBar::PresenterBar(StudyEditor editor, QWidget* parent)
    : SliderForm(std::move(editor), "presenter-", parent), m_controlLabel(new QLabel),
      m_threshold(new QLabel), m_caption(new QLabel), m_regime(new QLabel), m_exponents(new QLabel),
      m_details(new QToolButton), m_advice(new AdviceButtons("presenter-")) {
    controlSlider()->field()->setWidthInDigits(6);
    m_caption->setTextFormat(Qt::PlainText);
    m_caption->hide();

    QList<BoxPart> parts;
    for (const auto& [spec, slider] : parameterSliders()) {
        slider->field()->setWidthInDigits(5);
        m_symbols << new QLabel(markup::toHtml(spec.symbol));
        parts << m_symbols.last() << BoxPart(slider, 1);
    }
    parts << m_controlLabel << BoxPart(controlSlider(), 1) << followButton() << spareRoom;
    m_study = widgetWith(rowOf(parts, noMargins(10)));
    m_study->setContentsMargins(10, 0, 0, 0);
    m_caption->setIndent(10);
    m_row = rowOf({{m_study, 1}, {m_caption, 1}}, noMargins(4));
    addRow("presenter", {}, widgetWith(m_row), true);

    m_threshold->setObjectName("presenter-threshold");
    m_regime->setObjectName("presenter-regime");
    m_regime->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_regime->setAlignment(Qt::AlignCenter);
    m_exponents->setObjectName("presenter-exponents");
    m_details->setText(tr("Exponents"));
    m_details->setCheckable(true);
    described(m_details, "presenter-details", m_details->text(), tr("Shows or hides the exponents."));
    m_results =
        widgetWith(rowOf({m_threshold, m_advice, {m_regime, 1}, m_exponents, m_details}, noMargins(10)));
    m_exponents->hide();
    connect(m_details, &QToolButton::toggled, m_exponents, &QWidget::setVisible);
    m_secondRow = rowOf({{m_results, 1}, spareRoom}, noMargins(10));
    addRow("results", {}, widgetWith(m_secondRow), true);
    setContentsMargins(6, 4, 6, 0);
}

QToolButton* PresenterBar::addButton(QAction* action, bool trailing) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    const auto name = [button, action] { button->setAccessibleName(action->iconText()); };
    connect(action, &QAction::changed, button, name);
    name();
    button->setAutoRaise(true);

    m_row->insertWidget(trailing ? m_row->count() : m_row->indexOf(m_study), button);
    return button;
}

void PresenterBar::addControl(QAction* action, const QString& word) {
    m_controls.append({word, addButton(action)});
}

void PresenterBar::setModelBox(QWidget* box) {
    m_model = box;
    m_secondRow->insertWidget(0, box);
}

void PresenterBar::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        for (QToolButton* button : findChildren<QToolButton*>())
            button->setIconSize(QSize(5, 5) * fontMetrics().height() / 4);
    SliderForm::changeEvent(event);
}

void PresenterBar::setSettings(const StudySettings& settings) {
    SliderForm::setSettings(settings);
    m_controlLabel->setText(systemOf(settings.parameters.model).symbols().control);
    showParts();
}

void PresenterBar::showParts() {
    const bool scan = !m_caption->text().isEmpty();
    const bool choosesModel = m_model != nullptr && !hidden().hides("model");
    // If both were shown for an instant, the window would widen to hold them.
    (scan ? m_study : m_caption)->hide();
    (scan ? m_caption : m_study)->show();
    m_results->setVisible(!scan && !hidden().result);
    if (m_model != nullptr)
        m_model->setVisible(choosesModel);
    setRowVisible("results", choosesModel || !m_results->isHidden());
    for (const auto& [word, button] : std::as_const(m_controls)) {
        button->setVisible(!hidden().hides(word));
        button->setToolButtonStyle(hidden().named.contains(word) ? Qt::ToolButtonTextBesideIcon
                                                                 : Qt::ToolButtonIconOnly);
    }
    controlSlider()->setHidden(hidden().hides("control"));
    m_controlLabel->setHidden(hidden().hides("control"));
    followButton()->setHidden(hidden().result || hidden().hides());
    for (qsizetype index = 0; index < m_symbols.size(); ++index) {
        const auto& [spec, slider] = parameterSliders()[index];
        slider->setVisible(isInUse(spec) && !hidden().hides(spec.name));
        m_symbols[index]->setHidden(slider->isHidden());
    }
}

void PresenterBar::setEstimates(const Estimates& estimates) {
    const QString headline = EstimatesView::headline(systemOf(settings().parameters.model), estimates);
    m_threshold->setText("<b>" + markup::toHtml(headline) + "</b>");
    m_threshold->setToolTip(markup::toHtml(estimates.message));

    QStringList exponents;
    if (estimates.inverseNu)
        exponents << equation("1/ν", *estimates.inverseNu);
    if (estimates.eta)
        exponents << equation("η", *estimates.eta);
    m_exponents->setText(markup::toHtml(exponents.join("; ")));
    m_exponents->setToolTip(markup::toHtml(estimates.caveats.join(u'\n')));
    // There is room for one button, and need of it only while there is no result.
    m_advice->setAdvice(
        estimates.critical || estimates.advice.empty() ? AdviceSet() : AdviceSet{*estimates.advice.begin()});
}

void PresenterBar::setRegime(Regime regime) {
    m_regime->setText(regime == Regime::Unknown ? QString() : regimeName(regime));
    m_regime->setToolTip(regimeMeaning(regime, settings().parameters));
}

void PresenterBar::setCaption(const QString& caption) {
    m_caption->setText(caption);
    showParts();
}

} // namespace lrperc
