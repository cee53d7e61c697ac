#pragma once

#include "engine/statistics/StudyAnalysis.h"
#include "tests/support/TypedCases.h"

#include <map>

namespace lrperc::test {

/// The misses of one quantity, each divided by its quoted error.
struct Pulls {
    std::vector<double> values;
    double worst = 0;
    QString worstCase;

    double rms() const;
};

/// Compares the answers to many cases, bounds included, with the known values.
struct Coverage {
    /// Runs and analyses a case and, if it gets a grid in place of an answer, that grid too.
    void add(const TypedCase& typed, int threads = 2);

    int cases = 0;
    int fair = 0;
    int fairAnswered = 0;
    int suggested = 0;              ///< Cases without a threshold that named a grid.
    int settled = 0;                ///< Those for which that grid gave one.
    int bounds = 0;                 ///< How many lower and upper bounds were given.
    std::map<QString, Pulls> pulls; ///< By quantity: "critical", "inverse_nu" and so on.
    QStringList wrongBounds;        ///< Cases whose bounds leave out the threshold, or the answer.
};

} // namespace lrperc::test
