#pragma once

#include "app/gui/session/OpenDocument.h"
#include "app/gui/session/RecoveryClaim.h"
#include "widgets/jobs/JobQueue.h"

#include <QDateTime>
#include <QDir>
#include <QTimer>

namespace lrperc {

/// Unsaved work that an earlier window left behind.
struct Recoverable {
    QString path;
    QString name; ///< It names the main run, as in "chain-0.5".
    QDateTime time;
};

/// Work of this window that the user wants, and that no file holds.
struct UnsavedWork {
    DocumentSnapshot content;
    bool replaced = false; ///< Whether other work has taken its place in the window.
};

/// Keeps a copy of the open document on disk, and one of each unsaved result that has left it. The copy of
/// work that is worth keeping stays until that is saved or discarded. Any other goes when the window closes.
class Autosave : public QObject {
    Q_OBJECT

public:
    explicit Autosave(JobQueue& disk);
    ~Autosave() override;

    OpenDocument& document() { return m_document; }
    /// Makes the runs of an activity part of the document.
    void watch(Activity& activity);
    /// Takes note of how the document stands, as is needed after a save.
    void note();
    void note(Activity& /*changed*/) { note(); }
    /// Sets the pinned runs of the document.
    void setPins(const std::vector<PinnedRun>& pins);
    /// Keeps a copy of the present pins if any is unsaved, since others are about to take their place.
    void leavePins();
    /// Drops the copies of replaced runs that `held` has, since a file or merged work now holds those.
    void forget(const DocumentSnapshot& held);
    /// Writes what is due now rather than at the next interval.
    void flush();
    /// Writes the copy of the document if it is worth keeping, and otherwise removes it, as the destructor
    /// does.
    void prepareForClosing();

    /// Returns all that closing the window would leave unsaved: the document, and then what has left it.
    QList<UnsavedWork> unsaved() const;
    /// Writes a copy of all of that, and calls `then` if it went well. Otherwise failed() says why.
    void keepUnsaved(std::function<void()> then);
    /// Deletes the copies of all of that, and makes no new ones.
    void discardUnsaved();

    /// Returns the abandoned copies, newest first. Those that an open window is keeping, on this machine or
    /// another, are left out.
    QList<Recoverable> recoverable() const;
    /// Returns whether another window has a copy here, be it abandoned or not.
    bool hasCopiesOfOthers() const;
    /// Renews the claim to the copies, and writes again any that was taken, as during a suspend. It is called
    /// at intervals while there are copies.
    void renew();
    /// Makes a recovered file the copy of the document, whose main run is that of the activity.
    void adopt(const QString& path, Activity& activity);
    /// Deletes a copy, unless another window turns out to be keeping it.
    void discard(const QString& path);

signals:
    /// It comes whenever the document, or what is saved of it, may have changed.
    void noted();
    void failed(const QString& message);

private:
    /// A file in the recovery folder, and what it holds.
    struct Copy {
        DocumentSnapshot content;
        QString path; ///< It is empty if there is no such file.
    };

    QString pathFor(const DocumentSnapshot& content, const QUuid& id) const;
    /// Returns whether the document needs saving, and no checkpoint takes care of that.
    bool isUnsaved() const;
    /// Returns whether the document holds anything that a crash must not destroy.
    bool needsCopy() const;
    /// Writes the document to its checkpoint or its copy, unless that is up to date.
    void write();
    /// Writes the document's copy, and then calls `then` on the same thread if that went well.
    void writeCopy(std::function<void()> then = {});
    /// Gives runs or pins that have left the document a copy of their own.
    void retire(DocumentSnapshot left);
    void dropReplaced(const std::function<bool(const DocumentSnapshot&)>& isHeld);
    void store(const Copy& copy, std::function<void()> then = {});
    void writeIfMissing();
    void perform(std::function<void()> writing);
    void removeCopy();
    QFileInfoList files() const;

    JobQueue& m_disk;
    QDir m_folder;
    std::shared_ptr<RecoveryClaim> m_claim; ///< The jobs share it, so that it lasts until the last write.
    OpenDocument m_document;
    QUuid m_id = QUuid::createUuid();
    DocumentSnapshot m_noted;     ///< This is the document as note() last saw it.
    QString m_checkpointPath;     ///< It is set while that document is written to a file of the user's.
    DocumentSnapshot m_written;   ///< This is the last that went to the checkpoint or the copy.
    QString m_copyPath;           ///< It is empty while the document has no copy.
    std::vector<Copy> m_replaced; ///< These hold unsaved work that is no longer open, oldest first.
    bool m_discarded = false;
    QString m_failure; ///< It says why the last write failed, if it did.
    QTimer m_timer;
    QTimer m_renewal;
};

} // namespace lrperc
