#pragma once

#include "app/gui/ViewSetup.h"

#include <QStringList>

namespace lrperc {

class Language;

/// What the command line asks of the window.
struct Launch {
    ViewSetup setup;
    QString file;   ///< Opened in place of running `setup`.
    QString output; ///< Where the study is checkpointed.
    bool presentation = false;
    QString screenshot;
    double screenshotAfter = 2; ///< In seconds.
    QString printAndExit;       ///< The text of --help or --version.
};

/// Installs the language first, so that help and errors come in it. Throws an InputError.
Launch parseLaunch(const QStringList& arguments, Language& language);

} // namespace lrperc
