#include "app/gui/controllers/Session.h"
#include "app/gui/window/FileCommands.h"
#include "app/gui/window/Follow.h"
#include "app/gui/window/MainWindow.h"
#include "app/gui/window/Sidebar.h"
#include "app/gui/window/ViewMenu.h"
#include "app/gui/window/Workspace.h"
#include "widgets/controls/Banner.h"
#include "widgets/controls/Glyphs.h"
#include "widgets/controls/PresenterBar.h"
#include "widgets/controls/ProgressView.h"
#include "widgets/theme/Theme.h"

#include <QGuiApplication>
#include <QMenuBar>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace lrperc {
namespace {

/// Without a display Qt makes up a small screen, which must not cramp a screenshot.
bool hasRealScreen() {
    return QGuiApplication::platformName() != "offscreen";
}

QSize usualWindowSize(const QScreen& screen) {
    // With a title bar, this still fits a screen of 1280 × 720.
    const QSize modest(1272, 688);
    const QSize frame(8, 32);
    const QSize room = screen.availableSize();
    return hasRealScreen() ? (0.8 * room).boundedTo({1600, 900}).expandedTo(modest).boundedTo(room - frame)
                           : modest;
}

} // namespace

void MainWindow::makeCentre() {
    m_presenterBar = new PresenterBar(editorOf(m_session));
    m_failure = new Banner("failure");
    m_recovery = new Banner("recovery");
    m_sidebar = new Sidebar(m_session, m_actions);
    m_workspace = new Workspace(m_session);
    m_splitter = new QSplitter;
    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(m_sidebar);
    m_splitter->addWidget(m_workspace);
    m_splitter->setStretchFactor(1, 1);

    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* strip : QList<QWidget*>{m_presenterBar, m_failure, m_recovery})
        layout->addWidget(strip);
    layout->addWidget(m_splitter, 1);

    m_progress = new ProgressView;
    statusBar()->addPermanentWidget(m_progress);
}

void MainWindow::makeMenus(const QString& language) {
    const Actions& actions = m_actions;
    (new FileCommands(*this, m_session, actions))->fill(*menuBar()->addMenu(tr("&File")));

    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    edit->addActions({actions.undo, actions.redo});
    edit->addSeparator();
    edit->addActions({actions.copyFigure, actions.copyCommand});

    QMenu* simulation = menuBar()->addMenu(tr("&Simulation"));
    simulation->addActions({actions.run, actions.pause, actions.step, actions.newSample, actions.reset});
    simulation->addSeparator();
    simulation->addAction(actions.find);
    addModelMenu(*simulation);

    QMenu* view = menuBar()->addMenu(tr("&View"));
    addTabChoices(*view, *m_workspace);
    view->addSeparator();
    view->addActions({actions.presentation, actions.maximize, actions.controls, actions.resetLayout});
    view->addSeparator();
    addThemeMenu(*view);
    addLanguageMenu(*view, language, [this](const QString& code) { emit languageChosen(code); });

    m_lessonMenu = menuBar()->addMenu(tr("&Lessons"));
    menuBar()->addMenu(tr("&Help"))->addActions({actions.help, actions.shortcuts, actions.about});
    // Keeps the menus' keys working while the menu bar is hidden.
    addActions(menuBar()->actions());
}

void MainWindow::addModelMenu(QMenu& parent) {
    QMenu* menu = parent.addMenu(tr("&Model"));
    for (const System* system : allSystems()) {
        QAction* action = menu->addAction(
            system->title(), this, [this, system] { attempt([&] { m_session.setModel(system->model()); }); });
        action->setObjectName("model-" + system->name());
        action->setCheckable(true);
        connect(menu, &QMenu::aboutToShow, action,
                [this, action, system] { action->setChecked(system == &m_session.system()); });
    }
}

void MainWindow::makeToolBar() {
    m_toolBar = addToolBar(tr("Simulation"));
    m_toolBar->setObjectName("toolBar");
    m_toolBar->setMovable(false);
    m_toolBar->setIconSize({18, 18});
    m_toolBar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_toolBar->addActions(
        {m_actions.run, m_actions.pause, m_actions.step, m_actions.newSample, m_actions.reset});
    m_toolBar->addSeparator();
    m_toolBar->addAction(m_actions.undo);
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_toolBar->addWidget(gap);
    m_toolBar->addAction(m_actions.presentation);
    for (QAction* action : m_toolBar->actions())
        if (auto* button = qobject_cast<QToolButton*>(m_toolBar->widgetForAction(action))) {
            button->setFocusPolicy(Qt::TabFocus);
            button->setAccessibleName(action->iconText());
        }
}

void MainWindow::makePresenterBar() {
    for (QAction* action : {m_actions.run, m_actions.pause, m_actions.newSample, m_actions.find})
        m_presenterBar->addButton(action);

    auto* menu = new QMenu(tr("Menu"), this);
    menu->setIcon(glyphIcon(Glyph::Menu));
    menu->addActions(menuBar()->actions());
    menu->menuAction()->setToolTip(tr("All commands, and the lessons."));
    m_presenterBar->addButton(menu->menuAction(), true)->setPopupMode(QToolButton::InstantPopup);
    m_presenterBar->addButton(m_actions.presentation, true);

    followSession(*m_presenterBar, m_session);
    const auto showThreshold = [this] { m_presenterBar->setEstimates(m_session.analysis().estimates()); };
    connect(&m_session.study(), &Activity::settingsChanged, this, showThreshold);
    follow(&m_session.analysis(), &AnalysisController::estimatesChanged, this, showThreshold);
}

void MainWindow::showParts() {
    for (QWidget* part : QList<QWidget*>{menuBar(), m_toolBar, statusBar()})
        part->setVisible(!m_presenting);
    m_sidebar->setVisible(!m_presenting && m_actions.controls->isChecked());
    m_presenterBar->setVisible(m_presenting);
    m_actions.controls->setEnabled(!m_presenting);
    m_actions.resetLayout->setEnabled(!m_presenting);
    m_actions.presentation->setChecked(m_presenting);
}

void MainWindow::setPresentation(bool presentation) {
    if (presentation == m_presenting)
        return;
    if (presentation)
        m_geometryBeforePresenting = saveGeometry();
    m_presenting = presentation;
    showParts();

    Theme::instance().setPresentation(presentation);
    if (hasRealScreen())
        setWindowState(windowState().setFlag(Qt::WindowFullScreen, presentation));
    m_workspace->setFocus();
}

void MainWindow::resetLayout() {
    m_actions.controls->setChecked(true);
    showParts();
    setWindowState(Qt::WindowNoState);
    resize(usualWindowSize(*screen()));
    m_splitter->setSizes({m_sidebar->minimumWidth(), width() - m_sidebar->minimumWidth()});
    m_workspace->resetLayout();
}

void MainWindow::restoreLayout() {
    resetLayout();
    QSettings settings;
    settings.beginGroup("layout");
    if (hasRealScreen())
        restoreGeometry(settings.value("geometry").toByteArray());
    m_splitter->restoreState(settings.value("columns").toByteArray());
    m_workspace->splitter()->restoreState(settings.value("rows").toByteArray());
    m_actions.controls->setChecked(settings.value("controls", true).toBool());
    showParts();
}

void MainWindow::saveLayout() const {
    QSettings settings;
    settings.beginGroup("layout");
    settings.setValue("geometry", m_presenting ? m_geometryBeforePresenting : saveGeometry());
    settings.setValue("columns", m_splitter->saveState());
    settings.setValue("rows", m_workspace->splitter()->saveState());
    settings.setValue("controls", m_actions.controls->isChecked());
}

} // namespace lrperc
