#pragma once

#include "app/gui/session/Activity.h"
#include "engine/storage/ComparisonTables.h"

namespace lrperc {

/// Holds the pinned runs, and reads and analyses them off the GUI thread.
class PinController : public QObject {
    Q_OBJECT

public:
    struct Entry {
        PinnedRun pin;
        std::shared_ptr<const ComparedRun> run = {}; ///< It is null until the run has been analysed.
        bool hidden = false;                         ///< Whether it is kept off the plots.
        bool lent = false; ///< Whether a lesson has pinned it, and takes it away again.
    };

    /// Returns the pins in the order of their numbers.
    const std::vector<Entry>& entries() const { return m_entries; }
    /// Returns the pins as a file keeps them.
    std::vector<PinnedRun> pinnedRuns() const;
    /// Returns whether every pin that was asked for has been read and analysed.
    bool isSettled() const { return m_reading.idle() && m_analysis.idle(); }

    /// Pins a copy of what an activity holds now. If it cannot, failed() says why.
    void pin(const Activity& activity);
    /// Pins the study or scan of each file, but not the runs that are pinned in it. A file that cannot be
    /// pinned is reported by failed(), and does not stop the others.
    void pinFiles(const QStringList& paths);
    /// Pins a run for a lesson. If it cannot, failed() says why.
    void lend(const std::shared_ptr<const Experiment>& content);
    /// Removes what lend() has pinned.
    void dropLent();
    void unpin(int number);
    void unpinAll();
    /// Puts the pins of an opened file in the place of the present ones. If it has none, they stay.
    void open(const std::vector<PinnedRun>& pins);
    /// Returns whether restore() has something to bring back.
    bool canRestore() const { return !m_before.empty(); }
    /// Exchanges the pins for those from before the last one was removed.
    void restore();

    void setHidden(int number, bool hidden);
    void hideAll();

signals:
    /// Anything about entries() has changed.
    void changed();
    /// Other pins are about to take the place of the present ones.
    void displacing();
    /// The user has changed the pins in a way that a saved file would lack.
    void edited();
    /// It brings a line of plain text for the status bar.
    void noticed(const QString& message);
    void failed(const QString& message);

private:
    /// Throws an InputError, changing nothing.
    void add(const std::shared_ptr<const Experiment>& content, const QString& file, bool lent = false);
    void replace(std::vector<Entry> entries);
    void analyse(const PinnedRun& pin);

    std::vector<Entry> m_entries;
    std::vector<Entry> m_before;
    JobQueue m_reading{JobPolicy::inOrder()};
    JobQueue m_analysis{{.overlap = JobPolicy::KeepAll}};
};

} // namespace lrperc
