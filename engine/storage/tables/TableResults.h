#pragma once

#include "engine/storage/Formats.h"
#include "engine/storage/tables/UserTables.h"

namespace lrperc {

/// Returns what `lrperc-cli fit` prints: the keys of a study's estimates, and "fitted_power".
QByteArray estimatesJson(const UserTables& tables, const TableFit& fit);

/// Returns the estimates and the crossings, a row each.
Table resultsTable(const UserTables& tables, const TableFit& fit);

/// Returns both of these for a format to choose from. The arguments must outlive the printout.
Printout resultsPrintout(const UserTables& tables, const TableFit& fit);

/// Returns the `lrperc-cli fit` line for a POSIX shell.
QString fitCommandFor(const QStringList& paths, const TableOptions& options);

} // namespace lrperc
