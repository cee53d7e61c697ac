#include "app/gui/session/FileController.h"

#include "app/gui/session/TableController.h"
#include "engine/storage/Merge.h"
#include "engine/text/Failure.h"
#include "widgets/export/Export.h"
#include "widgets/platform/UserFiles.h"

#include <QSettings>

namespace lrperc {
namespace {

const char* const recentFilesKey = "files/recent";

void addRecentFile(const QString& path) {
    constexpr qsizetype maxRecentFiles = 8;
    if (!userKnowsPaths())
        return;
    QStringList recent = FileController::recentFiles();
    recent.removeAll(path);
    recent.prepend(path);
    QSettings().setValue(recentFilesKey, recent.mid(0, maxRecentFiles));
}

/// Returns the work of a run that came from disk, yet has no file of its own.
Work unsavedWork() {
    Work work;
    work.seconds = Work::longSeconds;
    work.revision = 1;
    work.asked = true;
    return work;
}

} // namespace

FileController::FileController(std::vector<StudyController*> studies, ScanController& scan)
    : m_studies(std::move(studies)), m_scan(scan), m_tables(new TableController) {
    m_tables->setParent(this);
    connect(m_tables, &TableController::refused, this, &FileController::failed);
    connect(m_tables, &TableController::opened, this, [this] {
        if (m_tables->paths().size() == 1)
            addRecentFile(m_tables->paths().first());
    });
    for (StudyController* study : m_studies)
        m_autosave.watch(*study);
    m_autosave.watch(scan);
    connect(&m_autosave, &Autosave::failed, this, &FileController::failed);
}

bool FileController::idle() const {
    return m_disk.idle() && m_tables->idle();
}

void FileController::openAny(const QStringList& paths) {
    const auto study = std::make_shared<bool>();
    perform([study, paths] { *study = paths.size() == 1 && isStudyFile(paths.first()); },
            [this, study, paths] {
                if (*study)
                    return open(paths.first());
                QStringList whole;
                for (const QString& path : paths)
                    whole << QFileInfo(path).absoluteFilePath();
                m_tables->open(whole);
            });
}

QStringList FileController::recentFiles() {
    return QSettings().value(recentFilesKey).toStringList();
}

void FileController::clearRecentFiles() {
    QSettings().remove(recentFilesKey);
}

void FileController::perform(std::function<void()> work, std::function<void()> then) {
    m_disk.perform(std::move(work), [this, then = std::move(then)](const QString& failure) {
        if (const QString message = failure.isEmpty() ? failureOf(then) : failure; !message.isEmpty())
            emit failed(message);
    });
}

void FileController::finishForClosing() {
    m_autosave.prepareForClosing();
    m_disk.finishAll();
}

void FileController::load(const QString& path, bool recovered) {
    const auto content = std::make_shared<Document>();
    perform(
        [content, path] {
            checkFullName(path);
            *content = loadDocument(path);
        },
        [this, content, recovered, file = QFileInfo(path)] {
            const std::vector<PinnedRun> pins = content->pins;
            Activity& main = adopt(std::move(*content), recovered ? QString() : file.absoluteFilePath());
            emit opened(main);
            emit succeeded(recovered ? tr("Recovered. Save it to keep it.")
                                     : tr("Opened %1").arg(file.fileName()));
            emit pinsOpened(pins);
            if (recovered)
                return m_autosave.adopt(file.filePath(), main);
            addRecentFile(file.absoluteFilePath());
            document().notePinsOpened(!pins.empty());
            m_autosave.note();
        });
}

Activity& FileController::adopt(Document document, const QString& path) {
    // The main run comes last, so that it is the scan that is shown if there are several.
    std::vector<Document> runs = std::exchange(document.others, {});
    runs.push_back(std::move(document));
    std::vector<Work> works(runs.size());
    QList<QUuid> ids;
    for (Work& work : works) {
        work = path.isEmpty() ? unsavedWork() : Work{.path = path};
        ids << work.id;
    }
    if (!path.isEmpty())
        this->document().noteOpened(path, ids);

    StudyController* shownStudy = nullptr;
    for (StudyController* owner : m_studies)
        for (std::size_t index = 0; index < runs.size(); ++index) {
            Document& run = runs[index];
            auto* study = std::get_if<Study>(&run.content);
            if (!study || systemOf(study->parameters.model).method() != owner->method())
                continue;
            owner->open(std::make_shared<const Study>(std::move(*study)), run.plan, works[index],
                        run.analysis);
            if (!shownStudy || &run == &runs.back())
                shownStudy = owner;
        }
    // A scan of another system than that of the studies cannot be shown without putting those away.
    const auto* mainScan = std::get_if<Scan>(&runs.back().content);
    if (mainScan && (!shownStudy || isSameSystem(mainScan->model, shownStudy->settings().parameters.model))) {
        shownStudy = nullptr;
        emit openingScan(mainScan->model);
    }
    for (std::size_t index = 0; index < runs.size(); ++index)
        if (auto* scan = std::get_if<Scan>(&runs[index].content))
            m_scan.open(std::move(*scan), runs[index].plan, works[index], runs[index].analysis);
    if (shownStudy)
        return *shownStudy;
    return m_scan;
}

void FileController::merge(Activity& activity, const QStringList& paths) {
    for (Activity* each : document().activities())
        each->pause();
    const DocumentSnapshot own = snapshotFor(activity);
    if (own.isEmpty())
        return;
    const auto pooled = std::make_shared<Document>();
    const auto remarks = std::make_shared<QStringList>();
    perform(
        [pooled, remarks, paths, own] {
            *pooled = own.content();
            const std::vector<Document> before = pooled->others;
            for (const QString& path : paths)
                *remarks += mergeFileInto(*pooled, path);
            // A run that has gained nothing stays in the window as it is.
            std::erase_if(pooled->others, [&before](const Document& run) {
                return std::ranges::count(before, run.content, &Document::content) > 0;
            });
        },
        [this, pooled, remarks, own] {
            const std::vector<PinnedRun> pins = pooled->pins;
            emit opened(adopt(std::move(*pooled), {}));
            m_autosave.forget(own);
            emit pinsOpened(pins);
            emit succeeded((QStringList(tr("The studies are merged.")) + *remarks).join(u' '));
        });
}

DocumentSnapshot FileController::snapshotFor(const Activity& activity) {
    DocumentSnapshot whole = document().snapshot(&activity);
    if (whole.isEmpty())
        emit failed(tr("There is nothing to save yet."));
    return whole;
}

void FileController::save(Activity& activity, const QString& path) {
    if (const DocumentSnapshot whole = snapshotFor(activity); !whole.isEmpty())
        save({whole}, path);
}

void FileController::save(const UnsavedWork& unsaved, const QString& path,
                          const std::function<void()>& then) {
    perform([whole = unsaved.content, path] { writeUserFile(path, encodeDocument(whole.content())); },
            [this, whole = unsaved.content, then, file = QFileInfo(path)] {
                document().noteSaved(file.absoluteFilePath(), whole);
                m_autosave.forget(whole);
                m_autosave.note();
                addRecentFile(file.absoluteFilePath());
                emit succeeded(tr("Saved %1").arg(file.fileName()));
                if (then)
                    then();
            });
}

void FileController::write(const QString& path, const Activity& activity,
                           std::function<QByteArray(const Document&)> format) {
    const DocumentSnapshot whole = snapshotFor(activity);
    if (whole.isEmpty())
        return;
    perform([path, whole, format = std::move(format)] { writeExport(path, format(whole.content())); },
            [this, path] { emit succeeded(tr("Saved %1").arg(QFileInfo(path).fileName())); });
}

} // namespace lrperc
