#include "app/common/Link.h"
#include "engine/input/Limits.h"
#include "engine/text/Failure.h"
#include "tests/fuzz/Require.h"
#include "tests/fuzz/Tabs.h"

using namespace lrperc;
using test::require;

/// A link is refused with a short printable message, or touches no file, stays within the limits of a lesson
/// and survives being written and read again.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    // Qt warns of each damaged lesson that it is asked to unpack.
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});
    const QString text = QString::fromUtf8(data, static_cast<qsizetype>(size));
    const std::vector<LessonTab> tabs = test::standInTabs();
    const LessonLookup builtIn = [&tabs](const QString& name) {
        if (name.toLower() != "crossing")
            throw InputError({}, "There is no such lesson.");
        return decodeLesson(
            R"({"title": "A", "study": "--sigma 0.25 --realizations 9", "maximize": "left", "play": true})",
            tabs);
    };
    languageOfLink(text);
    Link link;
    try {
        link = decodeLink(text, tabs, builtIn);
    } catch (const InputError& error) {
        const QString message = error.message();
        require(!message.isEmpty() && message.size() < 700, "a short message");
        require(!message.contains(u'\x1b') && !message.contains(u'\n'), "no control characters in a message");
        return 0;
    }
    const StudyOptions& study = link.view.study;
    require(study.output.isEmpty() && !study.force && study.threads <= defaultThreads(),
            "a link chooses no file, and no more threads than there are");
    require(study.seconds <= lessonLimits::maxSeconds &&
                study.realizations <= maxLessonRealizations(study.parameters()) &&
                link.view.scan.size() <= lessonLimits::maxScanValues,
            "a link has the limits of a lesson");
    const QString written = encodeLink(link, tabs);
    const Link again = decodeLink(written, tabs, builtIn);
    require(encodeLink(again, tabs) == written && again.view.study.parameters() == study.parameters() &&
                again.view.study.seed == study.seed && again.view.scan == link.view.scan &&
                again.view.tab == link.view.tab,
            "a link reads back");
    return 0;
}
