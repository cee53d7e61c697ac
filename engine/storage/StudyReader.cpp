// This is the reading half of StudyFile.h. Nothing is allocated for a length that the file merely claims.
#include "engine/input/Limits.h"
#include "engine/input/ValueParser.h"
#include "engine/storage/JsonField.h"
#include "engine/storage/StudyFile.h"
#include "engine/systems/System.h"
#include "engine/text/Failure.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"

#include <cfloat>
#include <set>

namespace lrperc {
namespace {

/// Above any true sum, reweighted ones included, yet small enough that the analysis can square it.
constexpr double maxStoredSum = 1e150;

/// Words what an option's parser or check refuses as a fault of the file.
template <typename Check>
auto checkedAsFileContent(Check check) {
    try {
        return check();
    } catch (const InputError& error) {
        throw InputError({}, Tr::tr("The file's parameters are not allowed. %1").arg(error.message()));
    }
}

std::vector<Size> readSizes(const JsonField& field, std::size_t fewest, Model model) {
    std::vector<Size> sizes;
    for (const JsonField& item : field.items(fewest, limits::maxSizes)) {
        sizes.push_back(static_cast<Size>(item.whole(limits::minSize, systemOf(model).maxSize())));
        if (sizes.size() > 1 && sizes.back() <= sizes[sizes.size() - 2])
            field.refuse(Tr::tr("%1 must ascend without repeats."));
    }
    return sizes;
}

Grid readGrid(const JsonField& field, Parameters parameters) {
    const double top = maxControlOf(parameters);
    parameters.grid = {field["min"].real(0, top), field["max"].real(0, top),
                       static_cast<int>(field["points"].whole(1, limits::maxGridPoints))};
    checkedAsFileContent([&] { checkGrid(parameters); });
    return parameters.grid;
}

/// Reads the model, the boundary and the declared parameters; those of a scan have no σ.
Parameters readSystem(const JsonField& field, bool withSigma) {
    const QString model = field["model"].text();
    const QString boundary = field["boundary"].text();
    const bool isUsual =
        field["method"].isAbsent() || (!withSigma && field["method"].is(automaticMethodName));
    const QString method = isUsual ? defaultMethod().name : field["method"].text();
    Parameters parameters = checkedAsFileContent([&] {
        const Model treated = parseMethod(method, parseModel(model));
        return Parameters{treated, 0, parseBoundaryOf(boundary, treated), {}, {}};
    });
    for (const ParameterSpec& spec : systemOf(parameters.model).parameters())
        if ((withSigma || spec.name != sigmaName) && (spec.usual || !field[spec.name].isAbsent()))
            setValue(parameters, spec.name, field[spec.name].real(spec.range.min, spec.range.max));
    return parameters;
}

std::optional<Sampling> readSampling(const JsonField& field, Model model) {
    if (field.isAbsent())
        return {};
    const QString name = field.text();
    return checkedAsFileContent([&] { return parseSampling(name, model); });
}

Parameters readParameters(const JsonField& field) {
    Parameters parameters = readSystem(field, true);
    parameters.sampling = readSampling(field["sampling"], parameters.model).value_or(Sampling::Plain);
    parameters.sizes = readSizes(field["sizes"], 1, parameters.model);
    parameters.grid = readGrid(field["grid"], parameters);
    checkedAsFileContent([&] { checkParameters(parameters); });
    return parameters;
}

std::vector<Source> readSources(const JsonField& field, std::size_t sizes) {
    std::vector<Source> sources;
    std::set<std::pair<Seed, std::uint32_t>> seen;
    for (const JsonField& item : field.items(1, maxSources)) {
        Source source{
            item["seed"].seed(), static_cast<std::uint32_t>(item["sampler"].whole(0, UINT32_MAX)), {}};
        for (const JsonField& done : item["done"].items(sizes))
            source.done.push_back(done.whole(0, limits::maxRealizations));
        if (!seen.emplace(source.seed, source.sampler).second)
            item.refuse(Tr::tr("%1 repeats a seed, so its realizations are counted twice."));
        sources.push_back(std::move(source));
    }
    return sources;
}

/// Refuses a sum that no realizations can give, such as a share above 1.
void checkSums(const JsonField& field, const Bin& bin, const Parameters& parameters, Size size) {
    const System& system = systemOf(parameters.model);
    const auto points = static_cast<std::size_t>(parameters.grid.points);
    // Each addition may round the sum, and a tiny weight may have lost its digits.
    const double slack = 1e-9 + static_cast<double>(bin.count) * DBL_EPSILON;
    constexpr double underflow = 1e-290;
    std::vector<double> sums(bin.sums.size() / points);
    for (std::size_t point = 0; point < points; ++point) {
        for (std::size_t sum = 0; sum < sums.size(); ++sum)
            sums[sum] = bin.sums[sum * points + point];
        for (int sum = 0; sum < std::ssize(sums); ++sum) {
            const Range range = system.sumRange(sum, sums, bin.count, size);
            if (!Range{range.min * (1 - slack) - underflow, range.max * (1 + slack) + underflow}.contains(
                    sums[sum]))
                field.items(sums.size())[sum].items(points)[point].refuse(
                    Tr::tr("%1 is impossible: at size %2 this bin's sum of %3 must be from %4 to %5, not %6.")
                        .arg("%1", QString::number(size), system.sumNames()[sum], formatNumber(range.min),
                             formatNumber(range.max), formatNumber(sums[sum], 12)));
        }
    }
}

Bin readBin(const JsonField& field, const Study& study, Size size, std::size_t sums) {
    const Parameters& parameters = study.parameters;
    Bin bin;
    bin.count = field["count"].whole(0, limits::maxRealizations);
    const std::vector<double> ones(sums, 1);
    for (const JsonField& row : field["sums"].items(sums)) {
        const auto index = static_cast<int>(bin.sums.size() / parameters.grid.points);
        const bool mayBeNegative = systemOf(parameters.model).sumRange(index, ones, 1, size).min < 0;
        row.appendReals(bin.sums, parameters.grid.points, maxStoredSum, mayBeNegative ? -maxStoredSum : 0);
    }
    if (bin.count == 0 && std::any_of(bin.sums.begin(), bin.sums.end(), [](double sum) { return sum != 0; }))
        field.refuse(Tr::tr("%1 has sums but no realizations."));

    const JsonField state = field["state"];
    if (state.isAbsent())
        return bin;
    const auto bytes =
        QByteArray::fromBase64Encoding(state.text().toLatin1(), QByteArray::AbortOnBase64DecodingErrors);
    bin.state.assign(bytes.decoded.begin(), bytes.decoded.end());
    // Another sampler may lay its states out differently; they are dropped before the study goes on.
    const bool fits = study.sources.front().sampler != samplerVersion ||
                      bin.state.size() == systemOf(parameters.model).stateBytes(parameters, size);
    if (!bytes || !fits)
        state.refuse(Tr::tr("%1 is not a state of this system."));
    return bin;
}

void checkSumNames(const JsonField& field, const QStringList& names) {
    const std::vector<JsonField> items = field.items(names.size());
    for (qsizetype index = 0; index < names.size(); ++index)
        if (!items[index].is(names[index]))
            items[index].refuse(Tr::tr("%1 must be %2.").arg("%1", quotedText(names[index])));
}

Study readStudy(const JsonField& field) {
    Study study;
    study.parameters = readParameters(field["parameters"]);
    const std::vector<Size>& sizes = study.parameters.sizes;
    const System& system = systemOf(study.parameters.model);
    const QStringList sumNames = system.sumNames();
    study.sources = readSources(field["sources"], sizes.size());
    checkSumNames(field["sum_names"], sumNames);

    for (const JsonField& ofSize : field["bins"].items(sizes.size())) {
        const std::size_t index = study.bins.size();
        const std::vector<JsonField> items = ofSize.items(system.bins());
        std::vector<Bin>& bins = study.bins.emplace_back();
        for (const JsonField& item : items)
            bins.push_back(readBin(item, study, sizes[index], sumNames.size()));
        Count done = 0;
        for (const Source& source : study.sources)
            done += source.done[index];
        if (study.realizations(index) != done || done > limits::maxRealizations)
            ofSize.refuse(Tr::tr("the counts in %1 do not add up to the realizations of the sources."));
        for (std::size_t bin = 0; bin < bins.size(); ++bin)
            checkSums(items[bin]["sums"], bins[bin], study.parameters, sizes[index]);
    }
    return study;
}

Scan readScan(const JsonField& field) {
    Parameters system = readSystem(field, false);
    system.sigma = limits::maxSigma; // It allows the widest grid; each row's own limit is checked below.
    Scan scan{system.model, system.boundary, 0, {}, {}, {}, system.extra};
    if (!systemOf(scan.model).hasSigma())
        field["model"].refuse(Tr::tr("%1 has no σ to scan."));
    scan.seed = field["seed"].seed();
    scan.sampling = readSampling(field["sampling"], scan.model);
    scan.choosesMethod = field["method"].is(automaticMethodName);
    scan.sizes = readSizes(field["sizes"], 0, scan.model);
    if (!field["grid"].isAbsent())
        scan.grid = readGrid(field["grid"], system);
    for (const JsonField& item : field["rows"].items(0, maxScanRows)) {
        ScanRow row{item["sigma"].real(0, limits::maxSigma), item["seconds"].real(0, DBL_MAX), {}};
        if (!item["study"].isAbsent()) {
            const Parameters& own = row.study.emplace(readStudy(item["study"])).parameters;
            if ((scan.choosesMethod ? defaultModelOf(own.model) : own.model) != scan.model ||
                own.boundary != boundaryFor(own.model, scan.boundary) || own.sigma != row.sigma ||
                own.extra != scan.extra)
                item.refuse(Tr::tr("%1 holds a study of other parameters."));
        }
        if (row.study && !scan.rows.empty() && scan.rows.back().sigma == row.sigma && scan.rows.back().study)
            scan.rows.back().others.push_back(std::move(*row.study));
        else
            scan.rows.push_back(std::move(row));
    }
    checkedAsFileContent([&] { checkGrid(scan); });
    return scan;
}

Plan readPlan(const JsonField& field, std::size_t sizes) {
    Plan plan;
    if (field.isAbsent())
        return plan;
    if (!field["realizations"].isAbsent())
        plan.realizations = field["realizations"].whole(1, limits::maxRealizations);
    if (!field["seconds"].isAbsent())
        plan.seconds = field["seconds"].real(0, limits::maxSeconds);
    plan.search = field["search"].flag();
    plan.addSizes = field["add_sizes"].flag();
    for (const JsonField& count : field["counts"].itemsIfAny(sizes, sizes))
        plan.counts.push_back(count.whole(0, limits::maxRealizations));
    if (!field["error"].isAbsent())
        plan.error = checkedAsFileContent([text = field["error"].text()] { return parseErrorGoal(text); });
    return plan;
}

AnalysisOptions readAnalysis(const JsonField& field, bool withPower) {
    AnalysisOptions options;
    if (field.isAbsent())
        return options;
    for (const JsonField& size : field["excluded_sizes"].itemsIfAny(0, maxSources))
        options.excludedSizes.push_back(static_cast<Size>(size.whole(limits::minSize, UINT32_MAX)));
    std::ranges::sort(options.excludedSizes);
    if (withPower && !field["power"].isAbsent())
        options.power = field["power"].real(-limits::maxPower, limits::maxPower);
    return options;
}

Document readExperiment(const JsonField& root) {
    if (!root["format"].is("lrperc"))
        throw InputError({}, Tr::tr("The file has another format: it is not an lrperc study."));
    const Count version = root["version"].whole(1, INT64_MAX);
    if (version > fileFormatVersion)
        throw InputError({}, Tr::tr("The file has format version %1 and this program reads up to version %2. "
                                    "Open it with a newer lrperc.")
                                 .arg(version)
                                 .arg(fileFormatVersion));
    if (root["kind"].is("study")) {
        Study study = readStudy(root["study"]);
        const Plan plan = readPlan(root["plan"], study.bins.size());
        return {std::move(study), plan, readAnalysis(root["analysis"], true)};
    }
    if (root["kind"].is("scan"))
        return {readScan(root["scan"]), readPlan(root["plan"], 0), readAnalysis(root["analysis"], false)};
    root["kind"].refuse(Tr::tr("%1 must be “study” or “scan”."));
}

/// Reads a pin or one of the other runs.
Experiment readInnerRun(const JsonField& field) {
    if (!field["others"].isAbsent())
        field["others"].refuse(Tr::tr("%1 can stand only at the top of the file."));
    return readExperiment(field);
}

void readOthers(const JsonField& field, Document& document) {
    constexpr std::size_t mostOthers = 32;
    for (const JsonField& item : field.itemsIfAny(0, mostOthers)) {
        if (!item["pins"].isAbsent())
            item["pins"].refuse(Tr::tr("%1 can stand only at the top of the file."));
        Experiment run = readInnerRun(item);
        for (const Experiment* earlier : runsOf(document))
            if (keyOf(*earlier).sharesPlaceWith(keyOf(run)))
                item.refuse(Tr::tr("%1 is a second study by one method, or a second scan of one model."));
        if (!suitsStudiesOf(document, run))
            item.refuse(Tr::tr("%1 holds a study of other parameters."));
        document.others.push_back(std::move(run));
    }
}

std::vector<PinnedRun> readPins(const JsonField& field) {
    constexpr qsizetype longestFileName = 255;
    std::vector<PinnedRun> pins;
    for (const JsonField& item : field.itemsIfAny(0, maxPins)) {
        const auto number = static_cast<int>(item["number"].whole(1, maxPins));
        if (!pins.empty() && number <= pins.back().number)
            field.refuse(Tr::tr("%1 must ascend without repeats."));
        pins.push_back({number,
                        item["file"].isAbsent() ? QString() : item["file"].text().left(longestFileName),
                        std::make_shared<const Experiment>(readInnerRun(item))});
    }
    return pins;
}

} // namespace

Document decodeDocument(const QByteArray& bytes) {
    const JsonField root = JsonField::parse(bytes);
    Document document = readExperiment(root);
    readOthers(root["others"], document);
    document.pins = readPins(root["pins"]);
    return document;
}

Document loadDocument(const QString& path) {
    const QByteArray bytes = readFile(path, maxFileBytes, JsonField::mayBegin);
    try {
        return decodeDocument(bytes);
    } catch (const InputError& error) {
        throw InputError({}, Tr::tr("Cannot open %1. %2").arg(quotedPath(path), error.message()));
    }
}

Study loadStudy(const QString& path) {
    Document document = loadDocument(path);
    if (auto* study = std::get_if<Study>(&document.content))
        return std::move(*study);
    throw InputError({}, Tr::tr("%1 holds a scan over σ, not a single study.").arg(quotedPath(path)));
}

} // namespace lrperc
