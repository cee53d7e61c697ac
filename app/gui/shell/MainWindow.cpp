#include "app/gui/shell/MainWindow.h"

#include "app/gui/session/Session.h"
#include "app/gui/shell/Bars.h"
#include "app/gui/shell/FileCommands.h"
#include "app/gui/shell/Help.h"
#include "app/gui/shell/Sidebar.h"
#include "app/gui/shell/Workspace.h"
#include "app/platform/WebPage.h"
#include "engine/text/Format.h"
#include "widgets/controls/Buttons.h"
#include "widgets/controls/EstimatesView.h"
#include "widgets/controls/Labels.h"
#include "widgets/controls/PresenterBar.h"
#include "widgets/controls/ProgressView.h"
#include "widgets/controls/ValueField.h"
#include "widgets/platform/UserFiles.h"
#include "widgets/theme/Theme.h"

#include <QApplication>
#include <QDropEvent>
#include <QMenuBar>
#include <QSettings>
#include <QStatusBar>

namespace lrperc {

MainWindow::MainWindow(Session& session, const QString& language)
    : m_session(session), m_actions(*this), m_presenterBar(new PresenterBar(editorOf(session))),
      m_failure(new Banner("failure")), m_recovery(new Banner("recovery")),
      m_invitation(new Banner("invitation", NoteLabel::Tone::Plain)),
      m_sidebar(new Sidebar(session, m_actions)), m_workspace(new Workspace(session)),
      m_progress(new ProgressView), m_layout(*this, m_actions,
                                             {.presenterBar = m_presenterBar,
                                              .banners = {m_failure, m_recovery},
                                              .sidebar = m_sidebar,
                                              .workspace = m_workspace,
                                              .footer = m_invitation}) {
    setContextMenuPolicy(Qt::NoContextMenu);
    statusBar()->addPermanentWidget(m_progress);
    // A window that fills its screen has no size grip to keep the bar off the edge.
    m_progress->setContentsMargins(0, 0, webPage::exists() ? 6 : 0, 0);
    m_lessonMenu = addMenus(*this, m_actions, language);
    addRunBar(*this, m_actions);
    fillPresenterBar(*m_presenterBar, *this, m_actions);
    announceMessagesOf(*this);
    m_sidebar->standBeside(*m_workspace);
    connectCommands();
    connectSession();
    m_layout.restore();
    showState();
    m_workspace->setFocus();
    // A file is meant for the window, wherever it is dropped.
    for (QWidget* part : findChildren<QWidget*>())
        part->setAcceptDrops(false);
    setAcceptDrops(true);
}

MainWindow::~MainWindow() {
    // A box applies its text when it loses the keyboard. That must come while this window and those that it
    // owns are whole, and not when QWidget closes them.
    if (QWidget* focus = QApplication::focusWidget(); findChildren<QWidget*>().contains(focus))
        focus->clearFocus();
}

Activity& MainWindow::activity() const {
    return m_workspace->activity();
}

void MainWindow::attempt(const std::function<void()>& command) {
    m_failure->hide();
    if (const QString failure = failureOf(command); !failure.isEmpty())
        m_failure->showMessage(failure);
}

void MainWindow::apply(const ViewSetup& setup) {
    attempt([&] {
        m_session.start(setup);
        arrange(setup);
    });
}

void MainWindow::arrange(const ViewSetup& setup) {
    m_workspace->arrange(setup);
    m_layout.showDetails(setup.details);
}

ViewSetup MainWindow::arrangement() const {
    ViewSetup setup = m_workspace->arrangement();
    setup.details = m_actions.details->isChecked();
    return setup;
}

void MainWindow::setLessonCard(QWidget* card) {
    m_workspace->setLessonCard(card);
}

void MainWindow::setHiddenParts(const HiddenParts& hidden) {
    const HiddenParts before = std::exchange(m_hidden, hidden);
    if (before == hidden)
        return;
    if (before.controls != hidden.controls || before.named != hidden.named)
        fillRunBar(*this, m_actions, hidden);
    m_presenterBar->setHiddenParts(hidden);
    m_sidebar->setHiddenParts(hidden);
    m_workspace->setHiddenParts(hidden);
    m_layout.showParts();
}

void MainWindow::notify(const QString& message) {
    constexpr int milliseconds = 6000;
    statusBar()->showMessage(message, milliseconds);
}

QString MainWindow::resultText() const {
    return m_hidden.result ? QString() : m_sidebar->estimates().plainText();
}

QString MainWindow::keptNotice() {
    return tr("The run before this one is kept. Undo brings it back.");
}

void MainWindow::connectCommands() {
    const auto on = [this](QAction* action, const std::function<void()>& command) {
        connect(action, &QAction::triggered, this, [this, command] { attempt(command); });
    };
    // Tool buttons and keys leave the focus in a field, and what is typed there must count.
    const auto withTyped = [this, on](QAction* action, const std::function<void()>& command) {
        on(action, [this, command] {
            if (auto* field = qobject_cast<ValueField*>(focusWidget()))
                field->commit();
            command();
        });
    };
    withTyped(m_actions.run, [this] { activity().runOnRequest(); });
    withTyped(m_actions.step, [this] { m_workspace->page().step(); });
    withTyped(m_actions.newSample, [this] { activity().newSeed(); });
    withTyped(m_actions.reset, [this] { activity().reset(); });
    withTyped(m_actions.find, [this] {
        StudyController& study = m_session.shownStudy();
        m_session.search().isUnderWay(study) ? m_session.search().stop(study) : study.find();
    });
    on(m_actions.pause, [this] { activity().pause(); });
    on(m_actions.undo, [this] { activity().undo(); });
    on(m_actions.redo, [this] { activity().redo(); });

    on(m_actions.quit, [this] { close(); });

    on(m_actions.presentation, [this] { setPresentation(!isPresentation()); });
    on(m_actions.maximize, [this] {
        if (!m_workspace->restorePanels())
            m_workspace->maximizeAtHand();
    });
    on(m_actions.controls, [this] { m_layout.showParts(); });
    on(m_actions.resetLayout, [this] { m_layout.reset(); });
    on(m_actions.help, [this] { Help::showDefinitions(*this); });
    on(m_actions.shortcuts, [this] { Help::showShortcuts(*this, *menuBar()); });
    on(m_actions.about, [this] { Help::showAbout(*this); });
}

void MainWindow::connectSession() {
    // The timer, not the data, sets the rate; it runs only while data come in.
    m_progressTimer.setSingleShot(true);
    m_progressTimer.setInterval(200);
    connect(&m_progressTimer, &QTimer::timeout, this, &MainWindow::showState);
    for (Activity* source : m_session.files().document().activities()) {
        connect(source, &Activity::stateChanged, this, &MainWindow::showState);
        connect(source, &Activity::longRunLeft, this, [this] { notify(keptNotice()); });
        connect(source, &Activity::dataChanged, this, [this] {
            if (!m_progressTimer.isActive())
                m_progressTimer.start();
        });
    }
    connect(m_workspace, &Workspace::noticed, this, &MainWindow::notify);
    connect(m_workspace, &Workspace::tabChanged, this, [this] {
        showState();
        m_layout.showParts();
    });

    connect(&m_session.pins(), &PinController::changed, this, &MainWindow::showState);
    connect(&m_session.files().autosave(), &Autosave::noted, this, &MainWindow::showTitle);
    follow(m_actions.details, &QAction::toggled, this,
           [this] { m_workspace->setDetails(m_actions.details->isChecked()); });

    connect(&m_session, &Session::failed, m_failure, &Banner::showMessage);
    connect(&m_session.files(), &FileController::succeeded, this, [this](const QString& message) {
        m_failure->hide();
        // The file may have taken the place of unsaved work a moment ago.
        notify(statusBar()->currentMessage() == keptNotice() ? message + " — " + keptNotice() : message);
        showState();
    });
}

void MainWindow::showState() {
    Activity& shown = activity();
    const bool scan = &shown == &m_session.scan();
    const bool running = shown.state() == RunState::Running;
    const bool hasData = shown.documentMaker() != nullptr;
    const bool saveable = !m_session.files().document().snapshot().isEmpty();
    m_actions.run->setEnabled(!running);
    m_actions.pause->setEnabled(running);
    m_actions.step->setEnabled(!scan);
    m_actions.find->setEnabled(!scan);
    m_actions.undo->setEnabled(shown.canUndo());
    m_actions.redo->setEnabled(shown.canRedo());
    for (QAction* action : {m_actions.pin, m_actions.merge, m_actions.exportResults, m_actions.exportCurves})
        action->setEnabled(hasData);
    for (QAction* action : {m_actions.save, m_actions.saveAs})
        action->setEnabled(saveable);

    const bool searching = m_session.search().isUnderWay(m_session.shownStudy());
    m_actions.find->setData(searching ? tr("Stop the search") : tr("Find the threshold"));
    m_actions.find->setText(searching ? tr("Stop the search") : tr("&Find the threshold"));
    if (std::exchange(m_showsSearch, searching) != searching)
        m_actions.find->setIcon(glyphIcon(searching ? Glyph::Stop : Glyph::Find));
    m_sidebar->showScan(scan);
    showProgress();
    showTitle();
}

void MainWindow::showProgress() {
    Activity& shown = activity();
    // The search by the better method decides how long it takes to reach an error.
    const StudyController& study = m_session.shownStudy();
    const StudyController* helper = m_session.search().helperOf(study);
    const StudyController& counted = helper && study.settings().error ? *helper : study;
    const Progress progress = &shown == &m_session.scan() ? shown.progress() : counted.progress();
    m_progress->setCountsClusters(&shown != &m_session.scan() &&
                                  methodOf(counted.method()).realizationsAreClusters);
    m_progress->setProgress(progress);
    const QString caption = progress.state == RunState::Idle ? tr("Press Space to start the scan.")
                                                             : ProgressView::stateText(progress);
    m_presenterBar->setCaption(&shown == &m_session.scan() ? caption : QString());
}

void MainWindow::showTitle() {
    const OpenDocument& document = m_session.files().document();
    const QString name = QFileInfo(document.path()).fileName().simplified().replace("[*]", "[*][*]");
    setWindowTitle(QString("%1[*] — lrperc").arg(name.isEmpty() ? m_session.system().title() : name));
    setWindowModified(document.needsSaving() && !document.checkpointed());
}

void MainWindow::offerRecovery() {
    if (offerNewCopy() || !m_session.files().autosave().hasCopiesOfOthers())
        return;
    // A crash on another machine may take this long to show.
    QTimer::singleShot(RecoveryClaim::patience + RecoveryClaim::renewalInterval, this, [this] {
        if (!isPresentation())
            offerNewCopy();
    });
}

bool MainWindow::offerNewCopy() {
    // Copies are told by name: with several windows or machines, an older one may be abandoned later.
    const char* const offeredKey = "recovery/offeredCopies";
    const QStringList offered = QSettings().value(offeredKey).toStringList();
    QStringList names;
    QList<Recoverable> fresh;
    for (const Recoverable& copy : m_session.files().autosave().recoverable()) {
        names << QFileInfo(copy.path).fileName() + u'@' + QString::number(copy.time.toSecsSinceEpoch());
        if (!offered.contains(names.last()))
            fresh << copy;
    }
    if (fresh.isEmpty())
        return false;
    // The buttons act only on what the banner has room to name.
    constexpr qsizetype mostNamed = 6;
    fresh = fresh.mid(0, mostNamed);
    QStringList named;
    for (const Recoverable& copy : fresh)
        named << copy.name;
    m_recovery->addChoice("recover", tr("&Recover"),
                          tr("Opens these autosaved copies. Undo leads from the newer to the older."),
                          [this, fresh] {
                              for (QList<Recoverable> rest = fresh; !rest.isEmpty();)
                                  m_session.files().recover(rest.takeLast().path);
                          });
    m_recovery->addChoice("discard", tr("Discard"), tr("Deletes these autosaved copies."), [this, fresh] {
        for (const Recoverable& copy : fresh)
            m_session.files().autosave().discard(copy.path);
    });
    m_recovery->showMessage(
        tr("Unsaved work from %1 was kept: %2. You also find it in the File menu.")
            .arg(displayLocale().toString(fresh.first().time, QLocale::ShortFormat), named.join(", ")));
    QSettings().setValue(offeredKey, names);
    return true;
}

bool MainWindow::focusNextPrevChild(bool next) {
    // Qt also calls this when the control in focus is hidden or disabled. The keyboard must not then land on
    // a control that the user never chose, where the next arrow key would change something.
    if (const QWidget* leaving = focusWidget();
        leaving != nullptr && (!leaving->isVisible() || !leaving->isEnabled())) {
        m_workspace->setFocus();
        return true;
    }
    // Qt's own order is that in which the widgets were made.
    return m_layout.moveFocus(next);
}

void MainWindow::resizeEvent(QResizeEvent* event) {
    // In a presentation this is the screen's size, also after a move to another screen.
    Theme::instance().setScreenSize(size());
    QMainWindow::resizeEvent(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!findChild<FileCommands*>()->allowsClosing())
        return event->ignore();
    saveLayout();
    QMainWindow::closeEvent(event);
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    // These come here only when the control in focus has no use for them.
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat())
        (m_actions.run->isEnabled() ? m_actions.run : m_actions.pause)->trigger();
    else if (event->key() != Qt::Key_Escape)
        QMainWindow::keyPressEvent(event);
    else if (!m_workspace->restorePanels())
        setPresentation(false);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFiles(*event).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    m_session.files().openAny(takeDroppedFiles(*event));
}

} // namespace lrperc
