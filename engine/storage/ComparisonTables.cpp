#include "engine/storage/ComparisonTables.h"

#include "engine/storage/JsonText.h"
#include "engine/storage/PrintedTables.h"
#include "engine/storage/Results.h"
#include "engine/text/ValueText.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace lrperc {
namespace {

struct SummaryColumn {
    Column column;
    std::function<Cell(const RunResult&)> cellOf;
    bool optional = false; ///< It is left out if all of its cells are empty.
};

std::vector<SummaryColumn> settingColumns() {
    using Run = const RunResult&;
    std::vector<SummaryColumn> columns{
        {{"model"}, [](Run run) { return systemOf(run.parameters.model).name(); }},
        {{"method"}, [](Run run) { return methodName(systemOf(run.parameters.model).method()); }}};
    const auto sampling = [](Run run) {
        return run.parameters.sampling == Sampling::Plain ? Cell() : samplingName(run.parameters.sampling);
    };
    for (const ParameterSpec& spec : allParameters()) {
        const auto value = [name = spec.name](Run run) {
            return systemOf(run.parameters.model).parameter(name) ? cellOf(valueOf(run.parameters, name))
                                                                  : Cell();
        };
        columns.push_back({{spec.name, false, spec.symbol}, value, true});
    }
    const auto excluded = [](Run run) {
        return run.estimates.excludedSizes.empty() ? Cell() : sizesText(run.estimates.excludedSizes, " ");
    };
    const auto power = [](Run run) { return run.estimates.powerChosen ? run.estimates.power : Cell(); };
    columns.insert(columns.end(),
                   {{{"boundary"}, [](Run run) { return boundaryName(run.parameters.boundary); }},
                    {{"sizes"}, [](Run run) { return sizesText(run.parameters.sizes, " "); }},
                    {{"grid"}, [](Run run) { return gridText(run.parameters.grid); }},
                    {{"seed"}, [](Run run) { return run.seed; }},
                    {{"realizations"}, [](Run run) { return run.realizations; }},
                    {{"sampling"}, sampling, true},
                    {{"excluded_sizes"}, excluded, true},
                    {{"power"}, power, true}});
    return columns;
}

/// Returns the symbol of the threshold if all runs have the same one.
QString sharedThresholdSymbol(const std::vector<ComparedRun>& runs) {
    QStringList symbols;
    for (const ComparedRun& run : runs)
        for (const RunResult& result : run.results)
            symbols << systemOf(result.parameters.model).symbols().control + "_c";
    symbols.removeDuplicates();
    return symbols.size() == 1 ? symbols.first() : QString();
}

std::vector<SummaryColumn> estimateColumns(const std::vector<ComparedRun>& runs) {
    const auto of = [](std::optional<Estimate> Estimates::*member) {
        return [member](const RunResult& run) { return cellOf(run.estimates.*member); };
    };
    const auto difference = [&runs](const RunResult& run) {
        for (const RunResult& reference : runs.front().results)
            if (const std::optional<double> errors = thresholdDifference(run, reference))
                return Cell(QString::number(*errors, 'f', 2).toDouble());
        return Cell();
    };
    return {{{"status"}, [](const RunResult& run) { return statusName(run.estimates.status); }},
            {{"critical", true, sharedThresholdSymbol(runs)}, of(&Estimates::critical)},
            {{"difference_in_errors"}, difference, true},
            {{"inverse_nu", true, "1/ν"}, of(&Estimates::inverseNu)},
            {{"inverse_nu_from_ratio", true, "1/ν (ratio)"}, of(&Estimates::inverseNuFromRatio)},
            {{"delta_eta", true, "δη"}, of(&Estimates::deltaEta)},
            {{"eta", true, "η"}, of(&Estimates::eta)}};
}

/// Returns the index of the column of that name, which is added if the table lacks it.
std::size_t placeOfColumn(Table& table, const Column& column) {
    if (std::ranges::count(table.columns, column.name, &Column::name) == 0)
        table.columns.push_back(column);
    return std::ranges::find(table.columns, column.name, &Column::name) - table.columns.begin();
}

/// A label may be the name of a file, and in a footer its dollar sign would begin a formula.
QString footerLabel(QString label) {
    return label.replace(u'$', u'?');
}

/// Returns the main run, and then its counterparts by other methods that have something to show.
std::vector<const Experiment*> runsOfResults(const Experiment& document) {
    const RunKey main = keyOf(document);
    std::vector<const Experiment*> runs{&document};
    for (const Experiment& run : document.others) {
        const RunKey key = keyOf(run);
        if (key.isScan == main.isScan && isSameSystem(key.model, main.model) && hasRealizations(run) &&
            (key.isScan || analyze(std::get<Study>(run.content), run.analysis).critical))
            runs.push_back(&run);
    }
    return runs;
}

QString methodOfRun(const Experiment& run) {
    return methodName(keyOf(run).method());
}

Table resultsWithMethod(const Experiment& run) {
    Table table = resultsTable(run);
    if (std::ranges::count(table.columns, "method", &Column::name) == 0)
        table.constants.emplace_back("method", methodOfRun(run));
    return table;
}

/// Adds a member, whose value is an object of `members`, to the text of a JSON object.
QByteArray withMember(QByteArray object, const char* key, const json::Members& members) {
    if (members.empty())
        return object;
    object.truncate(object.lastIndexOf('}'));
    const QByteArray more =
        json::object({{key, json::object(members, json::Layout::Lines)}}, json::Layout::Lines);
    return object.trimmed() + ',' + more.mid(1) + '\n';
}

} // namespace

