#pragma once

#include "engine/scaling/Estimates.h"
#include "engine/storage/Table.h"

namespace lrperc {

struct Study;

/// Says how an exponent was obtained.
enum class Basis { Measured, Derived, Withheld };

/// One of the exponents of a course, beside what theory says of it. Its texts are translated, and in the
/// markup of Symbols.
struct ExponentRow {
    QuantityName name;
    QString meaning; ///< The power law that defines it.
    std::optional<Estimate> value;
    Basis basis = Basis::Withheld;
    QString source; ///< These few words say what it was measured on, or what it follows from.
    std::optional<double> exact;
    std::optional<double> meanField;
};

/// Returns the rows of ν, β, γ, τ and d_f.
std::vector<ExponentRow> exponentRows(const Parameters& parameters, const Estimates& estimates);
/// Returns translated sentences on why exponents are withheld, or an empty string if none is.
QString whyExponentsAreWithheld(const Parameters& parameters, const Estimates& estimates);
/// Returns "measured", "derived" or "withheld", as in files.
QString basisName(Basis basis);
/// Returns those rows as `lrperc-cli measure exponents` prints them.
Table exponentTable(const Parameters& parameters, const Estimates& estimates);
/// Does the same, with a printed form that gives the study's counts.
Table exponentTable(const Study& study, const Estimates& estimates);

} // namespace lrperc
