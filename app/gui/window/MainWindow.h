#pragma once

#include "app/gui/ViewSetup.h"
#include "app/gui/window/Actions.h"

#include <QMainWindow>
#include <QTimer>

class QSplitter;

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

    Session& session() const { return m_session; }
    Workspace& workspace() const { return *m_workspace; }
    /// What Run, Save and Undo act on: the scan on its tab, and the study on all others.
    Activity& activity() const;

    /// Sets up and starts a whole view. What was open before is one Undo away.
    void apply(const ViewSetup& setup);
    /// Takes only the tab and the panels' own settings, leaving the session as it is.
    void arrange(const ViewSetup& setup);
    ViewSetup arrangement() const;

    /// A strip above the tabs. The window owns it, and null removes it.
    void setLessonCard(QWidget* card);
    QMenu* lessonMenu() const { return m_lessonMenu; }

    bool isPresentation() const { return m_presenting; }
    void setPresentation(bool presentation);
    void saveLayout() const;
    void offerRecovery();
    /// A passing line of plain text in the status bar.
    void notify(const QString& message);

signals:
    void languageChosen(const QString& code);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    // In MainWindowParts.cpp.
    void makeCentre();
    void makeMenus(const QString& language);
    void addModelMenu(QMenu& parent);
    void makeToolBar();
    void makePresenterBar();
    void restoreLayout();
    void resetLayout();
    void showParts();

    void connectCommands();
    void connectSession();
    void attempt(const std::function<void()>& command);
    void step();
    void showState();
    void showProgress();

    Session& m_session;
    Actions m_actions;
    Sidebar* m_sidebar = nullptr;
    Workspace* m_workspace = nullptr;
    QSplitter* m_splitter = nullptr;
    QToolBar* m_toolBar = nullptr;
    PresenterBar* m_presenterBar = nullptr;
    ProgressView* m_progress = nullptr;
    Banner* m_failure = nullptr;
    Banner* m_recovery = nullptr;
    QMenu* m_lessonMenu = nullptr;
    bool m_presenting = false;
    bool m_showsSearch = false;
    QByteArray m_geometryBeforePresenting;
    QTimer m_progressTimer;
};

} // namespace lrperc
