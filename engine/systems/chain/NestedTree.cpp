#include "engine/systems/chain/NestedTree.h"

#include "engine/sampling/VectorOps.h"
#include "engine/systems/chain/FreeNeighbours.h"

#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

/// These were tuned for the least variance × time on open chains at σ = 0.6, 0.75, 0.8 and 0.95, with sizes
/// from 1000 to a million. They change the noise of a sample, and never its expectation. Costs are in the
/// unit of System::work().
constexpr struct {
    double firstLength = 12; ///< Level 1 begins here, or later if the runs of neighbours are long.
    /// The bonds near a length ℓ carry a variance that grows about as this power of ℓ.
    double variancePower = 0.3;
    /// The leaves together may cost this share of what the levels do.
    double shareOfLeaves = 0.3;
    /// The crown begins where this few bonds are left for each site.
    double bondsInCrown = 0.008;
    std::size_t mostLevels = 14;

    double siteCost = 2.5; ///< That of both twins of level 0.
    double bondCost = 2;
    double leafCost = 40;
    double pointCost = 3;    ///< Each leaf pays this for each grid point,
    double lateBondCost = 1; ///< this for each bond that opens within the window,
    double copyCost = 3e-4;  ///< and this for each site, as it copies the crown's forest.
} treeTuning;

} // namespace

NestedTree nestedTreeFor(const Parameters& parameters, Size size) {
    const Grid& grid = parameters.grid;
    const double sigma = std::max(parameters.sigma, 0.01);
    const std::optional<double> p1 = neighbourChance(parameters);
    // Returns about how many bonds of this length or more a unit of C opens.
    const auto bondsFrom = [&](double length) {
        return size * std::max(0.0, std::pow(length - 0.5, -sigma) - std::pow(size, -sigma)) / sigma;
    };
    const double width = grid.max - grid.min;
    const double lateBonds = width * (bondsFrom(2) + size);
    // Late bonds within one cluster are dropped, and about the share of closed neighbours is left.
    const double closed = 1 - p1.value_or(grid.min);
    const double leafCost = treeTuning.leafCost + treeTuning.pointCost * grid.points +
                            treeTuning.lateBondCost * lateBonds * closed + treeTuning.copyCost * size;
    // The cost of the bonds near ℓ falls as ℓ^(−σ). The best number of draws is the root of their variance
    // over their cost, and doubles over this factor in ℓ.
    const double ratio = std::exp2(2 / (treeTuning.variancePower + std::min(sigma, 1.0)));

    NestedTree tree{.starts = {}, .listedBonds = lateBonds, .work = treeTuning.siteCost * size + 200};
    double length = treeTuning.firstLength * std::sqrt(std::clamp(meanRun(p1.value_or(0)) / 3, 1.0, 100.0));
    for (bool isLast = false; !isLast; length *= ratio) {
        tree.starts.push_back(lengthCode::shortest(lengthCode::of(static_cast<Size>(length))));
        const double bondsLeft = grid.min * bondsFrom(length);
        const double above = grid.min * bondsFrom(length * ratio);
        const double leaves = tree.leaves() * leafCost;
        isLast = 2 * leaves > treeTuning.shareOfLeaves *
                                  (tree.work + treeTuning.bondCost * tree.leaves() * bondsLeft) ||
                 2 * length * ratio > size || tree.starts.size() == treeTuning.mostLevels;
        const double bonds = isLast ? grid.max * bondsFrom(length) : bondsLeft - above;
        tree.work += treeTuning.bondCost * tree.leaves() * bonds + (isLast ? leaves : 0);
        if (tree.crown == 0 && (bondsLeft < treeTuning.bondsInCrown * size || isLast))
            tree.crown = tree.starts.size();
        if (tree.crown > 0)
            tree.listedBonds += std::ldexp(bonds, static_cast<int>(tree.starts.size() - tree.crown + 1));
    }
    return tree;
}

} // namespace lrperc
