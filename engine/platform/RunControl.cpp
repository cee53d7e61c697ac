#include "engine/platform/RunControl.h"

namespace lrperc {

RunControl::RunControl(const RunControl& parent, double seconds)
    : m_parent(&parent), m_deadline(parent.activeSeconds() + seconds), m_state(State::FollowingParent) {}

bool RunControl::cancelled() const {
    if (m_parent && (m_parent->cancelled() || m_parent->activeSeconds() >= m_deadline))
        m_state = State::Cancelled;
    return m_state.load() == State::Cancelled;
}

bool RunControl::proceedWithParent() const {
    // Reading the clock costs as much as a kernel may do between two calls, so few calls read it.
    constexpr unsigned callsPerReading = 1024;
    thread_local unsigned calls = 0;
    const bool over = ++calls % callsPerReading == 0 ? cancelled() : m_state.load() == State::Cancelled;
    return !over && m_parent->proceed();
}

void RunControl::change(State state) {
    const std::scoped_lock lock(m_mutex);
    if (cancelled())
        return;
    const Clock::time_point now = Clock::now();
    if (!paused())
        m_activeBefore += now - m_changedAt;
    m_changedAt = now;
    m_state = state;
    m_changed.notify_all();
}

bool RunControl::awaitResume() const {
    std::unique_lock lock(m_mutex);
    m_changed.wait(lock, [this] { return !paused(); });
    return !cancelled();
}

double RunControl::activeSeconds() const {
    if (m_parent)
        return m_parent->activeSeconds();
    const std::scoped_lock lock(m_mutex);
    const Clock::duration sinceChange = paused() ? Clock::duration() : Clock::now() - m_changedAt;
    return std::chrono::duration<double>(m_activeBefore + sinceChange).count();
}

} // namespace lrperc
