#pragma once

#include "engine/storage/tables/CellNumber.h"

#include <QString>
#include <vector>

namespace lrperc::tables {

/// Decodes UTF-8, UTF-16 with or without a byte-order mark, UTF-32 with one, or else Windows-1252. Throws an
/// InputError for what is not text, such as a workbook.
QString decodeText(const QByteArray& bytes);

/// A line that holds more than separators. All views point into the text that was split.
struct TextLine {
    int number = 0;   ///< Counted from 1.
    QStringView text; ///< Without the sign that begins a comment.
    bool comment = false;
    bool afterGap = false; ///< Whether an empty line comes before it.
};

struct SheetCell {
    QStringView text; ///< Without quotation marks and the spaces around it.
    CellNumber number;
    /// It is set for an error after a ±, or in brackets. Between spaces, a ± is no cell.
    bool afterSign = false;
};

/// As a separator, this stands for any run of spaces and tabs.
inline constexpr char16_t anySpace = u' ';

/// Splits at CR, LF or both, except inside a quoted field. Throws an InputError for too many lines.
std::vector<TextLine> splitLines(QStringView text);

/// Returns the fields of a line, empty ones at its end included. Throws an InputError for too many.
std::vector<QStringView> splitFields(QStringView line, QChar separator);

/// Returns whether a field is ±, +- or +/-.
bool isPlusMinus(QStringView field);

/// Returns the line without a comment at its end.
QStringView withoutComment(QStringView line);

/// Returns the cells of a line, without its comment and without empty cells at its end.
std::vector<SheetCell> splitCells(QStringView line, QChar separator);

/// Returns the separator that a line "sep=;" names, or else the one that yields most numbers and least text.
QChar separatorOf(const std::vector<TextLine>& lines);

} // namespace lrperc::tables
