#pragma once

#include "widgets/jobs/JobQueue.h"

namespace lrperc {

/// Returns a queue for the work that the signal `wanted` asks for. The panel learns if that work fails.
template <class Panel, class Signal>
JobQueue* queueFor(Panel& panel, Signal wanted, JobPolicy policy = JobPolicy::interactive()) {
    auto* jobs = new JobQueue(policy, &panel);
    QObject::connect(&panel, wanted, jobs, [&panel] { panel.setFailure({}); });
    QObject::connect(jobs, &JobQueue::failed, &panel, [jobs, &panel](const QString& message) {
        if (jobs->idle())
            panel.setFailure(message);
    });
    return jobs;
}

} // namespace lrperc
