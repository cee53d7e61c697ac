#include "app/gui/session/Autosave.h"

#include "app/gui/session/ScanController.h"

#include <QPointer>
#include <QStandardPaths>

namespace lrperc {
namespace {

constexpr std::chrono::seconds autosaveInterval(5);
/// Less work than this is done again sooner than it is recovered.
constexpr double secondsWorthCopying = 2;

QString shortId(const QUuid& id) {
    return id.toString(QUuid::Id128).left(12);
}

bool isCopyOf(const RecoveryClaim& claim, const QString& path) {
    return QFileInfo(path).fileName().startsWith(claim.owner() + u'_');
}

} // namespace

Autosave::Autosave(JobQueue& disk)
    : m_disk(disk),
      m_folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"),
      m_claim(std::make_shared<RecoveryClaim>(m_folder.path())) {
    m_renewal.setSingleShot(true);
    m_renewal.setTimerType(Qt::VeryCoarseTimer);
    m_renewal.setInterval(RecoveryClaim::renewalInterval);
    connect(&m_renewal, &QTimer::timeout, this, &Autosave::renew);

    m_timer.setSingleShot(true);
    m_timer.setInterval(autosaveInterval);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        // On a disk slower than the interval, writes must not pile up.
        if (m_disk.idle())
            flush();
        else
            m_timer.start();
    });
}

Autosave::~Autosave() {
    if (pinsNeedCopy())
        retire(m_pinCopy);
    else
        remove(m_pinCopy);
    for (auto& [activity, copy] : m_copies)
        retire(copy);
}

void Autosave::watch(Activity& activity) {
    connect(&activity, &Activity::dataChanged, this, [this, &activity] { note(activity); });
    connect(&activity, &Activity::stateChanged, this, [this, &activity] {
        note(activity);
        const Work& work = activity.work();
        if (activity.state() != RunState::Running && (work.checkpoints || (work.asked && m_disk.idle())))
            flush();
    });
}

Autosave::Copy Autosave::makeCopy(UnsavedWork content) const {
    // OWNER_WORK_NAME.lrperc
    const QString name =
        QString("%1_%2_%3.lrperc").arg(m_claim->owner(), shortId(content.work.id), content.name);
    return {std::move(content), m_folder.filePath(name)};
}

void Autosave::note(Activity& activity) {
    const Work& work = activity.work();
    Copy& copy = m_copies[&activity];
    if (copy.content.work.id != work.id) {
        retire(copy);
        const auto kind =
            qobject_cast<ScanController*>(&activity) ? UnsavedWork::Kind::Scan : UnsavedWork::Kind::Study;
        copy = makeCopy({kind, activity.name(), work, {}, {}});
        // The file exists already when Undo has brought the work back.
        copy.exists = std::erase_if(m_replaced,
                                    [&work](const Copy& old) { return old.content.work.id == work.id; }) > 0;
    }
    copy.content.work = work;
    copy.content.document = activity.documentMaker();
    if (!work.modified())
        remove(copy);
    else if (copy.written != work.revision && !m_timer.isActive())
        m_timer.start();
}

void Autosave::setPins(const std::vector<PinnedRun>& pins) {
    if (std::ranges::equal(pins, m_pins, {}, &PinnedRun::content, &PinnedRun::content))
        return;
    m_pins = pins;
    for (auto& [activity, copy] : m_copies)
        copy.written = 0;
    notePins();
    m_timer.start();
}

void Autosave::notePins() {
    const auto isAtHand = [this](const PinnedRun& pin) {
        return isSaved(pin) || std::ranges::count(m_pins, pin.content, &PinnedRun::content) > 0;
    };
    for (const Copy& copy : std::vector(m_replaced))
        if (copy.content.kind == UnsavedWork::Kind::Pins && std::ranges::all_of(copy.content.pins, isAtHand))
            forget(copy.content.work);
    remove(m_pinCopy);
    m_pinCopy = {};
    if (std::ranges::all_of(m_pins, [this](const PinnedRun& pin) { return isSaved(pin); }))
        return;
    Work work;
    work.asked = true;
    work.revision = 1;
    // A file holds pins only beside a study or a scan, so the first of them stands in for that.
    const auto document = [first = m_pins.front().content] { return *first; };
    m_pinCopy = makeCopy({UnsavedWork::Kind::Pins, "pins", work, document, {}});
}

