#pragma once

#include "engine/model/ParameterSpec.h"
#include "engine/model/Parameters.h"
#include "engine/scaling/Estimates.h"
#include "widgets/controls/Form.h"
#include "widgets/controls/HiddenParts.h"
#include "widgets/controls/StudySettings.h"

class QPushButton;

namespace lrperc {

class NumberSlider;

/// Where a value of the control lies against the threshold.
enum class Regime { Below, Near, Above, Unknown, NoThreshold };

/// Places `control` by the estimated threshold or, without one, by the bounds on it.
Regime regimeOf(const Parameters& parameters, const Estimates& estimates, double control);
/// Returns the regime in a few translated words.
QString regimeName(Regime regime);
/// Returns one translated sentence on what the regime means for this system.
QString regimeMeaning(Regime regime, const Parameters& parameters);

/// Returns where the slider of the control ends. No parameter moves that, so the handle moves only when the
/// control does.
double controlSliderEnd(const Parameters& parameters);

/// Where a form sends its edits. Each may throw an InputError, which the form then shows; that rules out
/// signals.
struct StudyEditor {
    std::function<void(const StudySettings& settings, bool continued)> change;
    std::function<void(double control)> setControl;
};

/// A slider for each declared parameter and one for the control. Subclasses arrange them.
class SliderForm : public Form {
    Q_OBJECT

public:
    virtual void setSettings(const StudySettings& settings);
    void setControl(double control);
    void setHiddenParts(const HiddenParts& hidden);
    /// Offers the button that lets the control follow the threshold, if the user holds it elsewhere.
    void setControlHeld(bool held);
    /// Says where the control lies against the threshold.
    virtual void setRegime(Regime regime) = 0;

signals:
    /// The user asks that the control follow the threshold again.
    void controlReleased();

protected:
    /// `prefix` goes before the object names of the sliders.
    SliderForm(StudyEditor editor, const QString& prefix, QWidget* parent);

    const StudySettings& settings() const { return m_settings; }
    const HiddenParts& hidden() const { return m_hidden; }
    struct ParameterSlider {
        ParameterSpec spec;
        NumberSlider* slider = nullptr;
    };
    /// Returns the sliders of all systems' parameters; subclasses hide those that are not in use.
    const std::vector<ParameterSlider>& parameterSliders() const { return m_sliders; }
    /// Returns whether the present system has this parameter, and it has a value.
    bool isInUse(const ParameterSpec& spec) const;
    NumberSlider* sigmaSlider() const { return m_sliders.front().slider; }
    NumberSlider* controlSlider() const { return m_control; }
    QPushButton* followButton() const { return m_follow; }
    /// Sends the settings as `apply` leaves them.
    void edit(const std::function<void(StudySettings&)>& apply, bool continued = false);

private:
    NumberSlider* makeSlider(const ParameterSpec& spec, const QString& prefix);

    StudyEditor m_editor;
    StudySettings m_settings;
    HiddenParts m_hidden;
    std::vector<ParameterSlider> m_sliders;
    NumberSlider* m_control;
    QPushButton* m_follow;
};

} // namespace lrperc
