#include "app/gui/controllers/PacedQueue.h"

namespace lrperc {

PacedQueue::PacedQueue(int restPerWork) {
    m_age.start();
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &PacedQueue::startWaiting);
    connect(&m_jobs, &JobQueue::ended, this, [this, restPerWork](const QString& failure) {
        if (!failure.isEmpty())
            emit failed(failure);
        // On a busy machine one slow job must not hold back the first results.
        const std::chrono::milliseconds earned(
            std::min(restPerWork * m_clock.elapsed(), m_age.elapsed() / 3));
        if (m_hurried)
            startWaiting();
        else
            m_timer.start(std::max(m_rest, earned));
        if (failure.isEmpty())
            emit ended();
    });
}

void PacedQueue::request(std::function<void(const Job&)> work, std::chrono::milliseconds rest) {
    m_waiting = std::move(work);
    m_rest = rest;
    if (!m_timer.isActive())
        startWaiting();
}

void PacedQueue::hurry() {
    m_timer.stop();
    m_hurried = m_waiting != nullptr;
    startWaiting();
}

void PacedQueue::clear() {
    m_waiting = nullptr;
    m_hurried = false;
    m_timer.stop();
    m_jobs.cancel();
    m_age.start();
}

void PacedQueue::startWaiting() {
    if (!m_waiting || m_jobs.busy())
        return;
    m_hurried = false;
    m_clock.start();
    m_jobs.start(std::exchange(m_waiting, nullptr));
}

} // namespace lrperc
