#pragma once

#include "engine/statistics/Study.h"

namespace lrperc {

/// Pools `other` into `study`, bin by bin, so that every realization has the same weight. `study` keeps its
/// first source and with it the Markov states. Throws an InputError, changing nothing, when the parameters
/// differ or the two share realizations.
void mergeInto(Study& study, const Study& other);

} // namespace lrperc
