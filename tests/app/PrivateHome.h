#pragma once

#include "app/gui/Explorer.h"

#include <QSettings>
#include <QTemporaryDir>

namespace lrperc::test {

/// Prepares the application with its settings and autosaves in a folder of their own, away from the user's.
class PrivateHome {
public:
    PrivateHome() {
        qputenv("XDG_DATA_HOME", m_folder.filePath("data").toLocal8Bit());
        QSettings::setDefaultFormat(QSettings::IniFormat);
        for (const QSettings::Format format : {QSettings::IniFormat, QSettings::NativeFormat})
            QSettings::setPath(format, QSettings::UserScope, m_folder.filePath("settings"));
        Explorer::prepareApplication();
    }
    ~PrivateHome() { QSettings().sync(); }

private:
    QTemporaryDir m_folder;
};

} // namespace lrperc::test
