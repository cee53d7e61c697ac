#include "engine/storage/tables/Sheet.h"

#include "engine/storage/tables/ColumnName.h"
#include "engine/storage/tables/TableLimits.h"
#include "engine/storage/tables/TextLines.h"
#include "engine/text/Failure.h"
#include "engine/text/Tr.h"
#include "engine/text/ValueText.h"

#include <QRegularExpression>
#include <QSet>
#include <algorithm>
#include <cmath>
#include <map>

namespace lrperc::tables {
namespace {

using Cells = std::vector<SheetCell>;

qsizetype numbersIn(const Cells& cells) {
    return std::ranges::count_if(cells, &CellNumber::isNumber, &SheetCell::number);
}

/// Tells rows from other lines, by the width and the columns of numbers that most lines have.
class RowPattern {
public:
    explicit RowPattern(const std::vector<Cells>& lines) {
        std::map<std::size_t, int> widths;
        for (const Cells& cells : lines)
            if (numbersIn(cells) >= 2)
                ++widths[cells.size()];
        int most = 0;
        for (const auto& [width, count] : widths)
            if (count >= most) {
                most = count;
                m_lead.assign(width, 0);
            }
        for (const Cells& cells : lines)
            if (cells.size() == m_lead.size() && numbersIn(cells) >= 2)
                for (std::size_t column = 0; column < cells.size(); ++column)
                    m_lead[column] += cells[column].number.kind == CellNumber::Text ? -1 : 1;
    }

    int width() const { return static_cast<int>(m_lead.size()); }
    bool isNumeric(std::size_t column) const { return column < m_lead.size() && m_lead[column] >= 0; }

