#pragma once

#include <QObject>
#include <functional>

class QMenu;

namespace lrperc {

class MainWindow;
class Session;
struct Actions;
struct Printout;
struct Experiment;
struct UnsavedWork;

/// The File menu with its question at quitting, and the copying commands of the Edit menu. Its dialogs never
/// block the event loop.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(MainWindow& window, Session& session, const Actions& actions);

    void fill(QMenu& menu);
    /// Returns whether the window may close now. If not, it asks what is to become of unsaved work, and
    /// closes the window later unless the user cancels or a file cannot be written.
    bool allowsClosing();

private:
    void chooseStudies(const QString& title, const std::function<void(const QStringList& paths)>& then);
    void chooseStudyToSave(const QString& title, const QString& name,
                           std::function<void(const QString& path)> then);
    /// Asks for a file, and writes this table of the document in the format of its suffix.
    void exportTable(const QString& title, const QString& ending, Printout (*table)(const Experiment&));

    void save();
    void saveAs();
    void exportFigures();
    void exportAnimation();
    void copyFigure();
    void copyCommand();
    void fillRecent(QMenu& menu);
    void fillRecover(QMenu& menu);
    void discardRecoverable();

    /// Returns a line for each thing that is unsaved.
    QStringList describe(const UnsavedWork& unsaved) const;
    void askBeforeClosing();
    /// Saves the document and then each replaced result, and closes the window when none is left.
    void saveAndClose();
    void closeWindow();

    MainWindow& m_window;
    Session& m_session;
    const Actions& m_actions;
    bool m_asking = false;
    bool m_answered = false;
};

} // namespace lrperc
