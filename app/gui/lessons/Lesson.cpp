#include "app/gui/lessons/Lesson.h"

#include "app/gui/pages/Page.h"
#include "engine/input/ValueParser.h"
#include "engine/storage/Files.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"
#include "widgets/platform/UserFiles.h"

#include <QDir>

namespace lrperc {
namespace {

/// Each is called NUMBER-NAME.json, and the first digit of the number is its chapter.
QFileInfoList lessonFiles() {
    return QDir(":/lessons").entryInfoList(QDir::Files, QDir::Name);
}

/// `words` are in the order of the enumeration.
template <class Enum>
std::optional<Enum> lessonChoice(const QString& word, const QStringList& words) {
    const qsizetype index = words.indexOf(word);
    return index < 0 ? std::nullopt : std::optional(static_cast<Enum>(index));
}

/// Returns nothing if there is no choice, or if it is the usual one.
template <class Enum>
QString lessonWord(std::optional<Enum> choice, const QStringList& words, std::optional<Enum> usual = {}) {
    return choice && choice != usual ? words.value(static_cast<qsizetype>(*choice)) : QString();
}

StudySettings lessonSettings(const StudyOptions& options) {
    StudySettings settings = settingsFrom(options);
    // The usual target suits the usual sizes, and may take days with others.
    const Count most = maxLessonRealizations(settings.parameters);
    const bool shortened = settings.target > most;
    if (shortened)
        settings.target = most;
    settings.lent = {.window = options.grid.has_value(),
                     .sizes = !options.sizes.empty(),
                     .target = options.realizations || options.seconds || shortened};
    return settings;
}

ViewSetup lessonSetup(const LessonFile& file) {
    ViewSetup setup;
    setup.study = lessonSettings(file.study);
    if (!file.scan.empty()) {
        setup.start = Start::Scan;
        setup.scan = {file.scan, file.scanSeconds.value_or(setup.scan.secondsPerRow), file.study.error,
                      file.study.choosesMethod};
    }
    setup.tab = file.tab;
    setup.maximized = lessonChoice<Panel>(file.maximized, lessonWords::panels());
    setup.control = file.control;
    setup.pictureSize = file.pictureSize;
    setup.outbreakSite = file.outbreakSite;
    setup.bonds = file.bonds;
    setup.power = file.power;
    setup.logY = file.logScale;
    setup.pictureView = lessonChoice<PictureView>(file.pictureView, lessonWords::pictureViews());
    using Part = PhaseDiagramPanel::Part;
    setup.phasePart = lessonChoice<Part>(file.part, lessonWords::parts()).value_or(Part::All);
    setup.details = file.details;
    return setup;
}

StudyOptions lessonOptions(const StudySettings& settings) {
    const Parameters& parameters = settings.parameters;
    const StudySettings usual = defaultSettings(parameters.model);
    StudyOptions options;
    options.model = parameters.model;
    options.sigma = parameters.sigma;
    options.extra = parameters.extra;
    options.boundary = parameters.boundary;
    if (nestedSystemOf(parameters.model))
        options.sampling = parameters.sampling == Sampling::Plain ? settings.sampling : parameters.sampling;
    options.error = settings.error;
    if (parameters.sizes != usual.parameters.sizes)
        options.sizes = parameters.sizes;
    if (!settings.automaticWindow)
        options.grid = parameters.grid;
    if (settings.target && (settings.target != usual.target || settings.seconds))
        options.realizations = std::min(*settings.target, maxLessonRealizations(options.parameters()));
    if (settings.seconds || !settings.target)
        options.seconds = std::min(settings.seconds.value_or(HUGE_VAL), lessonLimits::maxSeconds);
    return options;
}

} // namespace

Lesson lessonFrom(const LessonFile& file, const QString& name) {
    return {.name = name,
            .title = file.title,
            .watch = file.watch,
            .question = file.question,
            .task = file.task,
            .outcome = file.outcome,
            .symbols = file.symbols,
            .setup = lessonSetup(file),
            .plays = file.plays,
            .seed = file.study.seed,
            .excludedSizes = file.excludedSizes,
            .published = file.published,
            .pins = file.pins,
            .script = file.script};
}

LessonFile lessonFileOf(const Lesson& lesson) {
    const ViewSetup& setup = lesson.setup;
    LessonFile file;
    file.title = lesson.title;
    file.watch = lesson.watch;
    file.question = lesson.question;
    file.task = lesson.task;
    file.outcome = lesson.outcome;
    file.symbols = lesson.symbols;
    file.study = lessonOptions(setup.study);
    file.study.seed = lesson.seed;
    if (setup.start == Start::Scan) {
        file.scan = setup.scan.sigmas;
        file.study.error = setup.scan.error;
        file.study.choosesMethod = setup.scan.choosesMethod;
        file.scanSeconds = std::min(setup.scan.secondsPerRow, lessonLimits::maxScanSeconds);
    }
    file.power = setup.power;
    file.excludedSizes = lesson.excludedSizes;
    file.tab = setup.tab.word;
    file.maximized = lessonWord(setup.maximized, lessonWords::panels());
    using Part = PhaseDiagramPanel::Part;
    file.part = lessonWord<Part>(setup.phasePart, lessonWords::parts(), Part::All);
    file.pictureView =
        lessonWord<PictureView>(setup.pictureView, lessonWords::pictureViews(), PictureView::Both);
    file.control = setup.control;
    file.pictureSize = setup.pictureSize;
    file.outbreakSite = setup.outbreakSite;
    file.logScale = setup.logY.value_or(false);
    file.details = setup.details.value_or(false);
    file.published = lesson.published;
    file.plays = lesson.plays;
    file.bonds = setup.bonds;
    file.pins = lesson.pins;
    file.script = lesson.script;
    return file;
}

Course courseFrom(const CourseFile& file, const QString& source) {
    Course course{.source = source, .title = file.title, .lessons = {}};
    for (const auto& [name, lesson] : file.entries)
        course.lessons.push_back(name.isEmpty() ? lessonFrom(lesson, source) : loadLesson(name));
    return course;
}

CourseFile courseFileOf(const Course& course) {
    CourseFile file{.title = course.title, .entries = {}};
    for (const Lesson& lesson : course.lessons)
        file.entries.push_back(
            {lesson.name == course.source ? QString() : lesson.name, lessonFileOf(lesson)});
    return file;
}

std::optional<StudyOptions> lessonPinOf(const Experiment& pinned) {
    const auto* study = std::get_if<Study>(&pinned.content);
    if (study == nullptr)
        return {};
    StudySettings settings = defaultSettings(study->parameters.model);
    settings.parameters = study->parameters;
    settings.automaticWindow = false;
    StudyOptions options = lessonOptions(settings);
    options.seed = study->seed();
    options.realizations = std::clamp<Count>(study->realizations(), 1, maxPinRealizations(study->parameters));
    const QStringList arguments = lessonStudyText(options).split(u' ');
    return failureOf([&] { readLessonStudy(arguments); }).isEmpty() ? std::optional(options) : std::nullopt;
}

std::vector<LessonTab> lessonTabs() {
    std::vector<LessonTab> tabs;
    for (const PageType& type : pageTypes())
        tabs.push_back({type.id, [type](const Parameters& study, bool scan) {
                            // A study by another method than the default one has only the pages of that
                            // method.
                            const StudyMethod method = systemOf(study.model).method();
                            return scan ? type.showsScan
                                        : type.applies(study) &&
                                              (methodOf(method).isDefault() || method == type.method);
                        }});
    return tabs;
}

QStringList lessonNames() {
    QStringList names;
    for (const QFileInfo& file : lessonFiles())
        names << file.baseName().section(u'-', 1);
    return names;
}

std::vector<Chapter> chapters() {
    std::vector<Chapter> all{{Tr::tr("What percolation is"), {}, 1},
                             {Tr::tr("Finding a threshold"), {}, 2},
                             {Tr::tr("Going further"), {}, 3},
                             {Tr::tr("Extras"), {}, 0}};
    for (const QFileInfo& file : lessonFiles())
        all.at(file.baseName().front().digitValue() - 1).names << file.baseName().section(u'-', 1);
    return all;
}

LessonFile builtInLessonFile(const QString& name) {
    const QStringList names = lessonNames();
    const qsizetype index = names.indexOf(name.trimmed().toLower());
    if (index < 0)
        throw InputError("lesson",
                         Tr::tr("%1 is not one of the lessons %2.").arg(quotedText(name), names.join(", ")));
    return decodeLesson(readFile(lessonFiles().at(index).filePath(), lessonLimits::maxBytes), lessonTabs());
}

Lesson loadLesson(const QString& name) {
    Lesson lesson = lessonFrom(builtInLessonFile(name), name.trimmed().toLower());
    QList<QString*> texts{&lesson.title, &lesson.watch, &lesson.question, &lesson.task, &lesson.outcome};
    for (QString& choice : lesson.script.choices)
        texts << &choice;
    for (QString* text : std::as_const(texts))
        *text = QCoreApplication::translate("Lesson", qUtf8Printable(*text));
    return lesson;
}

bool namesLessonFile(const QString& text) {
    return !lessonNames().contains(text.trimmed().toLower()) &&
           (text.endsWith(".json", Qt::CaseInsensitive) || QFileInfo::exists(text));
}

Course loadCourseFile(const QString& path) {
    QByteArray bytes;
    try {
        bytes = readFile(path, lessonLimits::maxBytes);
    } catch (const InputError& error) {
        throw InputError("lesson", error.message());
    }
    try {
        return courseFrom(decodeCourse(bytes, lessonTabs(), builtInLessonFile),
                          QFileInfo(path).absoluteFilePath());
    } catch (const InputError& error) {
        throw InputError("lesson",
                         Tr::tr("Cannot open the lesson %1. %2").arg(quotedPath(path), error.message()));
    }
}

Lesson loadLessonFile(const QString& path) {
    return loadCourseFile(path).lessons.front();
}

QByteArray checkedCourseFile(const Course& course) {
    QByteArray bytes = encodeCourse(courseFileOf(course));
    decodeCourse(bytes, lessonTabs(), builtInLessonFile);
    return bytes;
}

void saveLessonFile(const QString& path, const Lesson& lesson) {
    QByteArray bytes;
    try {
        bytes = checkedCourseFile({.source = lesson.name, .title = {}, .lessons = {lesson}});
    } catch (const InputError& error) {
        throw InputError({}, Tr::tr("This view does not fit into a lesson. %1").arg(error.message()));
    }
    writeUserFile(path, bytes);
}

} // namespace lrperc
