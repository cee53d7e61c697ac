#pragma once

#include "engine/model/Estimate.h"
#include "engine/model/Parameters.h"
#include "widgets/plot/Plot.h"

namespace lrperc {

/// The threshold that one seed gave.
struct Repeat {
    Seed seed = 0;
    Count realizations = 0;
    Estimate critical;
};

/// Returns the mean of the values, with the error that their scatter gives it. It needs two repeats.
std::optional<Estimate> meanOfRepeats(const std::vector<Repeat>& repeats);

/// Plots each repeat as a dot with its error bar, in the order in which they were run, around their mean.
Plot repeatsPlot(const Parameters& parameters, const std::vector<Repeat>& repeats);

} // namespace lrperc
