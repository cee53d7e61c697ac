#pragma once

#include "engine/storage/Formats.h"
#include "engine/storage/Runs.h"

namespace lrperc {

/// What one study, or one row of a scan, was run with and what it found.
struct RunResult {
    Parameters parameters;
    Seed seed = 0;
    Count realizations = 0; ///< The fewest that any size has.
    Estimates estimates = {};
    Count mostRealizations = 0; ///< The most that any size has.
    QString effort = {};        ///< This is its effortSentence(), for the footer of a printed table.
};

/// An analysed study or scan that is set beside others.
struct ComparedRun {
    QString label;                     ///< Names the run in tables, and is never translated.
    std::vector<RunResult> results;    ///< A study has one, and a scan one for each row that has begun.
    std::optional<Curves> curves = {}; ///< Only a study has them.
};

/// Analyses an experiment under its own choices. That takes time: call it off the GUI thread.
ComparedRun comparedRun(const QString& label, const Experiment& experiment);

/// The label of the run that others are pinned to, in exported tables.
inline constexpr const char* presentRunLabel = "present";
/// Returns the label of a pinned run in exported tables, such as "pin1".
QString pinLabel(int number);

/// Returns the threshold of `result` minus that of `reference`, in their combined errors. It is empty unless
/// both measure the same number from independent realizations.
std::optional<double> thresholdDifference(const RunResult& result, const RunResult& reference);

/// Returns a row of parameters and estimates for each result. Thresholds are compared with those of the first
/// run, and columns that no run has a use for are left out.
Table summaryTable(const std::vector<ComparedRun>& runs);

/// Turns a table of a few rows for reading, so that its first column becomes the header. A table with too
/// many rows for the width of a page is returned as it is.
Table sideBySide(const Table& table);

using LabelledTables = std::vector<std::pair<QString, Table>>;

/// Returns the rows of all tables under the union of their columns, with their constants as columns too and
/// the labels in a last column of the given name.
Table stacked(const LabelledTables& tables, const QString& labelColumn = "run");

/// Returns the table that `tableOf` makes of an experiment, stacked with those of its pinned runs if it has
/// any.
Table tableWithPins(const Experiment& experiment, Table (*tableOf)(const Experiment&));
/// Returns summaryTable() of an experiment and its pinned runs.
Table summaryWithPins(const Experiment& experiment);
/// Returns estimatesJson() of an experiment. Those of its pinned runs, if any, are added under "pinned".
QByteArray estimatesJsonWithPins(const Experiment& experiment);

// The printouts refer to their argument, which must outlive them.

/// Returns the results table of a document. It holds the main run, the runs of the same kind and system by
/// other methods if they have a threshold or a begun row, and the pins. With several methods a column names
/// them.
Printout resultsPrintout(const Experiment& document);
/// Returns the curves of the main run and of the pins.
Printout curvesPrintout(const Experiment& document);
/// Returns summaryWithPins(), which people read side by side.
Printout summaryPrintout(const Experiment& document);

} // namespace lrperc
