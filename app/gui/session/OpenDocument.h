#pragma once

#include "app/gui/session/Activity.h"

namespace lrperc {

/// Runs and pins as they stand at one moment. It is cheap to copy, and any thread may use it.
struct DocumentSnapshot {
    std::vector<RunSnapshot> runs; ///< Each has data. The first is the main run of the file.
    std::vector<PinnedRun> pins;

    bool isEmpty() const { return runs.empty() && pins.empty(); }
    /// Returns a name that suits a file.
    QString name() const { return runs.empty() ? "pins" : runs.front().name; }
    /// Returns the run with this id, or null.
    const RunSnapshot* find(const QUuid& id) const;
    /// Makes this run the main one, if it is among the runs.
    void putFirst(const QUuid& id);
    /// Returns whether both would give the same file.
    bool isSameRevision(const DocumentSnapshot& other) const;
    /// Returns what a file holds. That copies all data, so call it off the GUI thread.
    Document content() const;
};

/// The one document of a window: the study of each method, the scans and the pins. It knows which file holds
/// them, and whether that file is behind.
class OpenDocument {
public:
    void add(Activity& activity) { m_activities.push_back(&activity); }
    const std::vector<Activity*>& activities() const { return m_activities; }
    void setPins(const std::vector<PinnedRun>& pins) { m_pins = pins; }

    /// Returns all runs that have data, with the run of `main` first if it is among them.
    DocumentSnapshot snapshot(const Activity* main = nullptr) const;
    /// Returns the work of every run in the window, with or without data.
    std::vector<Work*> works() const;

    /// Returns the file that Save writes, or nothing. Once a result in a file has been replaced in the
    /// window, the document no longer has that file, so that Save cannot destroy the result unasked.
    QString path() const;
    /// Returns the work that keeps the document's file up to date by itself, or null.
    const Work* checkpointed() const;
    /// Returns whether the window holds wanted results or changes that no file has.
    bool needsSaving() const;
    /// Returns whether a file holds this pin.
    bool isSaved(const PinnedRun& pin) const;
    /// Returns whether some pin is in no file, or the pins have changed since the document's file was
    /// written.
    bool pinsNeedSaving() const;

    /// Notes that the runs with these ids are about to come from a file.
    void noteOpened(const QString& path, const QList<QUuid>& runs) {
        m_files.push_back({path, runs, runs, {}});
    }
    /// Notes that the present pins are those with which that file was opened, and whether it holds them.
    void notePinsOpened(bool inFile);
    void noteSaved(const QString& path, const DocumentSnapshot& saved);
    /// Makes work unsaved again if its file has since been replaced by one without it.
    void noteLostFiles();

private:
    /// What is known of a file that was opened or saved.
    struct File {
        QString path;
        QList<QUuid> runs;
        QList<QUuid> results; ///< These are its runs without those that merely ran by themselves.
        std::vector<std::weak_ptr<const Experiment>> pins;
    };

    /// Returns whether all results of a file are in the window.
    bool isOpen(const File& file) const;
    /// Returns the document's file, or null.
    const File* file() const;

    std::vector<Activity*> m_activities;
    std::vector<PinnedRun> m_pins;
    std::vector<File> m_files; ///< The newest comes last. Undo can lead back to any of them.
    std::vector<std::weak_ptr<const Experiment>> m_savedPins;
};

} // namespace lrperc