    /// Counts the cells of a kind in the columns of numbers.
    int count(const Cells& cells, CellNumber::Kind kind) const {
        int found = 0;
        for (std::size_t column = 0; column < cells.size(); ++column)
            found += isNumeric(column) && cells[column].number.kind == kind ? 1 : 0;
        return found;
    }
    bool isFlawless(const Cells& cells) const {
        return count(cells, CellNumber::Number) >= 2 && count(cells, CellNumber::Text) == 0;
    }
    /// A row with a slip in it is still a row, so that the slip is reported.
    bool isRow(const Cells& cells) const {
        return count(cells, CellNumber::Number) > count(cells, CellNumber::Text);
    }

private:
    std::vector<int> m_lead; ///< For each column, by how many its numbers outnumber its texts.
};

std::vector<Cells> cellsOfLines(const std::vector<TextLine>& lines, QChar separator) {
    std::vector<Cells> cells;
    qsizetype total = 0;
    for (const TextLine& line : lines) {
        cells.push_back(line.comment ? Cells() : splitCells(line.text, separator));
        total += std::ssize(cells.back());
        if (total > limits::maxTableCells)
            throw InputError({},
                             Tr::tr("It has more than the limit of %1 cells.").arg(limits::maxTableCells));
    }
    return cells;
}

/// pandas calls columns 0, 1, 2, … if they have no names.
bool countsColumns(const Cells& cells) {
    int next = 0;
    for (const SheetCell& cell : cells)
        if ((next > 0 || !cell.text.isEmpty()) && cell.text != QString::number(next++))
            return false;
    return next > 2;
}

/// Returns whether a line such as "p, 8, 16, 32" has whole numbers above the columns and none above the
/// first.
bool headsWithSizes(const Cells& cells, const RowPattern& pattern) {
    const auto fits = [](const SheetCell& cell) {
        const double value = cell.number.value;
        return !cell.number.isNumber() || (value >= 2 && value == std::floor(value));
    };
    return pattern.isNumeric(0) && numbersIn(cells) >= 2 && std::ranges::all_of(cells, fits) &&
           (!cells[0].number.isNumber() || std::ssize(cells) == pattern.width() - 1);
}

bool isHeading(const Cells& cells, const RowPattern& pattern) {
    return countsColumns(cells) || headsWithSizes(cells, pattern);
}

std::size_t firstRow(const std::vector<Cells>& lines, const RowPattern& pattern) {
    const auto full = std::ranges::find_if(lines, [&pattern](const Cells& cells) {
        return std::ssize(cells) >= pattern.width() && pattern.isFlawless(cells) &&
               !isHeading(cells, pattern);
    });
    if (full == lines.end())
        throw InputError({}, Tr::tr("It has no rows of numbers. A table needs a line for each point, with "
                                    "commas, semicolons, tabs or spaces between the numbers."));
    auto first = static_cast<std::size_t>(full - lines.begin());
    for (std::size_t index = first; index-- > 0;) {
        if (lines[index].empty())
            continue;
        if (!pattern.isRow(lines[index]) || numbersIn(lines[index]) < 2 || isHeading(lines[index], pattern))
            break;
        first = index;
    }
    return first;
}

bool mayNameRows(std::span<const Cells> lines, const RowPattern& pattern) {
    QSet<QStringView> seen;
    for (const Cells& cells : lines) {
        if (!pattern.isRow(cells))
            continue;
        if (seen.contains(cells[0].text) || cells[0].number.decimal != 0 || cells[0].number.doubtful != 0)
            return false;
        seen.insert(cells[0].text);
    }
    return true;
}

RowShape shapeOfRows(std::span<const Cells> rows, const RowPattern& pattern, QChar separator) {
    RowShape shape{separator, pattern.width(), mayNameRows(rows, pattern)};
    for (int column = 0; column < std::min<qsizetype>(pattern.width(), std::ssize(rows.front())); ++column)
        if (rows.front()[column].afterSign)
            shape.afterSigns << column;
    return shape;
}

/// Merged cells, and a printed index of pandas, give each size in its first row only.
void fillSizesDown(Sheet& sheet) {
    for (int column = 0; column < sheet.width; ++column) {
        const auto isBlank = [column](const SheetRow& row) { return row.cell(column).text.isEmpty(); };
        if (readColumnName(sheet.name(column)).role != Role::SystemSize ||
            2 * std::ranges::count_if(sheet.rows, isBlank) <= std::ssize(sheet.rows))
            continue;
        for (std::size_t index = 1; index < sheet.rows.size(); ++index)
            if (SheetRow& row = sheet.rows[index]; isBlank(row) && column < std::ssize(row.cells))
                row.cells[column] = sheet.rows[index - 1].cell(column);
    }
}

void checkWidth(const Sheet& sheet, const RowPattern& pattern, const SheetRow& row) {
    bool fits = true;
    for (int column = sheet.width; column < std::ssize(row.cells); ++column)
        fits = fits && !row.cells[column].number.isNumber();
    // Between spaces nothing shows which cell is the missing one.
    for (auto column = row.cells.size(); sheet.separator == anySpace && std::cmp_less(column, sheet.width);
         ++column)
        fits = fits && !pattern.isNumeric(column);
    if (!fits)
        throw InputError(
            {}, Tr::tr("Line %1 has %2 cells where the others have %3. Write NaN for a missing value, "
                       "and put # before a line that is no data. Decimal commas need semicolons, "
                       "tabs or spaces between the cells.")
                    .arg(row.line)
                    .arg(row.cells.size())
                    .arg(sheet.width));
}

/// A first line of numbers after a name, above a few rows with a size each, gives X across the columns.
void refuseSizesInRows(const Sheet& sheet) {
    const std::vector<SheetCell>& top = sheet.rows.front().cells;
    if (!sheet.header.certain && !top.front().number.isNumber() && std::ssize(sheet.rows) < sheet.width &&
        sheet.rows.back().cell(0).number.isNumber())
        throw InputError({},
                         Tr::tr("Line %1 seems to give X for each column, with a row for each size below it. "
                                "Transpose the table, so that each size has a column.")
                             .arg(sheet.rows.front().line));
}

bool hidesRow(const TextLine& comment, const RowPattern& pattern, QChar separator) {
    // A longer line could exceed the limit of columns.
    const Cells cells = splitCells(comment.text.left(limits::maxTableColumns - 1), separator);
    return std::ssize(cells) == pattern.width() && pattern.isFlawless(cells) && !isHeading(cells, pattern);
}

/// Files that were joined repeat their header. Another one begins another table.
bool repeatsHeader(const Sheet& sheet, const TextLine& line, const RowShape& shape) {
    if (!sheet.header.certain)
        return false;
    const Header again = findHeader({&line, 1}, shape);
    if (!again.certain || again.names.size() != sheet.header.names.size())
        return false;
    const auto letters = [](const QString& name) { return readColumnName(name).letters(); };
    if (!std::ranges::equal(again.names, sheet.header.names, {}, letters, letters))
        throw InputError(
            {}, Tr::tr("Line %1 begins a table with other columns. Give each table a file of its own.")
                    .arg(line.number));
    return true;
}

BlockSizes statedSizes(const Sheet& sheet, Size named) {
    std::vector<Size> stated(sheet.labels.size());
    std::ranges::transform(sheet.labels, stated.begin(), &SizeLabel::size);
    const SizeLabel& first = sheet.labels.front();
    const bool varied = std::ranges::count(stated, first.size) < std::ssize(stated);
    BlockSizes result;
    if (named > 0 && !varied && first.certain && first.size != named)
        result.doubt =
            Tr::tr("Its name gives the size %1 and its text the size %2.").arg(named).arg(first.size);
    else if (named > 0 && !varied)
        result = {std::vector(sheet.labels.size(), named), Tr::tr("size %1 from the name").arg(named), {}};
    else if (first.size == 0)
        result.doubt = Tr::tr(
            "No column, no comment such as “# L = 128” and no file name such as L128.dat tells the size.");
    else
        result = {stated, Tr::tr("sizes from the text above the rows"), {}};
    return result;
}

} // namespace

QStringList Sheet::names() const {
    QStringList all = header.certain ? header.names : QStringList();
    static const QRegularExpression repeat(R"(\.+[0-9]+\z)");
    for (QString& each : all)
        if (const QString first = QString(each).remove(repeat); header.names.contains(first))
            each = first;
    all.resize(width);
    return all;
}

QString Sheet::describe(int column) const {
    return name(column).isEmpty() ? QString::number(column + 1) : quotedText(name(column));
}

QString Sheet::describe(const QList<int>& columns) const {
    constexpr qsizetype mostShown = 12;
    QStringList names;
    for (const int column : columns.mid(0, mostShown))
        names << describe(column);
    return names.join(", ") + (columns.size() > mostShown ? ", …" : "");
}

Sheet readSheet(const QByteArray& bytes) {
    // Looking for a header is slow, and no table has this many lines of text between its rows.
    int inspectionsLeft = 1000;
    Sheet sheet;
    sheet.text = decodeText(bytes);
    const std::vector<TextLine> lines = splitLines(sheet.text);
    sheet.separator = separatorOf(lines);
    std::vector<Cells> cells = cellsOfLines(lines, sheet.separator);
    const RowPattern pattern(cells);
    const std::size_t first = firstRow(cells, pattern);
    RowShape shape = shapeOfRows(std::span(cells).subspan(first), pattern, sheet.separator);
    shape.rowNames = shape.rowNames || (first > 0 && headsWithSizes(cells[first - 1], pattern));
    sheet.header = findHeader(std::span(lines).first(first), shape);
    sheet.width = std::max(pattern.width(), static_cast<int>(sheet.header.names.size()));

    SizeLabel label;
    bool newBlock = true;
    for (std::size_t index = 0; index < lines.size(); ++index) {
        const TextLine& line = lines[index];
        if (index >= first && pattern.isRow(cells[index])) {
            if (std::exchange(newBlock, false) || line.afterGap)
                sheet.labels.push_back(label);
            sheet.rows.push_back(
                {line.number, static_cast<int>(sheet.labels.size()) - 1, std::move(cells[index])});
            checkWidth(sheet, pattern, sheet.rows.back());
            continue;
        }
        newBlock = true;
        const SizeLabel stated = sizeLabelIn(line.text);
        if (stated.size > 0 && (stated.certain || !label.certain))
            label = stated;
        if (line.comment && hidesRow(line, pattern, sheet.separator))
            sheet.commentedRows.push_back(line.number);
        const bool likeRow = pattern.count(cells[index], CellNumber::Number) >= 2;
        if (index < first) {
            if (likeRow && pattern.isRow(cells[index]) && !isHeading(cells[index], pattern))
                sheet.skippedLines.push_back(line.number);
            continue;
        }
        const bool header = inspectionsLeft-- > 0 && repeatsHeader(sheet, line, shape);
        if (!line.comment && !header && (stated.size == 0 || likeRow))
            sheet.skippedLines.push_back(line.number);
    }
    fillSizesDown(sheet);
    refuseSizesInRows(sheet);
    return sheet;
}

std::vector<BlockSizes> blockSizes(const std::vector<Sheet>& sheets, const QStringList& paths,
                                   const std::vector<Size>& given) {
    const std::vector<Size> named = sizesInNames(paths);
    std::size_t blocks = 0;
    for (const Sheet& sheet : sheets)
        blocks += sheet.labels.size();
    const bool perFile = given.size() == sheets.size();
    if (!given.empty() && !perFile && given.size() != blocks)
        throw InputError("sizes",
                         Tr::tr("Give one size for each file (%1) or for each block of rows (%2), not %3. "
                                "A table with a column of sizes needs none.")
                             .arg(sheets.size())
                             .arg(blocks)
                             .arg(given.size()));
    // A shell puts L128 before L16.
    if (perFile && given != named && std::ranges::is_permutation(given, named))
        throw InputError("sizes", Tr::tr("The sizes go with the files in their order, and the names give %1.")
                                      .arg(sizesText(named)));

    std::vector<BlockSizes> result;
    auto next = given.begin();
    for (std::size_t file = 0; file < sheets.size(); ++file) {
        if (given.empty()) {
            result.push_back(statedSizes(sheets[file], named[file]));
            continue;
        }
        BlockSizes& sizes = result.emplace_back();
        for (std::size_t block = 0; block < sheets[file].labels.size(); ++block)
            sizes.sizes.push_back(perFile ? given[file] : *next++);
        sizes.origin =
            Tr::tr("size %1 as given").arg(perFile ? QString::number(given[file]) : sizesText(sizes.sizes));
    }
    return result;
}

} // namespace lrperc::tables
