#pragma once

#include "engine/storage/tables/Sheet.h"

#include <optional>

namespace lrperc::tables {

/// The values of a sheet's cells. Whether 1,024 is about one or about a thousand follows from the others.
class SheetNumbers {
public:
    /// `decimal` is the mark that the user chose, or zero. The sheet must outlive this.
    SheetNumbers(const Sheet& sheet, char decimal);

    /// Returns nothing for a missing value. Throws an InputError for text and for an ambiguous number.
    std::optional<double> real(const SheetRow& row, int column) const;
    /// Throws an InputError unless the cell holds a whole number that can be a size.
    Size size(const SheetRow& row, int column) const;

    bool hasNumbers(int column) const;
    /// Returns whether most numbers come with their errors, as in 0.352(3).
    bool hasOwnErrors(int column) const;
    /// Returns a cell of a column without numbers if many of its cells were probably meant as numbers.
    std::optional<QString> unreadNumber(int column) const;
    bool isConstant(int column) const;
    /// Returns whether nearly all cells can be sizes.
    bool hasWholeNumbers(int column) const;
    /// Returns whether they can, and each size has several rows.
    bool looksLikeSizes(int column) const;
    /// Returns whether the column counts the rows, perhaps anew for each size.
    bool countsRows(int column) const;
    /// Returns the numbers in ascending order, for a rough look at them.
    std::vector<double> sorted(int column) const;

private:
    struct Marks {
        QByteArray decimal;
        QByteArray group;
    };

    Size sizeOrZero(const CellNumber& number) const;

    const Sheet& m_sheet;
    char m_chosen;
    std::vector<Marks> m_columns;
    QByteArray m_decimals; ///< The marks that are decimal beyond doubt somewhere in the sheet.
};

} // namespace lrperc::tables
