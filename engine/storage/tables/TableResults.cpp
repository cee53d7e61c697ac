#include "engine/storage/tables/TableResults.h"

#include "engine/storage/PrintedTables.h"
#include "engine/storage/Results.h"
#include "engine/text/ValueText.h"

#include <QRegularExpression>
#include <algorithm>

namespace lrperc {
namespace {

std::vector<Size> fittedSizes(const UserTables& tables, const TableFit& fit) {
    std::vector<Size> sizes;
    for (const TableCurve& curve : tables.curves)
        if (fit.uses(curve.size))
            sizes.push_back(curve.size);
    return sizes;
}

/// A free power has a value only if the fit succeeded.
std::optional<double> knownPower(const TableFit& fit) {
    return fit.estimates.powerChosen || fit.estimates.critical ? std::optional(fit.estimates.power)
                                                               : std::nullopt;
}

QString shellWord(QString word) {
    static const QRegularExpression harmless(R"(\A[\w./,:+=-]+\z)");
    return harmless.match(word).hasMatch() ? word : u'\'' + word.replace(u'\'', R"('\'')") + u'\'';
}

} // namespace

QByteArray estimatesJson(const UserTables& tables, const TableFit& fit) {
    Symbols symbols;
    symbols.susceptibilityKey = symbols.ratioKey = "y";
    json::Members members = json::estimateMembers(symbols, fit.estimates);
    for (auto& [key, value] : members)
        if (key == "seed")
            value = "null";
    const auto points = [&tables](Size size) {
        return json::whole(std::ranges::find(tables.curves, size, &TableCurve::size)->points.size());
    };
    members.emplace_back("sampling", "null");
    members.emplace_back("power", json::real(knownPower(fit)));
    members.emplace_back("fitted_power", json::estimate(fit.fittedPower));
    members.emplace_back("parameters",
                         json::object({{"sizes", json::listOf(fittedSizes(tables, fit), json::whole)},
                                       {"points", json::listOf(fittedSizes(tables, fit), points)}}));
    members.emplace_back("seeds", "[]");
    members.emplace_back("realizations", "[]");
    return json::object(members, json::Layout::Lines) + '\n';
}

Table resultsTable(const UserTables& tables, const TableFit& fit) {
    const Estimates& estimates = fit.estimates;
    Table table;
    table.columns = {
        {"quantity"}, {"value", true}, {"smaller_size", false, "L_1"}, {"larger_size", false, "L_2"}};
    table.rows = {{QuantityName{"critical", "x_c"}, cellOf(estimates.critical)},
                  {QuantityName{"inverse_nu", "1/ν"}, cellOf(estimates.inverseNu)},
                  {QuantityName{"fitted_power", {}}, cellOf(fit.fittedPower)}};
    for (const Crossing& crossing : estimates.crossings)
        table.rows.push_back({QuantityName{"crossing_y", "x_×"}, crossing.control,
                              std::uint64_t{crossing.smaller}, std::uint64_t{crossing.larger}});
    if (!estimates.critical)
        table.notes[0] = estimates.message;
    table.constants = {{"sizes", sizesText(fittedSizes(tables, fit), " ")},
                       {"status", statusName(estimates.status)}};
    if (!estimates.excludedSizes.empty())
        table.constants.emplace_back("excluded_sizes", sizesText(estimates.excludedSizes, " "));
    if (knownPower(fit) && !fit.fittedPower)
        table.constants.emplace_back("power", estimates.power);
    QStringList footer;
    if (!estimates.crossings.empty())
        footer << "$x_×$ is where the curves of the sizes $L_1$ and $L_2$ cross.";
    footer << "Fitted to $L$ = " + sizesText(fittedSizes(tables, fit), ", ") + u'.';
    if (knownPower(fit) && !fit.fittedPower)
        footer << "The curves are scaled by $L^{" + realText(estimates.power) + "}$.";
    addPrintedForm(table, footer, {}, false);
    return table;
}

Printout resultsPrintout(const UserTables& tables, const TableFit& fit) {
    return {.table = [&] { return resultsTable(tables, fit); },
            .json = [&] { return estimatesJson(tables, fit); }};
}

QString fitCommandFor(const QStringList& paths, const TableOptions& options) {
    QString line = "lrperc-cli fit";
    for (const QString& path : paths)
        line += u' ' + shellWord(path);
    for (const QString& name : tableOptionNames())
        if (const QString text = tableOptionText(options, name); !text.isEmpty())
            line += " --" + name + u' ' + shellWord(text);
    return line;
}

} // namespace lrperc
