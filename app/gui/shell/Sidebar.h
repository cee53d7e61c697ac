#pragma once

#include "widgets/controls/SliderForm.h"

#include <QScrollArea>

class QAbstractButton;
class QComboBox;

namespace lrperc {

class EstimatesView;
class Fold;
class NoteLabel;
class Session;
class Workspace;
struct Actions;

/// Ties a form to the session in both directions.
StudyEditor editorOf(Session& session);
void followSession(SliderForm& form, Session& session);
/// Makes a checkable button stand for a checkable action, while it keeps its own text.
void mirrorAction(QAbstractButton& button, QAction& action);

/// Returns a list of the models that shows and sets the session's. `report` gets why a choice was refused, or
/// an empty text.
QComboBox* makeModelBox(Session& session, const QString& name,
                        const std::function<void(const QString&)>& report);

/// The model, the settings and the estimates, at the left of the window.
class Sidebar : public QScrollArea {
    Q_OBJECT

public:
    Sidebar(Session& session, const Actions& actions);

    /// Shows the scan's settings in place of the study's.
    void showScan(bool scan);
    /// Lets the result box refer to what this workspace shows.
    void standBeside(const Workspace& workspace);
    void setHiddenParts(const HiddenParts& hidden);
    /// Returns whether nothing at all is left to show.
    bool isEmpty() const;
    const EstimatesView& estimates() const { return *m_estimates; }

private:
    QWidget* makeStudyPage(const Actions& actions);
    QWidget* makeMethodBox();
    QWidget* makeScanPage(const Actions& actions);
    void showEstimates();
    /// Scrolls so that as much as possible of what a fold has just opened is in view.
    void reveal(const Fold& fold);

    Session& m_session;
    QComboBox* m_model = nullptr;
    NoteLabel* m_modelError = nullptr;
    EstimatesView* m_estimates = nullptr;
    const Workspace* m_workspace = nullptr;
    HiddenParts m_hidden;
    bool m_showsScan = false;
    SliderForm* m_form = nullptr;
    QWidget* m_find = nullptr;
    QWidget* m_studyPage = nullptr;
    QWidget* m_scanPage = nullptr;
};

} // namespace lrperc
