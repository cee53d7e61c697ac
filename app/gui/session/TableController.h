#pragma once

#include "engine/storage/tables/UserTables.h"
#include "engine/text/Failure.h"
#include "widgets/jobs/JobQueue.h"

namespace lrperc {

/// Holds the user's own tables beside the open study, and reads and fits them in the background.
class TableController : public QObject {
    Q_OBJECT

public:
    /// Opens files with the default options. If no option could make them readable, the tables before stay.
    void open(const QStringList& paths);
    /// Reads the open files again, under these options.
    void setOptions(const TableOptions& options);
    /// Leaves a size out, or takes it back in.
    void toggleSize(Size size);
    /// Exports what `format` makes of the present fit, off the GUI thread.
    void write(const QString& path, std::function<QByteArray(const UserTables&, const TableFit&)> format);

    const QStringList& paths() const { return m_paths; }
    const TableOptions& options() const { return m_options; }
    /// Returns null while there is a refusal.
    const UserTables* tables() const { return m_tables.get(); }
    /// Returns null until the fit of tables() is done.
    const TableFit* fit() const { return m_fit.get(); }
    /// Returns why the files cannot be read under the present options.
    const std::optional<InputError>& refusal() const { return m_refusal; }
    bool idle() const { return m_reading.idle() && m_fitting.idle() && m_writing.idle(); }

signals:
    void opened();
    void changed();
    /// Files could not be opened at all.
    void refused(const QString& message);
    /// An export has ended.
    void reported(const QString& message, bool failure);

private:
    void read(const QStringList& paths, const TableOptions& options, bool fresh);
    void startFit();

    QStringList m_paths;
    TableOptions m_options;
    std::shared_ptr<const UserTables> m_tables;
    std::shared_ptr<const TableFit> m_fit;
    std::optional<InputError> m_refusal;
    JobQueue m_reading;
    JobQueue m_fitting;
    JobQueue m_writing{JobPolicy::inOrder()};
};

} // namespace lrperc
