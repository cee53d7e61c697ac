#include "widgets/platform/UserFiles.h"

#include <QDropEvent>
#include <QMimeData>

// These parts of UserFiles.h are the same on every platform.
namespace lrperc {

QString suffixOfFilter(const QString& filter) {
    return filter.section("*.", 1).section(u')', 0, 0);
}

QStringList droppedFiles(const QDropEvent& event) {
    QStringList paths;
    for (const QUrl& url : event.mimeData()->urls())
        paths << url.toLocalFile();
    return paths.contains(QString()) ? QStringList() : paths;
}

QStringList takeDroppedFiles(QDropEvent& event) {
    // After a move, a file manager would delete the original.
    event.setDropAction(Qt::CopyAction);
    event.accept();
    return droppedFiles(event);
}

} // namespace lrperc
