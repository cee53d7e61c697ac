#include "app/gui/session/TableController.h"

#include "engine/storage/Files.h"
#include "widgets/platform/UserFiles.h"

#include <QFileInfo>

namespace lrperc {

void TableController::open(const QStringList& paths) {
    read(paths, {}, true);
}

void TableController::setOptions(const TableOptions& options) {
    m_options = options;
    m_fitting.cancel();
    m_fit.reset();
    m_refusal.reset();
    read(m_paths, options, false);
    emit changed();
}

void TableController::toggleSize(Size size) {
    TableOptions options = m_options;
    if (std::erase(options.excludedSizes, size) == 0)
        options.excludedSizes.insert(std::ranges::lower_bound(options.excludedSizes, size), size);
    setOptions(options);
}

void TableController::read(const QStringList& paths, const TableOptions& options, bool fresh) {
    m_reading.start([this, paths, options, fresh](const Job& job) {
        std::shared_ptr<const UserTables> tables;
        std::optional<InputError> refusal;
        try {
            tables = std::make_shared<const UserTables>(loadTables(paths, options));
        } catch (const InputError& error) {
            refusal = error;
        } catch (const std::exception& error) {
            refusal = InputError({}, messageOf(error));
        }
        job.post([this, paths, options, fresh, tables, refusal] {
            if (fresh && refusal && refusal->option().isEmpty()) {
                emit refused(refusal->message());
                return;
            }
            m_paths = paths;
            m_options = options;
            m_tables = tables;
            m_refusal = refusal;
            startFit();
            if (fresh)
                emit opened();
            emit changed();
        });
    });
}

void TableController::startFit() {
    m_fitting.cancel();
    m_fit.reset();
    if (!m_tables)
        return;
    const auto fit = std::make_shared<TableFit>();
    m_fitting.perform([fit, tables = m_tables, power = m_options.power] { *fit = fitTables(*tables, power); },
                      [this, fit](const QString& failure) {
                          if (!failure.isEmpty())
                              fit->estimates.message = failure;
                          m_fit = fit;
                          emit changed();
                      });
}

void TableController::write(const QString& path,
                            std::function<QByteArray(const UserTables&, const TableFit&)> format) {
    if (!m_fit) {
        emit reported(tr("There is nothing to save yet."), true);
        return;
    }
    m_writing.perform([path, format = std::move(format), tables = m_tables,
                       fit = m_fit] { writeUserFile(path, format(*tables, *fit)); },
                      [this, path](const QString& failure) {
                          emit reported(failure.isEmpty() ? tr("Saved %1").arg(QFileInfo(path).fileName())
                                                          : failure,
                                        !failure.isEmpty());
                      });
}

} // namespace lrperc
