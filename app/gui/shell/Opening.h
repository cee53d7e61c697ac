#pragma once

#include <QFileDialog>
#include <functional>

class QDropEvent;

/// How files reach a window.
namespace lrperc {

/// Returns the local files that a drag carries, or nothing if it carries anything else.
QStringList droppedFiles(const QDropEvent& event);

/// Accepts the drop, and returns those files.
QStringList takeDroppedFiles(QDropEvent& event);

/// Returns the filters of the Open dialog: studies and tables together first.
QStringList openFilters();

/// Returns the folder in which a file was last chosen.
QString lastFolder();
void rememberFolderOf(const QString& path);

/// Shows a dialog that does not block the event loop, and calls `then` with the files that were chosen.
void askForFiles(QWidget& parent, const QString& title, const QStringList& filters,
                 std::function<void(const QStringList& paths)> then);

} // namespace lrperc
