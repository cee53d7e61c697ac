#include "app/gui/shell/Bars.h"

#include "app/gui/session/Session.h"
#include "app/gui/shell/FileCommands.h"
#include "app/gui/shell/Language.h"
#include "app/gui/shell/MainWindow.h"
#include "app/gui/shell/PinCommands.h"
#include "app/gui/shell/Sidebar.h"
#include "app/gui/shell/Workspace.h"
#include "app/platform/WebPage.h"
#include "engine/text/Tr.h"
#include "widgets/controls/Buttons.h"
#include "widgets/controls/EstimatesView.h"
#include "widgets/controls/Labels.h"
#include "widgets/controls/PresenterBar.h"
#include "widgets/theme/Theme.h"

#include <QActionGroup>
#include <QComboBox>
#include <QMenuBar>
#include <QRegularExpression>
#include <QSettings>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>

namespace lrperc {
namespace {

void addModelMenu(QMenu& parent, MainWindow& window) {
    QMenu* menu = parent.addMenu(MainWindow::tr("&Model"));
    for (const System* system : crossingSystems()) {
        QAction* action = menu->addAction(system->title(), &window, [&window, system] {
            window.attempt([&] { window.session().setModel(system->model()); });
        });
        action->setObjectName("model-" + system->name());
        action->setCheckable(true);
        QObject::connect(menu, &QMenu::aboutToShow, action, [&window, action, system] {
            action->setChecked(system == &window.session().system());
        });
    }
}

const char* const themeKey = "theme";

/// Adds one checkable action for each pair of value and text, named "`name`-VALUE".
void addChoices(QMenu& menu, const QString& name, const QList<std::pair<QString, QString>>& choices,
                const QString& present, const std::function<void(const QString&)>& choose) {
    auto* group = new QActionGroup(&menu);
    for (const auto& [value, text] : choices) {
        QAction* action =
            group->addAction(menu.addAction(text, &menu, [choose, chosen = value] { choose(chosen); }));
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
    menu.addActions(workspace.tabActions());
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

void announceMessagesOf(QMainWindow& window) {
    const auto announce = [](const QString& message) {
        if (!message.isEmpty())
            webPage::announce(message);
    };
    QObject::connect(window.statusBar(), &QStatusBar::messageChanged, &window, announce);
    for (const Banner* banner : window.findChildren<Banner*>())
        QObject::connect(banner, &Banner::messageShown, &window, announce);
    // These labels say why a value was refused.
    for (const NoteLabel* label : window.findChildren<NoteLabel*>(QRegularExpression("(Error|Refusal)$")))
        QObject::connect(label, &NoteLabel::noteChanged, &window, announce);
}

QMenu* addMenus(MainWindow& window, const Actions& actions, const QString& language) {
    (new FileCommands(window, window.session(), actions))
        ->fill(*window.menuBar()->addMenu(MainWindow::tr("&File")));

    QMenu* edit = window.menuBar()->addMenu(MainWindow::tr("&Edit"));
    edit->addActions({actions.undo, actions.redo});
    edit->addSeparator();
    edit->addActions({actions.copyFigure, actions.copyCommand, actions.copyLink, actions.siteAddress});

    QMenu* simulation = window.menuBar()->addMenu(MainWindow::tr("&Simulation"));
    simulation->addActions({actions.run, actions.pause, actions.step, actions.newSample, actions.reset});
    simulation->addSeparator();
    simulation->addAction(actions.find);
    addModelMenu(*simulation, window);

    (new PinCommands(window, actions))->fill(*window.menuBar()->addMenu(MainWindow::tr("&Compare")));

    QMenu* view = window.menuBar()->addMenu(MainWindow::tr("&View"));
    addTabChoices(*view, window.workspace());
    view->addSeparator();
    view->addActions(
        {actions.presentation, actions.maximize, actions.controls, actions.details, actions.resetLayout});
    view->addSeparator();
    addThemeMenu(*view);
    addLanguageMenu(*view, language, [&window](const QString& code) { emit window.languageChosen(code); });

    QMenu* lessons = window.menuBar()->addMenu(MainWindow::tr("&Lessons"));
    window.menuBar()
        ->addMenu(MainWindow::tr("&Help"))
        ->addActions({actions.help, actions.shortcuts, actions.about});
    // Keeps the menus' keys working while the menu bar is hidden.
    window.addActions(window.menuBar()->actions());
    return lessons;
}

void addRunBar(MainWindow& window, const Actions& actions) {
    QToolBar* bar = window.addToolBar(MainWindow::tr("Simulation"));
    bar->setObjectName("toolBar");
    bar->setMovable(false);
    bar->setIconSize({18, 18});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    fillRunBar(window, actions, {});
}

void fillRunBar(MainWindow& window, const Actions& actions, const HiddenParts& hidden) {
    auto* bar = window.findChild<QToolBar*>("toolBar");
    const QList<QAction*> before = bar->actions();
    bar->clear();
    for (QAction* action : before)
        if (action->parent() == bar)
            action->deleteLater();
    const auto add = [&](const QString& word, const QList<QAction*>& group) {
        if (!hidden.hides(word))
            bar->addActions(group);
    };
    add("run", {actions.run, actions.pause});
    add({}, {actions.step});
    add("new-sample", {actions.newSample});
    add({}, {actions.reset});
    if (!hidden.hides())
        bar->addSeparator();
    add({}, {actions.undo, actions.pin});
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    bar->addAction(actions.presentation);
    for (QAction* action : bar->actions())
        if (auto* button = qobject_cast<QToolButton*>(bar->widgetForAction(action))) {
            button->setFocusPolicy(Qt::TabFocus);
            button->setAccessibleName(action->iconText());
        }
}

void fillPresenterBar(PresenterBar& bar, MainWindow& window, const Actions& actions) {
    bar.addControl(actions.run, "run");
    bar.addControl(actions.pause, {});
    bar.addControl(actions.newSample, "new-sample");
    bar.addControl(actions.find, "find");
    bar.setModelBox(makeModelBox(window.session(), "presenter-model", [&window](const QString& failure) {
        if (!failure.isEmpty())
            emit window.session().failed(failure);
    }));

    auto* menu = new QMenu(MainWindow::tr("Menu"), &window);
    menu->setIcon(glyphIcon(Glyph::Menu));
    menu->addActions(window.menuBar()->actions());
    menu->menuAction()->setToolTip(MainWindow::tr("All commands, and the lessons."));
    bar.addButton(menu->menuAction(), true)->setPopupMode(QToolButton::InstantPopup);
    // A tablet has neither an Esc key nor tooltips, so the way out has the sign for closing.
    QToolButton* leave = bar.addButton(actions.presentation, true);
    leave->setObjectName("leavePresentation");
    leave->setToolButtonStyle(Qt::ToolButtonTextOnly);
    follow(actions.presentation, &QAction::changed, leave, [leave] { leave->setText("×"); });

    Session& session = window.session();
    followSession(bar, session);
    offerAdvice(*bar.advice(), session);
    mirrorAction(*bar.detailsButton(), *actions.details);
    const auto showThreshold = [&bar, &session] {
        bar.setEstimates(withBetterThreshold(session.shownAnalysis().estimates(), session.betterEstimates()));
    };
    QObject::connect(&session, &Session::shownSettingsChanged, &bar, showThreshold);
    follow(&session, &Session::shownEstimatesChanged, &bar, showThreshold);
}

} // namespace lrperc
