#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>

namespace lrperc {

/// Pauses or cancels one job from any thread. Kernels ask it every few thousand bonds.
class RunControl {
public:
    RunControl() = default;
    /// Makes a control for a part of the job of `parent`, which must outlive it. It pauses and is cancelled
    /// with its parent, and is also cancelled after `seconds`, pauses left out.
    RunControl(const RunControl& parent, double seconds);

    void pause() { change(State::Paused); }
    void resume() { change(State::Running); }
    /// Ends the job for good: a cancelled control neither pauses nor resumes.
    void cancel() { change(State::Cancelled); }

    bool cancelled() const;
    bool paused() const { return m_parent ? m_parent->paused() : m_state.load() == State::Paused; }

    /// Sleeps while the job is paused. Returns false once it is cancelled.
    bool proceed() const {
        return m_state.load(std::memory_order_relaxed) == State::Running ||
               (m_parent ? proceedWithParent() : awaitResume());
    }

    /// Returns the seconds since the whole job began, pauses left out.
    double activeSeconds() const;

private:
    enum class State { Running, Paused, Cancelled, FollowingParent };
    using Clock = std::chrono::steady_clock;

    void change(State state);
    bool awaitResume() const;
    bool proceedWithParent() const;

    const RunControl* m_parent = nullptr;
    double m_deadline = 0; ///< This part is cancelled when activeSeconds() reaches it.
    mutable std::atomic<State> m_state = State::Running;
    mutable std::mutex m_mutex;
    mutable std::condition_variable m_changed;
    Clock::time_point m_changedAt = Clock::now();
    Clock::duration m_activeBefore{};
};

} // namespace lrperc
