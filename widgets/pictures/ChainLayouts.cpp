#include "engine/picture/PairSampler.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "widgets/pictures/ClusterPalette.h"
#include "widgets/pictures/Painting.h"
#include "widgets/pictures/Scene.h"
#include "widgets/theme/Markup.h"

#include <QPainter>
#include <algorithm>

namespace lrperc {
namespace {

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

QStringList stageNames() {
    return {Tr::tr("Draw candidates"), Tr::tr("Keep equal spins"), Tr::tr("Colour clusters"),
            Tr::tr("Flip clusters")};
}

QStringList stageCounts(const Picture& picture) {
    switch (picture.request.stage()) {
    case Stage::Draw:
        return {Tr::tr("candidate bonds: %1").arg(countText(picture.bonds.size() + picture.rejected.size()))};
    case Stage::Keep:
        return {Tr::tr("kept: %1").arg(countText(picture.bonds.size())),
                Tr::tr("dropped: %1").arg(countText(picture.rejected.size()))};
    case Stage::Colour:
        return {Tr::tr("clusters: %1").arg(countText(picture.clusters)),
                Tr::tr("largest: %1").arg(countText(picture.clusterSize[picture.largest]))};
    case Stage::Flip:
        break;
    }
    const auto flipped =
        static_cast<std::size_t>(std::count(picture.flipped.begin(), picture.flipped.end(), true));
    return {Tr::tr("flipped: %1 of %2").arg(countText(flipped), countText(picture.clusters))};
}

/// Sites on a line or a ring, with their bonds as arcs.
class ChainLayout : public SceneLayout {
public:
    std::unique_ptr<Projection> projection(const Scene& scene) const override {
        return scene.chainProjection();
    }
    Site leap(const Scene& scene) const override {
        const auto chain = scene.chainProjection();
        return static_cast<Site>(chain->area().width() / 8 / chain->spacing()) + 1;
    }
    void paintMain(QPainter& painter, const Scene& scene) const override {
        const auto chain = scene.chainProjection();
        paintChainBonds(painter, scene, *chain);
        paintChainSites(painter, scene, *chain);
    }
    Pointed pointAtMain(const Scene& scene, const QPointF& point) const override {
        const auto chain = scene.chainProjection();
        const Site site = chain->nearestSite(point);
        const double distance = QLineF(point, chain->position(site)).length();
        const double scale = scene.style.lineScale;
        if (distance > 7 * scale && ClusterPalette(scene).showsClusters())
            if (const auto bond = bondNear(scene.picture->bonds, *chain, point))
                return pointAtSite(scene, bond->from);
        return distance < std::max(markRoom(scene), 14 * scale) ? pointAtSite(scene, site) : Pointed();
    }
};

/// A chain beside all the bonds that a short one could have.
class BondChainLayout final : public ChainLayout {
public:
    bool hasViews() const override { return true; }
    PaneSplit split(const Scene& scene, const QRectF& box) const override {
        if (scene.view == PictureView::PossibleBonds)
            return {.sideWidth = box.width(), .sideOnly = true};
        if (scene.view != PictureView::Both)
            return {};
        // Two open chains use a tall figure better one above the other.
        const bool stacked =
            scene.specimen().source.boundary == Boundary::Open && box.width() < 1.9 * box.height();
        return {.sideWidth = 0.25 * box.width(), .sideHeight = stacked ? 0.42 * box.height() : 0};
    }

    void paintSide(QPainter& painter, const Scene& scene) const override {
        const Pane pane = scene.sidePane();
        const Style& style = scene.style;
        QStringList heading{Tr::tr("Possible bonds"), "N = " + countText(scene.possibleSpecimen().size)};
        if (!scene.mainPane().shown())
            heading << controlText(scene.specimen()) << Tr::tr("the likelier, the wider");
        paintHeading(painter, style, pane.heading, heading);
        paintPossibleBonds(painter, scene);
        if (scene.specimen().source.boundary == Boundary::Open) {
            const double top = scene.possibleProjection()->position(0).y() + 8 * style.lineScale;
            painter.setFont(style.scaledFont(0.9));
            painter.setPen(style.mutedText());
            markup::draw(painter, {pane.area.left(), top, pane.area.width(), 1.4 * style.font.pixelSize()},
                         Qt::AlignCenter, scene.specimen().source.bondLaw().formula);
        }
        if (scene.mainPane().area.left() > pane.area.right()) {
            const double x = (pane.area.right() + scene.mainPane().area.left()) / 2;
            painter.setPen(QPen(style.grid(), style.lineScale));
            painter.drawLine(QLineF(x, pane.heading.top(), x, pane.area.bottom()));
        }
    }

    Pointed pointAtSide(const Scene& scene, const QPointF& point) const override {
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
                    .arg(displayLocale().toString(length), formatNumber(sampler.probability(length), 3))};
    }
};

/// A chain of spins beside the stages of their update.
class SpinChainLayout final : public ChainLayout {
public:
    bool hasStages() const override { return true; }
    PaneSplit split(const Scene& scene, const QRectF& box) const override {
        const double em = scene.style.font.pixelSize();
        const bool roomy = box.width() > std::max(36 * em, 1.6 * box.height());
        return {.sideWidth = scene.showsStages && roomy ? 12 * em : 0};
    }
    double markRoom(const Scene& scene) const override {
        return std::clamp(0.15 * scene.mainPane().area.height(), 14.0,
                          std::max(14.0, 26 * scene.style.lineScale));
    }
    QStringList heading(const Scene& scene) const override {
        if (!scene.showsStages)
            return ChainLayout::heading(scene);
        const auto stage = static_cast<int>(scene.picture->request.stage());
        return QStringList{stageNames().at(stage), controlText(scene.specimen())} +
               stageCounts(*scene.picture);
    }

    void paintSide(QPainter& painter, const Scene& scene) const override {
        const Pane pane = scene.sidePane();
        const Style& style = scene.style;
        const PictureRequest& request = scene.picture->request;
        paintHeading(painter, style, pane.heading,
                     {Tr::tr("Update %1").arg(countText(request.update() + 1))});
        const double em = style.font.pixelSize();
        const double pitch = std::min(2.3 * em, pane.area.height() / stagesPerUpdate);
        const QStringList names = stageNames();
        for (int stage = 0; stage < stagesPerUpdate; ++stage) {
            const bool current = request.stage() == static_cast<Stage>(stage);
            const QRectF row(pane.area.left(), pane.area.top() + stage * pitch, pane.area.width(),
                             0.9 * pitch);
            painter.setPen(Qt::NoPen);
            painter.setBrush(current ? style.tint(style.text(), 0.12) : Qt::transparent);
            painter.drawRoundedRect(row, em / 3, em / 3);
            const QString text = countText(stage + 1) + "  " + names[stage];
            const double room = row.width() - em;
            painter.setFont(
                style.scaledFont(std::min(1.0, 0.97 * room / markup::size(text, style.font).width())));
            painter.setPen(current ? style.text() : style.mutedText());
            painter.drawText(row.adjusted(em / 2, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip, text);
        }
    }
};

} // namespace

const SceneLayout& bondChainLayout() {
    static const BondChainLayout layout;
    return layout;
}

const SceneLayout& spinChainLayout() {
    static const SpinChainLayout layout;
    return layout;
}

} // namespace lrperc
