#include "app/common/StudyOptions.h"

#include "app/common/Arguments.h"
#include "engine/input/Limits.h"
#include "engine/input/ValueParser.h"
#include "engine/systems/System.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"

namespace lrperc {
namespace {

QList<QCommandLineOption> allStudyOptions() {
    QStringList models;
    for (const System* system : crossingSystems())
        models << system->name();
    QList<QCommandLineOption> options{
        {"model", Tr::tr("The system: %1 (default: chain).").arg(models.join(", ")), "NAME"},
        {"method",
         Tr::tr(
             "crossing; growth for single clusters on the infinite chain, whose --sizes are cut-offs; or, in a search or a scan, auto for the one that gives the threshold the smaller error (default: crossing)."),
         "NAME"}};
    for (const ParameterSpec& spec : allParameters())
        options.append({spec.name, spec.help, "X"});
    options += QList<QCommandLineOption>{
        {"boundary", Tr::tr("open or periodic (default: open)."), "KIND"},
        {"sampling",
         Tr::tr(
             "plain, or nested to redraw the chain's long bonds many times for each draw of the short ones (default: plain, but a search that is limited by time takes whichever pays)."),
         "KIND"},
        {"sizes",
         Tr::tr(
             "Numbers of sites, or sides of the square or plane, such as 1k,4k,16k (default: those of the model)."),
         "LIST"},
        {"grid", Tr::tr("Values of C, p or K: MIN:MAX:POINTS or one value (default: around the transition)."),
         "GRID"},
        {"seed", Tr::tr("The seed of all random numbers (default: random, and reported)."), "N"},
        {"threads", Tr::tr("Worker threads (default: one for each core)."), "N"},
        {"realizations", Tr::tr("Stop at exactly this many realizations or measured sweeps of each size."),
         "N"},
        {"seconds", Tr::tr("Stop after this many seconds, or a time such as 30min or 8h."), "T"},
        {"error", Tr::tr("Stop once the error of the threshold is at most this, such as 1e-4 or 0.02%."),
         "X"},
        {"output", Tr::tr("Keep the work in this .lrperc file."), "FILE"},
        {"force", Tr::tr("Let --output replace an existing file.")}};
    return options;
}

/// Unlike isSet(), this does not warn about an option that the parser lacks.
bool wasGiven(const QCommandLineParser& parser, const QString& name) {
    return parser.optionNames().contains(name);
}

} // namespace

Parameters StudyOptions::parameters() const {
    Parameters result = defaultParameters(model);
    result.sigma = sigma.value_or(result.sigma);
    for (const auto& [name, value] : extra)
        result.extra[name] = value;
    result.boundary = boundary;
    result.sampling = sampling.value_or(Sampling::Plain);
    if (!sizes.empty())
        result.sizes = sizes;
    result.grid = grid ? *grid : searchRangeOf(result);
    return result;
}

QStringList parameterOptionNames() {
    QStringList names{"model", "method"};
    for (const ParameterSpec& spec : allParameters())
        names << spec.name;
    return names + QStringList{"boundary", "sampling", "sizes", "grid", "seed"};
}

QStringList studyOptionNames() {
    return parameterOptionNames() +
           QStringList{"threads", "realizations", "seconds", "error", "output", "force"};
}

void addStudyOptions(QCommandLineParser& parser, const QStringList& names) {
    for (const QCommandLineOption& option : allStudyOptions())
        if (names.contains(option.names().constFirst()))
            parser.addOption(option);
}

void parseArguments(QCommandLineParser& parser, const QStringList& arguments) {
    parser.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions);
    if (!parser.parse(arguments)) {
        const QStringList unknown = parser.unknownOptionNames();
        if (unknown.isEmpty())
            throw InputError({}, parser.errorText());
        throw InputError({}, Tr::tr("There is no option %1 here. --help lists the options.")
                                 .arg(quotedText("--" + unknown.constFirst())));
    }
    // Qt warns when asked for the values of a switch, and tells switches only by accepting them alone.
    QStringList names = parser.optionNames();
    names.removeIf([&](const QString& name) { return parser.parse({arguments.constFirst(), "--" + name}); });
    parser.parse(arguments);
    refuseMarkedArguments({}, parser.positionalArguments());
    for (const QString& name : std::as_const(names)) {
        const QStringList values = parser.values(name);
        refuseMarkedArguments(name, values);
        // The parser would take the next option for the value.
        if (!values.isEmpty() && values.constFirst().startsWith("--"))
            throw InputError(name,
                             Tr::tr("A value is missing before %1.").arg(quotedText(values.constFirst())));
        if (values.count(values.value(0)) != values.size())
            throw InputError(name, Tr::tr("This option is given more than once, with different values."));
    }
}

