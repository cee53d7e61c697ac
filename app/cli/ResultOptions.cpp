#include "app/cli/ResultOptions.h"

#include "app/cli/Console.h"
#include "app/common/StudyOptions.h"
#include "engine/input/ValueParser.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"

namespace lrperc::cli {
namespace {

void checkExcludedSizes(const Study& study, const std::vector<Size>& excluded) {
    const std::vector<Size>& sizes = study.parameters.sizes;
    for (const Size size : excluded)
        if (std::find(sizes.begin(), sizes.end(), size) == sizes.end())
            throw InputError(
                "exclude",
                Tr::tr("The study has no size %1. Its sizes are %2.").arg(size).arg(sizesText(sizes, ", ")));
}

void remark(const QString& sentence, const QString& subject = {}) {
    if (!sentence.isEmpty())
        printMessage(subject + sentence);
}

} // namespace

QString readChoice(const QCommandLineParser& parser, const QString& option, const QStringList& choices) {
    QString choice = parser.value(option).trimmed().toLower();
    if (parser.isSet(option) && !choices.contains(choice))
        refuseChoice(option, parser.value(option), choices);
    return choice;
}

QList<QCommandLineOption> analysisOptions() {
    return {{"exclude", Tr::tr("Leave these sizes out of the analysis; “none” takes all back in."), "LIST"},
            {"power", Tr::tr("Cross S·N^X, or χ·N^X, in place of the model's own power, which is “default”."),
             "X"}};
}

void readAnalysisOptions(const QCommandLineParser& parser, Experiment& experiment) {
    const auto says = [&parser](const char* option, const char* word) {
        return parser.value(option).trimmed().toLower() == word;
    };
    AnalysisOptions& options = experiment.analysis;
    const auto* study = std::get_if<Study>(&experiment.content);
    if (parser.isSet("exclude")) {
        options.excludedSizes =
            says("exclude", "none") ? std::vector<Size>() : parseSizes(parser.value("exclude"), "exclude");
        if (study)
            checkExcludedSizes(*study, options.excludedSizes);
    }
    if (!study)
        refuseOptions(parser, {"power"},
                      Tr::tr("Each σ of a scan has its own power. Leave this option out."));
    if (parser.isSet("power"))
        options.power =
            says("power", "default") ? std::nullopt : std::optional(parsePower(parser.value("power")));
}

QCommandLineOption formatOption(const QString& usual) {
    return {"format", Tr::tr("One of %1 (default: %2).").arg(formatNames().join(", "), usual), "KIND"};
}

const OutputFormat& readFormat(const QCommandLineParser& parser, const char* usual) {
    return formatNamed(parser.isSet("format") ? readChoice(parser, "format", formatNames()) : QString(usual));
}

QList<QCommandLineOption> runOptions() {
    return {
        {"method",
         Tr::tr(
             "In a file of several runs, take that of this method (default: the one shown when it was saved)."),
         "NAME"},
        {"kind", Tr::tr("Take the study or the scan of such a file."), "study|scan"},
        {"model", Tr::tr("Take the run of this model."), "NAME"}};
}

RunKey chooseRun(const QCommandLineParser& parser, Document& document, const QString& path) {
    const RunKey main = keyOf(document);
    const QString kind = readChoice(parser, "kind", {"study", "scan"});
    const QString name =
        parser.isSet("model") ? systemOf(parseModel(parser.value("model"))).name() : QString();
    QStringList methods;
    for (const ThresholdMethod* each : allMethods())
        methods << each->name;
    // A run that chose its own method is whichever one the other options name.
    QString method = readChoice(parser, "method", methods << automaticMethodName);
    if (method == automaticMethodName)
        method.clear();
    const auto allows = [](const QString& chosen, const QString& value) {
        return chosen.isEmpty() || chosen == value;
    };
    std::vector<RunKey> fitting;
    QStringList held;
    for (const Experiment* run : runsOf(document)) {
        const RunKey key = keyOf(*run);
        held << "\n  " + key.options();
        if (allows(kind, key.kindName()) && allows(name, systemOf(key.model).name()) &&
            allows(method, methodName(key.method())))
            fitting.push_back(key);
    }
    if (document.others.empty() && !allows(method, methodName(main.method())))
        throw InputError("method", Tr::tr("%1 was made by the method “%2”, and a file keeps its method.")
                                       .arg(quotedPath(path), methodName(main.method())));
    if (fitting.empty())
        throw InputError({}, Tr::tr("%1 has no such run. It holds:").arg(quotedPath(path)) +
                                 held.join(QString()));
    makeMain(document, std::ranges::max(fitting, {}, [&main](const RunKey& key) {
                 return std::tuple(key.isScan == main.isScan, isSameSystem(key.model, main.model),
                                   key.method() == main.method());
             }));
    return main;
}

Experiment loadExperiment(const QCommandLineParser& parser, const QString& path) {
    Document document = loadDocument(path);
    chooseRun(parser, document, path);
    return document;
}

QCommandLineOption countsOption() {
    return {"counts",
            Tr::tr("In place of --realizations, a number for each of --sizes, smallest size first."), "LIST"};
}

void readCounts(const QCommandLineParser& parser, Experiment& experiment) {
    if (!parser.isSet("counts"))
        return;
    refuseOptions(parser, {"realizations"}, Tr::tr("Give this option or --counts, not both."));
    Plan& plan = experiment.plan;
    plan.counts = parseCounts(parser.value("counts"));
    if (!parser.isSet("sizes") || plan.counts.size() != std::get<Study>(experiment.content).bins.size())
        throw InputError("counts", Tr::tr("Give --sizes, and one count for each size, with commas between."));
    if (methodOf(keyOf(experiment).model).sizesAreCutOffs &&
        !std::ranges::is_sorted(plan.counts, std::greater()))
        throw InputError("counts",
                         Tr::tr("A cluster feeds every smaller cut-off too, so the counts cannot rise."));
    if (!parser.isSet("seconds"))
        plan.seconds.reset();
}

Table curvesTableOf(const Document& document) {
    if (const auto* study = std::get_if<Study>(&document.content))
        remark(roughErrorsNote(study->realizations()));
    return curvesTable(document);
}

Table resultsTableOf(const Document& document) {
    if (const auto* scan = std::get_if<Scan>(&document.content)) {
        const std::vector<Estimates> rows = analyzeScan(*scan, document.analysis);
        for (std::size_t index = 0; index < rows.size(); ++index)
            if (const std::optional<Study>& study = scan->rows[index].study)
                remark(rows[index].critical ? roughErrorsNote(study->realizations()) : rows[index].message,
                       "σ = " + realText(scan->rows[index].sigma) + ": ");
        return resultsTable(*scan, rows);
    }
    const auto& study = std::get<Study>(document.content);
    const Estimates estimates = analyze(study, document.analysis);
    remark(estimates.critical ? roughErrorsNote(study.realizations()) : estimates.message);
    return resultsTable(study, estimates);
}

QByteArray csvReport(const Document& document) {
    return toCsv(std::holds_alternative<Scan>(document.content) ? resultsTableOf(document)
                                                                : curvesTableOf(document));
}

QByteArray jsonReport(const Document& document) {
    return estimatesJson(document);
}

} // namespace lrperc::cli
