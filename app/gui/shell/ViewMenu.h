#pragma once

#include <QString>
#include <functional>

class QMenu;

namespace lrperc {

class Workspace;

/// Light, dark or like the desktop, as last chosen.
void applySavedTheme();

void addTabChoices(QMenu& menu, Workspace& workspace);
void addThemeMenu(QMenu& menu);
/// An empty code stands for the system's language.
void addLanguageMenu(QMenu& menu, const QString& present, const std::function<void(const QString&)>& choose);

} // namespace lrperc
