#include "app/common/CourseFile.h"

#include "app/common/LessonKeys.h"
#include "engine/storage/JsonText.h"
#include "engine/text/Tr.h"

namespace lrperc {

CourseFile decodeCourse(const QByteArray& bytes, const std::vector<LessonTab>& tabs,
                        const LessonLookup& builtIn) {
    using namespace lessonLimits;
    if (bytes.size() > maxBytes || !LessonKeys::hasKey(bytes, "lessons"))
        return {.title = {}, .entries = {{{}, decodeLesson(bytes, tabs)}}};
    const LessonKeys keys(bytes, {"title", "lessons"});
    CourseFile course{.title = keys.text("title", maxTitleLength).simplified(), .entries = {}};
    if (course.title.isEmpty())
        keys.refuse("title", Tr::tr("A course needs a title."));
    for (const LessonKeys::Item& item : keys.items("lessons", maxLessons)) {
        CourseFile::Entry& entry = course.entries.emplace_back();
        if (item.object.isEmpty()) {
            LessonKeys::blameLine(item.line, [&] { entry.lesson = builtIn(item.text); });
            entry.name = item.text.trimmed().toLower();
        } else {
            entry.lesson = readLesson(LessonKeys(item, lessonKeyNames()), tabs);
        }
    }
    return course;
}

QByteArray encodeCourse(const CourseFile& course) {
    if (course.title.isEmpty() && course.entries.size() == 1)
        return encodeLesson(course.entries.front().lesson);
    const auto encodeEntry = [](const CourseFile::Entry& entry) {
        return entry.name.isEmpty() ? encodeLesson(entry.lesson).trimmed() : json::text(entry.name);
    };
    return json::object({{"title", lessonString(course.title)},
                         {"lessons", json::listOf(course.entries, encodeEntry, json::Layout::Lines)}},
                        json::Layout::Lines) +
           '\n';
}

} // namespace lrperc
