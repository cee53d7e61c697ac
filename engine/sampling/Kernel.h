#pragma once

#include "engine/model/Bin.h"
#include "engine/platform/RunControl.h"

namespace lrperc {

/// Adds `count` realizations to one bin: first, first + bins, first + 2·bins, …
struct Task {
    Size size = 0;
    Count first = 0;
    Count count = 0;
    Bin bin;
};

/// One thread's tables and workspace for one system, σ, boundary and grid.
class Kernel {
public:
    virtual ~Kernel() = default;

    /// Adds to the sums of the bin and updates its state; the runner adds to its count. Returns false when
    /// cancelled, leaving the bin unusable.
    virtual bool run(Task& task, Seed seed, const RunControl& control) = 0;
};

} // namespace lrperc
