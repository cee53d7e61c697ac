#pragma once

#include <QByteArray>
#include <QList>
#include <optional>

class QAbstractButton;
class QMainWindow;
class QSplitter;
class QWidget;

namespace lrperc {

class Sidebar;
class Workspace;
struct Actions;

/// Arranges the parts of the main window, for work or for a presentation, and remembers the arrangement.
class WindowLayout {
public:
    /// The widgets to arrange. The window becomes their owner.
    struct Parts {
        QWidget* presenterBar = nullptr;
        QList<QWidget*> banners;
        Sidebar* sidebar = nullptr;
        Workspace* workspace = nullptr;
        QWidget* footer = nullptr;
    };

    WindowLayout(QMainWindow& window, const Actions& actions, Parts parts);

    bool isPresentation() const { return m_presenting; }
    /// A presentation fills the screen, with the presenter's bar in place of all other bars and controls.
    void setPresentation(bool presentation);
    /// Shows or hides each part, as the mode and the action for the controls say.
    void showParts();

    /// Opens or closes the details for now, or with nothing goes back to what the user chose.
    void showDetails(std::optional<bool> open);
    /// Moves the keyboard one step along the controls, the panels and the row of buttons, as Tab does.
    bool moveFocus(bool next);

    /// Goes back to the arrangement of a first start.
    void reset();
    /// Writes the arrangement to the user's settings.
    void save() const;
    /// Takes the arrangement from the user's settings.
    void restore();

private:
    QAbstractButton& settingsFold() const;

    QMainWindow& m_window;
    const Actions& m_actions;
    Parts m_parts;
    QSplitter* m_splitter;
    bool m_presenting = false;
    bool m_detailsChosen = false;
    QByteArray m_geometryBeforePresenting;
};

} // namespace lrperc
