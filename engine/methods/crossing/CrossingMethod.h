#pragma once

#include "engine/experiment/Search.h"
#include "engine/systems/ThresholdMethod.h"

namespace lrperc {

/// Returns the method that simulates whole systems of several sizes, and finds where their curves cross.
const ThresholdMethod& crossingMethod();
const Searcher& crossingSearcher();

/// Returns the work (System::work) that has gone into each size.
std::vector<double> workDone(const Study& study);

/// Returns the share of all work that each size should have for the error of the threshold to fall fastest. A
/// part is spread evenly, for the exponents and so that every crossing shows.
std::vector<double> bestShares(const Study& study);

/// Returns the realization totals after about `work` more, spent on the sizes furthest behind their share.
std::vector<Count> nextTotals(const Study& study, const std::vector<double>& shares, double work,
                              int workers);

} // namespace lrperc
