#pragma once

#include "widgets/controls/Form.h"
#include "widgets/controls/StudySettings.h"

namespace lrperc {

class NumberSlider;

/// Where a form sends its edits. Each may throw an InputError, which the form then shows; that rules out
/// signals.
struct StudyEditor {
    std::function<void(const StudySettings& settings, bool continued)> change;
    std::function<void(double control)> setControl;
};

/// The two essential controls, σ and the control parameter. Subclasses arrange them.
class SliderForm : public Form {
    Q_OBJECT

public:
    virtual void setSettings(const StudySettings& settings);
    void setControl(double control);

protected:
    /// `prefix` goes before the object names of the sliders.
    SliderForm(StudyEditor editor, const QString& prefix, QWidget* parent);

    const StudySettings& settings() const { return m_settings; }
    NumberSlider* sigmaSlider() const { return m_sigma; }
    NumberSlider* controlSlider() const { return m_control; }
    /// Sends the settings as `apply` leaves them.
    void edit(const std::function<void(StudySettings&)>& apply, bool continued = false);

private:
    StudyEditor m_editor;
    StudySettings m_settings;
    NumberSlider* m_sigma;
    NumberSlider* m_control;
};

} // namespace lrperc
