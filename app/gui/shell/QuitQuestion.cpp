#include "app/gui/shell/QuitQuestion.h"

#include "app/gui/session/Session.h"
#include "app/gui/shell/MainWindow.h"
#include "app/gui/shell/Opening.h"
#include "widgets/export/SaveDialog.h"

#include <QMessageBox>
#include <QPointer>
#include <QPushButton>

namespace lrperc {

QuitQuestion::QuitQuestion(MainWindow& window) : QObject(&window), m_window(window) {}

bool QuitQuestion::allowsClosing() {
    FileController& files = m_window.session().files();
    if (m_answered || files.autosave().unsaved().isEmpty())
        return true;
    if (std::exchange(m_asking, true))
        return false;
    if (files.idle()) {
        ask();
        return false;
    }
    // A save that is under way may settle the matter.
    files.perform([] {},
                  [self = QPointer(this)] {
                      if (self)
                          self->ask();
                  });
    return false;
}

QString QuitQuestion::describe(const UnsavedWork& unsaved) {
    using Kind = UnsavedWork::Kind;
    const QString file = QFileInfo(unsaved.work.path).fileName();
    const QString what = unsaved.kind == Kind::Pins   ? tr("The pinned runs")
                         : !file.isEmpty()            ? tr("The changes to %1").arg(file)
                         : unsaved.kind == Kind::Scan ? tr("The scan %1").arg(unsaved.name)
                                                      : tr("The study %1").arg(unsaved.name);
    return "• " + (unsaved.replaced ? tr("%1 (no longer shown)").arg(what) : what);
}

void QuitQuestion::ask() {
    Autosave& autosave = m_window.session().files().autosave();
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
    const QString text =
        tr("This work has not been saved:") + "\n\n" + lines.join(u'\n') + "\n\n" +
        tr("You can save each in a file of its own, or keep all of it to be offered at the next start.");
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
            pauseAll();
            saveNext();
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

void QuitQuestion::pauseAll() {
    Session& session = m_window.session();
    for (Activity* activity : QList<Activity*>{&session.study(), &session.growth(), &session.scan()})
        activity->pause();
}

void QuitQuestion::saveNext() {
    FileController& files = m_window.session().files();
    const QList<UnsavedWork> all = files.autosave().unsaved();
    if (all.isEmpty())
        return closeWindow();
    const UnsavedWork& next = all.first();
    const auto saveTo = [&files, next, self = QPointer(this)](const QString& path) {
        files.save(next, path, [self] {
            if (self)
                self->saveNext();
        });
    };
    // The file of work that was replaced may hold newer work by now.
    if (!next.work.path.isEmpty() && !next.replaced)
        return saveTo(next.work.path);
    auto* dialog = new SaveDialog(&m_window, tr("Save %1").arg(next.name), lastFolder(), next.name,
                                  {tr("Studies and scans") + " (*.lrperc)"});
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->onChosen([saveTo](const QString& path) {
        rememberFolderOf(path);
        saveTo(path);
    });
    dialog->open();
}

void QuitQuestion::closeWindow() {
    m_answered = true;
    m_window.close();
    m_answered = false;
}

} // namespace lrperc
