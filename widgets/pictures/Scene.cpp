#include "widgets/pictures/Scene.h"

#include <algorithm>

namespace lrperc {
namespace {

QRectF sceneInterior(const Scene& scene) {
    const double em = scene.style.font.pixelSize();
    return QRectF({}, scene.size).adjusted(0.8 * em, 0.35 * em, -0.8 * em, -0.35 * em);
}

Pane paneIn(const QRectF& box, const Style& style) {
    const double line = 1.6 * style.font.pixelSize();
    return {{box.topLeft(), QSizeF(box.width(), line)}, box.adjusted(0, line, 0, 0)};
}

bool showsPossibleBondsOnly(const Scene& scene) {
    return scene.view == PictureView::PossibleBonds && !scene.system().lattice && !scene.system().spins;
}

/// Two open chains use a tall figure better one above the other. Zero where they are side by side.
double upperPaneHeight(const Scene& scene) {
    const QRectF box = sceneInterior(scene);
    const bool twoLines = scene.view == PictureView::Both && !scene.system().lattice &&
                          !scene.system().spins && scene.specimen().source.boundary == Boundary::Open;
    return twoLines && box.width() < 1.9 * box.height() ? 0.42 * box.height() : 0;
}

double sidePaneWidth(const Scene& scene) {
    const QRectF box = sceneInterior(scene);
    const double em = scene.style.font.pixelSize();
    if (showsPossibleBondsOnly(scene))
        return box.width();
    if (scene.system().lattice)
        return box.width() > 2.2 * box.height() ? std::max(0.0, paneIn(box, scene.style).area.height()) : 0;
    if (scene.system().spins)
        return box.width() > std::max(36 * em, 1.6 * box.height()) ? 12 * em : 0;
    return scene.view == PictureView::Both ? 0.25 * box.width() : 0;
}

} // namespace

Pane Scene::mainPane() const {
    if (showsPossibleBondsOnly(*this))
        return {};
    if (const double upper = upperPaneHeight(*this); upper > 0)
        return paneIn(sceneInterior(*this).adjusted(0, upper, 0, 0), style);
    const double side = sidePaneWidth(*this);
    const double left = side > 0 ? side + 1.5 * style.font.pixelSize() : 0;
    return paneIn(sceneInterior(*this).adjusted(left, 0, 0, 0), style);
}

Pane Scene::sidePane() const {
    QRectF box = sceneInterior(*this);
    if (const double upper = upperPaneHeight(*this); upper > 0)
        box.setHeight(upper);
    else
        box.setWidth(sidePaneWidth(*this));
    return paneIn(box, style);
}

double Scene::markRoom() const {
    if (!system().spins)
        return 10 * style.lineScale;
    return std::clamp(0.15 * mainPane().area.height(), 14.0, std::max(14.0, 26 * style.lineScale));
}

std::unique_ptr<Projection> Scene::projection() const {
    if (system().lattice)
        return std::make_unique<GridProjection>(gridProjection());
    return chainProjection();
}

std::unique_ptr<ChainProjection> Scene::chainProjection() const {
    const Boundary boundary = specimen().source.boundary;
    const double labels = boundary == Boundary::Open ? 1.2 * style.font.pixelSize() : 0;

    return ChainProjection::make(boundary, specimen().size, mainPane().area, labels + markRoom(), viewport);
}

GridProjection Scene::gridProjection() const {
    const QRectF area = mainPane().area;
    // Beside the whole lattice, the main pane is a close-up that fills the strip.
    const double side = sidePane().shown() ? area.width() : std::min(area.width(), area.height());
    return {specimen().size, area, side, viewport};
}

GridProjection Scene::overviewProjection() const {
    const QRectF area = sidePane().area;
    return {specimen().size, area, area.width(), {}};
}

Specimen Scene::possibleSpecimen() const {
    const Size most = !mainPane().shown() ? 24 : upperPaneHeight(*this) > 0 ? 16 : 12;
    return {specimen().source, std::min(specimen().size, most), specimen().control};
}

std::unique_ptr<ChainProjection> Scene::possibleProjection() const {
    const Boundary boundary = specimen().source.boundary;
    const double labels = boundary == Boundary::Open ? 1.2 * style.font.pixelSize() : 0;
    return ChainProjection::make(boundary, possibleSpecimen().size, sidePane().area,
                                 labels + 10 * style.lineScale);
}

} // namespace lrperc
