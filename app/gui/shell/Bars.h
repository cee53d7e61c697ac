#pragma once

#include <QString>
#include <functional>

class QMainWindow;
class QMenu;

namespace lrperc {

class MainWindow;
class PresenterBar;
class Workspace;
struct Actions;
struct HiddenParts;

/// Applies the theme that was last chosen: light, dark or like the desktop.
void applySavedTheme();

void addTabChoices(QMenu& menu, Workspace& workspace);
void addThemeMenu(QMenu& menu);
/// Adds the languages. An empty code stands for the system's language.
void addLanguageMenu(QMenu& menu, const QString& present, const std::function<void(const QString&)>& choose);

/// Has a web page read out whatever the window's banners and its status bar show.
void announceMessagesOf(QMainWindow& window);

/// Fills the window's menu bar, and returns the menu for the lessons. `language` is the code to tick.
QMenu* addMenus(MainWindow& window, const Actions& actions, const QString& language);
/// Gives the window its row of buttons for running the simulation.
void addRunBar(MainWindow& window, const Actions& actions);
/// Gives that row those of its buttons that are not hidden.
void fillRunBar(MainWindow& window, const Actions& actions, const HiddenParts& hidden);
/// Fills the strip that stands in for all other controls in a presentation. Call it after addMenus().
void fillPresenterBar(PresenterBar& bar, MainWindow& window, const Actions& actions);

} // namespace lrperc
