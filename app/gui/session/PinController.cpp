#include "app/gui/session/PinController.h"

#include "engine/text/Failure.h"

#include <QFileInfo>
#include <algorithm>

namespace lrperc {
namespace {

/// A pin never runs again, and holds no pins of its own.
std::shared_ptr<const Experiment> frozen(Document document) {
    auto experiment = std::make_shared<Experiment>();
    experiment->content = std::move(document.content);
    experiment->analysis = document.analysis;
    return experiment;
}

int numberOfEntry(const PinController::Entry& entry) {
    return entry.pin.number;
}

} // namespace

std::vector<PinnedRun> PinController::pinnedRuns() const {
    std::vector<PinnedRun> pins;
    pins.reserve(m_entries.size());
    for (const Entry& entry : m_entries)
        pins.push_back(entry.pin);
    return pins;
}

void PinController::pin(const Activity& activity) {
    const std::function<Document()> document = activity.documentMaker();
    if (!document) {
        emit failed(tr("There are no realizations to pin yet."));
        return;
    }
    const auto content = std::make_shared<std::shared_ptr<const Experiment>>();
    m_reading.perform([content, document] { *content = frozen(document()); },
                      [this, content](const QString& failure) {
                          const QString message =
                              failure.isEmpty() ? failureOf([&] { add(*content, {}); }) : failure;
                          if (!message.isEmpty())
                              emit failed(message);
                      });
}

void PinController::pinFiles(const QStringList& paths) {
    // The window shows one message at a time, so each repeats those before it.
    const auto failures = std::make_shared<QStringList>();
    for (const QString& path : paths) {
        const auto content = std::make_shared<std::shared_ptr<const Experiment>>();
        const auto take = [this, content, path, failures](QString failure) {
            if (failure.isEmpty()) {
                const QString refusal = failureOf([&] { add(*content, QFileInfo(path).fileName()); });
                if (refusal.isEmpty()) {
                    emit edited();
                    return;
                }
                failure = tr("Cannot pin %1. %2").arg(quotedPath(path), refusal);
            }
            constexpr qsizetype mostTold = 3;
            failures->append(failure);
            emit failed(failures->mid(0, mostTold).join(u'\n') + (failures->size() > mostTold ? "\n…" : ""));
        };
        m_reading.perform([content, path] { *content = frozen(loadDocument(path)); }, take);
    }
}

void PinController::add(const std::shared_ptr<const Experiment>& content, const QString& file, bool lent) {
    if (!hasRealizations(*content))
        throw InputError({}, tr("There are no realizations to pin yet."));
    for (const Entry& entry : m_entries)
        if (*entry.pin.content == *content) {
            emit noticed(tr("This run is pinned already, as #%1.").arg(entry.pin.number));
            setHidden(entry.pin.number, false);
            return;
        }
    if (std::ssize(m_entries) == maxPins)
        throw InputError({}, tr("At most %1 runs can be pinned. Unpin one first.").arg(maxPins));
    int number = 1;
    while (std::ranges::count(m_entries, number, numberOfEntry) > 0)
        ++number;
    const PinnedRun pin{number, file, content};
    m_entries.insert(m_entries.begin() + number - 1, {.pin = pin, .lent = lent});
    analyse(pin);
    emit changed();
    if (!lent)
        emit noticed(tr("Pinned as #%1. It stays on the plots while other runs follow.").arg(number));
}

void PinController::analyse(const PinnedRun& pin) {
    const auto run = std::make_shared<ComparedRun>();
    m_analysis.perform([run, pin] { *run = comparedRun(pinLabel(pin.number), *pin.content); },
                       [this, run, content = pin.content](const QString& failure) {
                           if (!failure.isEmpty()) {
                               emit failed(failure);
                               return;
                           }
                           for (std::vector<Entry>* entries : {&m_entries, &m_before})
                               for (Entry& entry : *entries)
                                   if (entry.pin.content == content)
                                       entry.run = run;
                           emit changed();
                       });
}

void PinController::replace(std::vector<Entry> entries) {
    if (!m_entries.empty())
        m_before = std::move(m_entries);
    m_entries = std::move(entries);
    emit changed();
}

void PinController::lend(const std::shared_ptr<const Experiment>& content) {
    if (const QString failure = failureOf([&] { add(content, {}, true); }); !failure.isEmpty())
        emit failed(failure);
}

void PinController::dropLent() {
    if (std::erase_if(m_entries, [](const Entry& entry) { return entry.lent; }) > 0)
        emit changed();
}

void PinController::unpin(int number) {
    std::vector<Entry> rest = m_entries;
    if (std::erase_if(rest, [number](const Entry& entry) { return entry.pin.number == number; }) == 0)
        return;
    replace(std::move(rest));
    emit edited();
}

void PinController::unpinAll() {
    if (m_entries.empty())
        return;
    replace({});
    emit edited();
}

void PinController::restore() {
    if (!canRestore())
        return;
    emit displacing();
    replace(std::exchange(m_before, {}));
    emit edited();
}

void PinController::open(const std::vector<PinnedRun>& pins) {
    if (pins.empty() || pins == pinnedRuns())
        return;
    std::vector<Entry> entries;
    for (const PinnedRun& pin : pins) {
        entries.push_back({pin});
        analyse(pin);
    }
    const bool displaces = std::ranges::any_of(
        m_entries, [&pins](const Entry& entry) { return std::ranges::count(pins, entry.pin) == 0; });
    if (displaces)
        emit displacing();
    replace(std::move(entries));
    if (displaces)
        emit noticed(
            tr("The file's pins have taken the place of yours. The Compare menu brings yours back."));
}

void PinController::setHidden(int number, bool hidden) {
    for (Entry& entry : m_entries)
        if (entry.pin.number == number)
            entry.hidden = hidden;
    emit changed();
}

void PinController::hideAll() {
    for (Entry& entry : m_entries)
        entry.hidden = true;
    emit changed();
}

} // namespace lrperc
