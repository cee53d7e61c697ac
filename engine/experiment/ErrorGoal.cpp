#include "engine/experiment/ErrorGoal.h"

#include "engine/text/Format.h"
#include "engine/text/Tr.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// A goal that needs more than this many times the work so far counts as out of reach. After a second, that
/// is a year.
constexpr double mostMoreWork = 3e7;

/// The workers wait for each look. Frequent looks would also end a run whenever its error, which is itself
/// noisy, happens to come out too small.
constexpr double growthBetweenLooks = 1.15;

/// Returns the work that has gone into a study, if each size counts with at least `fewest` realizations.
double workIn(const Study& study, Count fewest = 0) {
    const System& system = systemOf(study.parameters.model);
    double work = 0;
    for (std::size_t index = 0; index < study.bins.size(); ++index)
        work += system.work(study.parameters, study.parameters.sizes[index]) *
                static_cast<double>(std::max(fewest, study.realizations(index)));
    return work;
}

} // namespace

ErrorForecast forecastError(const Study& study, const ErrorGoal& goal, bool addsSizes,
                            const AnalysisOptions& options) {
    if (obstacleOf(study.parameters) != Obstacle::None)
        return {ErrorForecast::NoThreshold};
    const Estimates estimates = analyze(study, {options.excludedSizes, options.power, false});
    const bool trusted = study.realizations() >= enoughForErrors;
    if (!estimates.critical)
        return {trusted && estimates.status == Status::NoCrossing ? ErrorForecast::NoThreshold
                                                                  : ErrorForecast::Unknown};
    const auto [value, error] = *estimates.critical;
    const double excess = error / goal.at(value);
    if (excess <= 1)
        return {trusted ? ErrorForecast::Reached : ErrorForecast::Unknown, trusted ? 1.0 : 0,
                estimates.critical};
    // The error falls as a power of the work. With the present sizes only its noise falls, and a search that
    // adds sizes pushes the drift down with it.
    const double powerWithNewSizes = study.parameters.sampling == Sampling::Nested ? 0.47 : 0.43;
    const double power = addsSizes ? powerWithNewSizes : std::pow(estimates.criticalNoise / error, 2) / 2;
    const double share = std::pow(excess, -1 / power);
    return {trusted && share < 1 / mostMoreWork ? ErrorForecast::OutOfReach : ErrorForecast::Approaching,
            share, estimates.critical};
}

QString whyShortOfGoal(const ErrorForecast& forecast, const ErrorGoal& goal) {
    if (forecast.state == ErrorForecast::Reached)
        return {};
    if (!forecast.critical)
        return Tr::tr("No threshold was found, so the error that was asked for was not reached.");
    const QString sentence =
        forecast.state == ErrorForecast::OutOfReach
            ? Tr::tr("The error is %1, and %2 is out of reach. Ask for a larger error, or use larger sizes.")
        : forecast.state == ErrorForecast::Approaching
            ? Tr::tr("The run reached its limit with an error of %1, where %2 was asked for.")
            : Tr::tr("The error of %1 is below %2, but it rests on too few realizations to be trusted.");
    return sentence.arg(formatNumber(forecast.critical->error, 3),
                        formatNumber(goal.at(forecast.critical->value), 3));
}

ErrorWatch::ErrorWatch(const ErrorGoal& goal, bool addsSizes, AnalysisOptions options, bool limited,
                       double secondsBefore)
    : m_goal(goal), m_addsSizes(addsSizes), m_options(std::move(options)), m_limited(limited),
      m_secondsBefore(secondsBefore) {}

bool ErrorWatch::isDone(const Study& study, double seconds) {
    m_work = workIn(study);
    m_leastWork = workIn(study, enoughForErrors);
    if (!m_startSeconds) {
        m_startSeconds = seconds;
        m_startWork = m_work;
    }
    m_seconds = seconds - *m_startSeconds;
    if (m_done || m_work <= growthBetweenLooks * m_workAtLook)
        return m_done;
    m_workAtLook = m_work;
    m_forecast = forecastError(study, m_goal, m_addsSizes, m_options);

    // The first estimates are too rough to give up on.
    constexpr double secondsToJudge = 1;
    constexpr double secondsToFindThreshold = 15;
    const double age = m_secondsBefore + m_seconds;
    const bool hopeless =
        (age >= secondsToJudge &&
         (m_forecast.state == ErrorForecast::OutOfReach || m_forecast.state == ErrorForecast::NoThreshold)) ||
        (age >= secondsToFindThreshold && !m_forecast.critical && study.realizations() >= enoughForErrors);
    return m_done = m_forecast.state == ErrorForecast::Reached || (hopeless && !m_limited);
}

double ErrorWatch::secondsLeft() const {
    if (m_done)
        return 0;
    if (m_forecast.share <= 0 || m_work <= m_startWork)
        return HUGE_VAL;
    // The goal is found reached only at the look after it.
    const double needed = growthBetweenLooks * std::max(m_workAtLook / m_forecast.share, m_leastWork);
    return (needed - m_work) / (m_work - m_startWork) * m_seconds;
}

} // namespace lrperc
