#pragma once

#include "engine/statistics/StudyAnalysis.h"

namespace lrperc {

/// Tells how far a study is from the error that was asked of its threshold.
struct ErrorForecast {
    enum State {
        Unknown,     ///< There is no threshold yet, or too little data to trust its error.
        Approaching, ///< More work will reach the goal.
        Reached,
        OutOfReach,  ///< No amount of work that can be done would reach it.
        NoThreshold, ///< More data would give no threshold.
    };

    State state = Unknown;
    double share = 0; ///< The work so far, as a share of all that the goal needs. It is zero if unknown.
    std::optional<Estimate> critical = {};
};

/// Analyses a study, and extrapolates the error of its threshold. `addsSizes` says whether the run goes on to
/// larger sizes.
ErrorForecast forecastError(const Study& study, const ErrorGoal& goal, bool addsSizes,
                            const AnalysisOptions& options);

/// Returns translated sentences on why a run has ended short of its goal, or an empty string if it has not.
QString whyShortOfGoal(const ErrorForecast& forecast, const ErrorGoal& goal);

/// Follows a running study, and decides when it has done enough for an ErrorGoal.
class ErrorWatch {
public:
    /// A run without a `limited` time or count is also stopped where it could never reach the goal.
    /// `secondsBefore` is the time that earlier runs have given the study, if that is known.
    ErrorWatch(const ErrorGoal& goal, bool addsSizes, AnalysisOptions options, bool limited,
               double secondsBefore = 0);

    /// Looks at the study if it has grown enough since the last look, and returns whether the run should end.
    /// `seconds` is the time on any clock that runs with the study.
    bool isDone(const Study& study, double seconds);
    /// Returns about how long the run still needs at its pace so far. It is infinite if that is unknown.
    double secondsLeft() const;
    const ErrorForecast& forecast() const { return m_forecast; }

private:
    ErrorGoal m_goal;
    bool m_addsSizes;
    AnalysisOptions m_options;
    bool m_limited;
    double m_secondsBefore;
    ErrorForecast m_forecast;
    std::optional<double> m_startSeconds;
    double m_startWork = 0;
    double m_seconds = 0;
    double m_work = 0;
    double m_leastWork = 0; ///< The work once every size has enough realizations to be trusted.
    double m_workAtLook = 0;
    bool m_done = false;
};

} // namespace lrperc
