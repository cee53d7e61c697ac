#include "app/gui/shell/ViewMenu.h"

#include "app/gui/shell/Language.h"
#include "app/gui/shell/Workspace.h"
#include "engine/model/Tr.h"
#include "widgets/theme/Theme.h"

#include <QActionGroup>
#include <QMenu>
#include <QSettings>

namespace lrperc {
namespace {

const char* const themeKey = "theme";

/// One checkable action for each pair of value and text, named "`name`-VALUE".
void addChoices(QMenu& menu, const QString& name, const QList<std::pair<QString, QString>>& choices,
                const QString& present, const std::function<void(const QString&)>& choose) {
    auto* group = new QActionGroup(&menu);
    for (const auto& [value, text] : choices) {
        QAction* action =
            group->addAction(menu.addAction(text, &menu, [choose, value = value] { choose(value); }));
        action->setObjectName(name + u'-' + value);
        action->setCheckable(true);
        action->setChecked(value == present);
    }
}

} // namespace

void applySavedTheme() {
    const QString choice = QSettings().value(themeKey).toString();
    Theme& theme = Theme::instance();
    theme.setDark(choice.isEmpty() ? theme.desktopIsDark() : choice == "dark");
}

void addTabChoices(QMenu& menu, Workspace& workspace) {
    for (const Tab tab : Workspace::tabs) {
        const QKeySequence key(QString("Ctrl+%1").arg(static_cast<int>(tab) + 1));
        QAction* action = menu.addAction(Workspace::tabTitle(tab), key, &workspace,
                                         [&workspace, tab] { workspace.setTab(tab); });
        QObject::connect(&menu, &QMenu::aboutToShow, action,
                         [&workspace, tab, action] { action->setVisible(workspace.hasTab(tab)); });
        QObject::connect(
            &menu, &QMenu::aboutToHide, action, [action] { action->setVisible(true); }, Qt::QueuedConnection);
    }
}

void addThemeMenu(QMenu& menu) {
    addChoices(*menu.addMenu(Tr::tr("&Theme")), "theme",
               {{{}, Tr::tr("Like the &desktop")}, {"light", Tr::tr("&Light")}, {"dark", Tr::tr("D&ark")}},
               QSettings().value(themeKey).toString(), [](const QString& choice) {
                   QSettings().setValue(themeKey, choice);
                   applySavedTheme();
               });
}

void addLanguageMenu(QMenu& menu, const QString& present, const std::function<void(const QString&)>& choose) {
    QList<std::pair<QString, QString>> choices{{{}, Tr::tr("Like the &system")}};
    for (const QString& code : Language::codes())
        choices.append({code, Language::nativeName(code)});
    addChoices(*menu.addMenu(Tr::tr("&Language")), "language", choices, present, choose);
}

} // namespace lrperc
