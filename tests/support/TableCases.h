#pragma once

#include "engine/scaling/Collapse.h"
#include "engine/scaling/TableFit.h"

namespace lrperc::test {

/// Exactly solved systems, whose finite sizes have true corrections to scaling.
enum class TableFamily {
    MeanFieldSquare,         ///< ⟨m²⟩ of the Curie-Weiss magnet against the coupling.
    MeanFieldBinder,         ///< Its Binder cumulant against the temperature; it falls.
    MeanFieldSusceptibility, ///< Its susceptibility, which has a peak.
    Sigmoid,                 ///< A made-up curve with random exponents and corrections; it may change sign.
    QuantumGap,              ///< The gap of the open transverse-field Ising chain against the field.
    TorusCorrelation,        ///< A ratio of the square Ising model's partition functions on twisted tori.
    IsingChain,              ///< ⟨m²⟩ of the nearest-neighbour chain, which has no transition.
    Crossover,     ///< A made-up step or peak whose width stops shrinking, so that there is no transition.
    FirstOrder,    ///< Two phases whose weights change with the volume, each with a background.
    SmallExact,    ///< Solved systems of up to 20 sites or so, without noise and without errors.
    CodeThreshold, ///< The failure rate of error-correcting codes of small distance.
    Saturating,    ///< Counted probabilities over the whole range, most of them exactly 0 or 1.
    RoughErrors,   ///< The twisted torus, with errors that fall short as the size grows, and with outliers.
    MagnetInField, ///< The Curie-Weiss susceptibility in a field, which rounds the transition off.
};

/// A table as somebody might have made it, and its truth.
struct TableCase {
    std::vector<TableCurve> curves;
    std::optional<double> power;
    std::optional<CollapseParameters> truth; ///< Empty where there is no transition.
    /// Whether it has three sizes or more, and enough precise points on both sides, so that it deserves an
    /// answer.
    bool fair = false;
    QString description;
};

/// Draws sizes, uneven x, noise and what is known about the errors and the power.
TableCase drawTable(TableFamily family, Seed seed);

/// What became of many drawn tables.
struct TableTally {
    int found = 0;
    int fair = 0;
    int fairFound = 0;
    int bounded = 0; ///< The answers that put the transition beyond one end of the data.
    /// Miss ÷ error of the threshold, 1/ν and the power.
    Matrix pulls = Matrix(3);
    /// Answers more than 4.5 errors off or where there is no transition, bounds that do not hold, and fits
    /// without the largest size.
    QStringList wrong;

    void add(const TableCase& table, const TableFit& fit);
};

} // namespace lrperc::test
