#pragma once

#include "app/gui/shell/TableWindow.h"
#include "widgets/platform/UserFiles.h"

#include <QFileDialog>
#include <QSettings>

namespace lrperc {

// Released names for choosing files. The project itself does not use them.

inline QString lastFolder() {
    return QSettings().value(FileChoice().folderKey).toString();
}

inline void rememberFolderOf(const QString& path) {
    QSettings().setValue(FileChoice().folderKey, QFileInfo(path).absolutePath());
}

inline void askForFiles(QWidget& parent, const QString& title, const QStringList& filters,
                        const PathsHandler& then) {
    chooseFilesToOpen(parent, {title, filters}, then);
}

} // namespace lrperc
