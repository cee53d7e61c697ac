#pragma once

#include "engine/statistics/StudyAnalysis.h"
#include "widgets/controls/SliderForm.h"

class QBoxLayout;
class QToolButton;

namespace lrperc {

class AdviceButtons;

/// The controls and results that presentation mode keeps.
class PresenterBar : public SliderForm {
    Q_OBJECT

public:
    explicit PresenterBar(StudyEditor editor, QWidget* parent = nullptr);

    /// Buttons go before the sliders, or with `trailing` at the end.
    QToolButton* addButton(QAction* action, bool trailing = false);
    /// Adds a button that a lesson can hide, or name by `word`. One that it names shows its text.
    void addControl(QAction* action, const QString& word);
    /// Puts the list of models at the start of the second row.
    void setModelBox(QWidget* box);
    void setSettings(const StudySettings& settings) override;
    void setEstimates(const Estimates& estimates);
    void setRegime(Regime regime) override;
    /// Returns the button that shows the exponents.
    QToolButton* detailsButton() const { return m_details; }
    AdviceButtons* advice() const { return m_advice; }
    /// Shows this text in place of the study's controls, or with none shows them again.
    void setCaption(const QString& caption);

protected:
    void changeEvent(QEvent* event) override;

private:
    void showParts();

    QBoxLayout* m_row;
    QWidget* m_study;
    QList<QLabel*> m_symbols; ///< There is one for each of parameterSliders().
    QLabel* m_controlLabel;
    QLabel* m_threshold;
    QLabel* m_caption;
    QLabel* m_regime;
    QLabel* m_exponents;
    QToolButton* m_details;
    AdviceButtons* m_advice;
    QWidget* m_results;
    QBoxLayout* m_secondRow = nullptr;
    QWidget* m_model = nullptr;
    QList<std::pair<QString, QToolButton*>> m_controls;
};

} // namespace lrperc
