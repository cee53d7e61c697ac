#pragma once

#include "engine/model/Estimate.h"
#include "engine/model/Parameters.h"

#include <QByteArray>
#include <QStringList>
#include <map>
#include <memory>
#include <optional>
#include <variant>

namespace lrperc {

/// A quantity that is called `name` in CSV and `symbol`, in the markup of Symbols, in LaTeX.
struct QuantityName {
    QString name;
    QString symbol;
};

/// A cell holds nothing, text, a real number, a whole number, a value with its error, or a name. Non-finite
/// numbers are left out.
using Cell = std::variant<std::monostate, QString, double, std::uint64_t, Estimate, QuantityName>;

template <class Value>
Cell cellOf(const std::optional<Value>& value) {
    return value ? Cell(*value) : Cell();
}

struct Column {
    QString name;           ///< The CSV header.
    bool withError = false; ///< In CSV it is followed by NAME_err; LaTeX has 0.2549(3) in one column.
    QString symbol = {};    ///< The LaTeX header, in the markup of Symbols; `name` as text when empty.
};

struct Table {
    std::vector<Column> columns;
    std::vector<std::vector<Cell>> rows; ///< Short rows end in empty cells.
    /// Values that hold for every row, such as the seed: the last columns in CSV, a last line in LaTeX.
    std::vector<std::pair<QString, Cell>> constants = {};
    /// These sentences are keyed by row number. If there are any, CSV ends in a column "note" and LaTeX in a
    /// line each.
    std::map<std::size_t, QString> notes = {};
    /// LaTeX ends in these paragraphs. Text between dollar signs is a formula in the markup of Symbols.
    QStringList footer = {};
    /// If this is set, LaTeX shows it in place of this table: the same results as a paper would print them.
    std::shared_ptr<const Table> printed = {};
};

/// Returns the constants that every export records: the model, its parameters, boundary and seed.
std::vector<std::pair<QString, Cell>> provenance(const Parameters& parameters, Seed seed);

/// Returns UTF-8 with one header line. Numbers read back to the same bits. Text is quoted where needed, and
/// gets an apostrophe in front if a spreadsheet would take it for a formula.
QByteArray toCsv(const Table& table);

/// Returns a JSON list with an object for each row, whose keys are the columns of toCsv().
QByteArray toJson(const Table& table);

/// Returns a tabular that needs no package, with all text escaped. It shows Table::printed if there is one.
QByteArray toLatex(const Table& table);

/// Returns a number with a decimal point and every digit needed to read it back, or nothing if it is not
/// finite.
QByteArray fileNumber(double value);

/// Returns the columns and rows of a table in UTF-8, aligned for a terminal, with estimates as 0.2549(3) and
/// a dash for an empty cell. Notes and constants follow, a line each.
QByteArray toText(const Table& table);

} // namespace lrperc
