#include "app/cli/Job.h"

#include "app/cli/Console.h"
#include "app/cli/Interrupts.h"
#include "engine/input/Limits.h"
#include "engine/platform/SystemCalls.h"
#include "engine/text/Failure.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <cmath>
#include <utility>

namespace lrperc::cli {
namespace {

constexpr double checkpointSeconds = 5;

/// Returns nothing if there is no such file.
QByteArray digestOfFile(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Md5);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result()
                                                                                             : QByteArray();
}

/// Returns "a-2.lrperc" for "a.lrperc", or the first higher number that is free.
QString freePathBeside(const QString& path) {
    const QString suffix = ".lrperc";
    const QString stem = path.endsWith(suffix) ? path.chopped(suffix.size()) : path;
    for (int number = 2;; ++number)
        if (QString candidate = stem + '-' + QString::number(number) + suffix; !QFileInfo::exists(candidate))
            return candidate;
}

/// Returns nothing if every process can take the threads that suit it.
std::optional<int> threadsThatFit(const Machines& machines, const StudyOptions& options,
                                  const Parameters& largest) {
    int threads = options.threads.value_or(machines.threads());
    while (!options.threads && threads > 1 && !fitsInMemory(largest, threads * machines.localProcesses()))
        --threads;
    checkMemory(largest, threads * machines.localProcesses());
    return options.threads || threads < machines.threads() ? std::optional(threads) : std::nullopt;
}

/// Returns parameters to judge memory and file size by, before a window has been found.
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

Checkpoints::Checkpoints(QString path, std::optional<RunKey> main)
    : m_main(main), m_wantedPath(path), m_path(path), m_digest(digestOfFile(path)),
      m_reportedPath(std::move(path)) {}

bool Checkpoints::due(double now) {
    const double batchSeconds = now - std::exchange(m_observedAt, now);
    if (m_saving.valid() && m_saving.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
        return false;
    collect();
    // A study is whole only between batches, so save now if the next batch would end too late.
    return !m_failed && now + batchSeconds >= m_dueAt;
}

void Checkpoints::beginSave(Document document) {
    m_dueAt = m_observedAt + checkpointSeconds;
    m_saving = std::async(std::launch::async, &Checkpoints::write, this, std::move(document));
}

void Checkpoints::save(const Document& document) {
    collect();
    if (m_failed)
        return;
    m_saving = std::async(std::launch::deferred, [&] { write(document); });
    collect();
}

void Checkpoints::write(Document document) {
    if (m_main)
        makeMain(document, *m_main);
    // Jobs that were given the same --output would otherwise wipe out each other's work. A lock would not do:
    // it outlives kill -9, and cluster file systems often have none.
    const QByteArray digest = digestOfFile(m_path);
    const bool written = !digest.isEmpty() && digest != m_digest;
    m_heldOpen = !written && staysHeldOpen(m_path);
    if (written || m_heldOpen)
        m_path = freePathBeside(m_wantedPath);
    const QByteArray bytes = encodeDocument(document);
    writeFile(m_path, bytes);
    m_digest = QCryptographicHash::hash(bytes, QCryptographicHash::Md5);
}

void Checkpoints::collect() {
    if (!m_saving.valid())
        return;
    try {
        m_saving.get();
    } catch (const std::exception& error) {
        printMessage(errorLine(error));
        m_failed = true;
        return;
    }
    if (m_path != m_reportedPath)
        printMessage((m_heldOpen ? Tr::tr("Another program has %1 open, so this work is kept in %2.")
                                 : Tr::tr("Another program has written %1, so this work is kept in %2."))
                         .arg(quotedPath(m_reportedPath), quotedPath(m_path)));
    m_reportedPath = m_path;
}

Progress::Progress(const Experiment& experiment) : m_experiment(experiment) {
    if (const auto* study = std::get_if<Study>(&experiment.content))
        m_before = study->realizations();
    m_clock.start();
}

QString Progress::activityText(const ProgressReport& report) const {
    const Parameters& parameters = report.study.parameters;
    if (const auto* scan = std::get_if<Scan>(&m_experiment.content))
        return Tr::tr("σ = %1, %2 of %3")
            .arg(formatNumber(parameters.sigma))
            .arg(report.row + 1)
            .arg(scan->rows.size());
    if (m_experiment.plan.search) {
        const QString sentence = report.stage == SearchStage::Measuring
                                     ? Tr::tr("Measuring from %1 to %2, sizes up to %3")
                                     : Tr::tr("Searching from %1 to %2, sizes up to %3");
        return sentence.arg(formatNumber(parameters.grid.min, 4), formatNumber(parameters.grid.max, 4))
            .arg(parameters.sizes.back());
    }
    const Count done = report.study.realizations();
    const double rate = static_cast<double>(done - m_before) / seconds();
    return Tr::tr("%1 realizations, %2 a second")
        .arg(QString::number(done), rate < 100 ? formatNumber(rate, 3) : QString::number(rate, 'f', 0));
}

void Progress::warnOfLongRun(const ProgressReport& report) {
    constexpr double secondsToJudge = 3;
    constexpr double longSeconds = 600;
    if (showsProgress() || !m_experiment.plan.error || m_experiment.plan.seconds || report.fraction <= 0 ||
        seconds() < secondsToJudge || std::exchange(m_judged, true))
        return;
    if (const double left = seconds() * (1 / report.fraction - 1); left > longSeconds)
        printMessage(Tr::tr("Reaching this error will take about %1. --seconds sets a limit.")
                         .arg(formatDuration(left)));
}

void Progress::show(const ProgressReport& report) {
    constexpr double secondsBetweenLines = 0.2;
    warnOfLongRun(report);
    if (!showsProgress() || seconds() < m_drawnAt + secondsBetweenLines)
        return;
    m_drawnAt = seconds();
    const double fraction = report.fraction;
    const QString percent =
        fraction > 0 ? QString::asprintf("%3.0f%%  ", std::floor(100 * fraction)) : QString();
    const QString left = fraction > 0
                             ? Tr::tr("%1 left").arg(formatDuration(seconds() * (1 / fraction - 1))) + "  "
                             : QString();
    printProgress(formatDuration(seconds()) + "  " + percent + left + activityText(report));
}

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
    return options.realizations || options.seconds || options.error ? options.limits() : defaults;
}

int runJob(Experiment experiment, const StudyOptions& options, Machines& machines,
           QByteArray (*report)(const Document&), std::optional<RunKey> savedMain) {
    RunControl control;
    const InterruptWatcher watcher(control);
    const auto* scan = std::get_if<Scan>(&experiment.content);
    const Parameters largest = likelyParameters(experiment);
    const std::optional<int> threads = threadsThatFit(machines, options, largest);
    std::unique_ptr<Checkpoints> checkpoints;
    if (!options.output.isEmpty()) {
        checkFileSize(largest, scan ? scan->rows.size() : 1);
        checkpoints = std::make_unique<Checkpoints>(options.output, savedMain);
    }
    const std::unique_ptr<Executor> executor = machines.makeExecutor(threads);

    // The result repeats the reason, but a typed count or a long run would keep the user waiting for it.
    if (const auto* study = std::get_if<Study>(&experiment.content); study && experiment.plan.search)
        if (obstacleOf(study->parameters) != Obstacle::None)
            printMessage(whyNoThreshold(study->parameters));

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
    if (!outcome.shortfall.isEmpty())
        printMessage(outcome.shortfall);
    else if (outcome.idle)
        printMessage(outcome.whyIdle);
    return keepWork(experiment, outcome, checkpoints.get(), report);
}

} // namespace lrperc::cli
