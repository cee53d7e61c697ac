#include "app/cli/Command.h"
#include "app/cli/Console.h"
#include "app/cli/Interrupts.h"
#include "app/cli/Job.h"
#include "app/cli/ResultOptions.h"
#include "engine/input/Limits.h"
#include "engine/input/ValueParser.h"
#include "engine/measure/Fits.h"
#include "engine/platform/Machine.h"
#include "engine/storage/ExponentTable.h"
#include "engine/text/Failure.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"

namespace lrperc::cli {
namespace {

/// This KIND is no measurement of single realizations, but a table of the estimates of a search.
constexpr const char* exponentsKind = "exponents";

const Measurement& findMeasurement(const QString& name, const PictureSource& source) {
    QStringList names;
    for (const Measurement* measurement : allMeasurements()) {
        names << measurement->names().name;
        if (names.last() != name.trimmed().toLower())
            continue;
        if (!measurement->appliesTo(source))
            throw InputError("model", Tr::tr("The measurement “%1” does not apply to the model “%2”.")
                                          .arg(names.last(), systemOf(source.model).name()));
        return *measurement;
    }
    names << exponentsKind;
    if (name.isEmpty())
        throw InputError({}, Tr::tr("Name what to measure. Choose one of: %1.").arg(names.join(", ")));
    refuseChoice({}, name, names);
}

/// Returns the threads to use, which are fewer than the machine's if memory is short and none were asked for.
int threadsToMeasure(const Specimen& largest, const StudyOptions& options, const Machines& machines) {
    const double available = availableMemory().value_or(HUGE_VAL);
    int threads = options.threads.value_or(machines.threads());
    while (!options.threads && threads > 1 && bytesToMeasure(largest, threads) > available)
        threads /= 2;
    checkMemory(bytesToMeasure(largest, threads), threads);
    return threads;
}

/// Searches with sizes of its own, in a third of the time. It returns nothing when interrupted.
std::optional<double> findThreshold(const PictureSource& source, const StudyOptions& options,
                                    const RunLimits& limits, Machines& machines, const RunControl& control) {
    SearchRequest request{source.model, source.sigma, source.boundary, source.seed, {}, {}, {}, source.extra};
    // A search for a fixed count repeats, so that the whole output does.
    constexpr Count realizations = 4096;
    if (options.realizations)
        request.limits.realizations = realizations;
    if (limits.seconds)
        request.limits.seconds = *limits.seconds / 3;
    QString reason = whyNoThreshold(firstParameters(request));
    if (obstacleOf(firstParameters(request)) == Obstacle::None) {
        printProgress(Tr::tr("Looking for the threshold"));
        const Estimates estimates =
            analyze(findCritical(request, *machines.makeExecutor(options.threads), control));
        printProgress({});
        if (control.cancelled())
            return {};
        if (estimates.critical) {
            printMessage(
                Tr::tr("Measuring at the threshold, %1 = %2.")
                    .arg(systemOf(source.model).symbols().control, formatEstimate(*estimates.critical)));
            return estimates.critical->value;
        }
        reason = estimates.message;
    }
    throw InputError("grid",
                     Tr::tr("No threshold was found to measure at, so give a value.") + u' ' + reason);
}

/// Adds a row for each argument, and gives the table its columns.
void appendAverages(Table& table, const Measurement& measurement, const Averages& averages) {
    const Specimen& specimen = averages.specimen;
    const System& system = systemOf(specimen.source.model);
    const QString argument = measurement.names().argument;
    const MeasuredArrays arrays = averages.of(measurement);
    for (std::size_t index = 0; index < arrays.front().rows.size(); ++index) {
        table.columns.clear();
        const auto add = [&table, &cells = table.rows.emplace_back()](const QString& name, const Cell& cell) {
            table.columns.push_back({name, std::holds_alternative<Estimate>(cell)});
            cells.push_back(cell);
        };
        add("model", system.name());
        add("boundary", boundaryName(specimen.source.boundary));
        add("seed", specimen.source.seed);
        add("realizations", averages.realizations);
        for (const auto& [spec, value] : declaredValues(specimen.source.parameters()))
            add(spec.name, value);
        add(system.symbols().size, std::uint64_t{specimen.size});
        add(system.symbols().control, specimen.control);
        const MeasuredRow& row = arrays.front().rows[index];
        if (!argument.isEmpty())
            add(argument, (row.first + row.last) / 2);
        for (const MeasuredArray& array : arrays)
            add(array.name, Estimate{array.rows[index].mean, array.rows[index].error});
        if (!argument.isEmpty()) {
            add(argument + "_min", row.first);
            add(argument + "_max", row.last);
        }
    }
}

/// Says what has been fitted to the averages of one size: the slope at each control, and the peak among them.
void printFits(const Measurement& measurement, const SweptAverages& sweep) {
    const Specimen& specimen = sweep.front().specimen;
    const Symbols symbols = systemOf(specimen.source.model).symbols();
    const QString size = symbols.size + " = " + QString::number(specimen.size);
    printProgress({});
    for (const Averages& averages : sweep)
        if (const QString slope = slopeText(measurement, averages); !slope.isEmpty())
            printMessage(QString("%1, %2 = %3: %4")
                             .arg(size, symbols.control, formatNumber(averages.specimen.control), slope));
    if (const std::optional<Estimate> peak =
            measurement.chart(specimen, {}).hasPeak ? fitPeak(measurement, sweep) : std::nullopt)
        printMessage(size + ": " + Tr::tr("peak at %1 = %2").arg(symbols.control, formatEstimate(*peak)));
}

/// Measures the specimens in turn, each in an equal share of the time that is left.
Table measureSpecimens(const Measurement& measurement, const std::vector<Specimen>& specimens,
                       const RunLimits& limits, int threads, const RunControl& control) {
    Table table;
    Count fewest = limits::maxRealizations;
    std::size_t measured = 0;
    std::map<Size, SweptAverages> sweeps;
    const double start = control.activeSeconds();
    // A thermalization that is still under way soon after the limit is given up.
    const RunControl limited(control, limits.seconds.value_or(HUGE_VAL) + 0.5);
    for (; measured < specimens.size() && limited.proceed(); ++measured) {
        RunLimits share = limits;
        if (limits.seconds)
            share.seconds = (*limits.seconds + start - control.activeSeconds()) /
                            static_cast<double>(specimens.size() - measured);
        const Averages averages =
            measureAverages(measurement, specimens[measured], share, threads, limited, [&](Count done) {
                printProgress(Tr::tr("Point %1 of %2: %3 realizations")
                                  .arg(measured + 1)
                                  .arg(specimens.size())
                                  .arg(done));
            });
        if (averages.realizations == 0)
            break;
        appendAverages(table, measurement, averages);
        sweeps[averages.specimen.size].push_back(averages);
        fewest = std::min(fewest, averages.realizations);
    }
    for (const auto& [size, sweep] : sweeps)
        printFits(measurement, sweep);
    printProgress({});
    if (const QString note = roughErrorsNote(fewest); !note.isEmpty())
        printMessage(note);
    if (measured < specimens.size() && !control.cancelled())
        printMessage(
            Tr::tr("The time ran out after %1 of %2 points. Give more time, smaller sizes or a shorter grid.")
                .arg(measured)
                .arg(specimens.size()));
    return table;
}

/// Searches as `critical` does, and prints the exponents beside what theory says of them.
int printExponents(const StudyOptions& options, const PictureSource& source, const OutputFormat& format,
                   Machines& machines) {
    const SearchRequest request{source.model,
                                source.sigma,
                                source.boundary,
                                source.seed,
                                options.sizes,
                                options.grid,
                                limitsOf(options, {{}, 15}),
                                source.extra};
    const Parameters first = firstParameters(request);
    if (obstacleOf(first) != Obstacle::None)
        throw InputError({}, whyNoThreshold(first));
    checkMemory(first, options.threads.value_or(1));
    RunControl control;
    const InterruptWatcher watcher(control);
    printProgress(Tr::tr("Looking for the threshold"));
    const Study study = findCritical(request, *machines.makeExecutor(options.threads), control);
    printProgress({});
    const Estimates estimates = analyze(study);
    printResult(format.write({[&] { return exponentTable(study, estimates); }}));
    if (const QString reason = whyExponentsAreWithheld(study.parameters, estimates); !reason.isEmpty())
        printMessage(reason);
    if (control.cancelled())
        printMessage(Tr::tr("Interrupted.") + u' ' + Tr::tr("The results so far are printed."));
    return control.cancelled() ? 1 : 0;
}

int executeMeasure(const QCommandLineParser& parser, Machines& machines) {
    const StudyOptions options = readStudyOptions(parser);
    const OutputFormat& format = readFormat(parser, "csv");
    const Parameters parameters = options.parameters();
    refuseAutomaticMethod(options);
    if (methodOf(parameters.model).realizationsAreClusters)
        throw InputError(
            "method",
            Tr::tr(
                "Measurements need whole systems, which this method does not make. Leave this option out."));
    checkParameters(parameters);
    const PictureSource source{parameters.model, parameters.sigma, parameters.boundary,
                               options.seed ? *options.seed : randomSeed(), parameters.extra};
    const QString name = parser.positionalArguments().value(0);
    if (name.trimmed().toLower() == exponentsKind)
        return printExponents(options, source, format, machines);
    const Measurement& measurement = findMeasurement(name, source);
    if (systemOf(source.model).sites(parameters.sizes.back()) > limits::maxMeasuredSites)
        throw InputError("sizes", Tr::tr("A measurement takes systems of up to %1 sites. Use smaller sizes.")
                                      .arg(qRound(limits::maxMeasuredSites)));
    // What does not fit even without bonds is refused before any search.
    threadsToMeasure({source, parameters.sizes.back(), 0}, options, machines);

    RunControl control;
    const InterruptWatcher watcher(control);
    RunLimits limits = limitsOf(options, {10'000, 10});
    Grid grid = parameters.grid;
    if (!options.grid) {
        const std::optional<double> threshold = findThreshold(source, options, limits, machines, control);
        if (!threshold) {
            printMessage(Tr::tr("Interrupted while looking for the transition, before any result."));
            return 1;
        }
        grid = {*threshold, *threshold, 1};
        if (limits.seconds)
            limits.seconds = secondsAfterPilots(*limits.seconds, control.activeSeconds());
    }
    std::vector<Specimen> specimens;
    for (const Size size : parameters.sizes)
        for (int point = 0; point < grid.points; ++point)
            specimens.push_back({source, size, typedGridValue(grid, point)});
    const int threads = threadsToMeasure(specimens.back(), options, machines);
    const Table table = measureSpecimens(measurement, specimens, limits, threads, control);
    if (!table.rows.empty())
        printResult(format.write({[&table] { return Table(table); }}));
    if (control.cancelled())
        printMessage(Tr::tr("Interrupted.") +
                     (table.rows.empty() ? QString() : u' ' + Tr::tr("The results so far are printed.")));
    return control.cancelled() || table.rows.empty() ? 1 : 0;
}

} // namespace

Command measureCommand() {
    QString kinds;
    const auto addKind = [&kinds](const QString& name, const QString& summary) {
        kinds += "\n  " + (name + "  ").leftJustified(14) + summary;
    };
    for (const Measurement* measurement : allMeasurements())
        addKind(measurement->names().name, measurement->names().summary);
    addKind(exponentsKind, Tr::tr("ν, β, γ, τ and the fractal dimension, from a search of 15 seconds."));
    QStringList options = studyOptionNames();
    options.removeIf([](const QString& name) {
        return QStringList{"sampling", "error", "output", "force"}.contains(name);
    });
    return {.name = "measure",
            .synopsis = "KIND [OPTIONS]",
            .summary = Tr::tr("Measure what the clusters look like, and print it as CSV."),
            .description =
                Tr::tr("Measures KIND for every size and grid point, or at the threshold if --grid is not\n"
                       "given. It stops at the first of --realizations and --seconds; with neither, at\n"
                       "10000 realizations or 10 seconds. KIND is one of:") +
                kinds,
            .studyOptions = options,
            .ownOptions = {formatOption("csv")},
            .mostFiles = 1,
            .execute = executeMeasure};
}

} // namespace lrperc::cli
