#pragma once

#include "app/gui/session/ViewSetup.h"
#include "app/gui/animation/AnimateCommand.h"
#include "app/gui/lessons/Lesson.h"

#include <QStringList>

namespace lrperc {

class Language;
struct StudyOptions;

/// What the command line asks of the window.
struct Launch {
    ViewSetup setup;
    QString file;          ///< Opened in place of running `setup`.
    QStringList moreFiles; ///< These are further tables, to be fitted together with `file`.
    QString lesson;        ///< Opened in place of running `setup`, with its seed and threads.
    QString output;        ///< Where the study is checkpointed.
    bool presentation = false;
    QString screenshot;
    double screenshotAfter = 2; ///< In seconds.
    QString printAndExit;       ///< The text of --help or --version.
    /// If this is set, it is carried out and no window opens.
    std::optional<AnimateCommand> animate = {};
    std::optional<Lesson> ownLesson = {}; ///< The content of `lesson`, if that is a file.
};

/// With the window's defaults for what the options leave out. Throws an InputError.
StudySettings settingsFrom(const StudyOptions& options);

/// Installs the language first, so that help and errors come in it. Throws an InputError.
Launch parseLaunch(const QStringList& arguments, Language& language);

} // namespace lrperc
