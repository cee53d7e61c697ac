#pragma once

#include <QStringView>

namespace lrperc::tables {

/// What the text of one cell says, before the rest of the table is known.
struct CellNumber {
    /// Missing is an empty cell, or a word such as NaN, NA or inf.
    enum Kind : char { Text, Missing, Number };

    Kind kind = Text;
    char decimal = 0;  ///< The point or comma that can only be a decimal mark here, if any.
    char group = 0;    ///< The one that can only separate thousands.
    char doubtful = 0; ///< The one that can be either, as in 1,024. `value` takes it for a decimal mark.
    double value = 0;
    double error = 0; ///< That of a cell such as 0.352(3), 0.37±0.01 or 11/20, and otherwise zero.

    bool isNumber() const { return kind == Number; }
};

/// Reads a number with either decimal mark, thousands separators, an exponent after E or Fortran's D, any
/// minus sign, or a percent sign, and perhaps with its error. `text` has no spaces around it.
CellNumber readCellNumber(QStringView text);

/// Returns the share of `hits` among `trials`, with its binomial error. That is never zero, since it counts
/// one more of each outcome.
CellNumber shareOfTrials(double hits, double trials);

/// Returns whether a text that is no number was probably meant as one, as "0.35*" or "float64(0.35)" is.
bool resemblesNumber(QStringView text);

} // namespace lrperc::tables