void Autosave::leavePins() {
    retire(m_pinCopy);
    m_pinCopy = {};
}

bool Autosave::isSaved(const PinnedRun& pin) const {
    return !pin.file.isEmpty() || std::ranges::any_of(m_savedPins, [&pin](const auto& saved) {
        return saved.lock() == pin.content;
    });
}

void Autosave::notePinsSaved(const std::vector<PinnedRun>& pins) {
    for (const PinnedRun& pin : pins)
        if (!isSaved(pin))
            m_savedPins.emplace_back(pin.content);
    notePins();
}

void Autosave::forget(const Work& work) {
    const auto found = std::ranges::find_if(m_replaced, [&work](const Copy& copy) {
        return copy.content.work.id == work.id && copy.content.work.revision == work.revision;
    });
    if (found == m_replaced.end())
        return;
    remove(*found);
    m_replaced.erase(found);
}

bool Autosave::isUnsaved(const Copy& copy) const {
    const Work& work = copy.content.work;
    return copy.content.document && !copy.discarded && work.needsSaving() &&
           (!work.checkpoints || !m_failure.isEmpty());
}

bool Autosave::pinsNeedCopy() const {
    return isUnsaved(m_pinCopy) &&
           std::ranges::none_of(m_copies, [this](const auto& entry) { return isUnsaved(entry.second); });
}

QList<UnsavedWork> Autosave::unsaved() const {
    QList<UnsavedWork> all;
    const auto addOpen = [&](const Copy& copy) {
        if (!isUnsaved(copy))
            return;
        UnsavedWork& added = all.emplace_back(copy.content);
        added.document = withPins(added.document, m_pins);
        added.pins = m_pins;
    };
    for (const auto& [activity, copy] : m_copies)
        addOpen(copy);
    addOpen(m_pinCopy);
    for (const Copy& copy : m_replaced)
        if (isUnsaved(copy))
            all << copy.content;
    return all;
}

void Autosave::keepUnsaved(std::function<void()> then) {
    const auto failure = std::make_shared<QString>();
    const auto keep = [&](Copy& copy, const std::function<Document()>& document) {
        copy.exists = true;
        m_disk.perform([claim = m_claim, path = copy.path, document, failure] {
            if (failure->isEmpty())
                *failure = failureOf([&] {
                    claim->renew();
                    saveDocument(path, document());
                });
        });
    };
    if (pinsNeedCopy())
        keep(m_pinCopy, withPins(m_pinCopy.content.document, m_pins));
    for (Copy& copy : m_replaced)
        keep(copy, copy.content.document);
    for (auto& [activity, copy] : m_copies)
        if (isUnsaved(copy))
            keep(copy, withPins(copy.content.document, m_pins));
    m_disk.perform([] {},
                   [self = QPointer(this), failure, then = std::move(then)](const QString&) {
                       if (self && failure->isEmpty())
                           then();
                       else if (self)
                           emit self->failed(tr("Autosave failed. %1").arg(*failure));
                   });
}

void Autosave::discardUnsaved() {
    const auto drop = [this](Copy& copy) {
        if (!isUnsaved(copy))
            return;
        remove(copy);
        copy.discarded = true;
    };
    for (auto& [activity, copy] : m_copies)
        drop(copy);
    std::ranges::for_each(m_replaced, drop);
    drop(m_pinCopy);
}

void Autosave::flush() {
    if (pinsNeedCopy())
        write(m_pinCopy);
    for (auto& [activity, copy] : m_copies)
        if (copy.content.work.needsSaving() || copy.content.work.seconds >= secondsWorthCopying)
            write(copy);
}

void Autosave::write(Copy& copy) {
    const Work& work = copy.content.work;
    if (!copy.content.document || copy.discarded || !work.modified() || copy.written == work.revision)
        return;
    copy.written = work.revision;
    copy.exists = copy.exists || !work.checkpoints;
    const std::function<Document()> document = withPins(copy.content.document, m_pins);
    if (work.checkpoints)
        perform([path = work.path, document] { saveDocument(path, document()); });
    else
        store(copy.path, document);
}

