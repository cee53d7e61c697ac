#pragma once

#include "engine/experiment/Scan.h"

#include <exception>
#include <memory>
#include <variant>

namespace lrperc {

/// What holds for the next advance() alone, and so is never saved.
struct Upcoming {
    bool findsWindow = false;                  ///< Whether pilot runs have yet to choose the grid.
    bool choosesSizes = false;                 ///< Whether the sizes are those that a search picks itself.
    Plan unplanned = {};                       ///< The limits to follow if the plan has none.
    std::optional<double> furtherSeconds = {}; ///< The time that each row of a scan gains.

    bool operator==(const Upcoming&) const = default;
};

struct Experiment;

/// How many runs can be pinned to an experiment.
constexpr int maxPins = 4;

/// A study or a scan that is kept, as it was, to be compared with another.
struct PinnedRun {
    int number = 1; ///< It runs from 1 to maxPins, and names the run in plots and tables.
    QString file;   ///< The name of the file that the run came from, if any.
    std::shared_ptr<const Experiment> content; ///< It is never null, and has no pins of its own.

    /// Compares the contents, not their addresses.
    bool operator==(const PinnedRun& other) const;
};

/// A plain run, a search or a scan, with its data so far and the choices that its estimates depend on.
struct Experiment {
    std::variant<Study, Scan> content;
    Plan plan = {};
    AnalysisOptions analysis = {};
    Upcoming upcoming = {};
    std::vector<PinnedRun> pins = {}; ///< They ascend by number, and are saved with it but never run.
    /// The other studies and scans of the same document. They are saved with this one, and have neither pins
    /// nor others of their own.
    std::vector<Experiment> others = {};

    bool operator==(const Experiment&) const = default;
};

/// Returns a search that has not begun.
Experiment plannedSearch(const SearchRequest& request);

/// Tells an observer how an experiment stands. It refers to data that change as soon as the observer returns.
struct ProgressReport {
    const Study& study; ///< It has just gained data. Before Measuring it is a pilot with a seed of its own.
    SearchStage stage = SearchStage::Measuring;
    std::size_t row = 0; ///< The row of a scan that the study belongs to.
    double fraction = 0; ///< How much of this advance() is done, or zero if that is unknown.
};

/// Is called on the running thread while the workers wait. During Measuring the experiment is whole and can
/// be saved.
using ExperimentObserver = std::function<void(const ProgressReport&)>;

/// Why advance() added no data.
enum class IdleReason {
    TimeRanOut,    ///< The time ended before the first batch did.
    NothingToFind, ///< No data could give a threshold, and the plan asks for no number of realizations.
    PlanFulfilled, ///< The plan had been carried out already.
};

/// How advance() ended.
struct RunOutcome {
    bool finished = false;      ///< Whether the plan was carried out, and neither cancelled nor broken off.
    std::exception_ptr failure; ///< What broke it off, such as a lack of memory.
    QString whyIdle;            ///< This translated sentence puts `idle` into words.
    std::optional<IdleReason> idle = {}; ///< It is set if advance() finished and added no data.
    /// These translated sentences say why a finished run has not reached the error of its plan.
    QString shortfall = {};
};

/// Carries out the plan, with pilot runs first where they are needed. It throws nothing: however it ends, the
/// experiment is whole, and the observer has seen all of its data, so that no failure loses work.
RunOutcome advance(Experiment& experiment, Executor& executor, const RunControl& control,
                   const ExperimentObserver& observer = {});

/// Plans more work: `more.realizations` is the new total and `more.seconds` is further time. A target that
/// has not been reached still holds, unless `more.error` takes its place. With no limit at all, the plan
/// stays if it has any. Throws an InputError for a total below what is done.
void extend(Experiment& experiment, const RunLimits& more);

// Four times the work halves the noise. These return the limit for that, given what is done.
Count realizationsToHalveNoise(const Study& study);
double secondsToHalveNoise(const RunLimits& perRow, double longestRow);

/// Finds the threshold from σ alone in one call; analyze() the result. When cancelled it returns what it has.
Study findCritical(const SearchRequest& request, Executor& executor, const RunControl& control,
                   const SearchObserver& observer = {});

} // namespace lrperc
