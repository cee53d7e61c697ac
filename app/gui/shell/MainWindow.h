#pragma once

#include "app/gui/session/ViewSetup.h"
#include "app/gui/shell/Actions.h"
#include "app/gui/shell/WindowLayout.h"
#include "widgets/controls/HiddenParts.h"

#include <QMainWindow>
#include <QTimer>

namespace lrperc {

class Activity;
class Banner;
class PresenterBar;
class ProgressView;
class Session;
class Sidebar;
class Workspace;

/// Shows a session and passes the user's commands on to it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// `language` is the code to tick in the menu.
    MainWindow(Session& session, const QString& language);
    ~MainWindow() override;

    Session& session() const { return m_session; }
    Workspace& workspace() const { return *m_workspace; }
    const Actions& commands() const { return m_actions; }
    /// Returns what Run and Undo act on: the study or the scan of the shown page.
    Activity& activity() const;

    /// Sets up and starts a whole view. What was open before is one Undo away.
    void apply(const ViewSetup& setup);
    /// Takes only the tab and the panels' own settings, leaving the session as it is.
    void arrange(const ViewSetup& setup);
    ViewSetup arrangement() const;

    /// Shows `card` above the tabs and takes ownership of it. Null removes the card.
    void setLessonCard(QWidget* card);
    /// Keeps these parts out of sight, and shows all others.
    void setHiddenParts(const HiddenParts& hidden);
    const HiddenParts& hiddenParts() const { return m_hidden; }
    /// Returns the line under the panels that invites a newcomer to the course.
    Banner& invitation() const { return *m_invitation; }
    QMenu* lessonMenu() const { return m_lessonMenu; }

    bool isPresentation() const { return m_layout.isPresentation(); }
    void setPresentation(bool presentation) { m_layout.setPresentation(presentation); }
    void saveLayout() const { m_layout.save(); }
    /// Offers to reopen unsaved work that an earlier start left behind, once for each copy.
    void offerRecovery();
    /// Carries out a command of the user, and shows in a banner what it throws.
    void attempt(const std::function<void()>& command);
    /// Shows a line of plain text in the status bar for a few seconds.
    void notify(const QString& message);
    /// Returns the plain text of the result box, or nothing while a lesson hides that.
    QString resultText() const;

signals:
    void languageChosen(const QString& code);

protected:
    bool focusNextPrevChild(bool next) override;
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void connectCommands();
    void connectSession();
    /// Returns false if there is no abandoned copy that has not been offered yet.
    bool offerNewCopy();
    static QString keptNotice();
    void showState();
    void showProgress();
    void showTitle();

    Session& m_session;
    Actions m_actions;
    PresenterBar* m_presenterBar;
    Banner* m_failure;
    Banner* m_recovery;
    Banner* m_invitation;
    Sidebar* m_sidebar;
    Workspace* m_workspace;
    ProgressView* m_progress;
    WindowLayout m_layout;
    QMenu* m_lessonMenu = nullptr;
    HiddenParts m_hidden;
    bool m_showsSearch = false;
    QTimer m_progressTimer;
};

} // namespace lrperc
