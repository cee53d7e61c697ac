// These commands begin a new study or scan: run, critical and scan.
#include "app/cli/Command.h"
#include "app/cli/Job.h"
#include "app/cli/ResultOptions.h"
#include "engine/input/Limits.h"
#include "engine/input/ValueParser.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"

namespace lrperc::cli {
namespace {

int executeRun(const QCommandLineParser& parser, Machines& machines) {
    const StudyOptions options = readStudyOptions(parser);
    refuseAutomaticMethod(options);
    checkParameters(options.parameters());
    checkOutput(options);
    const Count usual = methodOf(options.model).usualRealizations;
    Experiment run{
        .content = makeStudy(options.parameters(), options.seed ? *options.seed : randomSeed()),
        .plan = {options.realizations, options.seconds},
        .upcoming = {.findsWindow = !options.grid, .unplanned = {.realizations = usual, .seconds = 10}}};
    readCounts(parser, run);
    return runJob(std::move(run), options, machines, csvReport);
}

constexpr RunLimits defaultSearchLimits{{}, 15};

int executeCritical(const QCommandLineParser& parser, Machines& machines) {
    const StudyOptions options = readStudyOptions(parser);
    const Parameters parameters = options.parameters();
    checkParameters(parameters);
    checkOutput(options);
    SearchRequest request{.model = options.model,
                          .sigma = parameters.sigma,
                          .boundary = options.boundary,
                          .seed = options.seed ? *options.seed : randomSeed(),
                          .sizes = options.sizes,
                          .grid = options.grid,
                          .limits = limitsOf(options, defaultSearchLimits),
                          .extra = parameters.extra,
                          .sampling = parser.isSet("counts") ? parameters.sampling : options.sampling};
    if (options.choosesMethod)
        request.model = bestModelFor(request);
    Experiment search = plannedSearch(request);
    readCounts(parser, search);
    readAnalysisOptions(parser, search);
    return runJob(std::move(search), options, machines, jsonReport);
}

constexpr RunLimits defaultRowLimits{{}, 5};

std::vector<double> sigmasToScan(const QCommandLineParser& parser, const Scan& scan) {
    const System& system = systemOf(scan.model);
    if (!system.hasSigma())
        throw InputError(
            "model",
            Tr::tr("The model “%1” has no σ to scan. Use “lrperc-cli critical”.").arg(system.name()));
    std::vector<double> sigmas = system.literature(scan.sharedParameters()).scanSigmas;
    if (parser.isSet("sigmas") || sigmas.empty())
        sigmas = parseSigmas(parser.value("sigmas"));
    if (sigmas.size() > maxScanRows)
        throw InputError("sigmas", Tr::tr("A scan takes from 1 to %1 values of σ.").arg(maxScanRows));
    for (const double sigma : sigmas)
        parseSigma(realText(sigma), system.model(), "sigmas");
    return sigmas;
}

int executeScan(const QCommandLineParser& parser, Machines& machines) {
    const StudyOptions options = readStudyOptions(parser);
    Scan scan{.model = options.model,
              .boundary = options.boundary,
              .seed = options.seed ? *options.seed : randomSeed(),
              .sizes = options.sizes,
              .grid = options.grid,
              .rows = {},
              .extra = options.parameters().extra,
              .sampling = options.sampling,
              .choosesMethod = options.choosesMethod};
    for (const double sigma : sigmasToScan(parser, scan))
        scan.rows.push_back({sigma, 0, {}});
    checkGrid(scan);
    checkOutput(options);

    return runJob({std::move(scan), planOf(limitsOf(options, defaultRowLimits))}, options, machines,
                  csvReport);
}

} // namespace

Command runCommand() {
    QStringList options = studyOptionNames();
    options.removeOne("error");
    return {.name = "run",
            .synopsis = "[OPTIONS]",
            .summary = Tr::tr("Simulate and print the curves as CSV."),
            .description =
                Tr::tr("Simulates every size at every grid point and prints the curves as CSV.\n"
                       "It stops at the first of --realizations and --seconds; with neither, at\n"
                       "10000 realizations or 10 seconds. The same seed and number of realizations\n"
                       "give the same output on any number of threads."),
            .studyOptions = options,
            .ownOptions = {countsOption()},
            .execute = executeRun};
}

Command criticalCommand() {
    return {.name = "critical",
            .synopsis = "[OPTIONS]",
            .summary = Tr::tr("Find the threshold and the exponents, and print them as JSON."),
            .description =
                Tr::tr("Brackets the transition, narrows the window, adds larger sizes and prints the\n"
                       "estimates as JSON. --sizes and --grid replace its own choices. Without a limit\n"
                       "it runs for 15 seconds. With --error it stops at that error, however long that\n"
                       "takes. With --realizations alone, a seed repeats its result."),
            .studyOptions = studyOptionNames(),
            .ownOptions = analysisOptions() << countsOption(),
            .execute = executeCritical};
}

Command scanCommand() {
    QStringList options = studyOptionNames();
    options.removeOne("sigma");
    return {
        .name = "scan",
        .synopsis = "--sigmas LIST [OPTIONS]",
        .summary = Tr::tr("Find the threshold for each σ of a list, and print CSV rows."),
        .description =
            Tr::tr("Does what “critical” does for each σ and prints one CSV row for each.\n"
                   "--seconds, --realizations and --error are for each σ, not for the whole scan.\n"
                   "Without a limit each σ gets 5 seconds."),
        .studyOptions = options,
        .ownOptions = {{"sigmas",
                        Tr::tr("Values of σ, such as 0.1,1/3,0.5 or 0.1:0.9:9 (default for the chain: the "
                               "20 of the published table)."),
                        "LIST"}},
        .execute = executeScan};
}

} // namespace lrperc::cli
