#pragma once

#include <QFileDialog>
#include <functional>

class QMenu;

namespace lrperc {

class MainWindow;
class Session;
struct Actions;

/// The File menu, and the copying commands of the Edit menu. Its dialogs never block the event loop.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(MainWindow& window, Session& session, const Actions& actions);

    void fill(QMenu& menu);

private:
    using Chosen = std::function<void(const QStringList& paths)>;

    void chooseStudies(const QString& title, const Chosen& then);
    /// Each filter ends like "(*.csv)"; the path that is handed on ends in one of these suffixes.
    void chooseTarget(const QString& title, const QString& name, const QStringList& filters,
                      const Chosen& then);
    void useFiles(const QStringList& paths, const Chosen& then);

    void save();
    void saveAs();
    void exportFigures();
    void exportAnimation();
    void exportResults();
    void exportCurves();
    void exportSideBySide();
    void copyFigure();
    void copyCommand();
    void fillRecent(QMenu& menu);
    void fillRecover(QMenu& menu);
    void discardRecoverable();

    MainWindow& m_window;
    Session& m_session;
    const Actions& m_actions;
};

} // namespace lrperc
