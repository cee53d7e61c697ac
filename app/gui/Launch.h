#pragma once

#include "app/gui/animation/Animation.h"
#include "app/gui/lessons/LinkedView.h"
#include "app/gui/session/StudyEdits.h"
#include "app/gui/session/ViewSetup.h"

#include <QStringList>

namespace lrperc {

class Language;

/// What the command line or a link asks of the window.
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
    std::optional<Lesson> ownLesson = {}; ///< The first lesson of `course`.
    std::optional<LinkedView> link = {};  ///< It is opened in place of running `setup`.
    QString linkFailure = {};          ///< The window shows this message about a bad link, and runs `setup`.
    std::optional<Course> course = {}; ///< The content of `lesson`, if that is a file.
};

/// Installs the language first, so that help and errors come in it. Throws an InputError.
Launch parseLaunch(const QStringList& arguments, Language& language);
/// Does the same for the percent-encoded text after "#" in an address. It never throws: a bad link gives the
/// default study and a `linkFailure`.
Launch launchFromLink(const QString& link, Language& language);

} // namespace lrperc
