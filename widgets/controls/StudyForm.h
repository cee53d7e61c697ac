#pragma once

#include "widgets/controls/SliderForm.h"

class QCheckBox;

namespace lrperc {

/// Every setting of a study but its model.
class StudyForm : public SliderForm {
    Q_OBJECT

public:
    explicit StudyForm(StudyEditor editor, QWidget* parent = nullptr);

    void setSettings(const StudySettings& settings) override;
    void setRegime(Regime regime) override;

private:
    using Assignment = std::function<void(StudySettings&, const QString&)>;

    ValueField* makeField(const QString& name, Assignment assign);
    void addWindowRow();
    /// Adds the check box that turns an optional parameter on and off.
    void addOfferRow(const ParameterSpec& spec);
    void addRunRows();
    void addSearchRows();
    void showSampling();
    void nameSymbols();

    std::vector<std::pair<ParameterSpec, QCheckBox*>> m_offers;
    NoteLabel* m_regime = nullptr;
    ValueField* m_sizes = nullptr;
    ValueField* m_windowMin = nullptr;
    ValueField* m_windowMax = nullptr;
    QCheckBox* m_automatic = nullptr;
    QComboBox* m_boundary = nullptr;
    ValueField* m_seed = nullptr;
    ValueField* m_points = nullptr;
    ValueField* m_target = nullptr;
    ValueField* m_threads = nullptr;
    QComboBox* m_sampling = nullptr;
    ValueField* m_error = nullptr;
};

} // namespace lrperc
