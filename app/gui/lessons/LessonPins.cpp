#include "app/gui/lessons/LessonPins.h"

#include "app/gui/lessons/Lesson.h"
#include "app/gui/session/Session.h"

namespace lrperc {

LessonPins::LessonPins(Session& session) : m_session(session) {
    QObject::connect(&m_jobs, &JobQueue::failed, &session, &Session::failed);
    QObject::connect(&m_jobs, &JobQueue::ended, &m_jobs, [this] { m_waiting.clear(); });
}

void LessonPins::replace(const std::vector<StudyOptions>& pins) {
    m_session.pins().dropLent();
    simulate(pins);
}

void LessonPins::simulate(const std::vector<StudyOptions>& pins) {
    m_jobs.cancel();
    m_waiting = pins;
    if (pins.empty())
        return;
    const StudySettings& open = m_session.study().settings();
    m_jobs.start([this, pins, seed = open.seed, threads = open.threads](const Job& job) {
        // This many give smooth curves within a second or so.
        constexpr Count usualRealizations = 2000;
        for (const StudyOptions& pin : pins) {
            const Parameters parameters = pin.parameters();
            const Count count =
                pin.realizations.value_or(std::min(usualRealizations, maxPinRealizations(parameters)));
            Experiment run{.content = makeStudy(parameters, pin.seed.value_or(seed)),
                           .plan = {.realizations = count, .seconds = {}},
                           .upcoming = {.findsWindow = !pin.grid}};
            if (!advanceOnThreads(run, threads, job, [](const ProgressReport&) {}).finished)
                return;
            job.post(
                [this, content = std::make_shared<const Experiment>(Experiment{std::move(run.content)})] {
                    m_waiting.erase(m_waiting.begin());
                    m_session.pins().lend(content);
                });
        }
    });
}

std::vector<StudyOptions> LessonPins::shown() const {
    std::vector<StudyOptions> pins;
    for (const PinController::Entry& entry : m_session.pins().entries())
        if (const std::optional<StudyOptions> pin =
                entry.hidden ? std::nullopt : lessonPinOf(*entry.pin.content))
            pins.push_back(*pin);
    pins.insert(pins.end(), m_waiting.begin(), m_waiting.end());
    pins.resize(std::min<std::size_t>(pins.size(), maxPins));
    return pins;
}

} // namespace lrperc
