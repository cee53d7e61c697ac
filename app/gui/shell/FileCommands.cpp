#include "app/gui/shell/FileCommands.h"

#include "app/gui/animation/AnimationDialog.h"
#include "app/gui/session/Session.h"
#include "app/gui/shell/MainWindow.h"
#include "app/gui/shell/Opening.h"
#include "app/gui/shell/Workspace.h"
#include "engine/model/DisplayLocale.h"
#include "engine/storage/ComparisonTables.h"
#include "engine/storage/Results.h"
#include "widgets/export/ExportDialog.h"
#include "widgets/pictures/PicturePanel.h"

#include "engine/storage/Files.h"
#include "widgets/export/SaveDialog.h"
#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QMessageBox>

namespace lrperc {
namespace {

/// A menu would take "&" for a mnemonic and a tab for the start of a shortcut.
QString menuText(const QString& text) {
    return text.simplified().replace("&", "&&");
}

QByteArray resultsAs(const QString& suffix, const Document& document) {
    if (suffix == "json")
        return estimatesJsonWithPins(document);
    if (suffix != "tex")
        return toCsv(tableWithPins(document, resultsTable));
    // One table of everything would be too wide for a page.
    const QByteArray own = toLatex(resultsTable(document));
    return document.pins.empty() ? own : own + '\n' + toLatex(sideBySide(summaryWithPins(document)));
}

QByteArray curvesAsCsv(const Document& document) {
    return toCsv(tableWithPins(document, curvesTable));
}

} // namespace

FileCommands::FileCommands(MainWindow& window, Session& session, const Actions& actions)
    : QObject(&window), m_window(window), m_session(session), m_actions(actions) {
    connect(actions.open, &QAction::triggered, this, [this] {
        askForFiles(m_window, tr("Open a study, a scan or tables"), openFilters(),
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
    on(actions.exportResults, &FileCommands::exportResults);
    on(actions.exportCurves, &FileCommands::exportCurves);
    on(actions.exportSideBySide, &FileCommands::exportSideBySide);
    on(actions.copyFigure, &FileCommands::copyFigure);
    on(actions.copyCommand, &FileCommands::copyCommand);
}

void FileCommands::fill(QMenu& menu) {
    menu.setObjectName("fileMenu");
    menu.addAction(m_actions.open);
    QMenu* recent = menu.addMenu(tr("Open &recent"));
    QMenu* recover = menu.addMenu(tr("Reco&ver unsaved work"));
    recent->setObjectName("recentMenu");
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

void FileCommands::chooseStudies(const QString& title, const Chosen& then) {
    askForFiles(m_window, title, {tr("Studies and scans") + " (*.lrperc)", tr("All files") + " (*)"},
                [this, then](const QStringList& paths) { useFiles(paths, then); });
}

void FileCommands::chooseTarget(const QString& title, const QString& name, const QStringList& filters,
                                const Chosen& then) {
    auto* dialog = new SaveDialog(&m_window, title, lastFolder(), name, filters);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->onChosen([this, then](const QString& path) { useFiles({path}, then); });
    dialog->open();
}

void FileCommands::useFiles(const QStringList& paths, const Chosen& then) {
    if (paths.isEmpty())
        return;
    rememberFolderOf(paths.first());
    m_window.attempt([&] { then(paths); });
}

void FileCommands::save() {
    Activity& activity = m_window.activity();
    if (activity.work().path.isEmpty())
        saveAs();
    else
        m_session.files().save(activity, activity.work().path);
}

void FileCommands::saveAs() {
    Activity& activity = m_window.activity();
    chooseTarget(
        tr("Save as"), activity.name(), {tr("Studies and scans") + " (*.lrperc)"},
        [this, &activity](const QStringList& paths) { m_session.files().save(activity, paths.first()); });
}

void FileCommands::exportFigures() {
    // Figures that chase a playing picture would never be finished.
    m_window.workspace().pages().picture->setPlaying(false);
    auto* dialog = new ExportDialog(m_window.workspace().figures(), &m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->selectFigure(m_window.workspace().figureAtHand().figure);
    dialog->open();
}

void FileCommands::exportAnimation() {
    auto* dialog = m_window.findChild<AnimationDialog*>();
    if (!dialog)
        dialog = new AnimationDialog(&m_window);
    dialog->openFor(m_window.workspace().pages().picture->request().specimen,
                    m_session.study().settings().threads);
}

void FileCommands::exportResults() {
    const Activity& activity = m_window.activity();
    chooseTarget(tr("Export the results table"), activity.name() + "-results",
                 {"CSV (*.csv)", "LaTeX (*.tex)", "JSON (*.json)"},
                 [this, &activity](const QStringList& paths) {
                     const QString suffix = QFileInfo(paths.first()).suffix().toLower();
                     m_session.files().write(paths.first(), activity, [suffix](const Document& content) {
                         return resultsAs(suffix, content);
                     });
                 });
}

void FileCommands::exportCurves() {
    const Activity& activity = m_window.activity();
    chooseTarget(tr("Export all curves"), activity.name() + "-curves", {"CSV (*.csv)"},
                 [this, &activity](const QStringList& paths) {
                     m_session.files().write(paths.first(), activity, curvesAsCsv);
                 });
}

void FileCommands::exportSideBySide() {
    const Activity& shown = m_window.activity();
    // Beside a scan that has not begun, the table shows the study.
    const Activity& activity = shown.documentMaker() ? shown : m_session.shownStudy();
    chooseTarget(tr("Export the comparison"), activity.name() + "-comparison",
                 {"CSV (*.csv)", "LaTeX (*.tex)"}, [this, &activity](const QStringList& paths) {
                     const bool latex = QFileInfo(paths.first()).suffix().toLower() == "tex";
                     m_session.files().write(paths.first(), activity, [latex](const Document& content) {
                         const Table table = summaryWithPins(content);
                         return latex ? toLatex(sideBySide(table)) : toCsv(table);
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

} // namespace lrperc
