#include "app/gui/session/OpenDocument.h"

#include <algorithm>

namespace lrperc {
namespace {

std::vector<std::weak_ptr<const Experiment>> contentsOf(const std::vector<PinnedRun>& pins) {
    std::vector<std::weak_ptr<const Experiment>> contents;
    contents.reserve(pins.size());
    for (const PinnedRun& pin : pins)
        contents.emplace_back(pin.content);
    return contents;
}

bool isContentOf(const PinnedRun& pin, const std::weak_ptr<const Experiment>& content) {
    return content.lock() == pin.content;
}

} // namespace

const RunSnapshot* DocumentSnapshot::find(const QUuid& id) const {
    const auto found =
        std::ranges::find_if(runs, [&id](const RunSnapshot& run) { return run.work.id == id; });
    return found == runs.end() ? nullptr : &*found;
}

void DocumentSnapshot::putFirst(const QUuid& id) {
    std::stable_partition(runs.begin(), runs.end(),
                          [&id](const RunSnapshot& run) { return run.work.id == id; });
}

bool DocumentSnapshot::isSameRevision(const DocumentSnapshot& other) const {
    const auto revision = [](const RunSnapshot& run) { return std::pair(run.work.id, run.work.revision); };
    return std::ranges::is_permutation(runs, other.runs, {}, revision, revision) &&
           std::ranges::equal(pins, other.pins, {}, &PinnedRun::content, &PinnedRun::content);
}

Document DocumentSnapshot::content() const {
    // A file holds pins only beside a study or a scan, so the first pin stands in where there is none.
    Document document = runs.empty() ? *pins.at(0).content : runs.front().content();
    for (std::size_t index = 1; index < runs.size(); ++index)
        document.others.push_back(runs[index].content());
    document.pins = pins;
    return document;
}

DocumentSnapshot OpenDocument::snapshot(const Activity* main) const {
    DocumentSnapshot whole{{}, m_pins};
    for (Activity* activity : m_activities) {
        for (RunSnapshot& run : activity->snapshots())
            if (run.content)
                whole.runs.push_back(std::move(run));
        if (activity == main)
            whole.putFirst(activity->work().id);
    }
    return whole;
}

std::vector<Work*> OpenDocument::works() const {
    std::vector<Work*> all;
    for (Activity* activity : m_activities)
        std::ranges::copy(activity->works(), std::back_inserter(all));
    return all;
}

bool OpenDocument::isOpen(const File& file) const {
    return std::ranges::all_of(file.results, [present = works()](const QUuid& id) {
        return std::ranges::count(present, id, &Work::id) > 0;
    });
}

const OpenDocument::File* OpenDocument::file() const {
    const auto found =
        std::find_if(m_files.rbegin(), m_files.rend(), [this](const File& each) { return isOpen(each); });
    return found == m_files.rend() ? nullptr : &*found;
}

QString OpenDocument::path() const {
    if (const File* own = file())
        return own->path;
    // The file of --output belongs to its run before anything has been written.
    for (const Work* work : works())
        if (!work->path.isEmpty() && std::ranges::count(m_files, work->path, &File::path) == 0)
            return work->path;
    return {};
}

const Work* OpenDocument::checkpointed() const {
    for (const Work* work : works())
        if (work->checkpoints && std::ranges::all_of(m_files, [&](const File& each) {
                return each.path != work->path || isOpen(each);
            }))
            return work;
    return nullptr;
}

bool OpenDocument::needsSaving() const {
    return std::ranges::any_of(snapshot().runs, &Work::needsSaving, &RunSnapshot::work) || pinsNeedSaving();
}

bool OpenDocument::isSaved(const PinnedRun& pin) const {
    return !pin.file.isEmpty() ||
           std::ranges::any_of(m_savedPins, [&pin](const auto& saved) { return isContentOf(pin, saved); });
}

bool OpenDocument::pinsNeedSaving() const {
    const File* own = file();
    return (own && !std::ranges::equal(m_pins, own->pins, isContentOf)) ||
           !std::ranges::all_of(m_pins, [this](const PinnedRun& pin) { return isSaved(pin); });
}

void OpenDocument::notePinsOpened(bool inFile) {
    m_files.back().pins = contentsOf(m_pins);
    if (inFile)
        std::ranges::copy(m_files.back().pins, std::back_inserter(m_savedPins));
}

void OpenDocument::noteSaved(const QString& path, const DocumentSnapshot& saved) {
    File written{path, {}, {}, contentsOf(saved.pins)};
    for (const RunSnapshot& run : saved.runs) {
        const Work& work = run.work;
        const auto wasResult = [&work](const File& each) { return each.results.contains(work.id); };
        if (written.runs.isEmpty() || work.asked || work.isLong() || std::ranges::any_of(m_files, wasResult))
            written.results << work.id;
        written.runs << work.id;
    }
    // A file of pins alone is never the document's file, since Save would add runs to it unasked.
    if (saved.runs.empty())
        written.results << QUuid::createUuid();
    for (const PinnedRun& pin : saved.pins)
        if (!isSaved(pin))
            m_savedPins.emplace_back(pin.content);
    for (Work* work : works())
        if (const RunSnapshot* run = saved.find(work->id)) {
            work->path = path;
            work->savedRevision = run->work.revision;
        }
    std::erase_if(m_files, [&path](const File& each) { return each.path == path; });
    m_files.push_back(std::move(written));
}

void OpenDocument::noteLostFiles() {
    for (Work* work : works()) {
        const auto holdsIt = [work](const File& each) {
            return each.path == work->path && each.runs.contains(work->id);
        };
        if (std::ranges::count(m_files, work->path, &File::path) == 0 ||
            std::ranges::any_of(m_files, holdsIt))
            continue;
        work->path.clear();
        work->checkpoints = false;
        work->asked = true;
        ++work->revision;
    }
}

} // namespace lrperc
