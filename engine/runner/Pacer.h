#pragma once

#include "engine/runner/Executor.h"

#include <algorithm>
#include <optional>

namespace lrperc {

/// Sizes batches so that each lasts about as long as the executor wants and the last one ends on time.
/// Results never depend on it.
class Pacer {
public:
    Pacer(const Executor& executor, const RunControl& control, std::optional<double> seconds)
        : m_control(control), m_batchSeconds(executor.batchSeconds()), m_start(control.activeSeconds()),
          m_seconds(seconds) {}

    bool timeIsUp() const { return m_seconds && elapsed() >= *m_seconds; }

    /// The amount of work for the batch that starts now, in the caller's unit; zero for the first.
    double begin() {
        m_batchStart = elapsed();
        const double seconds = std::min(m_batchSeconds, m_seconds.value_or(1e300) - m_batchStart);
        constexpr double maxGrowth = 4;
        return m_lastWork * std::clamp(seconds / m_lastSeconds, 0.0, maxGrowth);
    }

    /// Tells how much work the batch held.
    void end(double work) {
        m_lastWork = work;
        m_lastSeconds = std::max(1e-6, elapsed() - m_batchStart);
    }

private:
    double elapsed() const { return m_control.activeSeconds() - m_start; }

    const RunControl& m_control;
    double m_batchSeconds;
    double m_start;
    std::optional<double> m_seconds;
    double m_batchStart = 0;
    double m_lastWork = 0;
    double m_lastSeconds = 1;
};

} // namespace lrperc
