#pragma once

#include "engine/model/Parameters.h"

#include <QString>
#include <optional>

namespace lrperc {

enum class RunState { Idle, Running, Paused, Finished };

/// How far a study or a scan has come.
struct Progress {
    RunState state = RunState::Idle;
    QString task;        ///< Translated; what is under way, where there is more to say than "Running".
    bool counted = true; ///< Whether the counts and the rate apply.
    bool sweeps = false; ///< Whether they are sweeps of a Markov chain.
    Count fewest = 0;    ///< Realizations of the size that has the fewest.
    Count most = 0;
    double rate = 0;                ///< Realizations of each size in a second.
    std::optional<double> fraction; ///< Empty in a run without end.
};

} // namespace lrperc
