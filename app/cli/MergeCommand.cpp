#include "app/cli/Command.h"
#include "app/cli/Console.h"
#include "app/cli/Job.h"
#include "app/cli/Reports.h"
#include "engine/model/InputError.h"
#include "engine/model/Tr.h"
#include "engine/storage/Merge.h"

namespace lrperc::cli {
namespace {

int executeMerge(const QCommandLineParser& parser, Machines& /*machines*/) {
    const StudyOptions options = readStudyOptions(parser);
    if (options.output.isEmpty())
        throw InputError("output", Tr::tr("Name the file for the pooled study."));
    checkOutput(options);

    const QStringList files = parser.positionalArguments();
    Study pooled = loadStudy(files.constFirst());
    for (const QString& file : files.mid(1)) {
        const Study part = loadStudy(file);
        try {
            mergeInto(pooled, part);
        } catch (const InputError& error) {
            throw InputError({}, Tr::tr("Cannot merge %1 with what comes before it. %2")
                                     .arg(quotedPath(file), error.message()));
        }
    }
    const Document document{std::move(pooled)};
    saveDocument(options.output, document);
    printResult(csvReport(document));
    return 0;
}

} // namespace

Command mergeCommand() {
    return {.name = "merge",
            .synopsis = "FILE... --output FILE [--force]",
            .summary = Tr::tr("Pool independent studies into one."),
            .description =
                Tr::tr("Pools studies that have the same parameters and different seeds, giving every\n"
                       "realization the same weight, and prints the pooled curves as CSV."),
            .studyOptions = {"output", "force"},
            .fewestFiles = 1,
            .mostFiles = std::numeric_limits<qsizetype>::max(),
            .execute = executeMerge};
}

} // namespace lrperc::cli
