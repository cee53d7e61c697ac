#pragma once

#include "engine/runner/Runner.h"

namespace lrperc {

/// A window around the transition that suits parameters.sizes, from pilot runs of a few hundredths of a
/// second; parameters.grid is ignored. It depends on the parameters alone, so that studies of different seeds
/// can be merged. Without a transition it is a range that shows that. Empty when cancelled. The
/// pilots take at most their share of `jobSeconds`; see Pilot.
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
};

/// Returns the parameters that a search starts from: its own sizes and the system's whole range unless given.
Parameters firstParameters(const SearchRequest& request);

enum class SearchStage { Bracketing, Narrowing, Measuring };

/// Like StudyObserver. Studies before Measuring are pilots, with seeds of their own.
using SearchObserver = std::function<void(const Study&, SearchStage)>;

/// The pilot stages alone: a study with its window and first sizes chosen, and no realizations yet. It
/// depends on the request's parameters and seed, and for growth on whether the realizations are limited.
/// The pilots take at most their share of the request's seconds; see Pilot. Empty when cancelled.
std::optional<Study> planSearch(const SearchRequest& request, Executor& executor, const RunControl& control,
                                const SearchObserver& observer = {});

/// Returns the time left for measuring. It is at least half, also in a search of under a second, whose pilots
/// may have taken more than the other half.
double secondsAfterPilots(double seconds, double spent);

/// Runs `measure` under a control that gives up the batch under way soon after `seconds`. A batch normally
/// ends on time, but one realization of a large size can take minutes. Returns false only when `control` is
/// cancelled.
bool withinSeconds(std::optional<double> seconds, const RunControl& control,
                   const std::function<bool(const RunControl&)>& measure);

/// Goes on with the measuring stage of a search, for `seconds` or else until cancelled. It shares time among
/// sizes where the error falls fastest and, if `addSizes`, adds larger ones. Where no data could give
/// a threshold, it only takes a short look at the curves. Returns false when cancelled.
bool continueSearch(Study& study, std::optional<double> seconds, bool addSizes, Executor& executor,
                    const RunControl& control, const StudyObserver& observer = {});

} // namespace lrperc
