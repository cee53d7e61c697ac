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
    Source source{study.seed(), samplerVersion, {}};
    for (std::size_t index = 0; index < study.bins.size(); ++index)
        source.done.push_back(study.realizations(index));
    return {source};
}

/// Sizes that have the same count from each source, so that the same commands make them.
struct SizeGroup {
    std::vector<Count> done;
    std::vector<Size> sizes;
};

std::vector<SizeGroup> groupSizes(const std::vector<Size>& sizes, const std::vector<Source>& sources) {
    std::vector<SizeGroup> groups;
    for (std::size_t index = 0; index < sizes.size(); ++index) {
        std::vector<Count> done(sources.size());
        std::transform(sources.begin(), sources.end(), done.begin(),
                       [&](const Source& source) { return source.done[index]; });
        if (groups.empty() || groups.back().done != done)
            groups.push_back({done, {}});
        groups.back().sizes.push_back(sizes[index]);
    }
    return groups;
}

/// Returns a `run` for each source, into a file of its own, and the `merge` into `merged`, which prints the
/// curves.
QStringList mergingCommands(const Parameters& parameters, const std::vector<Source>& sources,
                            const QString& merged) {
    QStringList lines;
    QStringList files;
    for (const Source& source : sources) {
        files << "seed" + QString::number(source.seed) + ".lrperc";
        lines << commandLine("run", optionTexts(parameters), source.seed) + countsOption(source.done) +
                     " --output " + files.last() + " > /dev/null";
    }
    return lines << "lrperc-cli merge " + files.join(u' ') + " --output " + merged;
}

QString mergedName(const Study& study) {
    return "merged" + QString::number(study.seed()) + ".lrperc";
}

/// Returns one `run`, or one for each source and a `merge`.
QStringList groupCommands(Parameters parameters, const SizeGroup& group, const std::vector<Source>& sources) {
    parameters.sizes = group.sizes;
    const QString stem = "size" + QString::number(group.sizes.front());
    QStringList lines;
    QStringList files;
    for (std::size_t index = 0; index < sources.size(); ++index)
        if (group.done[index] > 0) {
            lines << commandFor(parameters, sources[index].seed, group.done[index]);
            files << stem + "-seed" + QString::number(sources[index].seed) + ".lrperc";
        }
    if (lines.size() < 2)
        return lines;
    for (qsizetype index = 0; index < lines.size(); ++index)
        lines[index] += " --output " + files[index] + " > /dev/null";
    return lines << "lrperc-cli merge " + files.join(u' ') + " --output " + stem + ".lrperc";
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
    if (methodOf(study.parameters.model).sizesAreCutOffs) { // Cut-offs cannot be run apart.
        if (sources.size() > 1)
            return (lines + mergingCommands(study.parameters, sources, mergedName(study))).join(u'\n');
        return (lines << commandFor(study.parameters, study.seed()) + countsOption(sources[0].done))
            .join(u'\n');
    }
    QStringList commands;
    for (const SizeGroup& group : groupSizes(study.parameters.sizes, sources))
        commands << groupCommands(study.parameters, group, sources);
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
    if (perRow.seconds)
        line += " --seconds " + realText(*perRow.seconds);
    else if (!perRow.realizations && spent > 0)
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
        lines << mergingCommands(study.parameters, sources, mergedName(study)).join(u'\n') + " > /dev/null"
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
