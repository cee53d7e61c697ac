#pragma once

#include "app/gui/controllers/JobQueue.h"

namespace lrperc {

/// Reads and writes files in order, off the GUI thread. Nothing is cancelled: the destructor finishes all.
class DiskQueue : public QObject {
public:
    DiskQueue() { m_pool.setMaxThreadCount(1); }

    /// `done` is called on the GUI thread, with an empty string or a sentence on what `work` threw.
    void perform(std::function<void()> work, std::function<void(const QString& failure)> done = {}) {
        ++m_pending;
        m_pool.start([this, work = std::move(work), done = std::move(done)] {
            const auto finish = [this, done, failure = failureOf(work)] {
                --m_pending;
                if (done)
                    done(failure);
            };
            QMetaObject::invokeMethod(this, finish, Qt::QueuedConnection);
        });
    }

    bool idle() const { return m_pending == 0; }

private:
    int m_pending = 0;
    QThreadPool m_pool;
};

} // namespace lrperc
