#pragma once

#include "engine/experiment/ErrorGoal.h"
#include "engine/runner/Runner.h"

namespace lrperc {

/// Returns a window around the transition that suits parameters.sizes, from pilot runs of a few hundredths of
/// a second; parameters.grid is ignored. It depends on the parameters alone, so that studies of different
/// seeds can be merged. Without a transition it is a range that shows that, and when cancelled it is empty.
/// The pilots take at most their share of `jobSeconds`; see Pilot.
std::optional<Grid> findWindow(const Parameters& parameters, Executor& executor, const RunControl& control,
                               std::optional<double> jobSeconds = {});

struct SearchRequest {
    Model model = Model::Chain;
    double sigma = 0.5;
    Boundary boundary = Boundary::Open;
    Seed seed = 0;
    std::vector<Size> sizes;  ///< Empty lets the search choose, and add larger ones as it goes.
    std::optional<Grid> grid; ///< Empty lets the search choose.
    /// With `realizations`, every size gets exactly that many, no size is added and the result repeats.
    RunLimits limits;
    ExtraValues extra = {};
    /// Empty lets the search choose. It stays plain if it is given a grid or a count, or very little time.
    std::optional<Sampling> sampling = {};
};

/// Returns the model of the same physics whose method gives this search the smallest error of the threshold.
Model bestModelFor(const SearchRequest& request);

/// Returns the parameters that a search starts from: its own sizes and the system's whole range unless given.
Parameters firstParameters(const SearchRequest& request);

enum class SearchStage { Bracketing, Narrowing, Measuring };

/// Is called as a StudyObserver is. Studies before Measuring are pilots, with seeds of their own.
using SearchObserver = std::function<void(const Study&, SearchStage)>;

/// Runs the pilots, and returns a study with its window and first sizes but no realizations. It
/// depends on the request's parameters and seed, and for growth on whether the realizations are limited.
/// The pilots take at most their share of the request's seconds; see Pilot. It is empty when cancelled.
std::optional<Study> planSearch(const SearchRequest& request, Executor& executor, const RunControl& control,
                                const SearchObserver& observer = {});

/// Returns the time left for measuring. It is at least half, also in a search of under a second, whose pilots
/// may have taken more than the other half.
double secondsAfterPilots(double seconds, double spent);

/// Goes on with the measuring stage of a search, for `seconds` or else until cancelled. It shares time among
/// sizes where the error falls fastest and, if `addSizes`, adds larger ones. Where no data could give
/// a threshold, it only takes a short look at the curves. Returns false when cancelled.
bool continueSearch(Study& study, std::optional<double> seconds, bool addSizes, Executor& executor,
                    const RunControl& control, const StudyObserver& observer = {});

/// What an experiment was asked for, so that resuming can finish it.
struct Plan {
    std::optional<Count> realizations; ///< The total for each size.
    std::optional<double> seconds;     ///< The length of a run; for a scan, the total for each row.
    bool search = false;            ///< Whether time is shared among the sizes where the error falls fastest.
    bool addSizes = false;          ///< Whether a search adds larger sizes as it goes.
    std::vector<Count> counts = {}; ///< If not empty, a total of its own for each size.
    std::optional<ErrorGoal> error = {}; ///< The run ends once the threshold has this error.

    RunLimits limits() const { return {realizations, seconds, error}; }
    bool operator==(const Plan&) const = default;
};

/// Measures a study whose window is chosen: up to the plan's counts if it has any, and otherwise for its
/// time. A search gives up the batch under way soon after `deadline` seconds. A `watch` may end the run
/// early. Returns false when cancelled.
bool runPlan(Study& study, const Plan& plan, std::optional<double> deadline, Executor& executor,
             const RunControl& control, const StudyObserver& observer, ErrorWatch* watch = nullptr);

/// The part of a ThresholdMethod that chooses sizes and windows, and shares out the time of a search.
class Searcher {
public:
    virtual ~Searcher() = default;

    /// Returns the sizes that a search starts with, for parameters that have none yet.
    virtual std::vector<Size> firstSizes(const Parameters& parameters) const = 0;
    /// Does what findWindow() promises.
    virtual std::optional<Grid> displayWindow(const Parameters& parameters, Executor& executor,
                                              const RunControl& control,
                                              std::optional<double> jobSeconds) const = 0;
    /// Returns the window in which a search measures, or nothing if its pilots find none.
    virtual std::optional<Grid> searchWindow(const SearchRequest& request, Executor& executor,
                                             const RunControl& control, const SearchObserver& observer,
                                             std::optional<double> jobSeconds) const = 0;
    /// Does what continueSearch() promises, for a study that can give a threshold.
    virtual bool measure(Study& study, std::optional<double> seconds, bool addSizes, Executor& executor,
                         const RunControl& control, const StudyObserver& observer) const = 0;
};

} // namespace lrperc
