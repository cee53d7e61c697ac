#pragma once

#include "engine/storage/Table.h"

#include <QStringList>
#include <functional>

namespace lrperc {

/// Something to be written, in each of the shapes that a format may ask for. Only that shape is computed.
struct Printout {
    /// Returns everything as one table, for programs to read.
    std::function<Table()> table;
    /// Returns tables that are narrow enough for people to read. Without it they get `table`.
    std::function<std::vector<Table>()> pages = {};
    /// Returns nested JSON. Without it JSON is a list of the rows of `table`.
    std::function<QByteArray()> json = {};
};

struct OutputFormat {
    QString name;   ///< The value of --format.
    QString suffix; ///< A format without a suffix is not offered in file dialogs.
    QString title;  ///< File dialogs show it.
    QByteArray (*write)(const Printout&) = nullptr;
};

/// Returns every format, CSV first. Commands and file dialogs offer all of them.
const std::vector<OutputFormat>& outputFormats();
QStringList formatNames();
/// Returns the filters for a file dialog, such as "CSV (*.csv)".
QStringList formatFilters();

// These two return CSV if no format matches.
const OutputFormat& formatNamed(const QString& name);
const OutputFormat& formatOfFile(const QString& path);

} // namespace lrperc
