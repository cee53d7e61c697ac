#include "engine/storage/CommandText.h"

#include "engine/systems/System.h"
#include "engine/text/ValueText.h"

#include <algorithm>

namespace lrperc {
namespace {

QString commandLine(const char* command, const OptionTexts& options, Seed seed) {
    QString line = QStringLiteral("lrperc-cli ") + command;
    for (const auto& [name, value] : options)
        line += " --" + name + ' ' + value;
    return line + " --seed " + QString::number(seed);
}

QString countsOption(const std::vector<Count>& counts) {
    QStringList texts;
    for (const Count count : counts)
        texts << QString::number(count);
    const bool alike = texts.count(texts.first()) == texts.size() && counts.front() > 0;
    return alike ? " --realizations " + texts.first() : " --counts " + texts.join(u',');
}

QString analysisText(const Study& study, const AnalysisOptions& options) {
    std::vector<Size> excluded = study.parameters.sizes;
    std::erase_if(excluded, [&](Size size) { return std::ranges::count(options.excludedSizes, size) == 0; });
    return (excluded.empty() ? QString() : " --exclude " + sizesText(excluded)) +
           (options.power ? " --power " + realText(*options.power) : QString());
}

/// Returns the sources to run again. Those of another sampler cannot be repeated, so one fresh source stands
/// for all.
std::vector<Source> sourcesToRepeat(const Study& study, QStringList& comments) {
    if (std::ranges::count(study.sources, samplerVersion, &Source::sampler) == std::ssize(study.sources))
        return study.sources;
    comments << "# Another version of the sampler made this study, so the numbers repeat only within errors.";
    return {{study.seed(), samplerVersion, study.counts()}};
}

/// Returns the `run` of a single source. Several each get a `run` into a file whose name begins with
/// `prefix`, and then a `merge` into `merged`, which prints the curves.
QStringList runCommands(const Parameters& parameters, const std::vector<Source>& sources,
                        const QString& merged, const QString& prefix = {}) {
    QStringList lines;
    QStringList files;
    for (const Source& source : sources) {
        lines << commandLine("run", optionTexts(parameters), source.seed) + countsOption(source.done);
        files << prefix + "seed" + QString::number(source.seed) + ".lrperc";
    }
    if (lines.size() < 2)
        return lines;
    for (qsizetype index = 0; index < lines.size(); ++index)
        lines[index] += " --output " + files[index] + " > /dev/null";
    return lines << "lrperc-cli merge " + files.join(u' ') + " --output " + merged;
}

/// Returns runCommands() for each group of successive sizes that have the same count from each source.
QStringList commandsBySize(const Parameters& parameters, const std::vector<Source>& sources) {
    const auto sourcesOfSize = [&sources](std::size_t index) {
        std::vector<Source> own;
        for (const Source& source : sources)
            if (index < source.done.size() && source.done[index] > 0)
                own.push_back({source.seed, source.sampler, {source.done[index]}});
        return own;
    };
    QStringList lines;
    Parameters group = parameters;
    group.sizes.clear();
    for (std::size_t index = 0; index < parameters.sizes.size(); ++index) {
        group.sizes.push_back(parameters.sizes[index]);
        if (sourcesOfSize(index) == sourcesOfSize(index + 1))
            continue;
        const QString stem = "size" + QString::number(group.sizes.front());
        lines << runCommands(group, sourcesOfSize(index), stem + ".lrperc", stem + u'-');
        group.sizes.clear();
    }
    return lines;
}

QString mergedName(const Study& study) {
    return "merged" + QString::number(study.seed()) + ".lrperc";
}

} // namespace

QString commandFor(const Parameters& parameters, Seed seed, std::optional<Count> realizations) {
    QString line = commandLine("run", optionTexts(parameters), seed);
    if (realizations && *realizations > 0)
        line += " --realizations " + QString::number(*realizations);
    return line;
}

QString commandFor(const Study& study) {
    QStringList lines;
    const std::vector<Source> sources = sourcesToRepeat(study, lines);
    // Cut-offs cannot be run apart.
    QStringList commands = methodOf(study.parameters.model).sizesAreCutOffs
                               ? runCommands(study.parameters, sources, mergedName(study))
                               : commandsBySize(study.parameters, sources);
    if (commands.isEmpty())
        commands << commandFor(study.parameters, study.seed());
    return (lines + commands).join(u'\n');
}

QString commandFor(const Scan& scan, const RunLimits& perRow) {
    std::vector<double> sigmas;
    double spent = 0;
    for (const ScanRow& row : scan.rows) {
        sigmas.push_back(row.sigma);
        spent = std::max(spent, row.seconds);
    }
    QString line = commandLine("scan", optionTexts(scan, sigmas), scan.seed);
    if (perRow.realizations)
        line += " --realizations " + QString::number(*perRow.realizations);
    if (perRow.error)
        line += " --error " + errorGoalText(*perRow.error);
    if (perRow.seconds)
        line += " --seconds " + realText(*perRow.seconds);
    else if (!perRow.realizations && !perRow.error && spent > 0)
        line += " --seconds " + QString::number(spent, 'g', 2);
    return line;
}

QString estimatesCommand(const Study& study, const AnalysisOptions& options) {
    QStringList lines;
    const std::vector<Source> sources = sourcesToRepeat(study, lines);
    if (sources.size() == 1)
        lines << commandLine("critical", optionTexts(study.parameters), sources[0].seed) +
                     countsOption(sources[0].done);
    else
        lines << runCommands(study.parameters, sources, mergedName(study)).join(u'\n') + " > /dev/null"
              << "lrperc-cli analyze " + mergedName(study);
    lines.last() += analysisText(study, options);
    return lines.join(u'\n');
}

QString estimatesCommand(const Scan& scan, const RunLimits& perRow, const AnalysisOptions& options) {
    QStringList lines;
    bool repeats = !options.changesResults();
    for (const ScanRow& row : scan.rows) {
        const std::vector<Count> planned(row.study ? row.study->bins.size() : 0,
                                         perRow.realizations.value_or(0));
        repeats = repeats && row.study && row.others.empty() &&
                  row.study->sources ==
                      std::vector{Source{requestOf(scan, row.sigma).seed, samplerVersion, planned}};
        if (!row.others.empty())
            lines << "# The row of sigma = " + realText(row.sigma) + " is the weighted mean of the next " +
                         QString::number(row.others.size() + 1) + " estimates.";
        for (const Study* study : studiesOf(row))
            lines << estimatesCommand(*study, options);
    }
    if (repeats || lines.isEmpty())
        return commandFor(scan, perRow);
    return "# Within errors: " + commandFor(scan, perRow) + "\n# Digit for digit:\n" + lines.join(u'\n');
}

} // namespace lrperc
