// This is the writing half of StudyFile.h.
#include "engine/storage/JsonText.h"
#include "engine/storage/StudyFile.h"
#include "engine/systems/System.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"
#include "engine/text/ValueText.h"

#include <span>

namespace lrperc {
namespace {

QByteArray encodeBin(const Bin& bin, std::size_t points) {
    QByteArrayList rows;
    for (std::size_t start = 0; start < bin.sums.size(); start += points)
        rows << json::reals(std::span(bin.sums).subspan(start, points));
    json::Members members{{"count", json::whole(bin.count)}, {"sums", json::list(rows)}};
    if (!bin.state.empty())
        members.emplace_back("state", '"' + QByteArrayView(bin.state).toByteArray().toBase64() + '"');
    return json::object(members);
}

QByteArray encodeSource(const Source& source) {
    return json::object({{"seed", json::seed(source.seed)},
                         {"sampler", json::whole(source.sampler)},
                         {"done", json::listOf(source.done, json::whole)}});
}

QByteArray encodeStudy(const Study& study) {
    const auto encodeSize = [&](const std::vector<Bin>& bins) {
        return json::listOf(
            bins, [&](const Bin& bin) { return encodeBin(bin, study.parameters.grid.points); },
            json::Layout::Lines);
    };
    return json::object({{"parameters", json::parameters(study.parameters)},
                         {"sources", json::listOf(study.sources, encodeSource, json::Layout::Lines)},
                         {"sum_names", json::listOf(systemOf(study.parameters.model).sumNames(), json::text)},
                         {"bins", json::listOf(study.bins, encodeSize, json::Layout::Lines)}},
                        json::Layout::Lines);
}

/// A row of several studies is written as several rows of one σ, which every release reads whole.
QByteArray encodeScanRows(const std::vector<ScanRow>& rows) {
    QByteArrayList items;
    const auto add = [&items](double sigma, double seconds, const QByteArray& study) {
        items << json::object(
            {{sigmaName, json::real(sigma)}, {"seconds", json::real(seconds)}, {"study", study}},
            json::Layout::Lines);
    };
    for (const ScanRow& row : rows) {
        add(row.sigma, row.seconds, row.study ? encodeStudy(*row.study) : "null");
        for (const Study& other : row.others)
            add(row.sigma, 0, encodeStudy(other));
    }
    return json::list(items, json::Layout::Lines);
}

QByteArray encodeScan(const Scan& scan) {
    const json::Members head = json::sharedByRows(scan);
    return json::object(json::joined(head, {{"sizes", json::listOf(scan.sizes, json::whole)},
                                            {"grid", scan.grid ? json::grid(*scan.grid) : "null"},
                                            {"rows", encodeScanRows(scan.rows)}}),
                        json::Layout::Lines);
}

QByteArray encodePlan(const Plan& plan) {
    json::Members members{{"realizations", json::whole(plan.realizations)},
                          {"seconds", json::real(plan.seconds)},
                          {"search", json::flag(plan.search)},
                          {"add_sizes", json::flag(plan.addSizes)}};
    if (!plan.counts.empty())
        members.emplace_back("counts", json::listOf(plan.counts, json::whole));
    if (plan.error)
        members.emplace_back("error", json::text(errorGoalText(*plan.error)));
    return json::object(members);
}

QString outgrowsFileLimit() {
    return Tr::tr("The study is too large for a file, which holds up to %1 MiB. Use fewer grid points, or "
                  "fewer or smaller sizes.")
        .arg(maxFileBytes >> 20);
}

bool isNested(const Study* study) {
    return study->parameters.sampling != Sampling::Plain;
}

/// Returns the lowest version whose readers understand all of a run.
int versionFor(const Document& document) {
    const auto* study = std::get_if<Study>(&document.content);
    const auto* scan = std::get_if<Scan>(&document.content);
    const auto hasNested = [](const ScanRow& row) { return std::ranges::any_of(studiesOf(row), isNested); };
    // A reader of version 2 would drop the other runs and the goal, and pool nested samples with plain ones.
    if (!document.others.empty() || document.plan.error ||
        (study ? isNested(study)
               : scan->choosesMethod || scan->sampling == Sampling::Nested ||
                     std::ranges::any_of(scan->rows, hasNested)))
        return 3;
    const Parameters system = study ? study->parameters : scan->sharedParameters();
    return systemOf(system.model).fileVersion(system);
}

json::Members runMembers(const Document& document) {
    const auto* study = std::get_if<Study>(&document.content);
    const char* kind = study ? "study" : "scan";
    json::Members members{{"format", json::text("lrperc")},
                          {"version", json::whole(versionFor(document))},
                          {"program", json::text(LRPERC_VERSION)},
                          {"kind", json::text(kind)},
                          {"plan", encodePlan(document.plan)}};
    if (const AnalysisOptions& analysis = document.analysis; analysis.changesResults())
        members.emplace_back(
            "analysis", json::object({{"excluded_sizes", json::listOf(analysis.excludedSizes, json::whole)},
                                      {"power", json::real(analysis.power)}}));
    members.emplace_back(kind, study ? encodeStudy(*study) : encodeScan(std::get<Scan>(document.content)));
    return members;
}

/// A pin is laid out as a file, with a version of its own: a release that knows no pins still reads the rest.
QByteArray encodePin(const PinnedRun& pin) {
    return json::object(json::joined({{"number", json::whole(pin.number)}, {"file", json::text(pin.file)}},
                                     runMembers(*pin.content)),
                        json::Layout::Lines);
}

} // namespace

QByteArray encodeDocument(const Document& document) {
    json::Members members = runMembers(document);
    const auto encodeOther = [](const Experiment& run) {
        return json::object(runMembers(run), json::Layout::Lines);
    };
    if (!document.others.empty())
        members.emplace_back("others", json::listOf(document.others, encodeOther, json::Layout::Lines));
    if (!document.pins.empty())
        members.emplace_back("pins", json::listOf(document.pins, encodePin, json::Layout::Lines));
    QByteArray bytes = json::object(members, json::Layout::Lines);
    bytes += '\n';
    if (bytes.size() > maxFileBytes)
        throw OutputError(
            document.pins.empty()
                ? outgrowsFileLimit()
                : Tr::tr(
                      "With its pinned runs the study is too large for a file, which holds up to %1 MiB. Unpin some.")
                      .arg(maxFileBytes >> 20));
    return bytes;
}

void saveDocument(const QString& path, const Document& document) {
    writeFile(path, encodeDocument(document));
}

void checkFileSize(const Parameters& parameters, std::size_t studies) {
    constexpr double bytesPerSum = 26; // The longest double and its separator.
    constexpr double bytesAroundBin = 128;
    const System& system = systemOf(parameters.model);
    const auto sums = static_cast<double>(system.sumNames().size() * parameters.grid.points);
    double bytes = 0;
    for (const Size size : parameters.sizes)
        bytes += system.bins() * (bytesAroundBin + bytesPerSum * sums +
                                  static_cast<double>(system.stateBytes(parameters, size)) * 4 / 3);
    if (bytes * static_cast<double>(studies) > static_cast<double>(maxFileBytes))
        throw InputError("output", outgrowsFileLimit());
}

} // namespace lrperc
