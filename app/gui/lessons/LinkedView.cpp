#include "app/gui/lessons/LinkedView.h"

#include "app/common/LessonKeys.h"
#include "app/common/Link.h"
#include "app/gui/lessons/LessonGuide.h"
#include "app/gui/shell/Language.h"
#include "app/gui/shell/MainWindow.h"
#include "app/gui/shell/Workspace.h"
#include "engine/text/Tr.h"

namespace lrperc {
namespace {

/// Makes a lesson run the scan, whose system may have other parameters than the study has by now.
void takeScanInto(Lesson& lesson, const ScanController& scan) {
    const Scan& header = scan.header();
    ViewSetup& setup = lesson.setup;
    setup.start = Start::Scan;
    setup.scan = scan.settings();
    if (setup.study.parameters.model != header.model || setup.study.parameters.extra != header.extra) {
        setup.study = switchModel(setup.study, header.model);
        setup.study.parameters.extra = header.extra;
        setup.control.reset();
        lesson.excludedSizes.clear();
    }
    setup.study.parameters.boundary = header.boundary;
    setup.study.sampling = header.sampling;
    setup.study = withChosenSampling(setup.study);
    lesson.seed = header.seed;
}

/// Returns the file of a lesson without the values that a link need not spell out.
LessonFile shortFileOf(const Lesson& lesson) {
    LessonFile file = lessonFileOf(lesson);
    const Parameters parameters = file.study.parameters();
    if (file.pictureSize == systemOf(parameters.model).pictureSizes(parameters).initial)
        file.pictureSize.reset();
    if (file.scanSeconds == ScanSettings().secondsPerRow)
        file.scanSeconds.reset();
    return file;
}

/// Returns whether the file's run ends sooner than that of the setup.
bool isShortened(const LessonFile& file, const ViewSetup& setup) {
    const StudySettings& study = setup.study;
    if (setup.start == Start::Scan)
        return setup.scan.secondsPerRow > lessonLimits::maxScanSeconds;
    return file.study.seconds != study.seconds ||
           (setup.start == Start::Run && study.target > maxLessonRealizations(study.parameters));
}

LinkedView viewOfLink(const Link& link) {
    LinkedView linked{.lesson = {},
                      .view = lessonFrom(link.view, {}),
                      .threads = link.view.study.threads,
                      .presentation = link.presentation,
                      .language = {}};
    if (!link.language.isEmpty())
        LessonKeys(QMap<QString, QString>()).blame("language", [&] {
            linked.language = Language::parse(link.language);
        });
    if (link.lesson)
        linked.lesson = link.lessonName.isEmpty() ? lessonFrom(*link.lesson, Lesson::linkedName)
                                                  : loadLesson(link.lessonName);
    if (link.course)
        linked.course = courseFrom(*link.course, Lesson::linkedName);
    else if (linked.lesson && link.lessonName.isEmpty())
        linked.course = Course{.source = Lesson::linkedName, .title = {}, .lessons = {*linked.lesson}};
    linked.step = link.step;

    ViewSetup& setup = linked.view.setup;
    if (link.searches)
        setup.start = Start::Find;
    // A link never starts work without an end.
    if (link.searches && setup.study.error && !setup.study.seconds)
        setup.study.seconds = linkLimits::maxSearchSeconds;
    setup.keepsWindow = link.automaticGrid;
    setup.study.automaticWindow = setup.study.automaticWindow || link.automaticGrid;
    // What the link itself gives is the user's own, as on a command line. Only a lesson lends its settings.
    const StudyOptions& own = link.view.study;
    const StudyOptions lessons = link.lesson ? link.lesson->study : StudyOptions();
    LessonOverrides& lent = setup.study.lent;
    lent.window = lent.window && own.grid == lessons.grid;
    lent.sizes = lent.sizes && own.sizes == lessons.sizes;
    lent.target = lent.target && own.realizations == lessons.realizations && own.seconds == lessons.seconds;
    if (!link.lesson && !link.view.details)
        setup.details.reset();
    return linked;
}

void takeLessonInto(Link& link, const Lesson& lesson, const Course* course, std::size_t step) {
    const bool builtIn = lessonNames().contains(lesson.name);
    link.lessonName = builtIn ? lesson.name : QString();
    link.lesson = builtIn ? builtInLessonFile(lesson.name) : shortFileOf(lesson);
    if (course == nullptr || course->title.isEmpty())
        return;
    link.course = courseFileOf(*course);
    link.step = step;
    if (!builtIn)
        link.course->entries.at(step).lesson = *link.lesson;
}

QString checkedLink(const Link& link) {
    const std::vector<LessonTab> tabs = lessonTabs();
    QString text = encodeLink(link, tabs);
    try {
        decodeLink(text, tabs, builtInLessonFile);
    } catch (const InputError& error) {
        throw InputError({}, Tr::tr("This view does not fit into a link. %1").arg(error.message()));
    }
    return text;
}

} // namespace

LinkedView readLink(const QString& text) {
    try {
        return viewOfLink(decodeLink(text, lessonTabs(), builtInLessonFile));
    } catch (const InputError& error) {
        throw InputError({}, Tr::tr("This link cannot be opened. %1").arg(error.message()));
    }
}

ShownLink linkOf(const MainWindow& window, const LessonGuide& guide, const QString& language) {
    Session& session = window.session();
    Lesson shown;
    takeViewInto(shown, window, guide,
                 window.workspace().pageType().showsScan && session.scan().state() != RunState::Idle);
    ViewSetup& setup = shown.setup;
    Link link;
    if (const StudyState& state = session.shownStudy().present(); setup.start == Start::Run) {
        link.searches = state.stage && !state.keepsWindow;
        // A window that was kept from another seed, or from a file, is not the one that a pilot run would
        // find.
        link.automaticGrid = setup.study.automaticWindow && state.keepsWindow;
        setup.study.automaticWindow = setup.study.automaticWindow && !state.keepsWindow;
        if (link.searches) {
            setup.start = Start::Find;
            setup.study = withChosenSampling(setup.study);
            setup.study.parameters.sizes = state.sizesBeforeSearch;
            shown.excludedSizes.clear();
        }
    }
    link.view = shortFileOf(shown);
    if (link.searches && link.view.study.seconds > linkLimits::maxSearchSeconds)
        link.view.study.seconds = linkLimits::maxSearchSeconds;
    if (const std::optional<Lesson>& lesson = guide.lesson())
        takeLessonInto(link, *lesson, guide.course(), guide.step());
    link.presentation = window.isPresentation();
    link.language = language;
    const bool lacksPins =
        std::ranges::any_of(session.pins().entries(), [](const PinController::Entry& entry) {
            return !entry.hidden && !lessonPinOf(*entry.pin.content);
        });
    return {checkedLink(link), isShortened(link.view, setup), lacksPins};
}

ShownLink linkOf(const Course& course) {
    Link link;
    takeLessonInto(link, course.lessons.front(), &course, 0);
    link.view = link.lesson.value_or(LessonFile());
    return {checkedLink(link)};
}

void takeViewInto(Lesson& lesson, const MainWindow& window, const LessonGuide& guide, bool withScan) {
    Session& session = window.session();
    const StudyController& study = session.shownStudy();
    ViewSetup& setup = lesson.setup;
    setup = window.arrangement();
    setup.study = study.settings();
    setup.start = Start::Run;
    if (!session.isControlHeld())
        setup.control.reset();
    lesson.seed = setup.study.seed;
    lesson.excludedSizes = study.analysis().excludedSizes;
    const std::vector<Size>& sizes = setup.study.parameters.sizes;
    std::erase_if(lesson.excludedSizes,
                  [&sizes](Size size) { return !std::ranges::binary_search(sizes, size); });
    if (withScan)
        takeScanInto(lesson, session.scan());

    lesson.pins = guide.pins().shown();
    lesson.published = setup.published.value_or(true);
    lesson.plays = window.workspace().page().isPlaying();
}

} // namespace lrperc
