#include "app/gui/lessons/LessonFileCommands.h"

#include "app/gui/lessons/CourseEditor.h"
#include "app/gui/lessons/LessonGuide.h"
#include "app/gui/lessons/LinkedView.h"
#include "app/gui/session/Session.h"
#include "app/gui/shell/MainWindow.h"
#include "app/gui/shell/Workspace.h"
#include "widgets/platform/UserFiles.h"

#include <QMenu>
#include <QMessageBox>
#include <QPointer>
#include <QPushButton>

namespace lrperc {
namespace {

const char* const lessonFolderKey = "files/lessonFolder";

QString lessonFilter() {
    return LessonFileCommands::tr("Lessons") + " (*.json)";
}

void saveAs(QWidget& parent, const FileChoice& choice, FileController& files, const QByteArray& content) {
    chooseFileToSave(parent, choice, [&files, content](const QString& path) {
        files.perform([path, content] { writeUserFile(path, content); },
                      [&files, name = QFileInfo(path).fileName()] {
                          emit files.succeeded(LessonFileCommands::tr("Saved %1.").arg(name));
                      });
    });
}

} // namespace

LessonFileCommands::LessonFileCommands(MainWindow& window, LessonGuide& guide, QMenu& menu)
    : QObject(&guide), m_window(window), m_guide(guide) {
    menu.addAction(tr("Save my &answers…"), this, &LessonFileCommands::saveAnswers)
        ->setObjectName("saveAnswers");
    menu.addAction(tr("&Forget my answers…"), this, &LessonFileCommands::askToForget)
        ->setObjectName("forgetAnswers");
    menu.addSeparator();
    menu.addAction(tr("&Write lessons and courses…"), this, &LessonFileCommands::showEditor)
        ->setObjectName("writeLessons");
    menu.addAction(tr("&Open a lesson file…"), this,
                   [this] { chooseCourse(m_window, [this](const Course& course) { m_guide.open(course); }); })
        ->setObjectName("openLesson");
    menu.addAction(tr("&Save this view as a lesson…"), this, &LessonFileCommands::chooseTarget)
        ->setObjectName("saveLesson");
}

void LessonFileCommands::read(const QString& path, const std::function<void(const Course&)>& then) {
    const auto course = std::make_shared<Course>();
    m_window.session().files().perform([course, path] { *course = loadCourseFile(path); },
                                       [course, then, alive = QPointer(this)] {
                                           if (alive)
                                               then(*course);
                                       });
}

void LessonFileCommands::open(const QString& path) {
    read(path, [this](const Course& course) { m_guide.open(course); });
}

void LessonFileCommands::chooseCourse(QWidget& parent, const std::function<void(const Course&)>& then) {
    chooseFileToOpen(parent,
                     {tr("Open a lesson"), {lessonFilter(), tr("All files") + " (*)"}, {}, lessonFolderKey},
                     [this, then](const QString& path) { read(path, then); });
}

void LessonFileCommands::saveCourse(QWidget& parent, const QByteArray& file) {
    saveAs(parent, {tr("Save the lessons"), {lessonFilter()}, "course", lessonFolderKey},
           m_window.session().files(), file);
}

void LessonFileCommands::saveAnswers() {
    m_window.attempt([this] {
        saveAs(m_window, {tr("Save my answers"), {"HTML (*.html)"}, "answers"}, m_window.session().files(),
               m_guide.answers());
    });
}

void LessonFileCommands::askToForget() {
    auto* question = new QMessageBox(
        QMessageBox::Question, tr("Forget my answers"),
        tr("This deletes your predictions and measured values in all lessons, so that the course begins afresh."),
        QMessageBox::Discard | QMessageBox::Cancel, &m_window);
    question->setObjectName("forgetQuestion");
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setDefaultButton(QMessageBox::Cancel);
    connect(question->button(QMessageBox::Discard), &QAbstractButton::clicked, this, forgetAnswers);
    question->open();
}

void LessonFileCommands::showEditor() {
    auto* editor = m_window.findChild<CourseEditor*>();
    if (editor == nullptr)
        editor = new CourseEditor(m_window, m_guide, *this);
    editor->show();
    editor->raise();
    editor->activateWindow();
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
    takeViewInto(lesson, m_window, m_guide, m_window.workspace().pageType().showsScan);
    // The view may have another page or model than the one for which the steps were written.
    const LessonFile file = lessonFileOf(lesson);
    std::erase_if(lesson.script.steps, [&file](const LessonStep& step) {
        return !failureOf([&] { parseStep(stepText(step), file); }).isEmpty();
    });
    lesson.script.picks = lesson.script.picks && lesson.setup.maximized != Panel::Picture;
    return lesson;
}

} // namespace lrperc
