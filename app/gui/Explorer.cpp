#include "app/gui/Explorer.h"

#include "app/gui/lessons/LessonGuide.h"
#include "app/gui/lessons/LinkCommands.h"
#include "app/gui/session/TableController.h"
#include "app/gui/shell/Bars.h"
#include "app/gui/shell/Language.h"
#include "app/gui/shell/MainWindow.h"
#include "app/gui/shell/TableWindow.h"
#include "app/platform/Application.h"
#include "app/platform/WebPage.h"
#include "engine/text/Format.h"
#include "widgets/theme/Theme.h"

#include <QSettings>

namespace lrperc {
namespace {

/// Without a display Qt reports every window-manager feature that it lacks, which is of no use to anyone.
void dropPlatformRemarks() {
    static const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& message) {
            if (!message.startsWith("This plugin does not support"))
                usual(type, context, message);
        });
}

std::optional<PageOutlets> outletsOfWebPage() {
    if (!webPage::exists())
        return {};
    return PageOutlets{webPage::showLink, webPage::showResult};
}

} // namespace

void Explorer::nameApplication() {
    QApplication::setOrganizationName("lrperc");
    QApplication::setApplicationName("lrperc");
    QApplication::setApplicationVersion(LRPERC_VERSION);
}

void Explorer::prepareApplication() {
    setOptionHints(false);
    if (QApplication::platformName() == "offscreen")
        dropPlatformRemarks();
    nameApplication();
    QApplication::setDesktopFileName("lrperc");
    QApplication::setWindowIcon(iconFromSvg(":/icons/lrperc.svg"));
    // The one style that follows a palette fully on every platform.
    QApplication::setStyle(new ControlStyle(webPage::isTouchScreen()));
}

Explorer::Explorer(const Launch& launch, Language& language)
    : Explorer(launch, language, outletsOfWebPage()) {}

Explorer::Explorer(const Launch& launch, Language& language, std::optional<PageOutlets> page)
    : m_language(language) {
    if (page)
        m_mirror.emplace(std::move(*page), [this] { return link(); });
    // Queued, since the exception may have come from painting.
    if (const auto* application = qobject_cast<Application*>(QApplication::instance()))
        connect(application, &Application::failed, this, &Explorer::survive, Qt::QueuedConnection);
    // The simulation begins while the window is being built.
    ViewSetup setup = launch.setup;
    if (!launch.file.isEmpty() || !launch.lesson.isEmpty() || launch.link)
        setup.start = Start::Nothing;
    m_session.start(setup);
    if (!launch.file.isEmpty())
        m_session.files().openAny(QStringList(launch.file) + launch.moreFiles);
    connect(&m_session.files().tables(), &TableController::opened, this, &Explorer::showTables);
    Work& work = m_session.studyBy(systemOf(setup.study.parameters.model).method()).work();
    work.path = launch.output;
    work.checkpoints = !launch.output.isEmpty();

    applySavedTheme();
    makeWindow();
    m_window->arrange(setup);
    if (launch.link) {
        m_linkLanguage = launch.link->language;
        m_lessons->open(*launch.link);
    } else if (launch.course) {
        m_lessons->open(*launch.course);
    } else if (launch.ownLesson) {
        m_lessons->open(*launch.ownLesson);
    } else if (!launch.lesson.isEmpty()) {
        m_lessons->open(launch.lesson);
    }
    m_window->setPresentation(launch.presentation);
    m_window->show();
    if (launch.screenshot.isEmpty())
        m_window->offerRecovery();
    if (launch.screenshot.isEmpty() && !launch.presentation && launch.file.isEmpty())
        m_lessons->inviteOnce();
    if (!launch.linkFailure.isEmpty())
        emit m_session.failed(launch.linkFailure);
    if (m_mirror)
        m_mirror->noteEntered(launch.linkFailure.isEmpty());
    webPage::onLinkEntered(*this, [this](const QString& text) { openLink(text); });
    webPage::onCopiesArrived(*this, [this] {
        if (!m_window->isPresentation())
            m_window->offerRecovery();
    });
}

Explorer::~Explorer() = default;

void Explorer::openLink(const QString& text) {
    std::optional<LinkedView> linked;
    m_window->attempt([&] { linked = readLink(text); });
    if (linked) {
        if (!linked->language.isEmpty()) {
            m_linkLanguage = linked->language;
            if (m_linkLanguage != m_language.choice())
                switchLanguage(m_linkLanguage);
        }
        m_lessons->open(*linked);
        m_window->setPresentation(linked->presentation);
    }
    if (m_mirror)
        m_mirror->noteEntered(linked.has_value());
}

ShownLink Explorer::link() const {
    return linkOf(*m_window, *m_lessons, m_linkLanguage);
}

void Explorer::survive(const QString& failure) {
    m_session.files().autosave().flush();
    emit m_session.failed(failure);
}

void Explorer::makeWindow() {
    m_window = std::make_unique<MainWindow>(m_session, m_language.choice());
    m_lessons = new LessonGuide(*m_window);
    new LinkCommands(*m_window, [this] { return link(); });
    if (m_mirror)
        m_mirror->watch(*m_window);
    connect(m_window.get(), &MainWindow::languageChosen, this, &Explorer::chooseLanguage,
            Qt::QueuedConnection);
}

void Explorer::showTables() {
    if (!m_tableWindow)
        m_tableWindow = new TableWindow(m_session.files(), m_window.get());
    m_tableWindow->show();
    m_tableWindow->raise();
    m_tableWindow->activateWindow();
}

void Explorer::chooseLanguage(const QString& code) {
    QSettings().setValue("language", code);
    m_linkLanguage.clear();
    switchLanguage(code);
}

void Explorer::switchLanguage(const QString& code) {
    const std::unique_ptr<MainWindow> old = std::exchange(m_window, nullptr);
    const LessonGuide& oldLessons = *m_lessons;
    const bool presentation = old->isPresentation();
    old->setPresentation(false);
    old->saveLayout();
    m_language.install(code);

    makeWindow();
    m_window->arrange(old->arrangement());
    m_lessons->continueFrom(oldLessons);
    m_window->setPresentation(presentation);
    m_window->show();
    for (const ThresholdMethod* method : allMethods())
        m_session.analysisBy(method->id).refresh();
    m_session.scan().reanalyse();
    if (const TableWindow* before = std::exchange(m_tableWindow, nullptr); before && before->isVisible()) {
        TableController& tables = m_session.files().tables();
        tables.setOptions(tables.options());
        showTables();
    }
}

} // namespace lrperc
