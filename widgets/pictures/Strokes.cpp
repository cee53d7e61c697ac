#include "widgets/pictures/Strokes.h"

#include "engine/picture/PairClasses.h"

#include <QHash>
#include <algorithm>

namespace lrperc {
namespace {

/// Keeps the first stroke between each two cells, which is the one that opened first.
void mergeStrokes(std::vector<BondStroke>& strokes, Site sitesPerCell) {
    QHash<quint64, Site> places;
    Site kept = 0;
    for (const BondStroke stroke : strokes) {
        const quint64 key = quint64{stroke.bond.from / sitesPerCell} << 32 |
                            (stroke.bond.to / sitesPerCell) << 1 | (stroke.standsOut ? 1 : 0);
        Site& place = places[key];
        if (place == 0) {
            strokes[kept] = stroke;
            place = ++kept;
        } else {
            strokes[place - 1].bonds += stroke.bonds;
        }
    }
    strokes.resize(kept);
}

} // namespace

std::vector<BondStroke> strokesOf(const std::vector<PictureBond>& bonds, const Specimen& specimen,
                                  const ChainProjection& projection, const ClusterPalette& palette,
                                  std::size_t budget) {
    const PairClasses classes(specimen.source, specimen.size);
    const double sitesPerPixel = 1 / projection.spacing();
    std::vector<BondStroke> strokes;
    for (const PictureBond& bond : bonds)
        if (classes.lengthOf(bond) >= sitesPerPixel && projection.mayShow(bond))
            strokes.push_back({bond, 1, palette.standsOut(bond.from)});
    for (auto cell = static_cast<Site>(sitesPerPixel) + 2; strokes.size() > budget; cell += cell / 2)
        mergeStrokes(strokes, cell);
    std::stable_partition(strokes.begin(), strokes.end(), [](const BondStroke& s) { return !s.standsOut; });
    return strokes;
}

} // namespace lrperc
