#pragma once

#include "engine/runner/ThreadExecutor.h"

namespace lrperc::cli {

/// The driver's side: deals the tasks of a batch to all ranks, itself included. A task carries its bin out
/// and back, so the sums are those of one process, bit for bit.
class MpiExecutor final : public Executor {
public:
    /// `threads` has an entry for each rank.
    MpiExecutor(std::vector<int> threads, int localProcesses);
    ~MpiExecutor() override;

    bool execute(Batch& batch, const RunControl& control) override;
    int workers() const override;
    int localWorkers() const override { return m_threads.front() * m_localProcesses; }
    double batchSeconds() const override { return 0.5; }

private:
    /// Returns the indices of the tasks of each rank.
    std::vector<std::vector<std::size_t>> deal(const Batch& batch) const;
    /// Cancels the work that is still out, and drops its replies.
    void recall();

    std::vector<int> m_threads;
    int m_localProcesses;
    std::vector<bool> m_owesReply;
    ThreadExecutor m_own;
};

/// Carries out on a worker what the driver sends, until told to quit.
void serveDriver();

} // namespace lrperc::cli