ComparedRun comparedRun(const QString& label, const Experiment& experiment) {
    const auto resultOf = [](const Study& study, Estimates estimates, const QString& effort) {
        return RunResult{study.parameters,
                         study.seed(),
                         study.realizations(),
                         std::move(estimates),
                         std::ranges::max(study.counts()),
                         effort};
    };
    if (const auto* study = std::get_if<Study>(&experiment.content))
        return {label,
                {resultOf(*study, analyze(*study, experiment.analysis), effortSentence(*study))},
                curvesOf(*study)};
    ComparedRun run{label, {}};
    const Scan& scan = std::get<Scan>(experiment.content);
    for (const ScanRow& row : scan.rows)
        if (row.study)
            run.results.push_back(resultOf(*row.study, analyze(row, experiment.analysis),
                                           effortSentence(row) + QString(" Seed %1.").arg(scan.seed)));
    return run;
}

QString pinLabel(int number) {
    return QString("pin%1").arg(number);
}

std::optional<double> thresholdDifference(const RunResult& result, const RunResult& reference) {
    const Parameters& one = result.parameters;
    const Parameters& other = reference.parameters;
    const std::optional<Estimate>& ours = result.estimates.critical;
    const std::optional<Estimate>& theirs = reference.estimates.critical;
    const bool independent = one.model != other.model || result.seed != reference.seed;
    if (!ours || !theirs || !haveOneThreshold(one, other) || !independent)
        return {};
    const double error = std::hypot(ours->error, theirs->error);
    return error > 0 ? std::optional((ours->value - theirs->value) / error) : std::nullopt;
}

Table summaryTable(const std::vector<ComparedRun>& runs) {
    Table table;
    table.columns = {{"run"}};
    std::vector<const RunResult*> results;
    QStringList footer;
    for (const ComparedRun& run : runs)
        for (const RunResult& result : run.results) {
            results.push_back(&result);
            table.rows.push_back({run.label});
            const QString sigma =
                run.curves ? QString() : ", $σ = " + realText(result.parameters.sigma) + u'$';
            footer << (footerLabel(run.label) + sigma + ": " + result.effort + u' ' +
                       choicesSentence(result.parameters, result.estimates))
                          .trimmed();
        }
    for (const std::vector<SummaryColumn>& columns : {settingColumns(), estimateColumns(runs)})
        for (const SummaryColumn& column : columns) {
            const auto isEmpty = [&column](const RunResult* result) {
                return std::holds_alternative<std::monostate>(column.cellOf(*result));
            };
            if (column.optional && std::ranges::all_of(results, isEmpty))
                continue;
            table.columns.push_back(column.column);
            for (std::size_t row = 0; row < results.size(); ++row)
                table.rows[row].push_back(column.cellOf(*results[row]));
        }
    addPrintedForm(
        table, footer,
        {"sizes", "grid", "seed", "realizations", "sampling", "excluded_sizes", "power", "status"});
    return table;
}

Table sideBySide(const Table& table) {
    constexpr std::size_t mostRunsAbreast = 6;
    if (table.rows.size() > mostRunsAbreast)
        return table;
    Table turned;
    turned.columns = {table.columns.front()};
    for (const std::vector<Cell>& row : table.rows)
        turned.columns.push_back({std::get<QString>(row.front())});
    for (std::size_t column = 1; column < table.columns.size(); ++column) {
        std::vector<Cell>& cells = turned.rows.emplace_back();
        cells.emplace_back(QuantityName{table.columns[column].name, table.columns[column].symbol});
        for (const std::vector<Cell>& row : table.rows)
            cells.push_back(column < row.size() ? row[column] : Cell());
    }
    turned.footer = table.footer;
    if (table.printed)
        turned.printed = std::make_shared<const Table>(sideBySide(*table.printed));
    return turned;
}

