#pragma once

#include <QString>

class QMenu;

namespace lrperc {

class MainWindow;
class PresenterBar;
struct Actions;

/// Fills the window's menu bar, and returns the menu for the lessons. `language` is the code to tick.
QMenu* addMenus(MainWindow& window, const Actions& actions, const QString& language);
/// Gives the window its row of buttons for running the simulation.
void addRunBar(MainWindow& window, const Actions& actions);
/// Fills the strip that stands in for all other controls in a presentation. Call it after addMenus().
void fillPresenterBar(PresenterBar& bar, MainWindow& window, const Actions& actions);

} // namespace lrperc
