#include "app/gui/Launch.h"

#include "app/common/Link.h"
#include "app/common/StudyOptions.h"
#include "app/gui/lessons/Lesson.h"
#include "app/gui/pages/Page.h"
#include "app/gui/shell/Language.h"
#include "engine/input/ValueParser.h"
#include "engine/storage/StudyFile.h"
#include "engine/storage/tables/UserTables.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"

#include <QFileInfo>
#include <QSettings>

namespace lrperc {
namespace {

void describeOptions(QCommandLineParser& parser) {
    parser.setApplicationDescription(Tr::tr("Explorer for one-dimensional long-range percolation."));
    parser.addOption({{"h", "help"}, Tr::tr("Show this help.")});
    parser.addOption({"version", Tr::tr("Show the version.")});
    addStudyOptions(parser);
    parser.addOptions({
        {"lesson",
         Tr::tr("Open a lesson or a course from a file, or one of these lessons: %1.")
             .arg(lessonNames().join(", ")),
         "NAME|FILE.json"},
        {"language", Tr::tr("One of %1; the default is the system's.").arg(Language::codes().join(", ")),
         "CODE"},
        {"presentation", Tr::tr("Start in presentation mode.")},
        {"screenshot", Tr::tr("Save the live window as a PNG file and exit."), "FILE"},
        {"after", Tr::tr("How long to run before the screenshot (default 2)."), "SECONDS"},
        {"animate",
         Tr::tr(
             "Save one realization's sweep through the threshold as a .gif, .pdf or .html file, and exit. --sizes sets its size, and --grid its steps."),
         "FILE"},
        {"outbreak",
         Tr::tr(
             "With --animate, follow an outbreak from this site or from one of the largest cluster, at the value of --grid or at the threshold."),
         "SITE|largest"},
    });
    parser.addPositionalArgument("FILE", Tr::tr("A study or a scan to open, or tables to fit."), "[FILE...]");
    parser.addPositionalArgument("LINK", Tr::tr("A link to open, which begins with https:// or http://."),
                                 "[LINK]");
}

bool isWebAddress(const QString& argument) {
    return argument.startsWith("https://", Qt::CaseInsensitive) ||
           argument.startsWith("http://", Qt::CaseInsensitive);
}

QString linkIn(const QString& address) {
    return address.section(u'#', 1);
}

/// Returns the language that a link asks for, or else the user's own. The link's reader reports a bad one.
QString languageFor(const QString& link) {
    QString code = QSettings().value("language").toString();
    if (const QString asked = languageOfLink(link); !asked.isEmpty())
        failureOf([&] { code = Language::parse(asked); });
    return code;
}

void takeLink(const QString& link, Launch& launch) {
    launch.linkFailure = failureOf([&] { launch.link = readLink(link); });
    launch.presentation = launch.presentation || (launch.link && launch.link->presentation);
}

QString languageOf(const QStringList& arguments) {
    QCommandLineParser parser;
    describeOptions(parser);
    parser.parse(arguments);
    if (parser.isSet("language"))
        return Language::parse(parser.value("language"));
    const QString first = parser.positionalArguments().value(0);
    return languageFor(isWebAddress(first) ? linkIn(first) : QString());
}

QString checkedOutput(const StudyOptions& options) {
    if (options.output.isEmpty())
        return {};
    const QFileInfo file(options.output);
    if (file.exists() && !options.force)
        throw InputError(
            "output",
            Tr::tr("%1 exists already. Add --force to overwrite it.").arg(quotedText(file.fileName())));
    checkWritable(options.output);
    checkFileSize(options.parameters());
    return file.absoluteFilePath();
}

void readScreenshot(const QCommandLineParser& parser, Launch& launch) {
    if (!parser.isSet("screenshot")) {
        refuseOptions(parser, {"after"}, Tr::tr("It needs --screenshot."));
        return;
    }
    launch.screenshot = parser.value("screenshot");
    try {
        checkWritable(launch.screenshot);
    } catch (const InputError& error) {
        throw InputError("screenshot", error.message());
    }
    constexpr int day = 86400;
    if (parser.isSet("after"))
        launch.screenshotAfter = parseReal("after", parser.value("after"));
    if (launch.screenshotAfter < 0 || launch.screenshotAfter > day)
        throw InputError("after", Tr::tr("The wait must be between 0 and %1 seconds.").arg(day));
}

} // namespace

Launch parseLaunch(const QStringList& arguments, Language& language) {
    language.install(languageOf(arguments));
    QCommandLineParser parser;
    describeOptions(parser);
    parseArguments(parser, arguments);

    Launch launch;
    if (parser.isSet("help") || parser.isSet("version")) {
        launch.printAndExit =
            parser.isSet("help") ? parser.helpText() : QString("lrperc " LRPERC_VERSION "\n");
        return launch;
    }
    const QStringList files = parser.positionalArguments();
    const bool linked = std::ranges::any_of(files, isWebAddress);
    if (linked && files.size() > 1)
        throw InputError({}, Tr::tr("The window opens one link at a time, and no file with it."));
    if (files.size() > 1 && std::ranges::any_of(files, isStudyFile))
        throw InputError({}, Tr::tr("The window opens one study at a time, or several tables."));
    if (!files.isEmpty()) {
        QStringList fixed = studyOptionNames();
        fixed.removeAll("threads");
        fixed << "lesson";
        if (linked) {
            refuseOptions(parser, fixed << "animate", Tr::tr("It cannot be given together with a link."));
        } else {
            refuseOptions(parser, fixed, Tr::tr("It cannot be given together with a file."));
            launch.file = files.first();
            launch.moreFiles = files.mid(1);
        }
    }
    if (parser.isSet("animate")) {
        launch.animate = readAnimateCommand(parser, launch.file);
        return launch;
    }
    refuseOptions(parser, {"outbreak"}, Tr::tr("It can be given only together with --animate."));
    if (parser.isSet("lesson")) {
        const QString given = parser.value("lesson");
        if (namesLessonFile(given)) {
            launch.course = loadCourseFile(given);
            if (parser.isSet("seed"))
                for (Lesson& lesson : launch.course->lessons)
                    lesson.seed.reset();
            launch.ownLesson = launch.course->lessons.front();
        }
        launch.lesson = launch.course ? launch.course->source : loadLesson(given).name;
        QStringList fixed = studyOptionNames();
        fixed.removeAll("threads");
        fixed.removeAll("seed");
        refuseOptions(parser, fixed, Tr::tr("It cannot be given together with a lesson."));
    }
    const StudyOptions options = readStudyOptions(parser);
    launch.setup.study = settingsFrom(options);
    if (options.choosesMethod || options.error)
        launch.setup.start = Start::Find;
    launch.setup.tab = pageShowing(systemOf(options.model).method());
    launch.output = checkedOutput(options);
    launch.presentation = parser.isSet("presentation");
    readScreenshot(parser, launch);
    if (linked)
        takeLink(linkIn(files.first()), launch);
    return launch;
}

Launch launchFromLink(const QString& link, Language& language) {
    language.install(languageFor(link));
    Launch launch;
    launch.setup.study = defaultSettings(StudyOptions().model);
    takeLink(link, launch);
    return launch;
}

} // namespace lrperc
