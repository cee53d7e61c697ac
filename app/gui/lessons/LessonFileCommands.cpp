#include "app/gui/lessons/LessonFileCommands.h"

#include "app/gui/lessons/LessonGuide.h"
#include "app/gui/lessons/LinkedView.h"
#include "app/gui/session/Session.h"
#include "app/gui/shell/MainWindow.h"
#include "app/gui/shell/Workspace.h"
#include "widgets/platform/UserFiles.h"

#include <QMenu>
#include <QPointer>

namespace lrperc {
namespace {

const char* const lessonFolderKey = "files/lessonFolder";

QString lessonFilter() {
    return LessonFileCommands::tr("Lessons") + " (*.json)";
}

} // namespace

LessonFileCommands::LessonFileCommands(MainWindow& window, LessonGuide& guide, QMenu& menu)
    : QObject(&guide), m_window(window), m_guide(guide) {
    menu.addAction(tr("&Open a lesson file…"), this, &LessonFileCommands::chooseSource)
        ->setObjectName("openLesson");
    menu.addAction(tr("&Save this view as a lesson…"), this, &LessonFileCommands::chooseTarget)
        ->setObjectName("saveLesson");
}

void LessonFileCommands::open(const QString& path) {
    const auto lesson = std::make_shared<Lesson>();
    m_window.session().files().perform([lesson, path] { *lesson = loadLessonFile(path); },
                                       [lesson, guide = QPointer(&m_guide)] {
                                           if (guide)
                                               guide->open(*lesson);
                                       });
}

void LessonFileCommands::chooseSource() {
    chooseFileToOpen(m_window,
                     {tr("Open a lesson"), {lessonFilter(), tr("All files") + " (*)"}, {}, lessonFolderKey},
                     [this](const QString& path) { open(path); });
}

void LessonFileCommands::chooseTarget() {
    const FileChoice choice{tr("Save this view as a lesson"),
                            {lessonFilter()},
                            m_window.activity().name() + "-lesson",
                            lessonFolderKey};
    chooseFileToSave(m_window, choice,
                     [&files = m_window.session().files(), lesson = viewAsLesson()](const QString& path) {
                         files.perform([lesson, path] { saveLessonFile(path, lesson); },
                                       [&files, name = QFileInfo(path).fileName()] {
                                           emit files.succeeded(
                                               tr("Saved %1. Write its texts in any text editor.").arg(name));
                                       });
                     });
}

Lesson LessonFileCommands::viewAsLesson() const {
    Lesson lesson;
    if (const std::optional<Lesson>& shown = m_guide.lesson()) {
        lesson = *shown;
    } else {
        lesson.title = tr("My lesson");
        lesson.watch = tr("Say here what is on the screen.");
        lesson.question = tr("Ask here for a prediction.");
        lesson.task = tr("Name here one thing to try.");
        lesson.outcome = tr("Explain here what happened.");
    }
    takeViewInto(lesson, m_window, m_window.workspace().pageType().showsScan);
    return lesson;
}

} // namespace lrperc
