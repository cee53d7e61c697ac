#include "app/gui/shell/FileCommands.h"

#include "app/gui/animation/AnimationDialog.h"
#include "app/gui/session/Session.h"
#include "app/gui/shell/MainWindow.h"
#include "app/gui/shell/TableWindow.h"
#include "app/gui/shell/Workspace.h"
#include "engine/storage/ComparisonTables.h"
#include "engine/text/Format.h"
#include "widgets/export/ExportDialog.h"
#include "widgets/pictures/PicturePanel.h"
#include "widgets/platform/UserFiles.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

namespace lrperc {
namespace {

/// A menu would take "&" for a mnemonic and a tab for the start of a shortcut.
QString menuText(const QString& text) {
    return text.simplified().replace("&", "&&");
}

} // namespace

FileCommands::FileCommands(MainWindow& window, Session& session, const Actions& actions)
    : QObject(&window), m_window(window), m_session(session), m_actions(actions) {
    connect(actions.open, &QAction::triggered, this, [this] {
        chooseFilesToOpen(m_window, {tr("Open a study, a scan or tables"), openFilters()},
                          [this](const QStringList& paths) {
                              m_window.attempt([&] { m_session.files().openAny(paths); });
                          });
    });
    connect(actions.merge, &QAction::triggered, this, [this] {
        chooseStudies(
            tr("Merge studies with the same parameters and other seeds"),
            [this](const QStringList& paths) { m_session.files().merge(m_window.activity(), paths); });
    });
    connect(actions.pinFiles, &QAction::triggered, this, [this] {
        chooseStudies(tr("Pin studies or scans"),
                      [this](const QStringList& paths) { m_session.pins().pinFiles(paths); });
    });
    const auto on = [this](QAction* action, void (FileCommands::*command)()) {
        connect(action, &QAction::triggered, this,
                [this, command] { m_window.attempt([&] { (this->*command)(); }); });
    };
    on(actions.save, &FileCommands::save);
    on(actions.saveAs, &FileCommands::saveAs);
    on(actions.exportFigures, &FileCommands::exportFigures);
    on(actions.exportAnimation, &FileCommands::exportAnimation);
    on(actions.copyFigure, &FileCommands::copyFigure);
    on(actions.copyCommand, &FileCommands::copyCommand);
    connect(actions.exportResults, &QAction::triggered, this,
            [this] { exportTable(tr("Export the results table"), "-results", resultsPrintout); });
    connect(actions.exportCurves, &QAction::triggered, this,
            [this] { exportTable(tr("Export all curves"), "-curves", curvesPrintout); });
    connect(actions.exportSideBySide, &QAction::triggered, this,
            [this] { exportTable(tr("Export the comparison"), "-comparison", summaryPrintout); });
}

void FileCommands::fill(QMenu& menu) {
    menu.setObjectName("fileMenu");
    menu.addAction(m_actions.open);
    QMenu* recent = menu.addMenu(tr("Open &recent"));
    QMenu* recover = menu.addMenu(tr("Reco&ver unsaved work"));
    recent->setObjectName("recentMenu");
    recent->menuAction()->setVisible(userKnowsPaths());
    recover->setObjectName("recoverMenu");
    connect(&menu, &QMenu::aboutToShow, this, [this, recent, recover] {
        fillRecent(*recent);
        fillRecover(*recover);
    });
    menu.addAction(m_actions.merge);
    menu.addSeparator();
    menu.addActions({m_actions.save, m_actions.saveAs});
    menu.addSeparator();
    menu.addActions({m_actions.exportFigures, m_actions.exportAnimation, m_actions.exportResults,
                     m_actions.exportCurves});
    menu.addSeparator();
    menu.addAction(m_actions.quit);
}

void FileCommands::fillRecent(QMenu& menu) {
    menu.clear();
    for (const QString& path : FileController::recentFiles())
        menu.addAction(menuText(QDir::toNativeSeparators(path)), this,
                       [this, path] { m_session.files().openAny({path}); });
    menu.setEnabled(!menu.isEmpty());
    menu.addSeparator();
    menu.addAction(tr("&Clear the list"), this, &FileController::clearRecentFiles);
}

void FileCommands::fillRecover(QMenu& menu) {
    menu.clear();
    for (const Recoverable& work : m_session.files().autosave().recoverable())
        menu.addAction(menuText(work.name + ", " + displayLocale().toString(work.time, QLocale::ShortFormat)),
                       this, [this, work] { m_session.files().recover(work.path); });
    menu.setEnabled(!menu.isEmpty());
    menu.addSeparator();
    menu.addAction(tr("&Discard all…"), this, &FileCommands::discardRecoverable);
}

void FileCommands::discardRecoverable() {
    auto* question = new QMessageBox(QMessageBox::Warning, tr("Discard unsaved work"),
                                     tr("Delete all autosaved copies in this list? This cannot be undone."),
                                     QMessageBox::Yes | QMessageBox::Cancel, &m_window);
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setDefaultButton(QMessageBox::Cancel);
    Autosave& autosave = m_session.files().autosave();
    connect(question->button(QMessageBox::Yes), &QAbstractButton::clicked, this,
            [&autosave, listed = autosave.recoverable()] {
                for (const Recoverable& work : listed)
                    autosave.discard(work.path);
            });
    question->open();
}

void FileCommands::chooseStudies(const QString& title, const std::function<void(const QStringList&)>& then) {
    chooseFilesToOpen(m_window, {title, {tr("Studies and scans") + " (*.lrperc)", tr("All files") + " (*)"}},
                      [this, then](const QStringList& paths) { m_window.attempt([&] { then(paths); }); });
}

void FileCommands::chooseStudyToSave(const QString& title, const QString& name,
                                     std::function<void(const QString&)> then) {
    chooseFileToSave(
        m_window, {title, {tr("Studies and scans") + " (*.lrperc)"}, name},
        [this, then = std::move(then)](const QString& path) { m_window.attempt([&] { then(path); }); });
}

void FileCommands::save() {
    if (const QString path = m_session.files().document().path(); !path.isEmpty())
        m_session.files().save(m_window.activity(), path);
    else
        saveAs();
}

void FileCommands::saveAs() {
    Activity& activity = m_window.activity();
    chooseStudyToSave(tr("Save as"), m_session.files().document().snapshot(&activity).name(),
                      [this, &activity](const QString& path) { m_session.files().save(activity, path); });
}

void FileCommands::exportFigures() {
    // Figures that chase a playing picture would never be finished.
    m_window.workspace().picture().setPlaying(false);
    auto* dialog = new ExportDialog(m_window.workspace().figures(), &m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->selectFigure(m_window.workspace().figureAtHand().figure);
    dialog->open();
}

void FileCommands::exportAnimation() {
    auto* dialog = m_window.findChild<AnimationDialog*>();
    if (!dialog)
        dialog = new AnimationDialog(&m_window);
    const PicturePanel& picture = m_window.workspace().picture();
    const Specimen& specimen = picture.request().specimen;
    const OutbreakStart start{specimen.control, picture.outbreak().origin()};
    dialog->openFor(specimen, m_session.study().settings().threads,
                    picture.outbreak().isPictured() ? std::optional(start) : std::nullopt);
}

void FileCommands::exportTable(const QString& title, const QString& ending,
                               Printout (*table)(const Experiment&)) {
    const Activity& shown = m_window.activity();
    // Beside a scan that has not begun, the comparison shows the study.
    const Activity& activity = shown.documentMaker() ? shown : m_session.shownStudy();
    chooseFileToSave(m_window, {title, formatFilters(), activity.name() + ending},
                     [this, &activity, table](const QString& path) {
                         m_session.files().write(path, activity, [path, table](const Document& document) {
                             return formatOfFile(path).write(table(document));
                         });
                     });
}

void FileCommands::copyCommand() {
    QApplication::clipboard()->setText(m_window.activity().command());
    m_window.notify(tr("The command is on the clipboard."));
}

void FileCommands::copyFigure() {
    const ExportItem item = m_window.workspace().figureAtHand();
    if (!item.figure || item.figure->isFigureEmpty()) {
        m_window.notify(tr("There is no figure to copy yet."));
        return;
    }
    try {
        lrperc::copyFigure(item, ExportFormat::Png, ExportDialog::savedOptions());
    } catch (const OutputError& error) {
        throw OutputError(error.message() + u' ' +
                          tr("Both are set where figures are exported, in the File menu."));
    }
    m_window.notify(tr("On the clipboard: %1").arg(item.figure->figureTitle()));
}

bool FileCommands::allowsClosing() {
    FileController& files = m_session.files();
    if (m_answered || files.autosave().unsaved().isEmpty())
        return true;
    if (std::exchange(m_asking, true))
        return false;
    if (files.idle()) {
        askBeforeClosing();
        return false;
    }
    // A save that is under way may settle the matter.
    files.perform([] {},
                  [self = QPointer(this)] {
                      if (self)
                          self->askBeforeClosing();
                  });
    return false;
}

QStringList FileCommands::describe(const UnsavedWork& unsaved) const {
    const OpenDocument& document = m_session.files().document();
    QStringList lines;
    for (const RunSnapshot& run : unsaved.content.runs)
        if (run.work.needsSaving())
            lines << (run.isScan ? tr("The scan %1") : tr("The study %1")).arg(run.name);
    if (unsaved.replaced ? unsaved.content.runs.empty() : document.pinsNeedSaving())
        lines << tr("The pinned runs");
    if (!unsaved.replaced && !document.path().isEmpty())
        lines = {tr("The changes to %1").arg(QFileInfo(document.path()).fileName())};
    for (QString& line : lines)
        line = "• " + (unsaved.replaced ? tr("%1 (no longer shown)").arg(line) : line);
    return lines;
}

void FileCommands::askBeforeClosing() {
    Autosave& autosave = m_session.files().autosave();
    QStringList lines;
    for (const UnsavedWork& unsaved : autosave.unsaved())
        lines << describe(unsaved);
    if (lines.isEmpty()) {
        m_asking = false;
        return closeWindow();
    }
    constexpr qsizetype mostLines = 12;
    if (const qsizetype more = lines.size() - mostLines; more > 1)
        lines = lines.first(mostLines) << "• " + tr("%1 more").arg(more);
    const QString text = tr("This work has not been saved:") + "\n\n" + lines.join(u'\n') + "\n\n" +
                         tr("You can save it now, or keep it to be offered at the next start.");
    auto* question =
        new QMessageBox(QMessageBox::Warning, tr("Unsaved work"), text,
                        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_window);
    question->setObjectName("quitQuestion");
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setTextFormat(Qt::PlainText);
    question->setDefaultButton(QMessageBox::Save);
    QPushButton* keep = question->addButton(tr("&Keep for later"), QMessageBox::AcceptRole);
    keep->setObjectName("keepForLater");
    connect(question, &QDialog::finished, this, [this, question, keep, &autosave] {
        m_asking = false;
        const QAbstractButton* chosen = question->clickedButton();
        if (chosen == question->button(QMessageBox::Save)) {
            // What is written must be all there is.
            for (Activity* activity : m_session.files().document().activities())
                activity->pause();
            saveAndClose();
        } else if (chosen == keep) {
            autosave.keepUnsaved([self = QPointer(this)] {
                if (self)
                    self->closeWindow();
            });
        } else if (chosen == question->button(QMessageBox::Discard)) {
            autosave.discardUnsaved();
            closeWindow();
        }
    });
    question->open();
}

void FileCommands::saveAndClose() {
    FileController& files = m_session.files();
    const QList<UnsavedWork> all = files.autosave().unsaved();
    if (all.isEmpty())
        return closeWindow();
    UnsavedWork next = all.first();
    next.content.putFirst(m_window.activity().work().id);
    const auto saveTo = [&files, next, self = QPointer(this)](const QString& path) {
        files.save(next, path, [self] {
            if (self)
                self->saveAndClose();
        });
    };
    if (const QString path = files.document().path(); !path.isEmpty() && !next.replaced)
        saveTo(path);
    else
        chooseStudyToSave(tr("Save %1").arg(next.content.name()), next.content.name(), saveTo);
}

void FileCommands::closeWindow() {
    m_answered = true;
    m_window.close();
    m_answered = false;
}

} // namespace lrperc
