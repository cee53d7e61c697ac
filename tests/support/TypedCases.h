#pragma once

#include "engine/model/Estimate.h"
#include "engine/statistics/Study.h"

#include <QString>
#include <optional>

/// Studies as a student might type them, on systems whose answers are known.
namespace lrperc::test {

enum class CaseSet {
    Tuning,  ///< The rows of Table I, the square lattice and the Ising chain at σ = 0.654533, 0.9 and 0.98.
    HeldOut, ///< Other values of σ. No constant of the analysis was chosen by them.
    Growth,  ///< The chain by growth, with typed cut-offs, at the rows of Table I that tuned none of its
             ///< constants.
    PlaneTuning,           ///< The plane at values of σ by which its drift was set.
    PlaneHeldOut,          ///< The plane at other σ.
    NeighboursTuning = 10, ///< The chain with p₁, at the values by which its drift was set.
    NeighboursHeldOut,     ///< The same at other σ and p₁.
    SmallSigmaTuning = 20, ///< The chain with p₁ and a σ under 0.1, at the values that set its treatment.
    SmallSigmaHeldOut,     ///< The same at other σ and p₁.
    TinyTuning = 30,       ///< All tuning systems by both methods, with sizes and cut-offs from 2.
    TinyHeldOut,           ///< The same for the systems that tuned nothing.
    ShortSearches = 40,    ///< Searches that choose their own sizes and window, and get few realizations.
    Nested = 50,           ///< Nested sampling at σ that tuned nothing, with p₁ and tiny sizes too.
    SitesTuning = 60, ///< Site percolation, with sizes from 2 too, in the cases by which its drift was set.
    SitesHeldOut,     ///< The same with other sizes, grids and seeds.
};

enum class GridKind { Fair, Wide, Coarse, OffCentre, Narrow, Broad, Automatic };

struct TypedCase {
    Parameters parameters;
    Seed seed = 0;
    Count realizations = 0;
    GridKind kind = GridKind::Fair;
    Estimate critical;
    std::optional<Estimate> inverseNu;
    bool fair = false; ///< Whether the sizes, the grid and the count are good enough to deserve an answer.

    /// Returns the options of `lrperc-cli critical` that repeat the case.
    QString options() const;
};

/// Draws the model, boundary, sizes, grid and count of a case from its number.
TypedCase typedCase(CaseSet set, Count number);

/// Runs a case as `lrperc-cli critical` would.
Study simulate(const TypedCase& typed, int threads = 2);

} // namespace lrperc::test
