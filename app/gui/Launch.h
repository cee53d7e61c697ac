#pragma once

#include "app/gui/animation/Animation.h"
#include "app/gui/lessons/Lesson.h"
#include "app/gui/session/StudyEdits.h"
#include "app/gui/session/ViewSetup.h"

#include <QStringList>

namespace lrperc {

class Language;

/// What the command line asks of the window.
struct Launch {
    ViewSetup setup;
    QString file;          ///< It is opened in place of running `setup`.
    QStringList moreFiles; ///< These are further tables, to be fitted together with `file`.
    QString lesson;        ///< It is opened in place of running `setup`, with its seed and threads.
    QString output;        ///< The document is checkpointed to this file.
    bool presentation = false;
    QString screenshot;
    double screenshotAfter = 2; ///< The wait is in seconds.
    QString printAndExit;       ///< The text of --help or --version.
    /// If this is set, it is carried out and no window opens.
    std::optional<AnimateCommand> animate = {};
    std::optional<Lesson> ownLesson = {}; ///< The content of `lesson`, if that is a file.
};

/// Installs the language first, so that help and errors come in it. Throws an InputError.
Launch parseLaunch(const QStringList& arguments, Language& language);

} // namespace lrperc
