#include "app/common/LessonFile.h"

#include "app/common/LessonKeys.h"
#include "engine/experiment/Experiment.h"
#include "engine/input/Limits.h"
#include "engine/input/ValueParser.h"
#include "engine/storage/JsonText.h"
#include "engine/systems/System.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"

#include <algorithm>
#include <set>

namespace lrperc {
namespace {

/// The screen gives the sites of the tiny chain these names.
constexpr QStringView tinySites = u"abcdef";

void readLessonTexts(const LessonKeys& keys, LessonFile& lesson) {
    using namespace lessonLimits;
    lesson.title = keys.text("title", maxTitleLength).simplified();
    if (lesson.title.isEmpty())
        keys.refuse("title", Tr::tr("A lesson needs a title."));
    lesson.watch = keys.text("watch", maxTextLength);
    lesson.question = keys.text("predict", maxTextLength);
    lesson.task = keys.text("try", maxTextLength);
    lesson.outcome = keys.text("expect", maxTextLength);
    constexpr qsizetype maxSymbols = 20;
    constexpr qsizetype maxSymbolLength = 40;
    lesson.symbols = keys.texts("explains", maxSymbols, maxSymbolLength);
}

void checkLessonEffort(const StudyOptions& options) {
    using namespace lessonLimits;
    const Parameters parameters = options.parameters();
    checkParameters(parameters);
    const System& system = systemOf(parameters.model);
    if (system.sites(parameters.sizes.back()) > maxSites || system.kernelBytes(parameters) > maxKernelBytes)
        throw LessonLimitError("sizes", Tr::tr("A lesson may have up to %1 sites, in %2 MiB for each thread.")
                                            .arg(qRound(maxSites))
                                            .arg(qRound(maxKernelBytes) >> 20));
    if (const Count most = maxLessonRealizations(parameters); options.realizations > most)
        throw LessonLimitError(
            "realizations",
            Tr::tr("With these sizes a lesson may ask for at most %1.").arg(QString::number(most)));
    if (options.seconds > maxSeconds)
        throw LessonLimitError("seconds", Tr::tr("A lesson may run for at most %1 seconds.").arg(maxSeconds));
}

std::vector<double> parseLessonScan(const QString& text, Model model) {
    using lessonLimits::maxScanValues;
    if (!systemOf(model).hasSigma())
        throw InputError({},
                         Tr::tr("The model %1 has no σ to scan.").arg(quotedText(systemOf(model).name())));
    // Each range has two colons and up to a thousand values, so their number is checked before they are made.
    constexpr qsizetype maxRanges = 8;
    std::vector<double> sigmas;
    if (text.count(u':') <= 2 * maxRanges)
        sigmas = parseSigmas(text);
    if (sigmas.empty() || sigmas.size() > maxScanValues)
        throw LessonLimitError({}, Tr::tr("A lesson may scan up to %1 values of σ, in up to %2 ranges.")
                                       .arg(maxScanValues)
                                       .arg(maxRanges));
    for (const double sigma : sigmas)
        checkSigma(model, sigma);
    return sigmas;
}

void readLessonRun(const LessonKeys& keys, LessonFile& lesson) {
    using namespace lessonLimits;
    const auto parse = [&keys](const QString& key, const std::function<void(const QString&)>& parser) {
        const QString text = keys.text(key, maxTextLength);
        if (!text.isEmpty())
            keys.blame(key, [&] { parser(text); });
    };
    const Parameters parameters = lesson.study.parameters();
    parse("scan", [&](const QString& text) { lesson.scan = parseLessonScan(text, parameters.model); });
    constexpr double minScanSeconds = 0.001;
    lesson.scanSeconds = keys.real("scan_seconds", minScanSeconds, maxScanSeconds);
    lesson.power = keys.real("power", -limits::maxPower, limits::maxPower);
    parse("exclude", [&](const QString& text) {
        lesson.excludedSizes = parseSizes(text, "exclude", parameters.model);
        if (!std::ranges::includes(parameters.sizes, lesson.excludedSizes))
            throw InputError(
                {}, Tr::tr("The study has only the sizes %1.").arg(sizesText(parameters.sizes, ", ")));
    });
}

void readLessonView(const LessonKeys& keys, const std::vector<LessonTab>& known, LessonFile& lesson) {
    const Parameters parameters = lesson.study.parameters();
    QStringList words;
    for (const LessonTab& tab : known)
        words << tab.word;
    const QStringList tabs = tabsShowing(lesson, known);
    lesson.tab = keys.has("tab") ? keys.word("tab", words) : tabs.value(0);
    if (!tabs.contains(lesson.tab))
        keys.refuse("tab", Tr::tr("This study or scan is shown only on the tabs %1.").arg(tabs.join(", ")));
    lesson.maximized = keys.word("maximize", lessonWords::panels());
    lesson.part = keys.word("part", lessonWords::parts());
    lesson.pictureView = keys.word("picture_view", lessonWords::pictureViews());

    lesson.control = keys.real("control", 0, maxControlOf(parameters));
    const PictureSizes drawable = systemOf(parameters.model).pictureSizes(parameters);
    if (const std::optional<qint64> size = keys.whole("picture_size", limits::minSize, drawable.max))
        lesson.pictureSize = static_cast<Size>(*size);
    const double sites = systemOf(parameters.model).sites(lesson.pictureSize.value_or(drawable.initial));
    if (const std::optional<qint64> site = keys.whole("outbreak", 0, static_cast<qint64>(sites) - 1))
        lesson.outbreakSite = static_cast<Site>(*site);
    lesson.logScale = keys.flag("log_scale");
    lesson.details = keys.flag("details");
    lesson.published = keys.flag("published", true);
    lesson.plays = keys.flag("play");
}

std::vector<std::pair<int, int>> parseTinyBonds(const QString& text) {
    std::set<std::pair<int, int>> bonds;
    if (text != "none")
        for (const QString& bond : text.split(u','))
            bonds.insert(parseTinyBond(bond));
    return {bonds.begin(), bonds.end()};
}

StudyOptions parseLessonPin(const QString& text) {
    StudyOptions pin = readLessonStudy(text.simplified().split(u' ', Qt::SkipEmptyParts));
    if (pin.seconds || pin.error || pin.choosesMethod)
        throw InputError(
            {},
            Tr::tr(
                "A pin runs for a number of realizations, so it cannot have --seconds, --error or --method auto."));
    if (const Count most = maxPinRealizations(pin.parameters()); pin.realizations > most)
        throw LessonLimitError(
            "realizations",
            Tr::tr("With these sizes a pin may ask for at most %1.").arg(QString::number(most)));
    return pin;
}

} // namespace

QString lessonStudyText(const StudyOptions& options) {
    QStringList words;
    for (const auto& [name, value] : lessonOptionTexts(options))
        words << "--" + name << value;
    return words.join(u' ');
}

QByteArray lessonString(const QString& text) {
    QString source = QString::fromUtf8(json::text(text));
    // A line break is written by its number where it would read as LaTeX, as it would before the word "u".
    // Any other control character is left for the reader to refuse.
    for (qsizetype index = findDisguisedLatex(source); index >= 0 && source[index + 1] == u'n';
         index = findDisguisedLatex(source))
        source.replace(index, 2, "\\u000a");
    return source.toUtf8();
}

QStringList lessonKeyNames() {
    return QStringList{"title", "watch", "predict", "try", "expect", "explains", "study"} + lessonViewKeys() +
           lessonScriptKeys();
}

QString tinyBondsText(const std::vector<std::pair<int, int>>& bonds) {
    QStringList texts;
    for (const auto& [from, to] : bonds)
        texts << QString("%1-%2").arg(tinySites[from]).arg(tinySites[to]);
    return texts.isEmpty() ? "none" : texts.join(u',');
}

std::pair<int, int> parseTinyBond(const QString& text) {
    const QString bond = text.trimmed().toLower();
    const bool joined = bond.size() == 3 && bond[1] == u'-';
    const int one = joined ? static_cast<int>(tinySites.indexOf(bond[0])) : -1;
    const int other = joined ? static_cast<int>(tinySites.indexOf(bond[2])) : -1;
    if (one < 0 || other < 0 || one == other)
        throw InputError(
            {}, Tr::tr("%1 is no bond. Name two sites from a to f, as in c-d.").arg(quotedText(text)));
    return std::minmax(one, other);
}

QStringList lessonWords::panels() {
    return {"picture", "left", "right", "plots"};
}

QStringList lessonWords::parts() {
    return {"all", "threshold", "eta", "nu", "table", "dimensions"};
}

QStringList lessonWords::pictureViews() {
    return {"both", "realization", "possible-bonds"};
}

QStringList lessonOptionNames() {
    // A list of what is allowed, so that no option of the future lets a lesson touch a file.
    return parameterOptionNames() + QStringList{"realizations", "seconds", "error"};
}

QStringList lessonViewKeys() {
    return {"scan",      "scan_seconds", "power",    "exclude",      "tab",       "maximize",
            "part",      "picture_view", "control",  "picture_size", "log_scale", "details",
            "published", "play",         "outbreak", "bonds",        "pins"};
}

StudyOptions readLessonStudy(const QStringList& arguments) {
    const QStringList allowed = lessonOptionNames();
    const auto refusal = [&allowed](const QString& word) {
        return InputError(
            {}, Tr::tr("A lesson cannot have %1 here. It takes the options %2, each with one value.")
                    .arg(quotedText(word), "--" + allowed.join(", --")));
    };
    for (const QString& argument : arguments)
        if (argument.startsWith("--") && !allowed.contains(argument.mid(2).section(u'=', 0, 0)))
            throw refusal(argument);
    QCommandLineParser parser;
    addStudyOptions(parser, allowed);
    parseArguments(parser, QStringList("lrperc") + arguments);
    if (!parser.positionalArguments().isEmpty())
        throw refusal(parser.positionalArguments().constFirst());
    StudyOptions options = readStudyOptions(parser);
    checkLessonEffort(options);
    return options;
}

void readLessonSetup(const LessonKeys& keys, const std::vector<LessonTab>& tabs, LessonFile& lesson) {
    readLessonRun(keys, lesson);
    readLessonView(keys, tabs, lesson);
    if (const QString bonds = keys.text("bonds", lessonLimits::maxTitleLength); !bonds.isEmpty())
        keys.blame("bonds", [&] { lesson.bonds = parseTinyBonds(bonds); });
    for (const QString& pin : keys.texts("pins", maxPins, lessonLimits::maxTextLength))
        keys.blame("pins", [&] { lesson.pins.push_back(parseLessonPin(pin)); });
}

QList<std::pair<QString, QString>> lessonOptionTexts(const StudyOptions& options) {
    QList<std::pair<QString, QString>> texts;
    for (const auto& [name, value] : optionTexts(options.parameters()))
        if ((name != "sizes" || !options.sizes.empty()) && (name != "grid" || options.grid) &&
            (name != "boundary" || options.boundary == Boundary::Periodic))
            texts.append({name, value});
    if (options.choosesMethod)
        texts.append({"method", QString(automaticMethodName)});
    if (options.sampling == Sampling::Plain)
        texts.append({"sampling", samplingName(Sampling::Plain)});
    if (options.seed)
        texts.append({"seed", QString::number(*options.seed)});
    if (options.realizations)
        texts.append({"realizations", QString::number(*options.realizations)});
    if (options.seconds)
        texts.append({"seconds", realText(*options.seconds)});
    if (options.error)
        texts.append({"error", errorGoalText(*options.error)});
    return texts;
}

QStringList tabsShowing(const LessonFile& lesson, const std::vector<LessonTab>& tabs) {
    const Parameters parameters = lesson.study.parameters();
    QStringList words;
    for (const LessonTab& tab : tabs)
        if (tab.shows(parameters, !lesson.scan.empty()))
            words << tab.word;
    return words;
}

Count maxLessonRealizations(const Parameters& parameters) {
    double work = 0;
    for (const Size size : parameters.sizes)
        work += systemOf(parameters.model).work(parameters, size);
    return static_cast<Count>(std::max(1.0, lessonLimits::maxWork / std::max(1.0, work)));
}

Count maxPinRealizations(const Parameters& parameters) {
    return std::max<Count>(1, maxLessonRealizations(parameters) / maxPins);
}

LessonFile decodeLesson(const QByteArray& bytes, const std::vector<LessonTab>& tabs) {
    if (bytes.size() > lessonLimits::maxBytes)
        throw InputError({}, Tr::tr("A lesson may take up to %1 KiB, and so may a whole course.")
                                 .arg(lessonLimits::maxBytes >> 10));
    return readLesson(LessonKeys(bytes, lessonKeyNames()), tabs);
}

LessonFile readLesson(const LessonKeys& keys, const std::vector<LessonTab>& tabs) {
    LessonFile lesson;
    readLessonTexts(keys, lesson);
    if (const QString study = keys.text("study", lessonLimits::maxTextLength); !study.isEmpty())
        keys.blame("study", [&] { lesson.study = readLessonStudy(study.simplified().split(u' ')); });
    readLessonSetup(keys, tabs, lesson);
    lesson.script = readLessonScript(keys, lesson);
    return lesson;
}

QByteArray encodeLesson(const LessonFile& lesson) {
    json::Members members;
    const auto add = [&members](bool wanted, const char* key, const QByteArray& value) {
        if (wanted)
            members.emplace_back(key, value);
    };
    const auto addText = [&add](const char* key, const QString& text) {
        add(!text.isEmpty(), key, lessonString(text));
    };
    const auto addList = [&add](const char* key, const QStringList& texts) {
        add(!texts.isEmpty(), key, json::listOf(texts, lessonString));
    };
    const LessonScript& script = lesson.script;
    addText("title", lesson.title);
    addText("watch", lesson.watch);
    addText("predict", lesson.question);
    addList("choices", script.choices);
    add(script.answer.has_value(), "answer", json::whole(script.answer.value_or(0) + 1));
    add(script.picks, "pick", json::flag(true));
    addText("try", lesson.task);
    add(!script.steps.empty(), "do",
        json::listOf(script.steps, [](const LessonStep& step) { return json::text(stepText(step)); }));
    addText("expect", lesson.outcome);
    addList("explains", lesson.symbols);
    addList("hide", script.hidden);
    addList("keep", script.kept);
    addText("study", lessonStudyText(lesson.study));
    addText("scan", sigmasText(lesson.scan, " "));
    add(lesson.scanSeconds.has_value(), "scan_seconds", json::real(lesson.scanSeconds));
    add(lesson.power.has_value(), "power", json::real(lesson.power));
    addText("exclude", sizesText(lesson.excludedSizes));
    addText("tab", lesson.tab);
    addText("maximize", lesson.maximized);
    addText("part", lesson.part);
    addText("picture_view", lesson.pictureView);
    add(lesson.control.has_value(), "control", json::real(lesson.control));
    add(lesson.pictureSize.has_value(), "picture_size", json::whole(lesson.pictureSize.value_or(0)));
    add(lesson.outbreakSite.has_value(), "outbreak", json::whole(lesson.outbreakSite.value_or(0)));
    add(lesson.logScale, "log_scale", json::flag(true));
    add(lesson.details, "details", json::flag(true));
    add(!lesson.published, "published", json::flag(false));
    add(lesson.plays, "play", json::flag(true));
    addText("bonds", lesson.bonds ? tinyBondsText(*lesson.bonds) : QString());
    add(!lesson.pins.empty(), "pins",
        json::listOf(lesson.pins, [](const StudyOptions& pin) { return json::text(lessonStudyText(pin)); }));
    return json::object(members, json::Layout::Lines) + '\n';
}

} // namespace lrperc
