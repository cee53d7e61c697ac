#include "app/common/LessonFile.h"
#include "engine/text/Failure.h"
#include "tests/fuzz/Require.h"

using namespace lrperc;
using test::require;

/// Bytes are refused with a printable message that names the place, or give a lesson that touches no file and
/// survives being written and read again.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    const QByteArray bytes(data, static_cast<qsizetype>(size));
    const std::vector<LessonTab> tabs{{"curves", [](const Parameters&, bool scan) { return !scan; }},
                                      {"phase-diagram", [](const Parameters&, bool) { return true; }}};
    LessonFile lesson;
    try {
        lesson = decodeLesson(bytes, tabs);
    } catch (const InputError& error) {
        const QString message = error.message();
        require(message.size() < 700, "a short message");
        require(!message.contains(u'\x1b') && !message.contains(u'\n'), "no control characters in a message");
        require(message.startsWith("Line ") || message.startsWith("Key ") || message.contains("empty") ||
                    bytes.size() > lessonLimits::maxBytes,
                "a message names the line or the key");
        return 0;
    }
    require(lesson.study.output.isEmpty() && !lesson.study.force && !lesson.study.threads,
            "a lesson chooses neither files nor threads");
    const QByteArray written = encodeLesson(lesson);
    const LessonFile again = decodeLesson(written, tabs);
    require(encodeLesson(again) == written && again.study.parameters() == lesson.study.parameters() &&
                again.watch == lesson.watch && again.scan == lesson.scan,
            "a lesson reads back");
    return 0;
}
