#include "widgets/pictures/Pointing.h"

#include "engine/model/Format.h"
#include "engine/model/Tr.h"
#include "engine/picture/PairSampler.h"
#include "widgets/pictures/ClusterPalette.h"

#include <QLineF>
#include <algorithm>

namespace lrperc {
namespace {

double distanceToPath(const QPainterPath& path, const QPointF& point) {
    double least = std::numeric_limits<double>::infinity();
    for (const QPolygonF& line : path.toSubpathPolygons())
        for (qsizetype end = 1; end < line.size(); ++end) {
            const QPointF along = line[end] - line[end - 1];
            const double share = QPointF::dotProduct(point - line[end - 1], along) /
                                 std::max(1e-9, QPointF::dotProduct(along, along));
            least =
                std::min(least, QLineF(point, line[end - 1] + along * std::clamp(share, 0.0, 1.0)).length());
        }
    return least;
}

std::optional<PictureBond> bondNear(const std::vector<PictureBond>& bonds, const ChainProjection& projection,
                                    const QPointF& point) {
    // Among more than this no single bond can be aimed at, and the search would hold up the window.
    constexpr int mostInView = 700;
    constexpr std::size_t mostInAll = 20'000;
    if (bonds.size() > mostInAll)
        return {};
    std::optional<PictureBond> nearest;
    double least = 6;
    int inView = 0;
    for (const PictureBond& bond : bonds) {
        if (!projection.mayShow(bond))
            continue;
        if (++inView > mostInView)
            return {};
        const QPainterPath path = projection.path(bond);
        if (!path.controlPointRect().adjusted(-least, -least, least, least).contains(point))
            continue;
        if (const double distance = distanceToPath(path, point); distance < least) {
            least = distance;
            nearest = bond;
        }
    }
    return nearest;
}

Pointed pointAtPossibleBond(const Scene& scene, const QPointF& point) {
    const PairSampler sampler(scene.possibleSpecimen());
    const PairClasses& classes = sampler.classes();
    std::vector<PictureBond> pairs;
    for (Size length = 1; length <= classes.longest(); ++length)
        for (Size index = 0; index < classes.pairs(length); ++index)
            pairs.push_back(classes.pair(length, index));
    const auto bond = bondNear(pairs, *scene.possibleProjection(), point);
    if (!bond)
        return {};
    const Size length = classes.lengthOf(*bond);
    return {{},
            Tr::tr("Length %1: open with probability %2")
                .arg(QLocale().toString(length), formatNumber(sampler.probability(length), 3))};
}

} // namespace

Pointed pointAtSite(const Scene& scene, Site site) {
    const Picture& picture = *scene.picture;
    if (!ClusterPalette(scene).showsClusters())
        return {{}, picture.spins[site] > 0 ? Tr::tr("Spin up") : Tr::tr("Spin down")};
    const Site number = picture.cluster[site];
    const Site size = picture.clusterSize[number];
    if (size == 1)
        return {number, Tr::tr("Lone site")};
    const QString text = number == picture.largest ? Tr::tr("Largest cluster: %1 sites (%2%)")
                                                   : Tr::tr("Cluster of %1 sites (%2%)");
    return {number, text.arg(QLocale().toString(size), formatNumber(100.0 * size / picture.sites(), 3))};
}

Pointed pointAt(const Scene& scene, const QPointF& point) {
    const PictureSystem& system = scene.system();
    if (scene.sidePane().area.contains(point)) {
        if (system.lattice)
            return pointAtSite(scene, scene.overviewProjection().nearestSite(point));
        return system.spins ? Pointed() : pointAtPossibleBond(scene, point);
    }
    if (!scene.mainPane().area.contains(point))
        return {};

    const auto projection = scene.projection();
    const Site site = projection->nearestSite(point);
    const double distance = QLineF(point, projection->position(site)).length();
    if (system.lattice)
        return projection->whole().contains(point) ? pointAtSite(scene, site) : Pointed();
    const double scale = scene.style.lineScale;
    if (distance > 7 * scale && ClusterPalette(scene).showsClusters())
        if (const auto bond = bondNear(scene.picture->bonds, *scene.chainProjection(), point))
            return pointAtSite(scene, bond->from);
    return distance < std::max(scene.markRoom(), 14 * scale) ? pointAtSite(scene, site) : Pointed();
}

} // namespace lrperc
