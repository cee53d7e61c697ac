#include "engine/storage/PrintedTables.h"

#include "engine/text/ValueText.h"

#include <algorithm>

namespace lrperc {
namespace {

QString unitOfCounts(const Parameters& parameters) {
    if (systemOf(parameters.model).isMarkovChain())
        return "Measured sweeps";
    if (methodOf(parameters.model).realizationsAreClusters)
        return "Clusters";
    return parameters.sampling == Sampling::Plain ? "Realizations" : "Nested samples";
}

/// Neighbouring sizes that have the same count are named together.
QString countsText(const Study& study) {
    const std::vector<Size>& sizes = study.parameters.sizes;
    const std::vector<Count> counts = study.counts();
    QStringList groups;
    for (std::size_t first = 0, end = 0; first < sizes.size(); first = end) {
        while (end < sizes.size() && counts[end] == counts[first])
            ++end;
        groups << QString("%1 for %2$%3$ = %4")
                      .arg(counts[first])
                      .arg(end > first + 1 ? "each of " : "", symbolsOf(study.parameters).size,
                           sizesText({sizes.begin() + first, sizes.begin() + end}, ", "));
    }
    return groups.join("; ");
}

QString gridAndCounts(const Study& study) {
    const Parameters& parameters = study.parameters;
    const Grid& grid = parameters.grid;
    const QString control = symbolsOf(parameters).control;
    const QString values = grid.points == 1 ? QString("At $%1 = %2$.").arg(control, realText(grid.min))
                                            : QString("%1 values of $%2$ from %3 to %4.")
                                                  .arg(grid.points)
                                                  .arg(control, realText(grid.min), realText(grid.max));
    return QString("%1 %2: %3.").arg(values, unitOfCounts(parameters), countsText(study));
}

/// Returns the heading of a column or row in print. Only a name without a symbol needs one.
QString printedName(QString name) {
    return name == "critical" ? "threshold" : name.replace(u'_', u' ');
}

bool isEstimateCell(const Cell& cell) {
    return std::holds_alternative<Estimate>(cell);
}

} // namespace

QString modelSentence(const Parameters& parameters, bool withSigma) {
    QStringList words{"Model " + systemOf(parameters.model).name()};
    for (const auto& [spec, value] : declaredValues(parameters))
        if (withSigma || spec.name != sigmaName)
            words << QString("$%1 = %2$").arg(spec.symbol, realText(value));
    words << (parameters.boundary == Boundary::Infinite ? "no" : boundaryName(parameters.boundary)) +
                 " boundary";
    return words.join(", ") + (withSigma ? ", method " + methodOf(parameters.model).name : QString()) + u'.';
}

QString effortSentence(const Study& study) {
    QStringList seeds;
    for (const Source& source : study.sources)
        seeds << QString::number(source.seed);
    seeds.removeDuplicates();
    return gridAndCounts(study) + (seeds.size() > 1 ? " Seeds " : " Seed ") + seeds.join(", ") + u'.';
}

QString effortSentence(const ScanRow& row) {
    QStringList parts;
    for (const Study* study : studiesOf(row))
        parts << gridAndCounts(*study);
    return parts.isEmpty() ? "Not run yet." : parts.join(" Pooled with: ");
}

QString choicesSentence(const Parameters& parameters, const Estimates& estimates) {
    const QString size = symbolsOf(parameters).size;
    QStringList sentences;
    if (!estimates.excludedSizes.empty())
        sentences << QString("The estimates leave out $%1$ = %2.")
                         .arg(size, sizesText(estimates.excludedSizes, ", "));
    if (estimates.powerChosen)
        sentences << QString("The curves are scaled by $%1^{%2}$.").arg(size, realText(estimates.power));
    return sentences.join(u' ');
}

void addPrintedForm(Table& table, QStringList footer, const QStringList& omitted, bool keepsRows) {
    Table printed;
    std::vector<std::vector<Cell>> rows;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        if (table.notes.contains(row))
            printed.notes[rows.size()] = table.notes.at(row);
        else if (!keepsRows && row > 0 && std::ranges::none_of(table.rows[row], isEstimateCell))
            continue;
        rows.emplace_back(table.rows[row]).resize(table.columns.size());
    }
    printed.rows.resize(rows.size());
    for (std::size_t index = 0; index < table.columns.size(); ++index) {
        Column column = table.columns[index];
        const auto isEmpty = [index](const std::vector<Cell>& row) {
            return std::holds_alternative<std::monostate>(row[index]);
        };
        // The threshold keeps its column, since a dash there is a result too.
        const bool needed = index == 0 || column.name == "value" || column.name == "critical";
        if (omitted.contains(column.name) || (!needed && std::ranges::all_of(rows, isEmpty)))
            continue;
        column.name = printedName(column.name);
        printed.columns.push_back(column);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            Cell cell = rows[row][index];
            if (auto* quantity = std::get_if<QuantityName>(&cell))
                quantity->name = printedName(quantity->name);
            // A dash says that an estimate is missing, and a blank that the column does not apply.
            printed.rows[row].push_back(isEmpty(rows[row]) && !column.withError ? QString() : cell);
        }
    }
    footer.removeAll(QString());
    printed.footer = std::move(footer);
    table.printed = std::make_shared<const Table>(std::move(printed));
}

} // namespace lrperc
