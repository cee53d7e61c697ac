// This file makes the tables that Results.h declares.
#include "engine/storage/ComparisonTables.h"
#include "engine/storage/PrintedTables.h"
#include "engine/storage/Results.h"
#include "engine/text/ValueText.h"

#include <set>

namespace lrperc {
namespace {

Cell cellAt(const Series& series, std::size_t point) {
    if (series.value.empty())
        return {};
    return series.error.empty() ? Cell(series.value[point])
                                : Estimate{series.value[point], series.error[point]};
}

/// An empty cell and a status cannot tell a bound, or the grid to try.
void noteWhatIsKnown(Table& table, std::size_t row, const Estimates& estimates) {
    if (!estimates.critical && (estimates.lowerBound > 0 || estimates.upperBound))
        table.notes[row] = estimates.message;
}

void noteExcludedSizes(Table& table, const std::vector<Size>& sizes) {
    if (!sizes.empty())
        table.constants.emplace_back("excluded_sizes", sizesText(sizes, " "));
}

/// σ stands before the size. Every other parameter ends the row, so that it moves no column of a study
/// without it.
Table emptyCurvesTable(const System& system, const ExtraValues& extra) {
    const Symbols symbols = system.symbols();
    Table table;
    table.columns = {{"model"}, {"boundary"}, {"seed"}, {"realizations"}};
    if (system.hasSigma())
        table.columns.push_back({sigmaName, false, "σ"});
    for (const auto& [name, value] : extra)
        table.constants.emplace_back(QString::fromStdString(name), value);
    table.columns.push_back({symbols.size, false, symbols.size});
    table.columns.push_back({symbols.control, false, symbols.control});
    for (const QString& name : system.columnNames())
        table.columns.push_back({name, true});
    return table;
}

void appendCurveRows(Table& table, const Curves& curves) {
    const Parameters& parameters = curves.parameters;
    const System& system = systemOf(parameters.model);
    const std::vector<Cell> head{system.name(), boundaryName(parameters.boundary), curves.seed};
    for (const SizeCurves& size : curves.sizes)
        for (int point = 0; point < parameters.grid.points; ++point) {
            std::vector<Cell> row = head;
            row.emplace_back(size.realizations);
            if (system.hasSigma())
                row.emplace_back(parameters.sigma);
            row.emplace_back(std::uint64_t{size.size});
            row.emplace_back(typedGridValue(parameters.grid, point));
            for (const Series& series : size.columns)
                row.push_back(cellAt(series, point));
            table.rows.push_back(std::move(row));
        }
}

} // namespace

double typedGridValue(const Grid& grid, int point) {
    return QByteArray::number(grid.at(point), 'g', 15).toDouble();
}

Table curvesTable(const Curves& curves) {
    Table table = emptyCurvesTable(systemOf(curves.parameters.model), curves.parameters.extra);
    appendCurveRows(table, curves);
    if (curves.parameters.sampling != Sampling::Plain)
        table.constants.emplace_back("sampling", samplingName(curves.parameters.sampling));
    return table;
}

Table curvesTable(const Scan& scan) {
    std::vector<Curves> all;
    for (const ScanRow& row : scan.rows)
        for (const Study* study : studiesOf(row))
            all.push_back(curvesOf(*study));
    const auto isUsual = [&scan](const Curves& curves) {
        return curves.parameters.model == scan.model && curves.parameters.sampling == Sampling::Plain;
    };
    if (std::ranges::all_of(all, isUsual)) {
        Table table = emptyCurvesTable(systemOf(scan.model), scan.extra);
        for (const Curves& curves : all)
            appendCurveRows(table, curves);
        return table;
    }
    // The columns of the scan's own model come first, where scripts expect them.
    LabelledTables parts{{QString(), emptyCurvesTable(systemOf(scan.model), scan.extra)}};
    for (const Curves& curves : all) {
        Table part = emptyCurvesTable(systemOf(curves.parameters.model), scan.extra);
        appendCurveRows(part, curves);
        part.constants.emplace_back("sampling", samplingName(curves.parameters.sampling));
        parts.emplace_back(methodOf(curves.parameters.model).name, std::move(part));
    }
    return stacked(parts, "method");
}

Table resultsTable(const Study& study, const Estimates& estimates) {
    const Symbols symbols = systemOf(study.parameters.model).symbols();
    Table table;
    table.columns = {{"quantity"},
                     {"value", true},
                     {"smaller_size", false, symbols.size + "_1"},
                     {"larger_size", false, symbols.size + "_2"}};
    const auto add = [&](const char* name, const QString& symbol, const std::optional<Estimate>& estimate) {
        table.rows.push_back({QuantityName{name, symbol}, cellOf(estimate)});
    };
    add("critical", symbols.control + "_c", estimates.critical);
    noteWhatIsKnown(table, 0, estimates);
    add("inverse_nu", "1/ν", estimates.inverseNu);
    add("inverse_nu_from_ratio", symbols.ratio.isEmpty() ? "1/ν (Q_G)" : "1/ν (" + symbols.ratio + ')',
        estimates.inverseNuFromRatio);
    add("delta_eta", "δη", estimates.deltaEta);
    add("eta", "η", estimates.eta);
    for (const Crossing& crossing : estimates.crossings) {
        const bool ofRatio = crossing.observable == Observable::Ratio;
        const QuantityName name{"crossing_" + (ofRatio ? symbols.ratioKey : symbols.susceptibilityKey),
                                symbols.control + "_× (" +
                                    (ofRatio ? symbols.ratio : symbols.susceptibility) + ')'};
        table.rows.push_back(
            {name, crossing.control, std::uint64_t{crossing.smaller}, std::uint64_t{crossing.larger}});
    }
    table.constants = provenance(study.parameters, study.seed());
    table.constants.emplace_back("sizes", sizesText(study.parameters.sizes, " "));
    table.constants.emplace_back("grid", gridText(study.parameters.grid));
    table.constants.emplace_back("realizations", study.realizations());
    table.constants.emplace_back("status", statusName(estimates.status));
    noteExcludedSizes(table, estimates.excludedSizes);
    if (estimates.powerChosen)
        table.constants.emplace_back("power", estimates.power);
    const QString crossings = QString("$%1_×$ is where the curves of the sizes $%2_1$ and $%2_2$ cross.")
                                  .arg(symbols.control, symbols.size);
    addPrintedForm(table,
                   {estimates.crossings.empty() ? QString() : crossings,
                    modelSentence(study.parameters) + u' ' + effortSentence(study),
                    choicesSentence(study.parameters, estimates)},
                   {}, false);
    return table;
}

std::vector<Estimates> analyzeScan(const Scan& scan, const AnalysisOptions& options) {
    std::vector<Estimates> estimates;
    estimates.reserve(scan.rows.size());
    for (const ScanRow& row : scan.rows) {
        estimates.push_back(analyze(row, options));
        if (!row.study) {
            estimates.back().method = systemOf(scan.model).method();
            estimates.back().seed = scan.seed;
        }
    }
    return estimates;
}

Table resultsTable(const Scan& scan, const std::vector<Estimates>& estimates) {
    const System& system = systemOf(scan.model);
    Table table;
    table.columns = {{"sigma", false, "σ"},
                     {"status"},
                     {"critical", true, system.symbols().control + "_c"},
                     {"inverse_nu", true, "1/ν"},
                     {"delta_eta", true, "δη"}};
    if (scan.choosesMethod)
        table.columns.push_back({"method"});
    std::set<Size> excluded;
    QStringList footer{modelSentence(scan.sharedParameters(), false) +
                       (scan.choosesMethod ? QString() : " Method " + methodOf(scan.model).name + u'.') +
                       QString(" Seed %1.").arg(scan.seed)};
    for (std::size_t index = 0; index < scan.rows.size(); ++index) {
        const Estimates& row = estimates.at(index);
        table.rows.push_back({scan.rows[index].sigma, statusName(row.status), cellOf(row.critical),
                              cellOf(row.inverseNu), cellOf(row.deltaEta)});
        if (scan.choosesMethod)
            table.rows.back().push_back(scan.rows[index].study ? methodName(row.method) : Cell());
        noteWhatIsKnown(table, index, row);
        footer << QString("$σ = %1$: %2 %3")
                      .arg(realText(scan.rows[index].sigma), effortSentence(scan.rows[index]),
                           scan.rows[index].study ? choicesSentence(scan.rows[index].study->parameters, row)
                                                  : QString())
                      .trimmed();
        excluded.insert(row.excludedSizes.begin(), row.excludedSizes.end());
    }
    table.constants = {
        {"model", system.name()}, {"boundary", boundaryName(scan.boundary)}, {"seed", scan.seed}};
    std::ranges::copy(emptyCurvesTable(system, scan.extra).constants, std::back_inserter(table.constants));
    noteExcludedSizes(table, {excluded.begin(), excluded.end()});
    const bool allFound =
        std::ranges::count(estimates, Status::Found, &Estimates::status) == std::ssize(estimates);
    addPrintedForm(table, footer, allFound ? QStringList{"status"} : QStringList());
    return table;
}

Table curvesTable(const Experiment& experiment) {
    const auto* study = std::get_if<Study>(&experiment.content);
    return study ? curvesTable(curvesOf(*study)) : curvesTable(std::get<Scan>(experiment.content));
}

Table resultsTable(const Experiment& experiment) {
    if (const auto* study = std::get_if<Study>(&experiment.content))
        return resultsTable(*study, analyze(*study, experiment.analysis));
    const auto& scan = std::get<Scan>(experiment.content);
    return resultsTable(scan, analyzeScan(scan, experiment.analysis));
}

} // namespace lrperc
