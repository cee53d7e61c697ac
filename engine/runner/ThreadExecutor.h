#pragma once

#include "engine/runner/Executor.h"

#include <exception>
#include <memory>
#include <thread>

namespace lrperc {

/// Runs tasks on its own threads, which sleep between batches. One caller at a time.
///
/// In a browser a thread may not begin until the GUI thread is free, which may be waiting for this executor's
/// cancelled job. So neither a cancelled execute() nor the destructor waits for a thread that has not begun.
class ThreadExecutor final : public Executor {
public:
    explicit ThreadExecutor(int threads);
    ~ThreadExecutor() override;

    /// Rethrows what a worker threw, such as std::bad_alloc.
    bool execute(Batch& batch, const RunControl& control) override;
    int workers() const override { return static_cast<int>(m_threads.size()); }

private:
    struct Gate;

    void work();
    bool awaitFirstThread(const RunControl& control);
    void endThreads();

    std::shared_ptr<Gate> m_gate;
    std::mutex m_mutex;
    std::condition_variable m_workArrived;
    std::condition_variable m_workDone;
    Batch* m_batch = nullptr;
    const RunControl* m_control = nullptr;
    std::size_t m_nextTask = 0;
    std::size_t m_running = 0;
    bool m_abandoned = false;
    bool m_quit = false;
    std::exception_ptr m_failure;
    std::vector<std::thread> m_threads;
};

} // namespace lrperc
