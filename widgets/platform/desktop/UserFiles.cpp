#include "widgets/platform/UserFiles.h"

#include "engine/storage/Files.h"
#include "widgets/platform/desktop/SaveDialog.h"

#include <QAbstractButton>
#include <QLineEdit>
#include <QMessageBox>
#include <QSettings>
#include <utility>

namespace lrperc {
namespace {

QString startFolder(const FileChoice& choice) {
    return QSettings().value(choice.folderKey).toString();
}

void openChooser(QFileDialog* dialog) {
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void chooseExisting(QWidget& parent, const FileChoice& choice, QFileDialog::FileMode mode,
                    const PathsHandler& then) {
    auto* dialog = new QFileDialog(&parent, choice.title, startFolder(choice));
    dialog->setFileMode(mode);
    if (mode == QFileDialog::Directory)
        dialog->setOption(QFileDialog::ShowDirsOnly);
    else
        dialog->setNameFilters(choice.filters);
    QObject::connect(dialog, &QDialog::accepted, &parent, [dialog, choice, mode, then] {
        if (const QStringList paths = dialog->selectedFiles(); !paths.isEmpty()) {
            const QFileInfo first(paths.first());
            QSettings().setValue(choice.folderKey, mode == QFileDialog::Directory ? first.absoluteFilePath()
                                                                                  : first.absolutePath());
            then(paths);
        }
    });
    openChooser(dialog);
}

} // namespace

SaveDialog::SaveDialog(QWidget* parent, const QString& title, const QString& folder, const QString& name,
                       const QStringList& filters)
    : QFileDialog(parent, title, folder), m_suggested(name) {
    for (const QString& filter : filters)
        m_suffixes << suffixOfFilter(filter);
    m_chosenSuffix = m_suffixes.first();
    setAcceptMode(AcceptSave);
    setNameFilters(filters);
    // There is no default suffix, since Qt would add it after a desktop's dialog has asked about another
    // name.
    selectFile(name + u'.' + m_chosenSuffix);

    auto* box = findChild<QLineEdit*>("fileNameEdit");
    if (box) {
        connect(box, &QLineEdit::textEdited, this, [this](const QString& text) { m_typed = text; });
        connect(this, &QFileDialog::currentChanged, this, [this] { m_typed.clear(); });
    }
    connect(this, &QFileDialog::filterSelected, this, [this, box](const QString& filter) {
        if (!noteFilter(filter))
            return;
        if (!box) {
            // GTK's dialog would leave the suffix of the format before in the name.
            if (const QString path = selectedFiles().value(0); namesFormat(path))
                selectFile(path.section(u'.', 0, -2) + u'.' + m_chosenSuffix);
        } else if (!m_typed.isEmpty() && !namesFormat(m_typed)) {
            // Qt's own dialog would turn "tab0.5" into "tab0.tex".
            box->setText(m_typed);
        }
    });
}

bool SaveDialog::noteFilter(const QString& filter) {
    const QString suffix = suffixOfFilter(filter);
    return m_suffixes.contains(suffix) && std::exchange(m_chosenSuffix, suffix) != suffix;
}

bool SaveDialog::namesFormat(const QString& name) const {
    return m_suffixes.contains(QFileInfo(name).suffix(), Qt::CaseInsensitive);
}

QString SaveDialog::finalPath(const QString& given) const {
    // A dialog that tells its filter only as it closes has left the suggested name as it was.
    if (QFileInfo(given).fileName() == m_suggested + u'.' + m_suffixes.first())
        return given.chopped(m_suffixes.first().size()) + m_chosenSuffix;
    return namesFormat(given) ? given : given + (given.endsWith(u'.') ? "" : ".") + m_chosenSuffix;
}

void SaveDialog::onChosen(std::function<void(const QString&)> write) {
    connect(this, &QDialog::accepted, this, [this, write = std::move(write)] {
        const QString given = selectedFiles().value(0);
        if (given.isEmpty())
            return;
        noteFilter(selectedNameFilter());
        const QString path = finalPath(given);
        // The dialog has asked only about the name that it was given.
        if (path == given)
            return write(path);
        askToReplace(parentWidget(), windowTitle(), {path}, [write, path] { write(path); });
    });
}

void askToReplace(QWidget* parent, const QString& title, const QStringList& paths,
                  const std::function<void()>& write) {
    QStringList existing;
    for (const QString& path : paths)
        if (QFileInfo::exists(path))
            existing.append(QFileInfo(path).fileName());
    if (existing.isEmpty())
        return write();
    const QString text =
        existing.size() == 1 ? SaveDialog::tr("Replace this file?") : SaveDialog::tr("Replace these files?");
    auto* question = new QMessageBox(QMessageBox::Question, title, text + "\n\n" + existing.join(u'\n'),
                                     QMessageBox::Yes | QMessageBox::No, parent);
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setTextFormat(Qt::PlainText);
    question->setDefaultButton(QMessageBox::No);
    QObject::connect(question->button(QMessageBox::Yes), &QAbstractButton::clicked, question, write);
    question->open();
}

void chooseFileToOpen(QWidget& parent, const FileChoice& choice, const PathHandler& then) {
    chooseExisting(parent, choice, QFileDialog::ExistingFile,
                   [then](const QStringList& paths) { then(paths.first()); });
}

void chooseFilesToOpen(QWidget& parent, const FileChoice& choice, const PathsHandler& then) {
    chooseExisting(parent, choice, QFileDialog::ExistingFiles, then);
}

void chooseFileToSave(QWidget& parent, const FileChoice& choice, const PathHandler& then) {
    auto* dialog = new SaveDialog(&parent, choice.title, startFolder(choice), choice.name, choice.filters);
    dialog->onChosen([choice, then](const QString& path) {
        QSettings().setValue(choice.folderKey, QFileInfo(path).absolutePath());
        then(path);
    });
    openChooser(dialog);
}

void chooseFolderToSave(QWidget& parent, const FileChoice& choice, const QStringList& names,
                        const PathsHandler& then) {
    chooseExisting(parent, choice, QFileDialog::Directory,
                   [&parent, title = choice.title, names, then](const QStringList& folders) {
                       QStringList paths;
                       for (const QString& name : names)
                           paths << QDir(folders.first()).filePath(name);
                       askToReplace(&parent, title, paths, [then, paths] { then(paths); });
                   });
}

void writeUserFile(const QString& path, const QByteArray& content) {
    writeFile(path, content);
}

bool userKnowsPaths() {
    return true;
}

bool clipboardTakesSeveralFormats() {
    return true;
}

} // namespace lrperc
