#include "app/cli/Command.h"
#include "app/cli/Console.h"
#include "app/cli/ResultOptions.h"
#include "engine/storage/tables/TableLimits.h"
#include "engine/storage/tables/TableResults.h"
#include "engine/text/Tr.h"

#include <limits>

namespace lrperc::cli {
namespace {

int executeFit(const QCommandLineParser& parser, Machines& /*machines*/) {
    const OutputFormat& format = readFormat(parser, "json");
    TableOptions options;
    for (const QString& name : tableOptionNames())
        setTableOption(options, name, parser.value(name));
    const UserTables tables = loadTables(parser.positionalArguments(), options);
    for (const QString& sentence : tables.notes + tables.warnings)
        printMessage(sentence);

    const TableFit fit = fitTables(tables, options.power);
    Printout printout = resultsPrintout(tables, fit);
    printout.table = [&] {
        // A table has no place for these.
        if (!fit.estimates.critical)
            printMessage(fit.estimates.message);
        for (const QString& caveat : fit.estimates.caveats)
            if (!tables.warnings.contains(caveat))
                printMessage(caveat);
        return resultsTable(tables, fit);
    };
    printResult(format.write(printout));
    return 0;
}

} // namespace

Command fitCommand() {
    return {
        .name = "fit",
        .synopsis = "FILE... [OPTIONS]",
        .summary = Tr::tr("Find the critical point and the exponents in your own tables."),
        .description =
            Tr::tr("Reads tables of SIZE, X, Y and the error of Y, and prints the critical point, 1/ν\n"
                   "and the power as JSON. Standard error says which columns were used. The files\n"
                   "may have %1 MiB in all.")
                .arg(limits::maxTableBytes >> 20),
        .ownOptions =
            {{"columns", Tr::tr("Names, or numbers from 1 (default: from the header, else in this order)."),
              "SIZE,X,Y,ERROR"},
             {"sizes",
              Tr::tr("Without a column of sizes: one for each file or block, in their order (default: from "
                     "names such as L128.dat)."),
              "LIST"},
             {"decimal", Tr::tr("point or comma, where a number such as 1,024 is ambiguous."), "MARK"},
             {"power", Tr::tr("Y·SIZE^X is what crosses and collapses: a number, or free (default: free)."),
              "X"},
             {"range", Tr::tr("Use only these values of X; one end may be left open."), "MIN:MAX"},
             {"exclude", Tr::tr("Leave these sizes out."), "LIST"},
             formatOption("json")},
        .fewestFiles = 1,
        .mostFiles = std::numeric_limits<qsizetype>::max(),
        .execute = executeFit};
}

} // namespace lrperc::cli
