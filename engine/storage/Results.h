#pragma once

#include "engine/experiment/Experiment.h"
#include "engine/statistics/Curves.h"
#include "engine/statistics/StudyAnalysis.h"
#include "engine/storage/JsonText.h"
#include "engine/storage/Table.h"

namespace lrperc {

/// Returns a grid value in 15 digits, which turns 0.30000000000000004 into the 0.3 that was meant.
double typedGridValue(const Grid& grid, int point);

/// Returns a row for each size and grid point; toCsv() of it is what `lrperc-cli run` prints.
Table curvesTable(const Curves& curves);
/// Returns the curves of every row of a scan that has begun.
Table curvesTable(const Scan& scan);

/// Returns the estimates and crossings of a study, a row each.
Table resultsTable(const Study& study, const Estimates& estimates);

/// Returns analyze() of each row; a row that has not begun is undecided.
std::vector<Estimates> analyzeScan(const Scan& scan, const AnalysisOptions& options = {});
/// Returns a row for each σ; toCsv() of it is what `lrperc-cli scan` prints. `estimates` has one entry for
/// each row.
Table resultsTable(const Scan& scan, const std::vector<Estimates>& estimates);

/// Returns what `lrperc-cli analyze` prints.
QByteArray estimatesJson(const Study& study, const Estimates& estimates);
QByteArray estimatesJson(const Scan& scan, const std::vector<Estimates>& estimates);

// These do the same for either kind of experiment, under its own analysis choices.
Table curvesTable(const Experiment& experiment);
Table resultsTable(const Experiment& experiment);
QByteArray estimatesJson(const Experiment& experiment);

} // namespace lrperc

/// The pieces that the estimates of studies and of users' tables have in common.
namespace lrperc::json {

/// Returns the value and its error as an object, or null.
QByteArray estimate(const std::optional<Estimate>& value);

/// Returns the members that do not depend on where the curves come from.
Members estimateMembers(const Symbols& symbols, const Estimates& estimates);

} // namespace lrperc::json
