#include "widgets/pictures/LatestJob.h"

#include <QtDebug>
#include <utility>

namespace lrperc {

void LatestJob::Ticket::deliver(std::function<void()> action) const {
    auto checked = [owner = &m_owner, number = m_number, action = std::move(action)] {
        if (number > owner->m_cancelledUpTo)
            action();
    };
    QMetaObject::invokeMethod(&m_owner, std::move(checked), Qt::QueuedConnection);
}

LatestJob::LatestJob(QObject* parent) : QObject(parent), m_thread([this] { work(); }) {}

LatestJob::~LatestJob() {
    cancel();
    {
        const std::lock_guard lock(m_mutex);
        m_closing = true;
    }
    m_wake.notify_one();
    m_thread.join();
}

void LatestJob::submit(Job job) {
    {
        const std::lock_guard lock(m_mutex);
        m_waiting = std::move(job);
        ++m_submitted;
    }
    m_wake.notify_one();
}

void LatestJob::cancel() {
    const std::lock_guard lock(m_mutex);
    m_waiting = nullptr;
    m_cancelledUpTo = m_submitted;
    if (m_running)
        m_running->m_control.cancel();
}

void LatestJob::work() {
    std::unique_lock lock(m_mutex);
    while (true) {
        m_wake.wait(lock, [this] { return m_closing || m_waiting; });
        if (m_closing)
            return;
        const Job job = std::exchange(m_waiting, nullptr);
        Ticket ticket(*this, m_submitted);
        m_running = &ticket;
        lock.unlock();
        try {
            job(ticket);
        } catch (const std::bad_alloc&) {
            qWarning("Out of memory while drawing; the previous picture stays.");
        }
        lock.lock();
        m_running = nullptr;
    }
}

} // namespace lrperc