StudyOptions readRunOptions(const QCommandLineParser& parser, StudyOptions options) {
    if (wasGiven(parser, "threads"))
        options.threads =
            static_cast<int>(parseWhole("threads", parser.value("threads"), 1, limits::maxThreads));
    if (wasGiven(parser, "realizations"))
        options.realizations =
            parseWhole("realizations", parser.value("realizations"), 1, limits::maxRealizations);
    if (wasGiven(parser, "seconds"))
        options.seconds = parseSeconds(parser.value("seconds"));
    if (wasGiven(parser, "error"))
        options.error = parseErrorGoal(parser.value("error"));
    if (wasGiven(parser, "output")) {
        options.output = parser.value("output");
        if (options.output.trimmed().isEmpty() || options.output == "-")
            throw InputError("output", Tr::tr("Give a file name, such as study.lrperc."));
        if (options.output.endsWith(".csv", Qt::CaseInsensitive))
            throw InputError(
                "output",
                Tr::tr(
                    "This option writes a study, such as study.lrperc. lrperc-cli prints CSV to standard output: write “> curves.csv”."));
    }
    options.force = wasGiven(parser, "force");
    return options;
}

StudyOptions readStudyOptions(const QCommandLineParser& parser) {
    StudyOptions options;
    if (wasGiven(parser, "model"))
        options.model = parseModel(parser.value("model"));
    options.choosesMethod = wasGiven(parser, "method") && isAutomaticMethod(parser.value("method"));
    if (wasGiven(parser, "method") && !options.choosesMethod)
        options.model = parseMethod(parser.value("method"), options.model);
    if (wasGiven(parser, "sampling"))
        options.sampling = parseSampling(parser.value("sampling"), options.model);
    options.boundary = boundaryFor(options.model, options.boundary);
    for (const ParameterSpec& spec : allParameters())
        if (wasGiven(parser, spec.name))
            setValue(options, spec.name, parseParameter(parser.value(spec.name), options.model, spec.name));
    if (wasGiven(parser, "boundary"))
        options.boundary = parseBoundaryOf(parser.value("boundary"), options.model);
    if (wasGiven(parser, "sizes")) {
        options.sizes = parseSizes(parser.value("sizes"), "sizes", options.model);
        checkSizes(options.model, options.sizes);
    }
    if (wasGiven(parser, "grid")) {
        options.grid = parseGrid(parser.value("grid"));
        // The limit may depend on σ, and a scan checks it for each of its own.
        if (!wasGiven(parser, "sigmas"))
            checkGrid(options.parameters());
    }
    if (wasGiven(parser, "seed"))
        options.seed = parseWhole("seed", parser.value("seed"));
    return readRunOptions(parser, options);
}

void refuseAutomaticMethod(const StudyOptions& options) {
    if (options.choosesMethod)
        throw InputError(
            "method",
            Tr::tr(
                "Only a search or a scan can choose its method, as the methods give different curves. Name a method, or leave this option out."));
}

void refuseOptions(const QCommandLineParser& parser, const QStringList& names, const QString& reason) {
    for (const QString& name : names)
        if (wasGiven(parser, name))
            throw InputError(name, reason);
}

QString errorLine(const std::exception& error) {
    const auto* input = dynamic_cast<const InputError*>(&error);
    const QString prefix = input && !input->option().isEmpty() ? "--" + input->option() + ": " : QString();
    return prefix + messageOf(error);
}

} // namespace lrperc
