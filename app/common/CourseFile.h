#pragma once

#include "app/common/LessonFile.h"

namespace lrperc {

/// Returns the built-in lesson of a name, or throws an InputError.
using LessonLookup = std::function<LessonFile(const QString& name)>;

/// Lessons in order, as a lecturer's file has them. The file of a single lesson is a course without a title.
struct CourseFile {
    struct Entry {
        QString name; ///< It is empty unless the lesson is built in.
        LessonFile lesson;
    };

    QString title;
    std::vector<Entry> entries; ///< There is at least one.
};

/// Reads a course or a single lesson, and checks all of it. The whole file has the size limit of one lesson.
/// Throws an InputError whose message names the line and the key.
CourseFile decodeCourse(const QByteArray& bytes, const std::vector<LessonTab>& tabs,
                        const LessonLookup& builtIn);
QByteArray encodeCourse(const CourseFile& course);

} // namespace lrperc
