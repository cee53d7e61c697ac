#include "app/cli/Job.h"

#include "app/cli/Checkpoints.h"
#include "app/cli/Console.h"
#include "app/cli/Interrupts.h"
#include "app/cli/Progress.h"
#include "engine/input/Limits.h"
#include "engine/model/InputError.h"
#include "engine/model/Tr.h"

#include <QFileInfo>

namespace lrperc::cli {
namespace {

/// Empty if every process can take the threads that suit it.
std::optional<int> threadsThatFit(const Machines& machines, const StudyOptions& options,
                                  const Parameters& largest) {
    int threads = options.threads.value_or(machines.threads());
    while (!options.threads && threads > 1 && !fitsInMemory(largest, threads * machines.localProcesses()))
        --threads;
    checkMemory(largest, threads * machines.localProcesses());
    return options.threads || threads < machines.threads() ? std::optional(threads) : std::nullopt;
}

/// Parameters to judge memory and file size by, before a window has been found.
Parameters likelyParameters(const Experiment& experiment) {
    const auto* scan = std::get_if<Scan>(&experiment.content);
    Parameters parameters = scan ? firstParameters(requestOf(*scan, systemOf(scan->model).defaultSigma()))
                                 : std::get<Study>(experiment.content).parameters;
    // Markov chains need more states over the whole search range than over any window that is found in it.
    if (scan ? !scan->grid : experiment.upcoming.findsWindow)
        parameters.grid = {parameters.grid.max * 0.25, parameters.grid.max * 0.251, parameters.grid.points};
    return parameters;
}

/// Reports what broke a run off. Bad input is thrown on, as it shows before any work is done.
void reportFailure(const std::exception_ptr& failure) {
    try {
        std::rethrow_exception(failure);
    } catch (const InputError&) {
        throw;
    } catch (const std::exception& error) {
        printMessage(errorLine(error));
    }
}

/// Saves, prints, says where the work is if the run ended early, and returns the exit status. Scripts take
/// the word "Interrupted" to mean that nothing else went wrong, so it waits until that is known.
int keepWork(const Experiment& experiment, const RunOutcome& outcome, Checkpoints* checkpoints,
             QByteArray (*report)(const Document&)) {
    if (checkpoints)
        checkpoints->save(experiment);
    bool failed = outcome.failure || (checkpoints && (checkpoints->failed() || checkpoints->moved()));
    bool printed = true;
    try {
        printResult(report(experiment));
    } catch (const OutputError& error) {
        printMessage(errorLine(error));
        printed = false;
        failed = true;
    }
    QStringList words;
    if (!outcome.finished && !failed)
        words << Tr::tr("Interrupted.");
    if (checkpoints && checkpoints->failed()) {
        if (printed)
            words << Tr::tr("The results so far are printed. Any earlier save of the file is intact.");
    } else if (!outcome.finished && checkpoints) {
        words << Tr::tr("The work so far is in %1; “lrperc-cli resume” continues it.")
                     .arg(quotedPath(checkpoints->path()));
    } else if (!outcome.finished && printed) {
        words << Tr::tr("The results so far are printed.");
    }
    if (!words.isEmpty())
        printMessage(words.join(u' '));
    return failed || !outcome.finished ? 1 : 0;
}

} // namespace

void checkOutput(const StudyOptions& options) {
    if (options.output.isEmpty())
        return;
    checkWritable(options.output);
    if (!options.force && QFileInfo::exists(options.output))
        throw InputError("output", Tr::tr("%1 exists already. Continue it with “lrperc-cli resume”, choose "
                                          "another name, or add --force to replace it.")
                                       .arg(quotedPath(options.output)));
}

RunLimits limitsOf(const StudyOptions& options, const RunLimits& defaults) {
    return options.realizations || options.seconds ? RunLimits{options.realizations, options.seconds}
                                                   : defaults;
}

int runJob(Experiment experiment, const StudyOptions& options, Machines& machines,
           QByteArray (*report)(const Document&)) {
    RunControl control;
    const InterruptWatcher watcher(control);
    const auto* scan = std::get_if<Scan>(&experiment.content);
    const Parameters largest = likelyParameters(experiment);
    const std::optional<int> threads = threadsThatFit(machines, options, largest);
    std::unique_ptr<Checkpoints> checkpoints;
    if (!options.output.isEmpty()) {
        checkFileSize(largest, scan ? scan->rows.size() : 1);
        checkpoints = std::make_unique<Checkpoints>(options.output);
    }
    const std::unique_ptr<Executor> executor = machines.makeExecutor(threads);

    // The result repeats the reason, but a typed count or a long run would keep the user waiting for it.
    if (const auto* study = std::get_if<Study>(&experiment.content); study && experiment.plan.search)
        if (const QString reason = whyNoThreshold(study->parameters); !reason.isEmpty())
            printMessage(reason);

    Progress progress(experiment);
    bool windowChecked = !experiment.upcoming.findsWindow;
    const RunOutcome outcome = advance(experiment, *executor, control, [&](const ProgressReport& now) {
        progress.show(now);
        if (!checkpoints || now.stage != SearchStage::Measuring)
            return;
        if (!std::exchange(windowChecked, true))
            checkFileSize(now.study.parameters);
        else if (checkpoints->due(control.activeSeconds()))
            checkpoints->beginSave(experiment);
        else if (checkpoints->failed())
            control.cancel(); // Further work could not be kept.
    });
    printProgress({});
    if (outcome.failure)
        reportFailure(outcome.failure);
    // A pilot's window is too wide to be worth resuming.
    if (experiment.upcoming.findsWindow) {
        if (!outcome.failure)
            printMessage(Tr::tr("Interrupted while looking for the transition, before any result."));
        return 1;
    }
    if (!outcome.whyIdle.isEmpty())
        printMessage(outcome.whyIdle);
    return keepWork(experiment, outcome, checkpoints.get(), report);
}

} // namespace lrperc::cli
