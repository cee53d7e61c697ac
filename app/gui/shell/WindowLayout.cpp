#include "app/gui/shell/WindowLayout.h"

#include "app/gui/shell/Actions.h"
#include "app/gui/shell/Sidebar.h"
#include "app/gui/shell/TouchInput.h"
#include "app/gui/shell/Workspace.h"
#include "app/platform/WebPage.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Theme.h"

#include <QAbstractButton>
#include <QGuiApplication>
#include <QMainWindow>
#include <QMenuBar>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStatusBar>
#include <QToolBar>
#include <QVBoxLayout>

namespace lrperc {
namespace {

/// Without a display Qt makes up a small screen, which must not cramp a screenshot. In a page the window
/// always fills what Qt takes for the screen.
bool hasRealScreen() {
    return QGuiApplication::platformName() != "offscreen" && !webPage::exists();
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

WindowLayout::WindowLayout(QMainWindow& window, const Actions& actions, Parts parts)
    : m_window(window), m_actions(actions), m_parts(std::move(parts)), m_splitter(new QSplitter) {
    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(m_parts.sidebar);
    m_splitter->addWidget(m_parts.workspace);
    m_splitter->setStretchFactor(1, 1);

    window.setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(window.centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_parts.presenterBar);
    for (QWidget* banner : m_parts.banners)
        layout->addWidget(banner);
    layout->addWidget(m_splitter, 1);
    layout->addWidget(m_parts.footer);
    QObject::connect(actions.details, &QAction::triggered, m_splitter,
                     [this](bool open) { m_detailsChosen = open; });
    new TouchInput(m_splitter);
    // A browser keeps the Escape key that ends its full screen to itself.
    webPage::onFullScreenLeft(*m_splitter, [this] { setPresentation(false); });
}

QAbstractButton& WindowLayout::settingsFold() const {
    return *m_parts.sidebar->findChild<QAbstractButton*>("fold");
}

void WindowLayout::showDetails(std::optional<bool> open) {
    m_actions.details->setChecked(open.value_or(m_detailsChosen));
}

bool WindowLayout::moveFocus(bool next) {
    return moveTabFocus({m_window.centralWidget(), m_window.findChild<QToolBar*>("toolBar")}, next);
}

void WindowLayout::showParts() {
    for (QWidget* part :
         QList<QWidget*>{m_window.menuBar(), m_window.findChild<QToolBar*>("toolBar"), m_window.statusBar()})
        part->setVisible(!m_presenting);
    m_parts.sidebar->setVisible(!m_presenting && m_actions.controls->isChecked() &&
                                !m_parts.sidebar->isEmpty());
    m_parts.presenterBar->setVisible(m_presenting);
    m_actions.controls->setEnabled(!m_presenting);
    m_actions.resetLayout->setEnabled(!m_presenting);
    m_actions.presentation->setChecked(m_presenting);
}

void WindowLayout::setPresentation(bool presentation) {
    if (presentation == m_presenting)
        return;
    if (presentation)
        m_geometryBeforePresenting = m_window.saveGeometry();
    m_presenting = presentation;
    m_parts.footer->hide();
    showParts();

    Theme::instance().setPresentation(presentation);
    if (hasRealScreen())
        m_window.setWindowState(m_window.windowState().setFlag(Qt::WindowFullScreen, presentation));
    webPage::setFullScreen(presentation);
    m_parts.workspace->setFocus();
}

void WindowLayout::reset() {
    m_actions.controls->setChecked(true);
    m_detailsChosen = false;
    showDetails({});
    settingsFold().setChecked(false);
    showParts();
    m_window.setWindowState(webPage::exists() ? Qt::WindowFullScreen : Qt::WindowNoState);
    m_window.resize(webPage::exists() ? m_window.screen()->size() : usualWindowSize(*m_window.screen()));
    m_splitter->setSizes(
        {m_parts.sidebar->minimumWidth(), m_window.width() - m_parts.sidebar->minimumWidth()});
    m_parts.workspace->resetLayout();
}

void WindowLayout::restore() {
    reset();
    QSettings settings;
    settings.beginGroup("layout");
    if (hasRealScreen())
        m_window.restoreGeometry(settings.value("geometry").toByteArray());
    m_splitter->restoreState(settings.value("columns").toByteArray());
    m_parts.workspace->restoreSplitter(settings.value("rows").toByteArray());
    m_actions.controls->setChecked(settings.value("controls", true).toBool());
    m_detailsChosen = settings.value("details").toBool();
    showDetails({});
    settingsFold().setChecked(settings.value("moreSettings").toBool());
    showParts();
}

void WindowLayout::save() const {
    QSettings settings;
    settings.beginGroup("layout");
    settings.setValue("geometry", m_presenting ? m_geometryBeforePresenting : m_window.saveGeometry());
    settings.setValue("columns", m_splitter->saveState());
    settings.setValue("rows", m_parts.workspace->splitterState());
    settings.setValue("controls", m_actions.controls->isChecked());
    settings.setValue("details", m_detailsChosen);
    settings.setValue("moreSettings", settingsFold().isChecked());
}

} // namespace lrperc
