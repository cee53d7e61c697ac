#pragma once

#include "engine/experiment/Scan.h"
#include "engine/storage/Table.h"

/// These make Table::printed, the form of a table that goes into a paper. Their sentences are in English,
/// with symbols between dollar signs.
namespace lrperc {

/// Returns "Model chain, $σ = 0.5$, open boundary, method crossing." For a scan, leave σ out.
QString modelSentence(const Parameters& parameters, bool withSigma = true);

/// Returns what a study measured: its grid, the count of each size in the unit of its method, and all seeds.
QString effortSentence(const Study& study);
/// Does the same for every study that a row of a scan pools.
QString effortSentence(const ScanRow& row);

/// Returns the sizes that the analysis left out and the power that the user chose, if any.
QString choicesSentence(const Parameters& parameters, const Estimates& estimates);

/// Gives `table` a printed form with this footer. That form lacks the constants, the columns named in
/// `omitted`, and all columns without a value. Unless `keepsRows` is set, it also lacks each row after the
/// first that has neither a note nor an estimate.
void addPrintedForm(Table& table, QStringList footer, const QStringList& omitted = {}, bool keepsRows = true);

} // namespace lrperc
