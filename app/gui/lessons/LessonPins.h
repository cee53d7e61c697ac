#pragma once

#include "app/common/StudyOptions.h"
#include "widgets/jobs/JobQueue.h"

namespace lrperc {

class Session;

/// Simulates the pins of a lesson or a link in the background, and lends them to the session.
class LessonPins {
public:
    explicit LessonPins(Session& session);

    /// Takes away the pins from before, and begins with these. One without a seed takes that of the open
    /// study.
    void replace(const std::vector<StudyOptions>& pins);
    /// Takes over what the window before this one had yet to simulate.
    void continueFrom(const LessonPins& other) { simulate(other.m_waiting); }
    /// Returns the pins that are on the plots, or soon will be, as far as options can give them again.
    std::vector<StudyOptions> shown() const;
    bool isSettled() const { return m_jobs.idle(); }

private:
    void simulate(const std::vector<StudyOptions>& pins);

    Session& m_session;
    std::vector<StudyOptions> m_waiting;
    JobQueue m_jobs;
};

} // namespace lrperc