Table stacked(const LabelledTables& tables, const QString& labelColumn) {
    Table all;
    QStringList labels;
    for (const auto& [label, table] : tables) {
        std::vector<std::size_t> places;
        places.reserve(table.columns.size());
        for (const Column& column : table.columns)
            places.push_back(placeOfColumn(all, column));
        std::vector<Cell> constants(all.columns.size());
        for (const auto& [name, value] : table.constants) {
            const std::size_t place = placeOfColumn(all, {name});
            constants.resize(all.columns.size());
            constants[place] = value;
        }
        for (const auto& [row, note] : table.notes)
            all.notes[all.rows.size() + row] = note;
        for (const std::vector<Cell>& row : table.rows) {
            std::vector<Cell>& cells = all.rows.emplace_back(constants);
            for (std::size_t column = 0; column < row.size(); ++column)
                cells[places[column]] = row[column];
            labels << label;
        }
    }
    const std::size_t labelPlace = placeOfColumn(all, {labelColumn});
    for (std::size_t row = 0; row < all.rows.size(); ++row) {
        all.rows[row].resize(all.columns.size());
        if (Cell& cell = all.rows[row][labelPlace]; std::holds_alternative<std::monostate>(cell))
            cell = labels[row];
    }
    LabelledTables printed;
    for (const auto& [label, table] : tables) {
        if (table.printed)
            printed.emplace_back(label, *table.printed);
        if (!table.footer.isEmpty())
            all.footer << footerLabel(label) + ": " + table.footer.join(u' ');
    }
    if (!printed.empty() && printed.size() == tables.size())
        all.printed = std::make_shared<const Table>(stacked(printed, labelColumn));
    return all;
}

Table tableWithPins(const Experiment& experiment, Table (*tableOf)(const Experiment&)) {
    if (experiment.pins.empty())
        return tableOf(experiment);
    LabelledTables tables{{presentRunLabel, tableOf(experiment)}};
    for (const PinnedRun& pin : experiment.pins)
        tables.emplace_back(pinLabel(pin.number), tableOf(*pin.content));
    return stacked(tables);
}

Table summaryWithPins(const Experiment& experiment) {
    std::vector<ComparedRun> runs{comparedRun(presentRunLabel, experiment)};
    for (const PinnedRun& pin : experiment.pins)
        runs.push_back(comparedRun(pinLabel(pin.number), *pin.content));
    return summaryTable(runs);
}

QByteArray estimatesJsonWithPins(const Experiment& experiment) {
    json::Members pins;
    for (const PinnedRun& pin : experiment.pins)
        pins.emplace_back(pinLabel(pin.number).toUtf8(), estimatesJson(*pin.content).trimmed());
    return withMember(estimatesJson(experiment), "pinned", pins);
}

Printout resultsPrintout(const Experiment& document) {
    const std::vector<const Experiment*> runs = runsOfResults(document);
    const auto table = [&document, runs] {
        if (runs.size() == 1)
            return tableWithPins(document, resultsTable);
        const bool pinned = !document.pins.empty();
        LabelledTables tables;
        for (const Experiment* run : runs)
            tables.emplace_back(pinned ? presentRunLabel : methodOfRun(*run),
                                pinned ? resultsWithMethod(*run) : resultsTable(*run));
        for (const PinnedRun& pin : document.pins)
            tables.emplace_back(pinLabel(pin.number), resultsWithMethod(*pin.content));
        return stacked(tables, pinned ? "run" : "method");
    };
    const auto pages = [&document, runs] {
        std::vector<Table> tables;
        tables.reserve(runs.size() + 1);
        for (const Experiment* run : runs)
            tables.push_back(runs.size() == 1 ? resultsTable(*run) : resultsWithMethod(*run));
        if (!document.pins.empty())
            tables.push_back(sideBySide(summaryWithPins(document)));
        return tables;
    };
    const auto nested = [&document, runs] {
        json::Members others;
        for (const Experiment* run : std::span(runs).subspan(1))
            others.emplace_back(methodOfRun(*run).toUtf8(), estimatesJson(*run).trimmed());
        return withMember(estimatesJsonWithPins(document), "other_methods", others);
    };
    return {table, pages, nested};
}

Printout curvesPrintout(const Experiment& document) {
    return {[&document] { return tableWithPins(document, curvesTable); }};
}

Printout summaryPrintout(const Experiment& document) {
    return {[&document] { return summaryWithPins(document); },
            [&document] { return std::vector{sideBySide(summaryWithPins(document))}; }};
}

} // namespace lrperc
