#pragma once

#include "engine/experiment/Search.h"
#include "engine/model/Estimate.h"

namespace lrperc {

/// A rough position of the transition and of how steep the curves are there.
struct PilotEstimate {
    Estimate critical;
    Size size = 0;
    double slope = 0;         ///< d ln(susceptibility)/d control at `size`.
    double slopeExponent = 0; ///< The slope grows about as size to this power.

    /// Returns the change of the control that multiplies the susceptibility at `at` by e.
    double width(double at) const;
};

/// Makes short runs of a fixed amount of work. Unless time runs out, what they find depends on the seed
/// alone.
class Pilot {
public:
    /// Takes the model, σ and boundary from `parameters`. The pilots of a job that is limited to `jobSeconds`
    /// stop after half of that time, or half a second if that is more, and give what they have found by then.
    Pilot(Parameters parameters, Seed seed, Executor& executor, const RunControl& control,
          SearchObserver observer = {}, std::optional<double> jobSeconds = {});

    /// Returns whether further runs would get no realizations, because of a cancel or the time limit.
    bool stopped() const { return m_timeLimit.cancelled(); }

    /// Zooms in on the crossing of two small sizes, starting from the system's whole range. Returns nothing
    /// if there is none, or when cancelled.
    std::optional<PilotEstimate> bracket();
    /// Improves a rough estimate with larger sizes, or returns it unchanged if that fails.
    PilotEstimate narrow(const PilotEstimate& rough);
    /// Improves that estimate again by nested sampling, which the system must have.
    PilotEstimate pinpoint(const PilotEstimate& narrowed);

    /// Returns the system's range, cut where even the smallest size is fully ordered if that is early in it.
    Grid unorderedRange(Size smallest);

    /// Returns a grid of round numbers that covers centre ± halfWidth as far as the system allows.
    Grid gridAround(double centre, double halfWidth, int points) const;

    /// Runs a plain study with the next seed of its own.
    Study run(std::vector<Size> sizes, const Grid& grid, Count realizations, SearchStage stage);

private:
    Size sizeAt(int rung) const;
    Study run(std::vector<Size> sizes, const Grid& grid, const std::vector<Count>& counts, SearchStage stage,
              Sampling sampling);

    Parameters m_parameters;
    Seed m_seed;
    Executor& m_executor;
    const RunControl& m_control;
    RunControl m_timeLimit;
    int m_firstRung;
    SearchObserver m_observer;
    Count m_runs = 0;
};

/// Returns the sizes that searches use: each has four times the sites of the one before, and rung 1 is the
/// system's smallest default size.
Size ladderSize(Model model, int rung);

/// Returns the lowest rung that is not too small to scale. It is at most 3, and stays well below the largest
/// of the parameters' sizes, if they have any, so that pilots stay short.
int firstRung(const Parameters& parameters);

} // namespace lrperc
