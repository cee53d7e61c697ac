// These commands take saved studies and scans: analyze, compare, export, resume and merge.
#include "app/cli/Command.h"
#include "app/cli/Console.h"
#include "app/cli/Job.h"
#include "app/cli/ResultOptions.h"
#include "engine/storage/CommandText.h"
#include "engine/storage/ComparisonTables.h"
#include "engine/storage/Merge.h"
#include "engine/storage/Results.h"
#include "engine/storage/StudyFile.h"
#include "engine/storage/Table.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"
#include <functional>
#include <limits>

namespace lrperc::cli {
namespace {

int executeAnalyze(const QCommandLineParser& parser, Machines& /*machines*/) {
    Document document = loadExperiment(parser, parser.positionalArguments().constFirst());
    readAnalysisOptions(parser, document);
    printResult(jsonReport(document));
    return 0;
}

/// Visits every run and pin of each file, with only one file in memory at a time.
void forEachRun(const QStringList& paths,
                const std::function<void(const QString&, const Experiment&)>& visit) {
    for (const QString& path : paths) {
        const Document document = loadDocument(path);
        visit(path, document);
        for (const Experiment& run : document.others)
            visit(path + u':' + keyOf(run).label(), run);
        for (const PinnedRun& pin : document.pins)
            visit(path + u':' + pinLabel(pin.number), *pin.content);
    }
}

Table summaryOfFiles(const QStringList& paths) {
    std::vector<ComparedRun> runs;
    forEachRun(paths, [&runs](const QString& label, const Experiment& experiment) {
        const ComparedRun& run = runs.emplace_back(comparedRun(label, experiment));
        if (run.results.empty())
            printMessage(Tr::tr("%1 holds no realizations yet.").arg(quotedPath(label)));
        else if (run.curves && !run.results.front().estimates.critical)
            printMessage(quotedPath(label) + ": " + run.results.front().estimates.message);
    });
    return summaryTable(runs);
}

Table stackOfFiles(const QStringList& paths, bool curves) {
    LabelledTables tables;
    forEachRun(paths, [&tables, curves](const QString& label, const Experiment& experiment) {
        tables.emplace_back(label, curves ? curvesTable(experiment) : resultsTable(experiment));
    });
    return stacked(tables);
}

int executeCompare(const QCommandLineParser& parser, Machines& /*machines*/) {
    const QString which = readChoice(parser, "table", {"summary", "results", "curves"});
    const bool summary = which.isEmpty() || which == "summary";
    const OutputFormat& format = readFormat(parser, summary ? "text" : "csv");
    const QStringList paths = parser.positionalArguments();
    const Table table = summary ? summaryOfFiles(paths) : stackOfFiles(paths, which == "curves");
    printResult(format.write(
        {[&] { return Table(table); }, [&] { return std::vector{summary ? sideBySide(table) : table}; }}));
    return 0;
}

/// Chosen sizes or a chosen power can only be repeated by a command that prints estimates.
QString commandOf(const Document& document, bool ofEstimates) {
    ofEstimates = ofEstimates || document.analysis.changesResults();
    if (const auto* scan = std::get_if<Scan>(&document.content))
        return ofEstimates ? estimatesCommand(*scan, document.plan.limits(), document.analysis)
                           : commandFor(*scan, document.plan.limits());
    const auto& study = std::get<Study>(document.content);
    return ofEstimates ? estimatesCommand(study, document.analysis) : commandFor(study);
}

int executeExport(const QCommandLineParser& parser, Machines& /*machines*/) {
    const QString table = readChoice(parser, "table", {"curves", "results"});
    const QString format = readChoice(parser, "format", formatNames() << "command");

    Document document = loadExperiment(parser, parser.positionalArguments().constFirst());
    readAnalysisOptions(parser, document);
    if (format == "command") {
        if (table == "curves")
            document.analysis = {};
        printResult(commandOf(document, table == "results").toUtf8() + '\n');
        return 0;
    }
    const bool results =
        table.isEmpty() ? std::holds_alternative<Scan>(document.content) : table == "results";
    // Pins are left to “compare”, so that they add no rows to what scripts read.
    document.pins.clear();
    if (parser.isSet("method"))
        document.others.clear();
    Printout printout{[&] { return results ? resultsTableOf(document) : curvesTableOf(document); }};
    if (results && document.others.empty()) {
        printout.json = [&] { return jsonReport(document); };
    } else if (results) {
        printout.table(); // This says on standard error why an estimate is missing.
        printout = resultsPrintout(document);
    }
    printResult(formatNamed(format).write(printout));
    return 0;
}

int executeResume(const QCommandLineParser& parser, Machines& machines) {
    StudyOptions options = readRunOptions(parser);
    options.output = parser.positionalArguments().constFirst();
    Document document = loadDocument(options.output);
    const RunKey main = chooseRun(parser, document, options.output);
    try {
        checkWritable(options.output);
    } catch (const InputError& error) {
        throw InputError({}, error.message()); // No --output was given, so none is named.
    }
    extend(document, options.limits());
    return runJob(std::move(document), options, machines, csvReport, main);
}

int executeMerge(const QCommandLineParser& parser, Machines& /*machines*/) {
    const StudyOptions options = readRunOptions(parser);
    if (options.output.isEmpty())
        throw InputError("output", Tr::tr("Name the file for the pooled study."));
    checkOutput(options);

    const QStringList files = parser.positionalArguments();
    Document document = loadDocument(files.constFirst());
    const RunKey main = chooseRun(parser, document, files.constFirst());
    const RunKey chosen = keyOf(document);
    document.plan = {};
    for (const QString& file : files.mid(1))
        for (const QString& note : mergeFileInto(document, file))
            printMessage(note);
    makeMain(document, main);
    saveDocument(options.output, document);
    makeMain(document, chosen);
    printResult(csvReport(document));
    return 0;
}

} // namespace

Command analyzeCommand() {
    return {.name = "analyze",
            .synopsis = "FILE [OPTIONS]",
            .summary = Tr::tr("Print the estimates of a saved study or scan as JSON."),
            .description =
                Tr::tr("Prints the threshold, the exponents and the crossings of a saved study as JSON.\n"
                       "For a scan they are listed under “rows”, one entry for each σ."),
            .ownOptions = runOptions() + analysisOptions(),
            .fewestFiles = 1,
            .mostFiles = 1,
            .execute = executeAnalyze};
}

Command compareCommand() {
    return {.name = "compare",
            .synopsis = "FILE... [OPTIONS]",
            .summary = Tr::tr("Set saved studies or scans side by side."),
            .description =
                Tr::tr("Prints the parameters and estimates of all runs and pins of the files in one table."),
            .ownOptions = {{"table", Tr::tr("summary, results or curves (default: summary)."), "WHICH"},
                           formatOption(Tr::tr("text for the summary, else csv"))},
            .fewestFiles = 1,
            .mostFiles = std::numeric_limits<qsizetype>::max(),
            .execute = executeCompare};
}

Command exportCommand() {
    return {.name = "export",
            .synopsis = "FILE [OPTIONS]",
            .summary = Tr::tr("Print the curves or results of a saved study or scan."),
            .description =
                Tr::tr("Prints the curves of a saved study as CSV, or the row for each σ of a scan."),
            .ownOptions =
                runOptions() + analysisOptions() +
                QList<QCommandLineOption>{
                    {"table", Tr::tr("curves or results (default: curves; for a scan, results)."), "WHICH"},
                    {"format",
                     Tr::tr("%1, or command for the lines that reproduce the file (default: csv).")
                         .arg(formatNames().join(", ")),
                     "KIND"}},
            .fewestFiles = 1,
            .mostFiles = 1,
            .execute = executeExport};
}

Command resumeCommand() {
    return {.name = "resume",
            .synopsis = "FILE [--realizations TOTAL] [--seconds T] [--error X] [--threads N]",
            .summary = Tr::tr("Continue a saved study or scan in place."),
            .description =
                Tr::tr("Continues FILE in place and prints its curves, or a scan's rows, as CSV.\n"
                       "--realizations is the new total for each size, earlier work included, and gives\n"
                       "the numbers of one uninterrupted run. --seconds is further time; for a scan,\n"
                       "for each σ. --error goes on until the threshold has that error. With none of\n"
                       "them it follows the limits that the file records, or else runs for 10 seconds."),
            .studyOptions = {"threads", "realizations", "seconds", "error"},
            .ownOptions = runOptions(),
            .fewestFiles = 1,
            .mostFiles = 1,
            .execute = executeResume};
}

Command mergeCommand() {
    return {.name = "merge",
            .synopsis = "FILE... --output FILE [--force]",
            .summary = Tr::tr("Pool independent studies, or scans, into one."),
            .description =
                Tr::tr("Pools studies that have the same parameters and different seeds, giving every\n"
                       "realization the same weight, and prints the pooled curves as CSV.\n"
                       "Scans are united row by row, and their rows are printed."),
            .studyOptions = {"output", "force"},
            .ownOptions = runOptions(),
            .fewestFiles = 1,
            .mostFiles = std::numeric_limits<qsizetype>::max(),
            .execute = executeMerge};
}

} // namespace lrperc::cli
