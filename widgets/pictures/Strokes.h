#pragma once

#include "widgets/pictures/ClusterPalette.h"

namespace lrperc {

/// A bond that is drawn for itself and for others that run beside it.
struct BondStroke {
    PictureBond bond;
    Site bonds = 1;
    bool standsOut = false;
};

/// At most `budget` strokes for the bonds in view, those that stand out last. Bonds shorter than a pixel are
/// left to the marks of their sites; others merge when both ends are close, as little as the budget allows.
std::vector<BondStroke> strokesOf(const std::vector<PictureBond>& bonds, const Specimen& specimen,
                                  const ChainProjection& projection, const ClusterPalette& palette,
                                  std::size_t budget = 3000);

} // namespace lrperc
