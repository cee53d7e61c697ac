#pragma once

#include "engine/systems/System.h"
#include "widgets/panels/phase/PhaseRow.h"
#include "widgets/plot/Plot.h"

namespace lrperc {

/// The symbol of a quantity, in markup.
QString phaseSymbol(Model model, PhaseQuantity quantity);
/// Its name in files, as in the output of a scan.
QString phaseKey(PhaseQuantity quantity);
std::optional<Estimate> phaseValue(const PhaseRow& row, PhaseQuantity quantity);

/// Returns the method by which a model does not go.
StudyMethod otherMethod(Model model);

/// One quantity against σ, with the theory that applies to the system. Rows are in ascending σ, and a
/// point's key is its σ.
Plot phasePlot(const Parameters& shared, const std::vector<PhaseRow>& rows, PhaseQuantity quantity,
               bool published);
inline Plot phasePlot(Model model, const std::vector<PhaseRow>& rows, PhaseQuantity quantity,
                      bool published) {
    return phasePlot(defaultParameters(model), rows, quantity, published);
}

} // namespace lrperc
