#pragma once

#include "engine/storage/StudyFile.h"

#include <future>

namespace lrperc::cli {

/// Keeps a job's work in its file. Saves run beside the simulation, so that no worker waits for a disk.
class Checkpoints {
public:
    /// Whatever is at `path` now may be replaced.
    explicit Checkpoints(QString path);

    /// To be asked after every batch, with the job's age in seconds.
    bool due(double now);
    void beginSave(Document document);
    /// Returns once the document is on disk, or the save has failed.
    void save(const Document& document);

    bool failed() const { return m_failed; }
    /// Whether another program took the file, so that the work is under another name.
    bool moved() const { return m_path != m_wantedPath; }
    const QString& path() const { return m_path; }

private:
    void write(const Document& document);
    /// Waits for the save under way, and reports what went wrong in it.
    void collect();

    QString m_wantedPath;
    QString m_path;
    QByteArray m_digest; ///< Of the file as this job last left it.
    QString m_reportedPath;
    double m_observedAt = 0;
    double m_dueAt = 1;
    bool m_failed = false;
    std::future<void> m_saving; ///< Last, so that it ends before the members that it uses.
};

} // namespace lrperc::cli
