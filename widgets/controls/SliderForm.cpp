#include "widgets/controls/SliderForm.h"

#include "engine/input/ValueParser.h"
#include "engine/systems/System.h"
#include "engine/text/Tr.h"
#include "widgets/controls/NumberSlider.h"
#include "widgets/controls/ValueField.h"
#include "widgets/theme/Markup.h"

#include <QPushButton>
#include <array>

namespace lrperc {
namespace {

void fitSlider(NumberSlider& slider, const ParameterSpec& spec) {
    constexpr double step = 0.01;
    slider.setScale(spec.sliderEnd, qRound(spec.sliderEnd / step));
    slider.describe(spec.label, spec.tip);
}

} // namespace

Regime regimeOf(const Parameters& parameters, const Estimates& estimates, double control) {
    if (traitsOf(parameters).obstacle() == Obstacle::NoTransition)
        return Regime::NoThreshold;
    if (const std::optional<Estimate>& critical = estimates.critical) {
        // Within this share of the threshold, no system small enough to be pictured looks any different.
        constexpr double nearShare = 0.05;
        if (std::abs(control - critical->value) <= std::max(nearShare * critical->value, 2 * critical->error))
            return Regime::Near;
        return control < critical->value ? Regime::Below : Regime::Above;
    }
    if (estimates.lowerBound && control <= *estimates.lowerBound)
        return Regime::Below;
    return estimates.upperBound && control >= *estimates.upperBound ? Regime::Above : Regime::Unknown;
}

QString regimeName(Regime regime) {
    const std::array names{Tr::tr("Below the threshold"), Tr::tr("Near the threshold"),
                           Tr::tr("Above the threshold"), Tr::tr("Threshold not known yet"),
                           Tr::tr("No threshold")};
    return names.at(static_cast<std::size_t>(regime));
}

QString regimeMeaning(Regime regime, const Parameters& parameters) {
    const Wording wording = systemOf(parameters.model).wording(parameters);
    const std::array meanings{wording.below, wording.near, wording.above,
                              Tr::tr("The curves do not yet tell on which side the picture lies."),
                              wording.withoutThreshold};
    return meanings.at(static_cast<std::size_t>(regime));
}

double controlSliderEnd(const Parameters& parameters) {
    constexpr double largestEnd = 2;
    return std::min(maxControlOf(parameters), largestEnd);
}

SliderForm::SliderForm(StudyEditor editor, const QString& prefix, QWidget* parent)
    : Form(parent), m_editor(std::move(editor)), m_control(new NumberSlider(prefix + "control")),
      m_follow(new QPushButton(tr("Follow the threshold"))) {
    described(m_follow, prefix + "followThreshold", m_follow->text(),
              tr("Puts the picture back at the threshold, and keeps it there until you move the slider."));
    connect(m_follow, &QPushButton::clicked, this, [this] {
        // The button is about to be disabled, and the keyboard should stay close by.
        m_control->setFocus();
        clearError();
        emit controlReleased();
    });
    for (const ParameterSpec& spec : allParameters())
        m_sliders.push_back({spec, makeSlider(spec, prefix)});
    connect(m_control, &NumberSlider::moved, this,
            [this](double control) { attempt([&] { m_editor.setControl(control); }); });
    bind(m_control->field(),
         [this](const QString& text) { m_editor.setControl(parseReal("control", text)); });
}

NumberSlider* SliderForm::makeSlider(const ParameterSpec& spec, const QString& prefix) {
    auto* slider = new NumberSlider(prefix + spec.name);
    fitSlider(*slider, spec);
    const auto set = [this, name = spec.name](double value, bool continued) {
        edit([&](StudySettings& next) { setValue(next.parameters, name, value); }, continued);
    };
    connect(slider, &NumberSlider::moved, this,
            [this, set](double value, bool continued) { attempt([&] { set(value, continued); }); });
    bind(slider->field(), [this, set, name = spec.name](const QString& text) {
        set(parseParameter(text, m_settings.parameters.model, name), false);
    });
    return slider;
}

void SliderForm::setSettings(const StudySettings& settings) {
    m_settings = settings;
    const Parameters& parameters = settings.parameters;
    const System& system = systemOf(parameters.model);
    for (const auto& [spec, slider] : m_sliders) {
        // Systems may declare one name with different scales and texts.
        fitSlider(*slider, system.parameter(spec.name).value_or(spec));
        slider->setValue(valueOf(parameters, spec.name).value_or(0));
    }

    constexpr double stepsPerUnit = 1000;
    const double end = controlSliderEnd(parameters);
    m_control->setScale(end, qRound(end * stepsPerUnit));
    const QString control = system.symbols().control;
    m_control->describe(
        system.wording(parameters).control.arg(control),
        tr("The value of %1 in the picture, in the histograms and at the line on the plots. The "
           "larger it is, the more bonds there are. Moving it does not restart the study.")
            .arg(control));
}

bool SliderForm::isInUse(const ParameterSpec& spec) const {
    const Parameters& parameters = m_settings.parameters;
    return systemOf(parameters.model).parameter(spec.name) && valueOf(parameters, spec.name);
}

void SliderForm::setControl(double control) {
    m_control->setValue(control);
}

void SliderForm::setHiddenParts(const HiddenParts& hidden) {
    m_hidden = hidden;
    setSettings(StudySettings(m_settings));
}

void SliderForm::setControlHeld(bool held) {
    m_follow->setEnabled(held);
}

void SliderForm::edit(const std::function<void(StudySettings&)>& apply, bool continued) {
    StudySettings next = m_settings;
    apply(next);
    m_editor.change(next, continued);
}

} // namespace lrperc
