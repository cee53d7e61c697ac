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

/// Each is called NUMBER-NAME.json.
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
            .published = file.published};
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
    return file;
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
    for (QString* text : {&lesson.title, &lesson.watch, &lesson.question, &lesson.task, &lesson.outcome})
        *text = QCoreApplication::translate("Lesson", qUtf8Printable(*text));
    return lesson;
}

bool namesLessonFile(const QString& text) {
    return !lessonNames().contains(text.trimmed().toLower()) &&
           (text.endsWith(".json", Qt::CaseInsensitive) || QFileInfo::exists(text));
}

Lesson loadLessonFile(const QString& path) {
    QByteArray bytes;
    try {
        bytes = readFile(path, lessonLimits::maxBytes);
    } catch (const InputError& error) {
        throw InputError("lesson", error.message());
    }
    try {
        return lessonFrom(decodeLesson(bytes, lessonTabs()), QFileInfo(path).absoluteFilePath());
    } catch (const InputError& error) {
        throw InputError("lesson",
                         Tr::tr("Cannot open the lesson %1. %2").arg(quotedPath(path), error.message()));
    }
}

void saveLessonFile(const QString& path, const Lesson& lesson) {
    const QByteArray bytes = encodeLesson(lessonFileOf(lesson));
    try {
        decodeLesson(bytes, lessonTabs());
    } catch (const InputError& error) {
        throw InputError({}, Tr::tr("This view does not fit into a lesson. %1").arg(error.message()));
    }
    writeUserFile(path, bytes);
}

} // namespace lrperc
