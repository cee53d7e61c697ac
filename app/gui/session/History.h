#pragma once

#include <algorithm>
#include <optional>
#include <vector>

namespace lrperc {

/// Earlier and later states for Undo and Redo. No step is ever dropped, but its data may be.
/// A State has a `work`, `bytes()`, and `dropData()`, after which it has no bytes.
template <class State>
class History {
public:
    bool canUndo() const { return !m_earlier.empty(); }
    bool canRedo() const { return !m_later.empty(); }

    /// Keeps a state that is being left.
    void remember(State state) {
        // Costly states that were undone stay within reach, since a new change must not destroy work.
        for (State& undone : m_later)
            if (undone.work.isWorthKeeping())
                m_earlier.push_back(std::move(undone));
        m_later.clear();
        m_earlier.push_back(std::move(state));
        trim();
    }

    State undo(State present) { return step(std::move(present), m_earlier, m_later); }
    State redo(State present) { return step(std::move(present), m_later, m_earlier); }

    /// Takes out a state that is wanted, if there is one. The nearest step back comes first.
    template <class Predicate>
    std::optional<State> take(const Predicate& wanted) {
        for (std::vector<State>* states : {&m_earlier, &m_later})
            if (const auto found = std::find_if(states->rbegin(), states->rend(), wanted);
                found != states->rend()) {
                State state = std::move(*found);
                states->erase(std::next(found).base());
                return state;
            }
        return {};
    }

private:
    State step(State present, std::vector<State>& from, std::vector<State>& to) {
        State next = std::move(from.back());
        from.pop_back();
        to.push_back(std::move(present));
        trim();
        return next;
    }

    /// Drops the data that are quickest to compute again, but never those of the nearest step either way.
    void trim() {
        constexpr std::size_t maxWithData = 32;
        constexpr double maxBytes = 512e6;
        std::vector<State*> holders;
        double bytes = 0;
        for (std::vector<State>* states : {&m_earlier, &m_later})
            for (State& state : *states) {
                const double own = state.bytes();
                bytes += own;
                if (own > 0 && &state != &states->back())
                    holders.push_back(&state);
            }
        while (holders.size() > maxWithData || (!holders.empty() && bytes > maxBytes)) {
            const auto cheapest = std::ranges::min_element(holders, {}, cost);
            bytes -= (*cheapest)->bytes();
            (*cheapest)->dropData();
            holders.erase(cheapest);
        }
    }

    /// Results that were asked for count as a long run, and so do opened files, whose time nobody knows.
    static double cost(const State* state) {
        const auto& work = state->work;
        return work.seconds + (work.asked || !work.path.isEmpty() ? work.longSeconds : 0);
    }

    std::vector<State> m_earlier;
    std::vector<State> m_later;
};

} // namespace lrperc
