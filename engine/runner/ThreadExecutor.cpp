#include "engine/runner/ThreadExecutor.h"

#include "engine/platform/Machine.h"
#include "engine/systems/System.h"

#include <algorithm>
#include <utility>

namespace lrperc {

/// Each thread passes this before it touches the executor. One that comes after the executor's end turns
/// back.
struct ThreadExecutor::Gate {
    bool pass() {
        const std::scoped_lock lock(mutex);
        if (closed)
            return false;
        begun.push_back(std::this_thread::get_id());
        passed.notify_one();
        return true;
    }

    std::mutex mutex;
    std::condition_variable passed;
    std::vector<std::thread::id> begun;
    bool closed = false;
};

ThreadExecutor::ThreadExecutor(int threads) : m_gate(std::make_shared<Gate>()) {
    const auto count = static_cast<std::size_t>(std::clamp(threads, 0, mostUsefulThreads()));
    m_gate->begun.reserve(count);
    try {
        while (m_threads.size() < count)
            m_threads.emplace_back([this, gate = m_gate] {
                if (gate->pass())
                    work();
            });
    } catch (...) {
        endThreads();
        throw;
    }
}

ThreadExecutor::~ThreadExecutor() {
    endThreads();
}

void ThreadExecutor::endThreads() {
    {
        const std::scoped_lock lock(m_gate->mutex);
        m_gate->closed = true;
        for (std::thread& thread : m_threads)
            if (std::ranges::count(m_gate->begun, thread.get_id()) == 0)
                thread.detach();
    }
    {
        const std::scoped_lock lock(m_mutex);
        m_quit = true;
    }
    m_workArrived.notify_all();
    for (std::thread& thread : m_threads)
        if (thread.joinable())
            thread.join();
}

bool ThreadExecutor::awaitFirstThread(const RunControl& control) {
    constexpr std::chrono::milliseconds betweenLooks(5);
    std::unique_lock lock(m_gate->mutex);
    while (!m_gate->passed.wait_for(lock, betweenLooks, [this] { return !m_gate->begun.empty(); }))
        if (control.cancelled())
            return false;
    return true;
}

bool ThreadExecutor::execute(Batch& batch, const RunControl& control) {
    if (!awaitFirstThread(control))
        return false;
    std::unique_lock lock(m_mutex);
    m_batch = &batch;
    m_control = &control;
    m_nextTask = 0;
    m_abandoned = false;
    m_workArrived.notify_all();
    m_workDone.wait(lock,
                    [&] { return m_running == 0 && (m_abandoned || m_nextTask == batch.tasks.size()); });
    m_batch = nullptr;
    if (m_failure)
        std::rethrow_exception(std::exchange(m_failure, nullptr));
    return !m_abandoned;
}

void ThreadExecutor::work() {
    std::unique_ptr<Kernel> kernel;
    Parameters kernelParameters;
    std::unique_lock lock(m_mutex);
    for (;;) {
        m_workArrived.wait(lock, [this] {
            return m_quit || (m_batch && !m_abandoned && m_nextTask < m_batch->tasks.size());
        });
        if (m_quit)
            return;
        Batch& batch = *m_batch;
        const RunControl& control = *m_control;
        Task& task = batch.tasks[m_nextTask++];
        ++m_running;
        lock.unlock();

        bool done = false;
        std::exception_ptr failure;
        try {
            if (!kernel || kernelParameters != batch.parameters) {
                kernel.reset(); // Two workspaces at once might not fit.
                kernelParameters = batch.parameters;
                kernel = systemOf(kernelParameters.model).makeKernel(kernelParameters);
            }
            done = kernel->run(task, batch.seed, control);
        } catch (...) {
            kernel.reset();
            failure = std::current_exception();
        }

        lock.lock();
        m_abandoned = m_abandoned || !done;
        if (failure)
            m_failure = std::move(failure);
        if (--m_running == 0)
            m_workDone.notify_one();
    }
}

} // namespace lrperc
