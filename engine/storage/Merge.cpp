#include "engine/storage/Merge.h"

#include "engine/input/Limits.h"
#include "engine/storage/StudyFile.h"
#include "engine/systems/System.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"

#include <QFileInfo>

namespace lrperc {
namespace {

void requireSameOptions(const OptionTexts& ours, const OptionTexts& theirs) {
    const auto textIn = [](const OptionTexts& options, const QString& name) {
        const auto found = std::ranges::find(options, name, &OptionTexts::value_type::first);
        return found != options.end() ? found->second : Tr::tr("not given");
    };
    for (const auto& [name, text] : ours + theirs)
        if (textIn(ours, name) != textIn(theirs, name))
            throw InputError({}, Tr::tr("The parameters differ: %1 is %2 in one study and %3 in the other. "
                                        "Run every part with the same %1.")
                                     .arg("--" + name, textIn(ours, name), textIn(theirs, name)));
}

void requireIndependent(const Study& study, const Study& other) {
    for (const Source& ours : study.sources)
        for (const Source& theirs : other.sources)
            if (ours.seed == theirs.seed && ours.sampler == theirs.sampler)
                throw InputError(
                    {}, Tr::tr("Both studies hold the realizations of seed %1, which would be "
                               "counted twice. Give every part a seed of its own, and merge it once.")
                            .arg(ours.seed));
}

void requireRoomForBoth(const Study& study, const Study& other) {
    if (study.sources.size() + other.sources.size() > maxSources)
        throw InputError({}, Tr::tr("A study can pool at most %1 seeds.").arg(maxSources));
    for (std::size_t size = 0; size < study.bins.size(); ++size)
        if (study.realizations(size) + other.realizations(size) > limits::maxRealizations)
            throw InputError(
                {},
                Tr::tr("A study can hold at most %1 realizations of a size.").arg(limits::maxRealizations));
}

void addToRow(ScanRow& row, const Study& study) {
    for (const Study* own : studiesOf(row))
        requireIndependent(*own, study);
    const auto twin = std::ranges::find(row.others, study.parameters, &Study::parameters);
    if (!row.study)
        row.study = study;
    else if (row.study->parameters == study.parameters)
        mergeInto(*row.study, study);
    else if (twin != row.others.end())
        mergeInto(*twin, study);
    else
        row.others.push_back(study);
}

void poolRuns(Experiment& run, const Experiment& other) {
    if (run.content.index() != other.content.index())
        throw InputError({}, Tr::tr("One is a scan over σ, and the other a single study."));
    std::visit([&other]<class Content>(Content& own) { mergeInto(own, std::get<Content>(other.content)); },
               run.content);
    run.plan = {};
}

/// Returns the run of a document that has the place of `key`, or null.
Experiment* runInPlaceOf(Document& document, const RunKey& key) {
    if (key.sharesPlaceWith(keyOf(document)))
        return &document;
    const auto found = std::ranges::find_if(
        document.others, [&](const Experiment& run) { return key.sharesPlaceWith(keyOf(run)); });
    return found == document.others.end() ? nullptr : &*found;
}

/// Pins a run under the lowest free number, unless it is pinned already. Returns false if there is no room.
bool addPin(std::vector<PinnedRun>& pins, PinnedRun pin) {
    if (std::ranges::any_of(
            pins, [&](const PinnedRun& own) { return own.content->content == pin.content->content; }))
        return true;
    auto place = pins.begin();
    for (pin.number = 1; place != pins.end() && place->number == pin.number; ++pin.number)
        ++place;
    if (pin.number > maxPins)
        return false;
    pins.insert(place, std::move(pin));
    return true;
}

QStringList mergeDocuments(Document& document, const Document& part, const QString& path) {
    const QString noRoom =
        Tr::tr("Together they need more than %1 pins. Unpin some runs in the window, and save again.")
            .arg(maxPins);
    for (const PinnedRun& pin : part.pins)
        if (!addPin(document.pins, pin))
            throw InputError({}, noRoom);
    const bool hasMatch = runInPlaceOf(document, keyOf(part)) != nullptr;
    QStringList notes;
    bool pooled = false;
    for (const Experiment* run : runsOf(part)) {
        Experiment added{run->content, run->plan, run->analysis};
        Experiment* own = runInPlaceOf(document, keyOf(added));
        // Files that were saved from one window share the runs that did not change in between.
        if (own && (own->content == added.content || (own != &document && !hasRealizations(added))))
            continue;
        try {
            if (own && (own == &document || hasRealizations(*own))) {
                poolRuns(*own, added);
                pooled = true;
            } else if (!suitsStudiesOf(document, added)) {
                throw InputError({},
                                 Tr::tr("The studies of one file must have the same model and parameters."));
            } else {
                (own ? *own : document.others.emplace_back()) = added;
            }
        } catch (const InputError& error) {
            if (own == &document)
                throw;
            const QString label = keyOf(added).label();
            if (!addPin(document.pins, {1, QFileInfo(path).fileName(),
                                        std::make_shared<const Experiment>(std::move(added))}))
                throw InputError({}, label + ": " + error.message() + u' ' + noRoom);
            notes << Tr::tr("The run %1 of %2 cannot be pooled, and is kept as a pin. %3")
                         .arg(label, quotedPath(path), error.message());
        }
    }
    // The attempt to pool the file's main run gives the reason.
    if (!pooled)
        poolRuns(hasMatch ? *runInPlaceOf(document, keyOf(part)) : document, part);
    return notes;
}

} // namespace

void mergeInto(Study& study, const Study& other) {
    if (study.parameters.model == other.parameters.model &&
        study.parameters.sampling != other.parameters.sampling)
        throw InputError(
            {},
            Tr::tr(
                "One study has plain samples and the other nested ones, which have far less noise. They cannot be pooled. Run every part with the same --sampling, or set the two side by side with “lrperc-cli compare”."));
    requireSameOptions(optionTexts(study.parameters), optionTexts(other.parameters));
    requireIndependent(study, other);
    requireRoomForBoth(study, other);

    study.sources.insert(study.sources.end(), other.sources.begin(), other.sources.end());
    for (std::size_t size = 0; size < study.bins.size(); ++size)
        for (std::size_t index = 0; index < study.bins[size].size(); ++index) {
            Bin& bin = study.bins[size][index];
            const Bin& added = other.bins[size][index];
            bin.count += added.count;
            std::ranges::transform(bin.sums, added.sums, bin.sums.begin(), std::plus());
        }
}

void mergeInto(Scan& scan, const Scan& other) {
    // Studies of different samplings stay apart in their row, and their estimates are weighted by their
    // errors.
    const auto sharedOptions = [](const Scan& part) {
        OptionTexts options = optionTexts(part, {});
        options.removeIf([](const auto& option) { return option.first == "sampling"; });
        return options;
    };
    requireSameOptions(sharedOptions(scan), sharedOptions(other));
    std::vector<ScanRow> rows = scan.rows;
    for (const ScanRow& added : other.rows) {
        auto row = std::ranges::find_if(rows, [&](const ScanRow& own) { return own.sigma >= added.sigma; });
        if (row == rows.end() || row->sigma != added.sigma)
            row = rows.insert(row, {added.sigma, 0, {}});
        row->seconds += added.seconds;
        for (const Study* study : studiesOf(added))
            addToRow(*row, *study);
    }
    std::size_t stored = 0;
    for (const ScanRow& row : rows)
        stored += 1 + row.others.size();
    if (stored > maxScanRows)
        throw InputError(
            {},
            Tr::tr(
                "A scan holds at most %1 studies. With the same --grid and --sizes, those of one σ become one.")
                .arg(maxScanRows));
    scan.rows = std::move(rows);
}

QStringList mergeFileInto(Experiment& experiment, const QString& path) {
    const Document part = loadDocument(path);
    try {
        Document merged = experiment;
        QStringList notes = mergeDocuments(merged, part, path);
        experiment = std::move(merged);
        return notes;
    } catch (const InputError& error) {
        throw InputError(
            {},
            Tr::tr("Cannot merge %1 with what comes before it. %2").arg(quotedPath(path), error.message()));
    }
}

} // namespace lrperc