void Autosave::store(const QString& path, const std::function<Document()>& document,
                     std::function<void()> then) {
    // The claim comes before the first copy; the timer then keeps it fresh.
    const bool claims = !m_renewal.isActive();
    if (claims)
        m_renewal.start();
    perform([claim = m_claim, claims, path, document, then = std::move(then)] {
        if (claims || !QFileInfo(path).dir().exists())
            claim->renew();
        saveDocument(path, document());
        if (then)
            then();
    });
}

void Autosave::writeIfMissing(const Copy& copy) {
    const UnsavedWork& content = copy.content;
    if (copy.exists && content.document && content.work.modified() && !content.work.checkpoints)
        perform([claim = m_claim, path = copy.path, document = withPins(content.document, m_pins)] {
            if (!QFile::exists(path))
                saveDocument(path, document());
        });
}

void Autosave::renew() {
    m_renewal.start();
    m_disk.perform([claim = m_claim] { claim->renew(); });
    for (const auto& [activity, copy] : m_copies)
        writeIfMissing(copy);
    const auto needed = std::make_shared<bool>();
    m_disk.perform([claim = m_claim, needed] { *needed = claim->hasCopies(); },
                   [self = QPointer(this), needed](const QString&) {
                       const auto exists = [](const auto& entry) { return entry.second.exists; };
                       if (self && !*needed && std::ranges::none_of(self->m_copies, exists))
                           self->m_renewal.stop();
                   });
}

void Autosave::perform(std::function<void()> writing) {
    m_disk.perform(std::move(writing), [self = QPointer(this)](const QString& failure) {
        if (self && std::exchange(self->m_failure, failure).isEmpty() && !failure.isEmpty())
            emit self->failed(tr("Autosave failed. %1").arg(failure));
    });
}

void Autosave::remove(Copy& copy) {
    if (std::exchange(copy.exists, false))
        discard(copy.path);
    copy.written = 0;
}

void Autosave::retire(Copy& copy) {
    UnsavedWork content = copy.content;
    if (!content.document || copy.discarded || !content.work.modified() || !content.work.isWorthKeeping())
        return remove(copy);
    if (std::exchange(content.work.checkpoints, false)) {
        write(copy);
        if (m_failure.isEmpty())
            return;
    }
    // The data stay in memory only until they are on disk.
    const auto source = std::make_shared<std::function<Document()>>(withPins(content.document, m_pins));
    content.document = [source] { return (*source)(); };
    content.pins = m_pins;
    content.replaced = true;
    store(copy.path, content.document,
          [source, path = copy.path] { *source = [path] { return loadDocument(path); }; });
    m_replaced.push_back({.content = std::move(content), .path = copy.path, .exists = true});
}

QFileInfoList Autosave::files() const {
    return QDir(m_folder.path()).entryInfoList({"*_*_*.lrperc"}, QDir::Files, QDir::Time);
}

QList<Recoverable> Autosave::recoverable() const {
    QList<Recoverable> found;
    for (const QFileInfo& file : files())
        if (m_claim->isAbandoned(file.filePath()))
            found.append({file.filePath(), file.completeBaseName().section(u'_', 2), file.lastModified()});
    return found;
}

bool Autosave::hasCopiesOfOthers() const {
    return std::ranges::any_of(
        files(), [this](const QFileInfo& file) { return !isCopyOf(*m_claim, file.filePath()); });
}

void Autosave::adopt(const QString& path, Activity& activity) {
    note(activity);
    Copy& copy = m_copies[&activity];
    copy.exists = true;
    copy.written = copy.content.work.revision;
    m_renewal.start();
    // The owner may have woken since the offer, or another window may have been quicker.
    m_disk.perform([claim = m_claim, path, own = copy.path] {
        claim->renew();
        if (claim->isAbandoned(path) && QFile::rename(path, own))
            claim->tidyAfter(path);
    });
    writeIfMissing(copy);
}

void Autosave::discard(const QString& path) {
    m_disk.perform([claim = m_claim, path] {
        if ((isCopyOf(*claim, path) || claim->isAbandoned(path)) && QFile::remove(path))
            claim->tidyAfter(path);
    });
}

} // namespace lrperc
