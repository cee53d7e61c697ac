#include "engine/storage/tables/SheetNumbers.h"

#include "engine/input/Limits.h"
#include "engine/storage/tables/TableLimits.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"
#include "engine/text/ValueText.h"

#include <algorithm>
#include <cmath>

namespace lrperc::tables {
namespace {

void noteMark(QByteArray& marks, char mark) {
    if (mark != 0 && !marks.contains(mark))
        marks += mark;
}

double asThousands(const CellNumber& number) {
    return std::round(1000 * number.value);
}

} // namespace

SheetNumbers::SheetNumbers(const Sheet& sheet, char decimal)
    : m_sheet(sheet), m_chosen(decimal), m_columns(sheet.width) {
    for (const SheetRow& row : sheet.rows)
        for (std::size_t column = 0; column < std::min(row.cells.size(), m_columns.size()); ++column) {
            const CellNumber& number = row.cells[column].number;
            noteMark(m_columns[column].decimal, number.decimal);
            noteMark(m_columns[column].group, number.group);
            noteMark(m_decimals, number.decimal);
        }
}

std::optional<double> SheetNumbers::real(const SheetRow& row, int column) const {
    const SheetCell cell = row.cell(column);
    const CellNumber& number = cell.number;
    if (number.kind == CellNumber::Missing)
        return {};
    if (!number.isNumber() || std::abs(number.value) > limits::maxTableValue)
        throw InputError(
            {}, Tr::tr("In line %1, %2 is not a number that can be used. Mend it, or put # before the line.")
                    .arg(QString::number(row.line), quotedText(cell.text.toString())));
    const char mark = number.doubtful;
    if (mark == 0 || mark == m_chosen)
        return number.value;
    const Marks& own = m_columns[column];
    if (m_chosen != 0 || (own.group.contains(mark) && !own.decimal.contains(mark)))
        return asThousands(number);
    if (own.decimal.contains(mark) || m_decimals == QByteArray(1, mark) ||
        (m_decimals.isEmpty() && mark == '.'))
        return number.value;
    throw InputError("decimal",
                     Tr::tr("In line %1, %2 may have decimals or a thousands separator. Choose the "
                            "decimal mark: point or comma.")
                         .arg(QString::number(row.line), quotedText(cell.text.toString())));
}

Size SheetNumbers::sizeOrZero(const CellNumber& number) const {
    const char mark = number.doubtful;
    const bool grouped =
        mark != 0 && (m_chosen != 0 ? mark != m_chosen : !m_decimals.isEmpty() && !m_decimals.contains(mark));
    const double value = grouped ? asThousands(number) : number.value;
    const bool fit = value >= limits::minSize && value <= UINT32_MAX && value == std::floor(value);
    return fit ? static_cast<Size>(value) : 0;
}

Size SheetNumbers::size(const SheetRow& row, int column) const {
    const SheetCell cell = row.cell(column);
    if (const Size size = sizeOrZero(cell.number); size > 0)
        return size;
    throw InputError(
        "columns",
        Tr::tr("In line %1, %2 in column %3 is no size, which is a whole number from 2 up. "
               "Mend the line, or name the columns as SIZE,X,Y,ERROR, with - for a size that has no column.")
            .arg(QString::number(row.line), quotedText(cell.text.toString()), m_sheet.describe(column)));
}

std::vector<double> SheetNumbers::sorted(int column) const {
    std::vector<double> values;
    for (const SheetRow& row : m_sheet.rows)
        if (const CellNumber number = row.cell(column).number; number.isNumber())
            values.push_back(number.value);
    std::ranges::sort(values);
    return values;
}

bool SheetNumbers::hasNumbers(int column) const {
    const auto count = [&](CellNumber::Kind kind) {
        return std::ranges::count(m_sheet.rows, kind,
                                  [column](const SheetRow& row) { return row.cell(column).number.kind; });
    };
    return count(CellNumber::Number) > count(CellNumber::Text);
}

bool SheetNumbers::hasOwnErrors(int column) const {
    const auto hasError = [column](const SheetRow& row) { return row.cell(column).number.error > 0; };
    const auto isNumber = [column](const SheetRow& row) { return row.cell(column).number.isNumber(); };
    return 2 * std::ranges::count_if(m_sheet.rows, hasError) > std::ranges::count_if(m_sheet.rows, isNumber);
}

std::optional<QString> SheetNumbers::unreadNumber(int column) const {
    const auto isMeant = [column](const SheetRow& row) { return resemblesNumber(row.cell(column).text); };
    if (hasNumbers(column) || 4 * std::ranges::count_if(m_sheet.rows, isMeant) < std::ssize(m_sheet.rows))
        return {};
    const auto unread = std::ranges::find_if(m_sheet.rows, [column](const SheetRow& row) {
        return row.cell(column).number.kind == CellNumber::Text;
    });
    return unread == m_sheet.rows.end() ? std::nullopt : std::optional(unread->cell(column).text.toString());
}

bool SheetNumbers::isConstant(int column) const {
    const std::vector<double> values = sorted(column);
    return values.size() > 1 && values.front() == values.back();
}

bool SheetNumbers::hasWholeNumbers(int column) const {
    constexpr double nearlyAll = 0.75;
    const auto isSize = [&](const SheetRow& row) { return sizeOrZero(row.cell(column).number) > 0; };
    return std::ranges::count_if(m_sheet.rows, isSize) > nearlyAll * std::ssize(m_sheet.rows);
}

bool SheetNumbers::looksLikeSizes(int column) const {
    std::vector<double> values = sorted(column);
    return hasWholeNumbers(column) &&
           2 * (std::unique(values.begin(), values.end()) - values.begin()) <= std::ssize(values);
}

bool SheetNumbers::countsRows(int column) const {
    const double start = m_sheet.rows.front().cell(column).number.value;
    double last = start - 1;
    for (const SheetRow& row : m_sheet.rows) {
        const CellNumber number = row.cell(column).number;
        if (!number.isNumber() || (number.value != last + 1 && (number.value != start || last == start)))
            return false;
        last = number.value;
    }
    return (start == 0 || start == 1) && m_sheet.rows.size() > 2;
}

} // namespace lrperc::tables
