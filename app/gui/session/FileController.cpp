#include "app/gui/session/FileController.h"

#include "app/gui/session/TableController.h"
#include "engine/model/InputError.h"
#include "engine/storage/Merge.h"
#include "widgets/export/Export.h"

#include <QSettings>

namespace lrperc {
namespace {

const char* const recentFilesKey = "files/recent";

void addRecentFile(const QString& path) {
    constexpr qsizetype maxRecentFiles = 8;
    QStringList recent = FileController::recentFiles();
    recent.removeAll(path);
    recent.prepend(path);
    QSettings().setValue(recentFilesKey, recent.mid(0, maxRecentFiles));
}

/// Work that came from disk yet has no file of its own.
Work unsavedWork() {
    Work work;
    work.seconds = Work::longSeconds;
    work.revision = 1;
    work.asked = true;
    return work;
}

} // namespace

FileController::FileController(StudyController& study, StudyController& growth, ScanController& scan)
    : m_study(study), m_growth(growth), m_scan(scan), m_tables(new TableController) {
    m_tables->setParent(this);
    connect(m_tables, &TableController::refused, this, &FileController::failed);
    connect(m_tables, &TableController::opened, this, [this] {
        if (m_tables->paths().size() == 1)
            addRecentFile(m_tables->paths().first());
    });
    m_autosave.watch(growth);
    m_autosave.watch(study);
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

void FileController::load(const QString& path, bool recovered) {
    const auto document = std::make_shared<Document>();
    perform(
        [document, path] {
            checkFullName(path);
            *document = loadDocument(path);
        },
        [this, document, recovered, file = QFileInfo(path)] {
            Work work = recovered ? unsavedWork() : Work();
            if (!recovered)
                work.path = file.absoluteFilePath();
            Activity& activity = adopt(*document, work);
            if (recovered)
                m_autosave.adopt(file.filePath(), activity);
            else
                addRecentFile(work.path);
            emit opened(activity);
            emit succeeded(recovered ? tr("Recovered. Save it to keep it.")
                                     : tr("Opened %1").arg(file.fileName()));
            emit pinsOpened(document->pins);
            if (!recovered && !document->pins.empty())
                m_autosave.notePinsSaved(m_pins);
        });
}

Activity& FileController::adopt(Document& document, const Work& work) {
    if (auto* study = std::get_if<Study>(&document.content)) {
        StudyController& owner =
            systemOf(study->parameters.model).method() == StudyMethod::Growth ? m_growth : m_study;
        owner.open(std::make_shared<const Study>(std::move(*study)), document.plan, work, document.analysis);
        return owner;
    }
    Scan& scan = std::get<Scan>(document.content);
    emit openingScan(scan.model);
    m_scan.open(std::move(scan), document.plan, work, document.analysis);
    return m_scan;
}

void FileController::merge(Activity& activity, const QStringList& paths) {
    activity.pause();
    const std::function<Document()> own = contentOf(activity);
    if (!own)
        return;
    const auto pooled = std::make_shared<Document>();
    perform(
        [pooled, paths, own] {
            *pooled = own();
            for (const QString& path : paths)
                mergeFileInto(*pooled, path);
        },
        [this, pooled, part = activity.work()] {
            emit opened(adopt(*pooled, unsavedWork()));
            m_autosave.forget(part);
            emit succeeded(tr("The studies are merged."));
        });
}

std::function<Document()> FileController::contentOf(const Activity& activity) {
    std::function<Document()> document = withPins(activity.documentMaker(), m_pins);
    if (!document)
        emit failed(tr("There is nothing to save yet."));
    return document;
}

void FileController::setPins(const std::vector<PinnedRun>& pins) {
    m_pins = pins;
    m_autosave.setPins(pins);
}

void FileController::markModified(Activity& activity) {
    if (!activity.documentMaker())
        return;
    ++activity.work().revision;
    emit activity.stateChanged();
}

void FileController::save(Activity& activity, const QString& path) {
    if (const std::function<Document()> document = contentOf(activity))
        save({.name = {}, .work = activity.work(), .document = document, .pins = m_pins}, path);
}

void FileController::save(const UnsavedWork& unsaved, const QString& path,
                          const std::function<void()>& then) {
    perform([document = unsaved.document, path] { saveDocument(path, document()); },
            [this, work = unsaved.work, pins = unsaved.pins, then, file = QFileInfo(path)] {
                noteSaved(work, file.absoluteFilePath());
                m_autosave.notePinsSaved(pins);
                addRecentFile(file.absoluteFilePath());
                emit succeeded(tr("Saved %1").arg(file.fileName()));
                if (then)
                    then();
            });
}

void FileController::noteSaved(const Work& saved, const QString& path) {
    m_autosave.forget(saved);
    for (Activity* activity : QList<Activity*>{&m_study, &m_growth, &m_scan}) {
        Work& work = activity->work();
        if (work.id == saved.id) {
            work.path = path;
            work.savedRevision = saved.revision;
        } else if (work.path == path) {
            // Its file has just been replaced by that of other work.
            work.path.clear();
            work.checkpoints = false;
            work.asked = true;
            ++work.revision;
        }
        m_autosave.note(*activity);
    }
}

void FileController::write(const QString& path, const Activity& activity,
                           std::function<QByteArray(const Document&)> format) {
    const std::function<Document()> document = contentOf(activity);
    if (!document)
        return;
    perform([path, document, format = std::move(format)] { writeExport(path, format(document())); },
            [this, path] { emit succeeded(tr("Saved %1").arg(QFileInfo(path).fileName())); });
}

} // namespace lrperc
