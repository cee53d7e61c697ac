#pragma once

#include "app/common/CourseFile.h"
#include "app/gui/session/ViewSetup.h"

namespace lrperc {

struct Experiment;

/// A lesson, ready to be shown. The texts are in the markup of Symbols, and translated if it is built in.
struct Lesson {
    QString name; ///< A lesson from a file has the absolute path of that file, and one from a link has
                  ///< linkedName.
    QString title;
    QString watch;       ///< Says what is on the screen, and explains the new symbols.
    QString question;    ///< Asks for a prediction.
    QString task;        ///< Names the one thing to do.
    QString outcome;     ///< Explains what happened.
    QStringList symbols; ///< Lists the symbols that no earlier lesson uses.

    ViewSetup setup;
    bool plays = false;                   ///< Whether the picture, or the algorithm, starts playing.
    std::optional<Seed> seed = {};        ///< Without one, the lesson takes that of the open study.
    std::vector<Size> excludedSizes = {}; ///< The analysis leaves these out.
    bool published = true;                ///< Whether the phase diagram shows the published values.
    std::vector<StudyOptions> pins = {};  ///< These studies are simulated too, and pinned.
    LessonScript script = {};

    static constexpr QLatin1String linkedName{"#"};
};

/// A lecturer's lessons in order, some of which may be built in. A single lesson is a course without a title.
struct Course {
    QString source; ///< This is the Lesson::name of all its lessons that are not built in.
    QString title;
    std::vector<Lesson> lessons; ///< There is at least one.
};

/// A part of the built-in course.
struct Chapter {
    QString title;
    QStringList names;
    int number = 0; ///< It is zero for the lessons that stand apart from the three chapters.
};

/// Returns what a file says, with its texts as they are. Throws an InputError if the study does not fit in
/// memory.
Lesson lessonFrom(const LessonFile& file, const QString& name);
/// Returns the file that describes a lesson. A run that is too long for a lesson is shortened.
LessonFile lessonFileOf(const Lesson& lesson);

Course courseFrom(const CourseFile& file, const QString& source);
CourseFile courseFileOf(const Course& course);
/// Returns the options that give a pinned study again, shortened to the limit, or nothing if none do.
std::optional<StudyOptions> lessonPinOf(const Experiment& pinned);

/// Returns the window's pages as the reader of lessons needs them.
std::vector<LessonTab> lessonTabs();

/// Returns the names of the built-in lessons, in the order of the course.
QStringList lessonNames();
/// Returns the same names by chapter, with translated titles.
std::vector<Chapter> chapters();
/// Takes the name in either letter case. Throws an InputError that lists the names.
Lesson loadLesson(const QString& name);
/// Does the same, but returns the lesson as its file has it.
LessonFile builtInLessonFile(const QString& name);

/// Returns whether the value of --lesson stands for a file, and not for a built-in lesson.
bool namesLessonFile(const QString& text);
/// Reads a lecturer's own lesson or course, on any thread. Throws an InputError that names the file, line and
/// key.
Course loadCourseFile(const QString& path);
/// Does the same, and returns the first lesson.
Lesson loadLessonFile(const QString& path);
/// Returns the file of a course, after checking that it can be read. Throws an InputError.
QByteArray checkedCourseFile(const Course& course);
/// Writes a file that loadLessonFile() reads; a run that is too long for a lesson is shortened. Throws, and
/// writes nothing, if the study is too large for a lesson.
void saveLessonFile(const QString& path, const Lesson& lesson);

} // namespace lrperc
