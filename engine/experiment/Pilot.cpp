#include "engine/experiment/Pilot.h"

#include "engine/sampling/RandomStream.h"
#include "engine/scaling/Crossings.h"
#include "engine/scaling/LocalShape.h"
#include "engine/scaling/Threshold.h"
#include "engine/statistics/StudyAnalysis.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// Automatic windows must stay the same from release to release, or studies of one command would not merge.
/// So refinements of the error do not reach the pilots.
ScalingData pilotDataOf(const Study& study) {
    ScalingData data = scalingDataOf(study);
    // The ends are corrected for only where the window would otherwise miss the threshold.
    constexpr double harmlessShift = 0.05;
    if (shiftByEnds(data) < harmlessShift)
        data = asMeasured(std::move(data));
    data.traits.slowDrift = {};
    data.traits.unevenness = {};
    for (SizeData& size : data.sizes)
        size.forPilot = true;
    return data;
}

std::optional<PilotEstimate> pilotEstimateOf(const ScalingData& data) {
    const std::optional<Extrapolated> threshold = findThreshold(data);
    if (!threshold)
        return {};
    Estimate critical = threshold->estimate();
    critical.value = std::clamp(critical.value, data.grid.min, data.grid.max);
    const SizeData& smallest = data.sizes.front();
    const SizeData& largest = data.sizes.back();
    const double low = shapeAt(smallest, Observable::Susceptibility, data.grid, critical.value).slope.front();
    const double high = shapeAt(largest, Observable::Susceptibility, data.grid, critical.value).slope.front();
    if (!(low > 0 && high > 0 && critical.value > 0))
        return {};
    const double exponent =
        std::log(high / low) / std::log(static_cast<double>(largest.size) / smallest.size);
    return PilotEstimate{critical, largest.size, high, std::clamp(exponent, 0.0, 1.0)};
}

} // namespace

double PilotEstimate::width(double at) const {
    return 1 / (slope * std::pow(at / size, slopeExponent));
}

Size ladderSize(Model model, int rung) {
    const System& system = systemOf(model);
    const Size first = system.defaultSizes().front();
    return static_cast<Size>(std::lround(first * std::pow(4, (rung - 1) / system.dimension())));
}

int firstRung(const Parameters& parameters) {
    constexpr int highest = 3;
    const double smallest = traitsOf(parameters).smallestSize;
    int rung = 0;
    while (rung < highest && ladderSize(parameters.model, rung) < smallest &&
           (parameters.sizes.empty() || ladderSize(parameters.model, rung + 1) < parameters.sizes.back()))
        ++rung;
    return rung;
}

Pilot::Pilot(Parameters parameters, Seed seed, Executor& executor, const RunControl& control,
             SearchObserver observer, std::optional<double> jobSeconds)
    : m_parameters(std::move(parameters)), m_seed(seed), m_executor(executor), m_control(control),
      m_timeLimit(control, std::max(jobSeconds.value_or(HUGE_VAL), 1.0) / 2),
      m_firstRung(firstRung(m_parameters)), m_observer(std::move(observer)) {}

Size Pilot::sizeAt(int rung) const {
    return ladderSize(m_parameters.model, m_firstRung + rung);
}

Study Pilot::run(std::vector<Size> sizes, const Grid& grid, Count realizations, SearchStage stage) {
    const std::vector<Count> counts(sizes.size(), realizations);
    return run(std::move(sizes), grid, counts, stage, Sampling::Plain);
}

Study Pilot::run(std::vector<Size> sizes, const Grid& grid, const std::vector<Count>& counts,
                 SearchStage stage, Sampling sampling) {
    m_parameters.sizes = std::move(sizes);
    m_parameters.grid = grid;
    m_parameters.sampling = sampling;
    Study study = makeStudy(m_parameters, RandomStream({m_seed, Purpose::Pilot, 0, m_runs++})());
    runStudyTo(study, counts, {}, m_executor, m_timeLimit, [&](const Study& sofar) {
        if (m_observer)
            m_observer(sofar, stage);
    });
    return study;
}

std::optional<PilotEstimate> Pilot::bracket() {
    if (traitsOf(m_parameters).obstacle() == Obstacle::NoTransition)
        return {};
    const std::vector<Size> sizes = {sizeAt(0), sizeAt(2)};
    Grid grid = searchRangeOf(m_parameters);
    std::optional<PilotEstimate> best;
    constexpr Count mostRealizations = 8192;
    Count realizations = 256;
    for (int round = 0; round < 10 && realizations <= mostRealizations; ++round) {
        const ScalingData data = pilotDataOf(run(sizes, grid, realizations, SearchStage::Bracketing));
        if (m_control.cancelled())
            return {};
        if (stopped())
            break;
        const auto bracket = findBracket(significantSides(data, data.sizes[0], data.sizes[1]));
        if (!bracket) {
            realizations *= 4;
            continue;
        }
        if (const std::optional<PilotEstimate> better = pilotEstimateOf(data))
            best = better;
        const double low = grid.at(std::max(0, bracket->below - 1));
        const double high = grid.at(std::min(grid.points - 1, bracket->above + 1));
        if (best && high - low < 0.4 * high && round > 0)
            break;
        if (high - low > (grid.max - grid.min) / 3)
            realizations *= 4;
        grid = {low, high, (searchRangeOf(m_parameters).points + 1) / 2};
    }
    return best;
}

PilotEstimate Pilot::narrow(const PilotEstimate& rough) {
    const std::vector<Size> sizes = {sizeAt(1), sizeAt(2), sizeAt(3)};
    const double halfWidth = std::max(4 * rough.critical.error, 0.3 * rough.width(sizes.back()));
    // A Markov chain pays for thermalizing, so it may as well measure for as long.
    const Count realizations = systemOf(m_parameters.model).isMarkovChain() ? 4096 : 1024;
    const Study study =
        run(sizes, gridAround(rough.critical.value, halfWidth, 17), realizations, SearchStage::Narrowing);
    return pilotEstimateOf(pilotDataOf(study)).value_or(rough);
}

PilotEstimate Pilot::pinpoint(const PilotEstimate& narrowed) {
    const Grid grid = gridAround(narrowed.critical.value, 4 * narrowed.critical.error, 9);
    const Study study = run({sizeAt(1), sizeAt(2), sizeAt(4)}, grid, {1024, 512, 128}, SearchStage::Narrowing,
                            Sampling::Nested);
    const PilotEstimate found = pilotEstimateOf(pilotDataOf(study)).value_or(narrowed);
    return found.critical.error < narrowed.critical.error ? found : narrowed;
}

Grid Pilot::unorderedRange(Size smallest) {
    const Grid whole = searchRangeOf(m_parameters);
    const Study study =
        run({std::min(smallest, ladderSize(m_parameters.model, 1))}, whole, 64, SearchStage::Bracketing);
    const Vector ratio = curvesOf(study).sizes.front().ratio.value;
    for (int point = 1; point < std::ssize(ratio) / 2; ++point)
        if (ratio[point] > 0.99)
            return {whole.min, std::ceil(whole.at(point) * 50) / 50, whole.points};
    return whole;
}

Grid Pilot::gridAround(double centre, double halfWidth, int points) const {
    halfWidth = std::clamp(halfWidth, 1e-4 * centre, 0.9 * centre);
    const double scale = std::pow(10.0, -std::floor(std::log10(halfWidth / 3)));
    return {std::floor((centre - halfWidth) * scale) / scale,
            std::min(std::ceil((centre + halfWidth) * scale) / scale, maxControlOf(m_parameters)), points};
}

} // namespace lrperc
