#include "app/gui/shell/Opening.h"

#include "engine/model/Tr.h"

#include <QDropEvent>
#include <QMimeData>
#include <QSettings>

namespace lrperc {
namespace {

const char* const folderKey = "files/folder";

} // namespace

QStringList droppedFiles(const QDropEvent& event) {
    QStringList paths;
    for (const QUrl& url : event.mimeData()->urls())
        paths << url.toLocalFile();
    return paths.contains(QString()) ? QStringList() : paths;
}

QStringList takeDroppedFiles(QDropEvent& event) {
    // Never a move, after which a file manager would delete the original.
    event.setDropAction(Qt::CopyAction);
    event.accept();
    return droppedFiles(event);
}

QStringList openFilters() {
    const QString tables = "*.csv *.tsv *.dat *.txt *.out";
    return {Tr::tr("Studies, scans and tables") + " (*.lrperc " + tables + ')',
            Tr::tr("Studies and scans") + " (*.lrperc)", Tr::tr("Tables") + " (" + tables + ')',
            Tr::tr("All files") + " (*)"};
}

QString lastFolder() {
    return QSettings().value(folderKey).toString();
}

void rememberFolderOf(const QString& path) {
    QSettings().setValue(folderKey, QFileInfo(path).absolutePath());
}

void askForFiles(QWidget& parent, const QString& title, const QStringList& filters,
                 std::function<void(const QStringList&)> then) {
    auto* dialog = new QFileDialog(&parent, title, lastFolder());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setNameFilters(filters);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    QObject::connect(dialog, &QDialog::accepted, &parent, [dialog, then = std::move(then)] {
        if (const QStringList paths = dialog->selectedFiles(); !paths.isEmpty()) {
            rememberFolderOf(paths.first());
            then(paths);
        }
    });
    dialog->open();
}

} // namespace lrperc
