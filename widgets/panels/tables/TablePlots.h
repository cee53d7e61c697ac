#pragma once

#include "engine/storage/tables/UserTables.h"
#include "widgets/plot/Plot.h"

namespace lrperc {

/// Returns the symbol of the critical point, such as T_c, from the name of the column if that is short.
QString criticalSymbol(const UserTables& tables);

/// Plots y · size^power against x, with the crossings and the critical point. `fit` is null while it is
/// awaited.
Plot tableCrossingsPlot(const UserTables& tables, const TableFit* fit);

/// Plots the same against (x − x_c) · size^(1/ν), or says that the estimates for that are missing.
Plot tableCollapsePlot(const UserTables& tables, const TableFit* fit);

} // namespace lrperc
