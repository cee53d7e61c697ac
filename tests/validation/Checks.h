#pragma once

#include "tests/validation/Report.h"

namespace lrperc::validation {

/// Every row of the paper's Table I, with both boundaries.
void checkTable(Report& report);
/// Values of σ between the rows, against a spline through the table.
void checkBetweenRows(Report& report);
/// Many short searches, and one search given more and more time.
void checkDurations(Report& report);
/// The chain with p₁: both methods at σ = 0.5, and the jump at σ = 1.
void checkNeighbours(Report& report);
void checkNeighboursCoverage(Report& report);
void checkIsing(Report& report);
void checkSquare(Report& report);
/// The plane at the two σ whose thresholds are published.
void checkPlane(Report& report);
/// Random models, sizes, grids and counts against known thresholds.
void checkCoverage(Report& report);
void checkGrowthCoverage(Report& report);
void checkPlaneCoverage(Report& report);
void checkSitesCoverage(Report& report);
/// The threshold and the fractal dimension of site percolation.
void checkSites(Report& report);
/// The slope of G(r) and the fractal dimension of the chain, and the growth of D(r) at σ = 1.
void checkGeometry(Report& report);
/// The error of growth beside that of the crossings, in equal time.
void checkGrowthGain(Report& report);
/// Short searches by growth against long runs with larger cut-offs.
void checkGrowthErrors(Report& report);
/// The errors of nested sampling beside those of plain sampling and growth, in equal time.
void checkNestedGain(Report& report);
/// Short nested searches, and searches up to an error, against long runs.
void checkNestedErrors(Report& report);
void checkNestedCoverage(Report& report);
/// The forecast of a search up to an error, at σ that did not tune it.
void checkTimeLeft(Report& report);
/// A scan of ten minutes by the best method, beside Table I.
void checkBestThresholds(Report& report);
/// Both methods for five minutes at σ = 0.6.
void checkLongRuns(Report& report);
/// The analysis of users' tables, on random tables of solved systems.
void checkTables(Report& report);

} // namespace lrperc::validation
