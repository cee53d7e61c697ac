#pragma once

#include "engine/scaling/Estimates.h"

namespace lrperc {

/// Returns ν and d_f as they were measured, with the exponents that follow from those and from η:
/// γ = (2 − η)·ν, β = (d − d_f)·ν and τ = 1 + d/d_f. One whose ingredients are missing is left out.
Exponents<Estimate> exponentsOf(const Estimates& estimates);

} // namespace lrperc
