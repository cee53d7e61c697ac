#pragma once

#include "engine/experiment/Search.h"
#include "engine/scaling/Estimates.h"
#include "engine/statistics/StudyAnalysis.h"

namespace lrperc {

struct ScanRow {
    double sigma = 0;
    double seconds = 0;         ///< Spent on this row so far.
    std::optional<Study> study; ///< Empty until the row's turn comes.
    /// Merged studies of this σ whose window, sizes or sampling differ from those of `study`, so that their
    /// sums cannot be added.
    std::vector<Study> others = {};
    /// The share of the work for an ErrorGoal that is done; 1 also if the row has given up. It is never
    /// saved.
    double shareOfGoal = 0;

    /// Leaves `shareOfGoal` out, so that a row equals its saved copy.
    bool operator==(const ScanRow& other) const {
        return sigma == other.sigma && seconds == other.seconds && study == other.study &&
               others == other.others;
    }
};

/// A search for each σ of a list. Each row has a seed of its own, keyed by `seed` and its σ.
struct Scan {
    Model model = Model::Chain;
    Boundary boundary = Boundary::Open;
    Seed seed = 0;
    std::vector<Size> sizes; ///< As in SearchRequest.
    std::optional<Grid> grid;
    std::vector<ScanRow> rows;
    ExtraValues extra = {};
    std::optional<Sampling> sampling = {}; ///< As in SearchRequest.
    /// Whether each row takes the method that suits it best. `model` is then that of the default method.
    bool choosesMethod = false;

    /// Returns the parameters that all rows share. Their σ, sizes and grid mean nothing.
    Parameters sharedParameters() const {
        return {.model = model, .boundary = boundary, .sizes = {}, .grid = {}, .extra = extra};
    }
    bool operator==(const Scan&) const = default;
};

/// Returns the plan of a scan whose rows have these limits.
inline Plan planOf(const RunLimits& perRow) {
    return {.realizations = perRow.realizations, .seconds = perRow.seconds, .error = perRow.error};
}

/// Returns the search that the scan makes at this σ.
SearchRequest requestOf(const Scan& scan, double sigma);

/// Throws an InputError if the scan has a grid of its own that the σ of some row does not allow.
void checkGrid(const Scan& scan);

/// Returns the options that give a scan over `sigmas`, but for its seed and limits.
OptionTexts optionTexts(const Scan& scan, const std::vector<double>& sigmas);

/// Returns every study of a row: none before it has begun, and several after some merges.
std::vector<const Study*> studiesOf(const ScanRow& row);

/// Returns the estimates of a row, pooled over its studies. One that has not begun is undecided.
Estimates analyze(const ScanRow& row, const AnalysisOptions& options = {});

/// Returns how near a row is to its limits, from 0 to 1. Without a transition, any data complete it.
double fractionDone(const ScanRow& row, const RunLimits& perRow);

/// Called on the running thread, with the row that has just gained data, at least once a second.
using ScanObserver = std::function<void(const Scan&, std::size_t row)>;

/// Goes over the rows in passes of growing length, a rough one of a third of a second a row first. The limits
/// are totals for each row, earlier work included. Returns false when cancelled.
bool runScan(Scan& scan, const RunLimits& perRow, Executor& executor, const RunControl& control,
             const ScanObserver& observer = {});

/// Does the same with limits of its own for each row. An ErrorGoal is judged under `analysis`.
bool runScanTo(Scan& scan, const std::vector<RunLimits>& limits, Executor& executor,
               const RunControl& control, const ScanObserver& observer = {},
               const AnalysisOptions& analysis = {});

/// Returns about how long the rows still need, or nothing while some row cannot tell.
std::optional<double> secondsLeft(const std::vector<const ScanRow*>& rows,
                                  const std::vector<RunLimits>& limits);

/// Combines the estimates from independent data on one system, of which there must be at least one. Their
/// noise averages out, while the drift, which they share, does not. Crossings and fits are those of the best
/// part.
Estimates pooled(const std::vector<Estimates>& parts);

} // namespace lrperc
