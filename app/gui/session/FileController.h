#pragma once

#include "app/gui/session/Autosave.h"
#include "app/gui/session/ScanController.h"
#include "app/gui/session/StudyController.h"

namespace lrperc {

class TableController;

/// Opens, merges and saves studies and scans. A failure leaves what is open untouched.
class FileController : public QObject {
    Q_OBJECT

public:
    FileController(StudyController& study, StudyController& growth, ScanController& scan);

    void open(const QString& path) { load(path, false); }
    /// Opens one study or scan, or else any number of tables, which leave the study as it is.
    void openAny(const QStringList& paths);
    void recover(const QString& path) { load(path, true); }
    /// Pools the studies of these files into the open one.
    void merge(const QStringList& paths) { merge(m_study, paths); }
    /// Does the same for a study or a scan.
    void merge(Activity& activity, const QStringList& paths);
    void save(Activity& activity, const QString& path);
    /// Saves any work that Autosave lists, and calls `then` if that went well.
    void save(const UnsavedWork& unsaved, const QString& path, const std::function<void()>& then = {});
    /// Exports what `format` makes of the activity's content, off the GUI thread.
    void write(const QString& path, const Activity& activity,
               std::function<QByteArray(const Document&)> format);

    /// Sets the pinned runs that are saved, autosaved and exported with every study and scan.
    void setPins(const std::vector<PinnedRun>& pins);
    /// Notes that the file of an activity, if it has one, no longer holds all that would be saved.
    void markModified(Activity& activity);
    /// Runs `work` off the GUI thread. Calls `then` if it went well, and otherwise reports its failure.
    void perform(std::function<void()> work, std::function<void()> then);

    bool idle() const;
    TableController& tables() { return *m_tables; }
    Autosave& autosave() { return m_autosave; }

    /// Newest first.
    static QStringList recentFiles();
    static void clearRecentFiles();

signals:
    /// A scan of this model is about to take the place of the open one.
    void openingScan(lrperc::Model model);
    void opened(lrperc::Activity& activity);
    /// The file that has just been opened holds these pins, which may be none.
    void pinsOpened(const std::vector<lrperc::PinnedRun>& pins);
    /// A line for the status bar, in plain text.
    void succeeded(const QString& message);
    void failed(const QString& message);

private:
    void load(const QString& path, bool recovered);
    Activity& adopt(Document& document, const Work& work);
    void noteSaved(const Work& saved, const QString& path);
    /// Reports a failure, and returns null, when there is none.
    std::function<Document()> contentOf(const Activity& activity);

    StudyController& m_study;
    StudyController& m_growth;
    ScanController& m_scan;
    std::vector<PinnedRun> m_pins;
    TableController* m_tables; ///< This is a child.
    JobQueue m_disk{JobPolicy::inOrder()};
    Autosave m_autosave{m_disk};
};

} // namespace lrperc
