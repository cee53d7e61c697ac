#pragma once

#include "app/gui/Explorer.h"
#include "app/gui/shell/Language.h"
#include "app/gui/shell/MainWindow.h"
#include "app/gui/shell/Workspace.h"

#include <QSlider>
#include <QTest>

namespace lrperc::test {

/// The real program, started from a command line and driven by mouse and keys.
/// A step that a user could not take, such as a click on a hidden button, throws and so fails the test.
class Desk {
public:
    /// Whether settings and autosaves of the desk before are still there.
    enum class Home { Fresh, Kept };

    /// The text of the only exception that may leave an event handler without failing the test.
    static constexpr const char* plannedFault = "A planned fault.";

    /// In English, unless the options say otherwise.
    explicit Desk(QStringList options = {}, Home home = Home::Fresh);
    /// Starts from a link, as the program does in a web page, and keeps `page` up to date.
    Desk(const QString& link, PageOutlets page);
    ~Desk();

    /// Options for a seeded study of small sizes; with no realizations it runs for an hour.
    static QStringList small(Count realizations = 0, const QStringList& more = {});

    Explorer& explorer() { return *m_explorer; }
    MainWindow& window() { return m_explorer->window(); }
    Session& session() { return m_explorer->session(); }
    StudyController& study() { return session().study(); }
    const Parameters& parameters() { return study().settings().parameters; }
    const Estimates& estimates() { return session().analysis().estimates(); }
    /// Returns the one panel of this class.
    template <class PanelClass>
    PanelClass& panel() {
        return *find<PanelClass>({});
    }
    QList<ExportItem> figures(const PageId& page) { return window().workspace().page(page).figures(); }
    ExportItem pictureFigure() { return window().workspace().figures().first(); }
    /// Of the size that has the fewest.
    Count realizations() { return study().study() ? study().study()->realizations() : 0; }

    template <class Object = QWidget>
    Object* find(const QString& name) {
        auto* found = window().findChild<Object*>(name);
        require(found != nullptr, "nothing is called " + name);
        return found;
    }
    /// What a field or a label shows, without formatting; empty if it is hidden.
    QString text(const QString& name);

    void click(const QString& name);
    /// Clicks the tool button of an action.
    void clickTool(const QString& action);
    /// Opens the menus that lead to an action and clicks it.
    void clickMenu(const QString& action);
    void clickMenu(QAction* action);
    void clickTab(const PageId& tab);
    /// Replaces a field's text and presses Enter.
    void type(const QString& name, const QString& text);
    /// Keys such as "Ctrl+Z", sent to whatever has the keyboard.
    void press(const QString& keys);
    /// Picks an entry from a combo box's list.
    void choose(const QString& name, int index);
    /// Drags a slider's handle in several moves.
    void drag(const QString& name, int pixels);
    static QPoint handleOf(const QSlider& slider);
    /// Commits to the first choice of the lesson on the card, or to the middle of its plot.
    void predict();
    /// Types a path into the open file dialog and accepts it.
    void giveFile(const QString& path);

    /// Keeps the window alive until `condition` holds.
    static void await(const std::function<bool()>& condition, const QString& what = "a condition");
    /// Waits until nothing runs and every view shows all of the data.
    void settle();
    /// Throws, and so fails the test, unless `condition` holds.
    static void require(bool condition, const QString& failure);
    /// Returns why a test must be skipped if one of these programs is not installed, and otherwise nothing.
    static QByteArray whyLacking(const QStringList& programs);
    /// Gives the keyboard to the main window, or to another.
    void activate(QWidget* other = nullptr);

private:
    static void clearHome();
    /// Finds a widget and opens the fold that it lies in, as a user would.
    QWidget* unfolded(const QString& name);
    QWidget* usable(const QString& name);

    Language m_language;
    std::unique_ptr<Explorer> m_explorer;
};

} // namespace lrperc::test
