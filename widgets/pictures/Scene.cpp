#include "widgets/pictures/Scene.h"

#include "engine/picture/PairSampler.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "widgets/pictures/ClusterPalette.h"
#include "widgets/pictures/Painting.h"

#include <algorithm>
#include <numeric>

namespace lrperc {
namespace {

QRectF sceneInterior(const Scene& scene) {
    const double em = scene.style.font.pixelSize();
    return QRectF({}, scene.size).adjusted(0.8 * em, 0.35 * em, -0.8 * em, -0.35 * em);
}

double keyHeight(const Scene& scene) {
    return 1.4 * scene.style.font.pixelSize();
}

PaneSplit splitOf(const Scene& scene) {
    return scene.layout().split(scene, sceneInterior(scene));
}

} // namespace

const SceneLayout& Scene::layout() const {
    return moment.outbreak ? outbreakLayoutOf(specimen().source) : layoutOf(specimen().source);
}

Pane Scene::paneIn(const QRectF& box) const {
    const double line = 1.6 * style.font.pixelSize();
    return {{box.topLeft(), QSizeF(box.width(), line)}, box.adjusted(0, line, 0, 0)};
}

Pane Scene::mainPane() const {
    const PaneSplit split = splitOf(*this);
    if (split.sideOnly)
        return {};
    if (split.sideHeight > 0)
        return paneIn(sceneInterior(*this).adjusted(0, split.sideHeight, 0, -keyHeight(*this)));
    const double left = split.sideWidth > 0 ? split.sideWidth + 1.5 * style.font.pixelSize() : 0;
    return paneIn(sceneInterior(*this).adjusted(left, 0, 0, -keyHeight(*this)));
}

QRectF Scene::keyBox() const {
    const QRectF area = mainPane().area;
    return {area.bottomLeft(), QSizeF(area.width(), keyHeight(*this))};
}

Pane Scene::sidePane() const {
    QRectF box = sceneInterior(*this);
    if (const PaneSplit split = splitOf(*this); split.sideHeight > 0)
        box.setHeight(split.sideHeight);
    else
        box.setWidth(split.sideWidth);
    return paneIn(box);
}

double Scene::markRoom() const {
    return layout().markRoom(*this);
}

std::unique_ptr<Projection> Scene::projection() const {
    return layout().projection(*this);
}

std::unique_ptr<ChainProjection> Scene::chainProjection() const {
    const Boundary boundary = specimen().source.boundary;
    const double labels = boundary == Boundary::Open ? 1.2 * style.font.pixelSize() : 0;

    return ChainProjection::make(boundary, specimen().size, mainPane().area, labels + markRoom(), viewport);
}

GridProjection Scene::gridProjection() const {
    const QRectF area = mainPane().area;
    return {specimen().size, area, std::min(area.width(), area.height()), viewport};
}

GridProjection Scene::overviewProjection() const {
    const QRectF area = sidePane().area;
    return {specimen().size, area, area.width(), {}};
}

Specimen Scene::possibleSpecimen() const {
    const Size most = !mainPane().shown() ? 24 : splitOf(*this).sideHeight > 0 ? 16 : 12;
    return {specimen().source, std::min(specimen().size, most), specimen().control};
}

std::unique_ptr<ChainProjection> Scene::possibleProjection() const {
    const Boundary boundary = specimen().source.boundary;
    const double labels = boundary == Boundary::Open ? 1.2 * style.font.pixelSize() : 0;
    return ChainProjection::make(boundary, possibleSpecimen().size, sidePane().area,
                                 labels + 10 * style.lineScale);
}

Pointed pointAtSite(const Scene& scene, Site site) {
    return scene.layout().pointAtSite(scene, site);
}

Pointed SceneLayout::pointAtSite(const Scene& scene, Site site) const {
    const Picture& picture = *scene.picture;
    if (!ClusterPalette(scene).showsClusters())
        return {{}, picture.spins[site] > 0 ? Tr::tr("Spin up") : Tr::tr("Spin down")};
    const Site number = picture.cluster[site];
    const Site size = picture.clusterSize[number];
    if (size == 0)
        return {{}, Tr::tr("Empty site")};
    if (size == 1)
        return {number, Tr::tr("Lone site"), site};
    const QString text = number == picture.largest ? Tr::tr("Largest cluster: %1 sites (%2%)")
                                                   : Tr::tr("Cluster of %1 sites (%2%)");
    return {number, text.arg(displayLocale().toString(size), formatNumber(100.0 * size / picture.sites(), 3)),
            site};
}

Pointed pointAt(const Scene& scene, const QPointF& point) {
    if (scene.sidePane().area.contains(point))
        return scene.layout().pointAtSide(scene, point);
    return scene.mainPane().area.contains(point) ? scene.layout().pointAtMain(scene, point) : Pointed();
}

QStringList SceneLayout::heading(const Scene& scene) const {
    const Picture& picture = *scene.picture;
    const Site sites = picture.sites();
    const QString largest = Tr::tr("largest cluster: %1 of %2").replace("%2", countText(sites));
    const QString drawn =
        scene.specimen().source.bondLaw().drawsSites
            ? steadyCount(Tr::tr("occupied: %1"),
                          std::reduce(picture.clusterSize.begin(), picture.clusterSize.end()), sites)
            : steadyCount(Tr::tr("bonds: %1"), picture.bonds.size(), 2 * std::size_t{sites});
    return {Tr::tr("This realization"), controlText(scene.specimen()),
            steadyCount(largest, picture.clusterSize[picture.largest], sites), drawn,
            steadyCount(Tr::tr("clusters: %1"), picture.clusters, sites)};
}

std::vector<KeyEntry> SceneLayout::key(const Scene& scene) const {
    return ClusterPalette(scene).key();
}

const SceneLayout& layoutOf(const PictureSource& source) {
    if (PairClasses(source, 2).geometry().dimension() == 2)
        return planeLayout();
    return source.bondLaw().needsEqualSpins ? spinChainLayout() : bondChainLayout();
}

} // namespace lrperc
