#include "app/gui/session/Autosave.h"
#include "widgets/platform/UserFiles.h"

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

bool isResultAtRisk(const RunSnapshot& run) {
    return run.work.modified() && run.work.isWorthKeeping();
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
    prepareForClosing();
}

void Autosave::prepareForClosing() {
    const bool worthKeeping =
        std::ranges::any_of(m_noted.runs, isResultAtRisk) || m_document.pinsNeedSaving();
    if (!m_checkpointPath.isEmpty())
        write();
    if (worthKeeping && (m_checkpointPath.isEmpty() || !m_failure.isEmpty()))
        writeCopy();
    else
        removeCopy();
}

void Autosave::watch(Activity& activity) {
    m_document.add(activity);
    connect(&activity, &Activity::dataChanged, this, [this] { note(); });
    connect(&activity, &Activity::stateChanged, this, [this, &activity] {
        note();
        if (activity.state() != RunState::Running &&
            (!m_checkpointPath.isEmpty() || (activity.work().asked && m_disk.idle())))
            flush();
    });
}

QString Autosave::pathFor(const DocumentSnapshot& content, const QUuid& id) const {
    return m_folder.filePath(QString("%1_%2_%3.lrperc").arg(m_claim->owner(), shortId(id), content.name()));
}

void Autosave::note() {
    m_document.noteLostFiles();
    DocumentSnapshot now = m_document.snapshot();
    const Work* checkpointed = m_document.checkpointed();
    // A checkpoint or a copy opens on the run that it is kept for.
    if (checkpointed)
        now.putFirst(checkpointed->id);
    else
        std::stable_partition(now.runs.begin(), now.runs.end(), isResultAtRisk);

    const bool checkpointEnds = !m_checkpointPath.isEmpty() && !checkpointed;
    if (checkpointEnds) {
        write();
        m_written = {};
    }
    DocumentSnapshot left = std::exchange(m_noted, std::move(now));
    m_checkpointPath = checkpointed ? checkpointed->path : QString();
    std::erase_if(left.runs, [this](const RunSnapshot& run) {
        return m_noted.find(run.work.id) || !isResultAtRisk(run);
    });
    if (!left.runs.empty() && !(checkpointEnds && m_failure.isEmpty()))
        retire(std::move(left));

    // Undo, or the Compare menu, may have brought work back.
    dropReplaced([this](const DocumentSnapshot& kept) {
        const auto isOpen = [this](const RunSnapshot& run) { return m_noted.find(run.work.id) != nullptr; };
        const auto isAtHand = [this](const PinnedRun& pin) {
            return m_document.isSaved(pin) ||
                   std::ranges::count(m_noted.pins, pin.content, &PinnedRun::content) > 0;
        };
        return kept.runs.empty() ? std::ranges::all_of(kept.pins, isAtHand)
                                 : std::ranges::all_of(kept.runs, isOpen);
    });
    emit noted();
    if (!needsCopy())
        removeCopy();
    else if (!m_noted.isSameRevision(m_written) && !m_timer.isActive())
        m_timer.start();
}

void Autosave::setPins(const std::vector<PinnedRun>& pins) {
    m_document.setPins(pins);
    note();
}

void Autosave::leavePins() {
    if (!std::ranges::all_of(m_noted.pins, [this](const PinnedRun& pin) { return m_document.isSaved(pin); }))
        retire({{}, m_noted.pins});
}

void Autosave::forget(const DocumentSnapshot& held) {
    dropReplaced([&held](const DocumentSnapshot& kept) {
        return !kept.runs.empty() && std::ranges::all_of(kept.runs, [&held](const RunSnapshot& run) {
            const RunSnapshot* same = held.find(run.work.id);
            return same && same->work.revision == run.work.revision;
        });
    });
}

void Autosave::dropReplaced(const std::function<bool(const DocumentSnapshot&)>& isHeld) {
    std::erase_if(m_replaced, [&](const Copy& copy) {
        if (!isHeld(copy.content))
            return false;
        // The document's own copy must hold the work before the other one goes.
        flush();
        discard(copy.path);
        return true;
    });
}

bool Autosave::isUnsaved() const {
    return !m_discarded && !m_noted.isEmpty() && m_document.needsSaving() &&
           (m_checkpointPath.isEmpty() || !m_failure.isEmpty());
}

bool Autosave::needsCopy() const {
    return m_document.needsSaving() || std::ranges::any_of(m_noted.runs, [](const RunSnapshot& run) {
               return run.work.modified() && run.work.seconds >= secondsWorthCopying;
           });
}

QList<UnsavedWork> Autosave::unsaved() const {
    QList<UnsavedWork> all;
    if (isUnsaved())
        all.append({m_noted});
    for (const Copy& copy : m_replaced)
        if (copy.content.runs.empty() ||
            std::ranges::any_of(copy.content.runs, &Work::needsSaving, &RunSnapshot::work))
            all.append({copy.content, true});
    return all;
}

