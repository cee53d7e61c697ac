#include "engine/storage/Table.h"

#include "engine/storage/JsonText.h"
#include "engine/systems/System.h"
#include "engine/text/Format.h"
#include "engine/text/ValueText.h"

#include <QByteArrayList>
#include <QLocale>
#include <QStringList>
#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

QByteArray csvText(QString text) {
    const QString content = text.trimmed();
    if (!content.isEmpty() && QStringLiteral("=+-@").contains(content.front()))
        text.prepend(u'\'');
    // Spreadsheets of many countries also split at semicolons and tabs.
    const auto special = [](QChar character) { return QStringLiteral("\",;\t\r\n").contains(character); };
    if (std::any_of(text.cbegin(), text.cend(), special))
        text = '"' + text.replace(u'"', "\"\"") + '"';
    return text.toUtf8();
}

struct CsvCell {
    QByteArray operator()(std::monostate) const { return {}; }
    QByteArray operator()(const QString& text) const { return csvText(text); }
    QByteArray operator()(double value) const { return fileNumber(value); }
    QByteArray operator()(std::uint64_t value) const { return QByteArray::number(qulonglong{value}); }
    QByteArray operator()(const Estimate& estimate) const { return fileNumber(estimate.value); }
    QByteArray operator()(const QuantityName& quantity) const { return csvText(quantity.name); }
};

struct JsonCell {
    QByteArray operator()(std::monostate) const { return "null"; }
    QByteArray operator()(const QString& text) const { return json::text(text); }
    QByteArray operator()(double value) const { return json::real(value); }
    QByteArray operator()(std::uint64_t value) const { return json::whole(value); }
    QByteArray operator()(const Estimate& estimate) const { return json::real(estimate.value); }
    QByteArray operator()(const QuantityName& quantity) const { return json::text(quantity.name); }
};

/// Returns the header and then the rows, with the errors, the constants and the notes in columns of their
/// own.
std::vector<std::vector<Cell>> flatRows(const Table& table) {
    std::vector<std::vector<Cell>> rows(table.rows.size() + 1);
    const auto addColumn = [&rows](const QString& name, const auto& cellInRow) {
        rows[0].emplace_back(name);
        for (std::size_t row = 1; row < rows.size(); ++row)
            rows[row].push_back(cellInRow(row - 1));
    };
    for (std::size_t index = 0; index < table.columns.size(); ++index) {
        const auto cell = [&](std::size_t row) {
            return index < table.rows[row].size() ? table.rows[row][index] : Cell();
        };
        addColumn(table.columns[index].name, cell);
        if (table.columns[index].withError)
            addColumn(table.columns[index].name + "_err", [&](std::size_t row) {
                return std::holds_alternative<Estimate>(cell(row)) ? Cell(std::get<Estimate>(cell(row)).error)
                                                                   : Cell();
            });
    }
    for (const auto& constant : table.constants)
        addColumn(constant.first, [&](std::size_t) { return constant.second; });
    if (!table.notes.empty())
        addColumn("note", [&](std::size_t row) {
            return table.notes.contains(row) ? Cell(table.notes.at(row)) : Cell();
        });
    return rows;
}

struct TextCell {
    QString operator()(std::monostate) const { return "-"; }
    QString operator()(QString text) const {
        // A file's name may hold characters that would steer the terminal.
        for (QChar& character : text)
            if (character.category() == QChar::Other_Control)
                character = u' ';
        return text;
    }
    QString operator()(double value) const { return QString::number(value, 'g', 10); }
    QString operator()(std::uint64_t value) const { return QString::number(value); }
    QString operator()(const Estimate& estimate) const { return formatEstimate(estimate, QLocale::c()); }
    QString operator()(const QuantityName& quantity) const { return quantity.name; }
};

} // namespace

std::vector<std::pair<QString, Cell>> provenance(const Parameters& parameters, Seed seed) {
    std::vector<std::pair<QString, Cell>> constants{{"model", systemOf(parameters.model).name()}};
    for (const auto& [spec, value] : declaredValues(parameters))
        constants.emplace_back(spec.name, value);
    constants.emplace_back("boundary", boundaryName(parameters.boundary));
    constants.emplace_back("seed", seed);
    if (parameters.sampling != Sampling::Plain)
        constants.emplace_back("sampling", samplingName(parameters.sampling));
    return constants;
}

QByteArray toCsv(const Table& table) {
    QByteArray csv;
    for (const std::vector<Cell>& row : flatRows(table)) {
        QByteArrayList fields;
        for (const Cell& cell : row)
            fields << std::visit(CsvCell(), cell);
        csv += fields.join(',') + '\n';
    }
    return csv;
}

QByteArray toJson(const Table& table) {
    const std::vector<std::vector<Cell>> rows = flatRows(table);
    const auto encodeRow = [&header = rows.front()](const std::vector<Cell>& row) {
        json::Members members;
        for (std::size_t index = 0; index < row.size(); ++index) {
            const QString name = std::get<QString>(header[index]);
            const auto* seed = name == "seed" ? std::get_if<Seed>(&row[index]) : nullptr;
            members.emplace_back(name.toUtf8(),
                                 seed ? json::seed(*seed) : std::visit(JsonCell(), row[index]));
        }
        return json::object(members);
    };
    return json::listOf(std::span(rows).subspan(1), encodeRow, json::Layout::Lines) + '\n';
}

QByteArray fileNumber(double value) {
    return std::isfinite(value) ? QByteArray::number(value, 'g', QLocale::FloatingPointShortest)
                                : QByteArray();
}

QByteArray toText(const Table& table) {
    constexpr qsizetype gap = 3;
    QStringList lines(static_cast<qsizetype>(table.rows.size()) + 1);
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        QStringList cells{TextCell()(table.columns[column].name)};
        for (const std::vector<Cell>& row : table.rows)
            cells << std::visit(TextCell(), column < row.size() ? row[column] : Cell());
        const qsizetype width = std::ranges::max(cells, {}, &QString::size).size() + gap;
        const bool last = column + 1 == table.columns.size();
        for (qsizetype line = 0; line < lines.size(); ++line)
            lines[line] += last ? cells[line] : cells[line].leftJustified(width);
    }
    for (const auto& [row, note] : table.notes)
        lines << note;
    for (const auto& [name, value] : table.constants)
        lines << name + u' ' + std::visit(TextCell(), value);
    return lines.join(u'\n').toUtf8() + '\n';
}

} // namespace lrperc
