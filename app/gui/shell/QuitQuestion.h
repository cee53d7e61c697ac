#pragma once

#include <QObject>

namespace lrperc {

class MainWindow;
struct UnsavedWork;

/// Asks what is to become of unsaved work before a window closes, and carries the answer out. It never blocks
/// the event loop.
class QuitQuestion : public QObject {
    Q_OBJECT

public:
    /// It becomes a child of the window.
    explicit QuitQuestion(MainWindow& window);

    /// Returns whether the window may close now. If not, it asks, and closes the window later unless the user
    /// cancels or a file cannot be written.
    bool allowsClosing();

private:
    static QString describe(const UnsavedWork& unsaved);
    void ask();
    /// Stops all runs, so that what is written is all there is.
    void pauseAll();
    /// Saves one piece of work after the other, and closes the window when none is left.
    void saveNext();
    void closeWindow();

    MainWindow& m_window;
    bool m_asking = false;
    bool m_answered = false;
};

} // namespace lrperc
