#include "engine/runner/ThreadExecutor.h"

#include "engine/platform/Machine.h"
#include "engine/systems/System.h"

#include <algorithm>
#include <utility>

namespace lrperc {

ThreadExecutor::ThreadExecutor(int threads) {
    try {
        for (int i = 0; i < std::min(threads, mostUsefulThreads()); ++i)
            m_threads.emplace_back([this] { work(); });
    } catch (...) {
        joinThreads();
        throw;
    }
}

ThreadExecutor::~ThreadExecutor() {
    joinThreads();
}

void ThreadExecutor::joinThreads() {
    {
        const std::scoped_lock lock(m_mutex);
        m_quit = true;
    }
    m_workArrived.notify_all();
    for (std::thread& thread : m_threads)
        thread.join();
}

bool ThreadExecutor::execute(Batch& batch, const RunControl& control) {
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
