#pragma once

#include "app/gui/controllers/JobQueue.h"

#include <QElapsedTimer>
#include <QTimer>

namespace lrperc {

/// Repeats work whose input keeps changing: a timer, not the data, sets the rate, and only the latest
/// request is carried out.
class PacedQueue : public QObject {
    Q_OBJECT

public:
    /// After each job the queue rests `restPerWork` times as long as the job took, or less while it is young.
    explicit PacedQueue(int restPerWork);

    /// `rest` is the least time between this job's end and the next one's start.
    void request(std::function<void(const Job&)> work, std::chrono::milliseconds rest = {});
    /// Lets the waiting request go without a rest.
    void hurry();
    /// Forgets the request and the job under way.
    void clear();
    bool idle() const { return !m_waiting && !m_jobs.busy(); }

signals:
    /// A job has ended and made its deliveries.
    void ended();
    void failed(const QString& message);

private:
    void startWaiting();

    std::function<void(const Job&)> m_waiting;
    std::chrono::milliseconds m_rest{};
    bool m_hurried = false;
    QElapsedTimer m_clock;
    QElapsedTimer m_age; ///< Since clear().
    QTimer m_timer;
    JobQueue m_jobs;
};

} // namespace lrperc
