#pragma once

#include "widgets/controls/Form.h"
#include "widgets/controls/StudySettings.h"

namespace lrperc {

/// The settings of a phase-diagram scan.
class ScanForm : public Form {
    Q_OBJECT

public:
    /// It may throw an InputError, which the form then shows.
    using Editor = std::function<void(const ScanSettings&, Boundary, Seed)>;

    explicit ScanForm(Editor editor, QWidget* parent = nullptr);

    void setSettings(const ScanSettings& settings, Boundary boundary, Seed seed);

private:
    template <class Value>
    void edit(Value ScanSettings::*setting, Value value) {
        ScanSettings next = m_settings;
        next.*setting = std::move(value);
        m_editor(next, m_boundary, m_seed);
    }

    Editor m_editor;
    ScanSettings m_settings;
    Boundary m_boundary = Boundary::Open;
    Seed m_seed = 0;
    ValueField* m_sigmaField;
    NoteLabel* m_sigmaList;
    ValueField* m_secondsField;
    ValueField* m_errorField = nullptr;
    QComboBox* m_boundaryBox;
    ValueField* m_seedField;
};

} // namespace lrperc
