#pragma once

#include <algorithm>
#include <vector>

namespace lrperc {

/// Earlier and later states for Undo and Redo. A State has `work.seconds` and `bytes()`.
template <class State>
class History {
public:
    bool canUndo() const { return !m_earlier.empty(); }
    bool canRedo() const { return !m_later.empty(); }

    /// Keeps a state that is being left.
    void remember(State state) {
        // Costly states that were undone stay within reach, since a new change must not destroy work.
        for (State& undone : m_later)
            if (undone.work.isLong())
                m_earlier.push_back(std::move(undone));
        m_later.clear();
        m_earlier.push_back(std::move(state));
        trim();
    }

    State undo(State present) { return step(std::move(present), m_earlier, m_later); }
    State redo(State present) { return step(std::move(present), m_later, m_earlier); }

private:
    static State step(State present, std::vector<State>& from, std::vector<State>& to) {
        State next = std::move(from.back());
        from.pop_back();
        to.push_back(std::move(present));
        return next;
    }

    /// Drops the states that were quickest to compute, but never the latest.
    void trim() {
        constexpr std::size_t maxStates = 32;
        constexpr double maxBytes = 512e6;
        while (m_earlier.size() > maxStates || (m_earlier.size() > 1 && bytes() > maxBytes))
            m_earlier.erase(std::min_element(m_earlier.begin(), m_earlier.end() - 1, cheaper));
    }

    static bool cheaper(const State& a, const State& b) { return a.work.seconds < b.work.seconds; }

    double bytes() const {
        double total = 0;
        for (const State& state : m_earlier)
            total += state.bytes();
        return total;
    }

    std::vector<State> m_earlier;
    std::vector<State> m_later;
};

} // namespace lrperc
