#pragma once

#include "app/gui/session/Autosave.h"
#include "app/gui/session/ScanController.h"
#include "app/gui/session/StudyController.h"

namespace lrperc {

class TableController;

/// Opens, merges and saves the window's document. A failure leaves what is open untouched.
class FileController : public QObject {
    Q_OBJECT

public:
    /// Takes the study of each method, the default one first.
    FileController(std::vector<StudyController*> studies, ScanController& scan);
    FileController(StudyController& one, StudyController& other, ScanController& scan)
        : FileController({&one, &other}, scan) {}

    /// Puts each run of the file in the place of the run of its kind. The others in the window stay.
    void open(const QString& path) { load(path, false); }
    /// Opens one document, or else any number of tables, which leave the document as it is.
    void openAny(const QStringList& paths);
    void recover(const QString& path) { load(path, true); }
    /// Pools the runs of these files into the document.
    void merge(const QStringList& paths) { merge(*m_studies.front(), paths); }
    /// Does the same, with the activity's run as the main one.
    void merge(Activity& activity, const QStringList& paths);
    /// Saves the whole document, with the activity's run as the main one.
    void save(Activity& activity, const QString& path);
    /// Saves any work that Autosave lists, and calls `then` if that went well.
    void save(const UnsavedWork& unsaved, const QString& path, const std::function<void()>& then = {});
    /// Exports what `format` makes of the document with the activity's run as its main one, off the GUI
    /// thread.
    void write(const QString& path, const Activity& activity,
               std::function<QByteArray(const Document&)> format);

    /// Sets the pinned runs that are saved, autosaved and exported with the document.
    void setPins(const std::vector<PinnedRun>& pins) { m_autosave.setPins(pins); }
    /// Runs `work` off the GUI thread. Calls `then` if it went well, and otherwise reports its failure.
    void perform(std::function<void()> work, std::function<void()> then);
    /// Does at once what the destructor would do for the files, and leaves the document open.
    void finishForClosing();

    bool idle() const;
    TableController& tables() { return *m_tables; }
    Autosave& autosave() { return m_autosave; }
    OpenDocument& document() { return m_autosave.document(); }

    /// Returns the paths of the files last used, newest first.
    static QStringList recentFiles();
    static void clearRecentFiles();

    /// This is released, and defined in resources/compat. The document notices its changes by itself.
    void markModified(Activity& activity);

signals:
    /// A scan of this model is about to be shown.
    void openingScan(lrperc::Model model);
    /// A file has been opened, and this activity holds its main run.
    void opened(lrperc::Activity& activity);
    /// The file that has just been opened holds these pins, which may be none.
    void pinsOpened(const std::vector<lrperc::PinnedRun>& pins);
    /// It brings a line of plain text for the status bar.
    void succeeded(const QString& message);
    void failed(const QString& message);

private:
    void load(const QString& path, bool recovered);
    /// Hands each run of a document to its owner, and returns the owner of the main one. Without a path the
    /// runs count as unsaved.
    Activity& adopt(Document document, const QString& path);
    /// Returns the document with the activity's run first. If it is empty, that is reported as a failure.
    DocumentSnapshot snapshotFor(const Activity& activity);

    std::vector<StudyController*> m_studies;
    ScanController& m_scan;
    TableController* m_tables; ///< This is a child.
    JobQueue m_disk{JobPolicy::inOrder()};
    Autosave m_autosave{m_disk};
};

} // namespace lrperc
