#pragma once

#include "engine/storage/tables/Header.h"
#include "engine/storage/tables/NamedSizes.h"

namespace lrperc::tables {

struct SheetRow {
    int line = 0;
    int block = 0; ///< Empty lines, comments and text divide the rows into blocks, counted from 0.
    std::vector<SheetCell> cells;

    /// Returns an empty cell beyond the end of the row.
    SheetCell cell(int column) const {
        return column < std::ssize(cells) ? cells[column] : SheetCell{{}, {.kind = CellNumber::Missing}};
    }
};

/// The rows of numbers in a text, with what stands above and between them. Columns count from 0.
struct Sheet {
    QString text; ///< The cells point into it.
    QChar separator;
    Header header;
    int width = 0;
    std::vector<SheetRow> rows;    ///< There is at least one.
    std::vector<SizeLabel> labels; ///< For each block, the last size that was stated above it.
    /// Lines that are no comments and no rows: text below the first row, and numbers above it.
    std::vector<int> skippedLines;
    std::vector<int> commentedRows; ///< Comments that would be rows without their sign.

    /// Returns the name of a column, or nothing unless the header is certain.
    QString name(int column) const { return header.certain ? header.names.value(column) : QString(); }
    /// Returns that name for every column, without the number that pandas and R add to a repeated one.
    QStringList names() const;
    /// Returns the name in quotation marks, or else the number from 1.
    QString describe(int column) const;
    /// Describes the first dozen of these columns.
    QString describe(const QList<int>& columns) const;
};

/// Throws an InputError that names the line at fault.
Sheet readSheet(const QByteArray& bytes);

/// The sizes of a file that has no column for them.
struct BlockSizes {
    std::vector<Size> sizes; ///< One for each block of rows, or none if nothing tells them.
    QString origin;          ///< Translated: where they come from.
    QString doubt;           ///< Translated: why there are none.
};

/// Takes each file's sizes from `given`, or else from its comments or its name. Throws an InputError if
/// `given` does not suit the files.
std::vector<BlockSizes> blockSizes(const std::vector<Sheet>& sheets, const QStringList& paths,
                                   const std::vector<Size>& given);

} // namespace lrperc::tables
