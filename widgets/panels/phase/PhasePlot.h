#pragma once

#include "engine/model/Parameters.h"
#include "engine/statistics/StudyAnalysis.h"
#include "engine/storage/ComparisonTables.h"
#include "engine/systems/System.h"
#include "widgets/plot/Plot.h"
#include "widgets/traces/PinOverlay.h"

namespace lrperc {

/// One σ of a scan.
struct PhaseRow {
    double sigma = 0;
    std::optional<Estimates> estimates; ///< These are missing until the scan reaches the row.
    /// These come from a scan of the same system by the other method.
    std::optional<Estimates> byOtherMethod = {};
};

enum class PhaseQuantity { Critical, Eta, DeltaEta, InverseNu };

/// Returns the symbol of a quantity, in markup.
QString phaseSymbol(Model model, PhaseQuantity quantity);
/// Returns the name of a quantity in files, as in the output of a scan.
QString phaseKey(PhaseQuantity quantity);
std::optional<Estimate> phaseValue(const PhaseRow& row, PhaseQuantity quantity);

/// Returns the method by which a model does not go.
StudyMethod otherMethod(Model model);

/// Plots one quantity against σ, with the theory that applies to the system. Rows are in ascending σ, and a
/// point's key is its σ.
Plot phasePlot(const Parameters& shared, const std::vector<PhaseRow>& rows, PhaseQuantity quantity,
               bool published);
inline Plot phasePlot(Model model, const std::vector<PhaseRow>& rows, PhaseQuantity quantity,
                      bool published) {
    return phasePlot(defaultParameters(model), rows, quantity, published);
}

/// Adds to a phasePlot() a point for each of the window's own studies that treats the same system.
void addPresentPhases(Plot& plot, Model model, const std::vector<RunResult>& studies, PhaseQuantity quantity);
/// Adds to a phasePlot() a point for each pinned study and for each row of a pinned scan.
void addPinnedPhases(Plot& plot, Model model, const ShownPins& pins, PhaseQuantity quantity);

/// The rows of the scans of percolation in one and in two dimensions, each in any order.
struct DimensionScans {
    std::vector<PhaseRow> chain;
    std::vector<PhaseRow> plane;
};

/// Returns 1/(dν) against σ/d, in which the paper expects all dimensions d to give one curve.
Plot dimensionsPlot(const DimensionScans& scans, bool published);

} // namespace lrperc
