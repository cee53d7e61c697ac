#pragma once

#include "engine/storage/tables/SheetNumbers.h"

namespace lrperc::tables {

/// The columns that make up one set of curves, counted from 0.
struct ColumnChoice {
    std::optional<int> size = {};
    int x = 0;
    int y = 0;
    std::optional<int> error = {};
    Size headedSize = 0; ///< The size in the name of column `y`, in a table with columns for each size.
    /// This counts the samples behind each row, if `error` is the spread of single samples or else `y` counts
    /// the successes.
    std::optional<int> count = {};
};

/// Returns the column of that name, or of that number from 1. A name may differ in letter case and units.
std::optional<int> findColumn(const Sheet& sheet, const QString& name);

/// Follows the user's list SIZE,X,Y,ERROR, X,Y,ERROR, SIZE,X,Y or X,Y. `sizeKnown` says that the size is
/// known without a column. Throws an InputError.
ColumnChoice namedColumns(const Sheet& sheet, const SheetNumbers& numbers, const QStringList& names,
                          bool sizeKnown);

/// Goes by the header, or else by the order. There are several choices if each size has its own columns.
/// Throws an InputError where it would have to guess.
std::vector<ColumnChoice> evidentColumns(const Sheet& sheet, const SheetNumbers& numbers, bool sizeKnown);

/// Returns the column that counts the samples of each row, if the error is named like their standard
/// deviation.
std::optional<int> countBesideSpread(const Sheet& sheet, const SheetNumbers& numbers,
                                     const ColumnChoice& choice);

/// Returns the columns of numbers that none of the choices uses, except one that counts the rows.
QList<int> unusedColumns(const Sheet& sheet, const SheetNumbers& numbers,
                         const std::vector<ColumnChoice>& choices);

/// Returns a column with a few values that tell apart the rows of one size and one x, as a second parameter
/// would.
std::optional<int> hiddenParameter(const Sheet& sheet, const ColumnChoice& choice);

} // namespace lrperc::tables
