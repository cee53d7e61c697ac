#pragma once

#include "widgets/controls/SliderForm.h"

#include <QScrollArea>

class QAbstractButton;
class QComboBox;

namespace lrperc {

class EstimatesView;
class NoteLabel;
class Session;
struct Actions;

/// Ties a form to the session in both directions.
StudyEditor editorOf(Session& session);
void followSession(SliderForm& form, Session& session);
/// Makes a checkable button stand for a checkable action, while it keeps its own text.
void mirrorAction(QAbstractButton& button, QAction& action);

/// The model, the settings and the estimates, at the left of the window.
class Sidebar : public QScrollArea {
    Q_OBJECT

public:
    Sidebar(Session& session, const Actions& actions);

    /// Shows the scan's settings in place of the study's.
    void showScan(bool scan);
    const EstimatesView& estimates() const { return *m_estimates; }

private:
    void makeModelBox();
    QWidget* makeStudyPage(const Actions& actions);
    QWidget* makeMethodBox();
    QWidget* makeScanPage(const Actions& actions);
    void showEstimates();

    Session& m_session;
    QComboBox* m_model = nullptr;
    NoteLabel* m_modelError = nullptr;
    EstimatesView* m_estimates = nullptr;
    QWidget* m_studyPage = nullptr;
    QWidget* m_scanPage = nullptr;
};

} // namespace lrperc
