#pragma once

#include "engine/sampling/Kernel.h"

namespace lrperc {

/// Independent tasks, costliest first. A study takes a batch whole or not at all.
struct Batch {
    Parameters parameters;
    Seed seed = 0;
    std::vector<Task> tasks;
};

/// Carries out batches: on threads, or on other machines.
class Executor {
public:
    virtual ~Executor() = default;

    /// Runs every task in place and blocks until done. Returns false when cancelled.
    virtual bool execute(Batch& batch, const RunControl& control) = 0;
    /// Returns how many tasks run at once.
    virtual int workers() const = 0;
    /// Returns how many of them share this machine's memory.
    virtual int localWorkers() const { return workers(); }
    /// Returns how long a batch should last: long enough to hide the cost of handing it out.
    virtual double batchSeconds() const { return 0.06; }
};

} // namespace lrperc