void Autosave::keepUnsaved(std::function<void()> then) {
    std::vector<Copy> copies = m_replaced;
    if (isUnsaved()) {
        if (m_copyPath.isEmpty())
            m_copyPath = pathFor(m_noted, m_id);
        copies.push_back({m_noted, m_copyPath});
    }
    m_disk.perform(
        [claim = m_claim, copies] {
            claim->renew();
            for (const Copy& copy : copies)
                saveDocument(copy.path, copy.content.content());
        },
        [self = QPointer(this), then = std::move(then)](const QString& failure) {
            if (self && failure.isEmpty())
                then();
            else if (self)
                emit self->failed(tr("Autosave failed. %1").arg(failure));
        });
}

void Autosave::discardUnsaved() {
    for (const UnsavedWork& work : unsaved()) {
        m_discarded = m_discarded || !work.replaced;
        if (work.replaced)
            dropReplaced([&work](const DocumentSnapshot& kept) { return kept.isSameRevision(work.content); });
        else
            removeCopy();
    }
}

void Autosave::flush() {
    if (needsCopy())
        write();
}

void Autosave::write() {
    if (m_noted.isEmpty() || std::exchange(m_written, m_noted).isSameRevision(m_noted))
        return;
    if (m_checkpointPath.isEmpty())
        return writeCopy();
    perform(
        [path = m_checkpointPath, whole = m_noted] { writeUserFile(path, encodeDocument(whole.content())); });
}

void Autosave::writeCopy(std::function<void()> then) {
    if (m_discarded || m_noted.isEmpty())
        return;
    // The copy is named after its main run. The one under an earlier name goes once this one is whole.
    const QString earlier = std::exchange(m_copyPath, pathFor(m_noted, m_id));
    store({m_noted, m_copyPath}, [earlier, path = m_copyPath, then = std::move(then)] {
        if (!earlier.isEmpty() && earlier != path)
            QFile::remove(earlier);
        if (then)
            then();
    });
}

void Autosave::store(const Copy& copy, std::function<void()> then) {
    // The claim comes before the first copy; the timer then keeps it fresh.
    const bool claims = !m_renewal.isActive();
    if (claims)
        m_renewal.start();
    perform([claim = m_claim, claims, copy, then = std::move(then)] {
        if (claims || !QFileInfo(copy.path).dir().exists())
            claim->renew();
        saveDocument(copy.path, copy.content.content());
        if (then)
            then();
    });
}

void Autosave::retire(DocumentSnapshot left) {
    const QString path = pathFor(left, QUuid::createUuid());
    // The data stay in memory only until they are on disk. Only the thread that writes files reads them.
    const auto sources = std::make_shared<std::vector<std::function<Document()>>>();
    for (RunSnapshot& run : left.runs) {
        const std::size_t index = sources->size();
        sources->push_back(std::exchange(run.content, [sources, index] { return sources->at(index)(); }));
    }
    store(m_replaced.emplace_back(Copy{std::move(left), path}), [sources, path] {
        for (std::size_t index = 0; index < sources->size(); ++index)
            (*sources)[index] = [path, index] {
                Document whole = loadDocument(path);
                return index == 0 ? Document{whole.content, whole.plan, whole.analysis}
                                  : whole.others.at(index - 1);
            };
    });
}

void Autosave::writeIfMissing() {
    if (!m_copyPath.isEmpty() && !m_noted.isEmpty())
        perform([claim = m_claim, path = m_copyPath, content = m_noted] {
            if (!QFile::exists(path))
                saveDocument(path, content.content());
        });
}

void Autosave::renew() {
    m_renewal.start();
    m_disk.perform([claim = m_claim] { claim->renew(); });
    writeIfMissing();
    const auto needed = std::make_shared<bool>();
    m_disk.perform([claim = m_claim, needed] { *needed = claim->hasCopies(); },
                   [self = QPointer(this), needed](const QString&) {
                       if (self && !*needed && self->m_copyPath.isEmpty())
                           self->m_renewal.stop();
                   });
}

void Autosave::perform(std::function<void()> writing) {
    m_disk.perform(std::move(writing), [self = QPointer(this)](const QString& failure) {
        if (self && std::exchange(self->m_failure, failure).isEmpty() && !failure.isEmpty())
            emit self->failed(tr("Autosave failed. %1").arg(failure));
    });
}

void Autosave::removeCopy() {
    if (!m_copyPath.isEmpty())
        discard(std::exchange(m_copyPath, {}));
    m_written = {};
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
    note();
    m_noted.putFirst(activity.work().id);
    // The recovered file goes only once the document's own copy holds all of it. Its owner may have woken
    // since the offer, and then keeps it.
    writeCopy([claim = m_claim, path] {
        if (claim->isAbandoned(path) && QFile::remove(path))
            claim->tidyAfter(path);
    });
}

void Autosave::discard(const QString& path) {
    m_disk.perform([claim = m_claim, path] {
        if ((isCopyOf(*claim, path) || claim->isAbandoned(path)) && QFile::remove(path))
            claim->tidyAfter(path);
    });
}

} // namespace lrperc
