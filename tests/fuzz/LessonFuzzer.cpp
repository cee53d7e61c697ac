#include "app/common/CourseFile.h"
#include "engine/text/Failure.h"
#include "tests/fuzz/Require.h"
#include "tests/fuzz/Tabs.h"

using namespace lrperc;
using test::require;

/// Bytes are refused with a printable message that names the place, or give lessons that touch no file and
/// survive being written and read again.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    const QByteArray bytes(data, static_cast<qsizetype>(size));
    const std::vector<LessonTab> tabs = test::standInTabs();
    const LessonLookup builtIn = [&tabs](const QString& name) {
        if (name != "model")
            throw InputError({}, "There is no such lesson.");
        return decodeLesson(R"({"title": "Model"})", tabs);
    };
    CourseFile course;
    try {
        course = decodeCourse(bytes, tabs, builtIn);
    } catch (const InputError& error) {
        const QString message = error.message();
        require(message.size() < 700, "a short message");
        require(!message.contains(u'\x1b') && !message.contains(u'\n'), "no control characters in a message");
        require(message.startsWith("Line ") || message.startsWith("Key ") || message.contains("empty") ||
                    bytes.size() > lessonLimits::maxBytes,
                "a message names the line or the key");
        return 0;
    }
    const QByteArray written = encodeCourse(course);
    // The writer's own spaces may take a file past the limit.
    if (written.size() > lessonLimits::maxBytes)
        return 0;
    const CourseFile again = decodeCourse(written, tabs, builtIn);
    require(encodeCourse(again) == written && again.entries.size() == course.entries.size(),
            "a course reads back");
    for (std::size_t index = 0; index < course.entries.size(); ++index) {
        const LessonFile& lesson = course.entries[index].lesson;
        const LessonFile& read = again.entries[index].lesson;
        std::vector<StudyOptions> studies = lesson.pins;
        studies.push_back(lesson.study);
        for (const StudyOptions& study : studies)
            require(study.output.isEmpty() && !study.force && !study.threads,
                    "a lesson chooses neither files nor threads");
        require(read.study.parameters() == lesson.study.parameters() && read.watch == lesson.watch &&
                    read.scan == lesson.scan && read.script == lesson.script &&
                    read.pins.size() == lesson.pins.size(),
                "a lesson reads back");
    }
    return 0;
}
