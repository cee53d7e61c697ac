#include "widgets/pictures/Pointing.h"

#include "engine/model/Format.h"
#include "engine/model/Tr.h"
#include "widgets/pictures/ClusterPalette.h"
#include "widgets/pictures/SceneLayout.h"

namespace lrperc {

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
    return {number,
            text.arg(displayLocale().toString(size), formatNumber(100.0 * size / picture.sites(), 3))};
}

Pointed pointAt(const Scene& scene, const QPointF& point) {
    if (scene.sidePane().area.contains(point))
        return scene.layout().pointAtSide(scene, point);
    return scene.mainPane().area.contains(point) ? scene.layout().pointAtMain(scene, point) : Pointed();
}

} // namespace lrperc
