#pragma once

#include "app/gui/session/Activity.h"
#include "app/gui/session/RecoveryClaim.h"
#include "widgets/jobs/JobQueue.h"

#include <QDateTime>
#include <QDir>
#include <QTimer>
#include <map>

namespace lrperc {

/// Unsaved work that an earlier window left behind.
struct Recoverable {
    QString path;
    QString name; ///< Such as "chain-0.5".
    QDateTime time;
};

/// Work of this window that the user wants, and that no file holds.
struct UnsavedWork {
    enum class Kind { Study, Scan, Pins };

    Kind kind = Kind::Study;
    QString name; ///< Such as "chain-0.5".
    Work work;
    /// Makes the content, with its pins. Only the thread that writes files may call it.
    std::function<Document()> document;
    std::vector<PinnedRun> pins;
    bool replaced = false; ///< Other work has taken its place in the window.
};

/// Knows all unsaved work of the window, and keeps a copy of it on disk. The copy of work that is worth
/// keeping stays until that is saved or discarded. Any other goes when its run is replaced or the window
/// closes.
class Autosave : public QObject {
    Q_OBJECT

public:
    explicit Autosave(JobQueue& disk);
    ~Autosave() override;

    void watch(Activity& activity);
    /// Takes note of the activity's present work, as after a save.
    void note(Activity& activity);
    /// Sets the pinned runs that go into every copy from now on.
    void setPins(const std::vector<PinnedRun>& pins);
    /// Keeps a copy of the present pins if any is unsaved, since others are about to take their place.
    void leavePins();
    /// Notes that a file holds these pins.
    void notePinsSaved(const std::vector<PinnedRun>& pins);
    /// Drops the copy of work that was replaced, since a file or other work now holds this revision of it.
    void forget(const Work& work);
    /// Writes what is due now rather than at the next interval.
    void flush();

    /// Returns all that closing the window would leave unsaved: the open studies and scan, those that they
    /// replaced, and the pins.
    QList<UnsavedWork> unsaved() const;
    /// Writes a copy of all of that, and calls `then` if it went well. Otherwise failed() says why.
    void keepUnsaved(std::function<void()> then);
    /// Deletes the copies of all of that, and makes no new ones.
    void discardUnsaved();

    /// Newest first. Copies that an open window is keeping, on this machine or another, are left out.
    QList<Recoverable> recoverable() const;
    /// Returns whether another window has a copy here, be it abandoned or not.
    bool hasCopiesOfOthers() const;
    /// Renews the claim to the copies, and writes again any that was taken, as during a suspend. It is called
    /// at intervals while there are copies.
    void renew();
    /// Makes a recovered file the copy of the activity's present work.
    void adopt(const QString& path, Activity& activity);
    /// Deletes a copy, unless another window turns out to be keeping it.
    void discard(const QString& path);

signals:
    void failed(const QString& message);

private:
    struct Copy {
        UnsavedWork content; ///< Its pins are set only once it has been replaced.
        QString path;
        quint64 written = 0; ///< The revision on disk.
        bool exists = false;
        bool discarded = false;
    };

    Copy makeCopy(UnsavedWork content) const;
    bool isUnsaved(const Copy& copy) const;
    bool isSaved(const PinnedRun& pin) const;
    /// Returns whether there are unsaved pins that the copy of no open study or scan would keep.
    bool pinsNeedCopy() const;
    void notePins();
    void write(Copy& copy);
    void writeIfMissing(const Copy& copy);
    void store(const QString& path, const std::function<Document()>& document,
               std::function<void()> then = {});
    void perform(std::function<void()> writing);
    void remove(Copy& copy);
    void retire(Copy& copy);
    QFileInfoList files() const;

    JobQueue& m_disk;
    QDir m_folder;
    std::shared_ptr<RecoveryClaim> m_claim; ///< Shared with the jobs, so that it lasts until the last write.
    std::map<Activity*, Copy> m_copies;
    std::vector<Copy> m_replaced; ///< The copies of unsaved work that is no longer open, oldest first.
    Copy m_pinCopy;
    std::vector<PinnedRun> m_pins;
    std::vector<std::weak_ptr<const Experiment>> m_savedPins;
    QString m_failure; ///< Why the last write failed, if it did.
    QTimer m_timer;
    QTimer m_renewal;
};

} // namespace lrperc
