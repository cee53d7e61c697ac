#include "widgets/pictures/Painting.h"

#include "engine/model/Format.h"
#include "engine/model/Tr.h"
#include "engine/systems/System.h"
#include "widgets/pictures/ClusterPalette.h"
#include "widgets/theme/Markup.h"

#include <QPainter>
#include <algorithm>

namespace lrperc {
namespace {

QString countText(std::size_t count) {
    return QLocale().toString(static_cast<qulonglong>(count));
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

void paintStageList(QPainter& painter, const Scene& scene) {
    const Pane pane = scene.sidePane();
    const Style& style = scene.style;
    const PictureRequest& request = scene.picture->request;
    paintHeading(painter, style, pane.heading, {Tr::tr("Update %1").arg(countText(request.update() + 1))});
    const double em = style.font.pixelSize();
    const double pitch = std::min(2.3 * em, pane.area.height() / stagesPerUpdate);
    const QStringList names = stageNames();
    for (int stage = 0; stage < stagesPerUpdate; ++stage) {
        const bool current = request.stage() == static_cast<Stage>(stage);
        const QRectF row(pane.area.left(), pane.area.top() + stage * pitch, pane.area.width(), 0.9 * pitch);
        painter.setPen(Qt::NoPen);
        painter.setBrush(current ? withOpacity(style.categoryColor(0), 0.2) : Qt::transparent);
        painter.drawRoundedRect(row, em / 3, em / 3);
        const QString text = countText(stage + 1) + "  " + names[stage];
        const double room = row.width() - em;
        painter.setFont(
            style.scaledFont(std::min(1.0, 0.97 * room / markup::size(text, style.font).width())));
        painter.setPen(current ? style.text() : style.mutedText());
        painter.drawText(row.adjusted(em / 2, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip, text);
    }
}

void paintOverview(QPainter& painter, const Scene& scene) {
    const Pane pane = scene.sidePane();
    paintHeading(painter, scene.style, pane.heading, {Tr::tr("Whole lattice")});
    paintLattice(painter, scene, scene.overviewProjection());
    const GridProjection close = scene.gridProjection();
    const double shrink = pane.area.width() / close.whole().width();
    const QRectF seen(pane.area.topLeft() + (close.area().topLeft() - close.whole().topLeft()) * shrink,
                      close.area().size() * shrink);
    painter.setPen(QPen(scene.style.text(), 1.5 * scene.style.lineScale));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(seen & pane.area);
}

void paintPossiblePane(QPainter& painter, const Scene& scene) {
    const Pane pane = scene.sidePane();
    const Style& style = scene.style;
    QStringList heading{Tr::tr("Possible bonds"), "N = " + countText(scene.possibleSpecimen().size)};
    if (!scene.mainPane().shown())
        heading << "C = " + formatNumber(scene.specimen().control, 4) << Tr::tr("the likelier, the wider");
    paintHeading(painter, style, pane.heading, heading);
    paintPossibleBonds(painter, scene);
    if (scene.specimen().source.boundary == Boundary::Open) {
        const double top = scene.possibleProjection()->position(0).y() + 8 * style.lineScale;
        painter.setFont(style.scaledFont(0.9));
        painter.setPen(style.mutedText());
        markup::draw(painter, {pane.area.left(), top, pane.area.width(), 1.4 * style.font.pixelSize()},
                     Qt::AlignCenter, "p = C / r^{1+σ}");
    }
    if (scene.mainPane().area.left() > pane.area.right()) {
        const double x = (pane.area.right() + scene.mainPane().area.left()) / 2;
        painter.setPen(QPen(style.grid(), style.lineScale));
        painter.drawLine(QLineF(x, pane.heading.top(), x, pane.area.bottom()));
    }
}

} // namespace

QStringList sceneHeading(const Scene& scene) {
    const Picture& picture = *scene.picture;
    const Specimen& specimen = scene.specimen();
    const QString control =
        systemOf(specimen.source.model).symbols().control + " = " + formatNumber(specimen.control, 4);
    if (scene.system().spins)
        return QStringList{stageNames().at(static_cast<int>(picture.request.stage())), control} +
               stageCounts(picture);
    return {Tr::tr("This realization"), control,
            Tr::tr("largest cluster: %1 of %2")
                .arg(countText(picture.clusterSize[picture.largest]), countText(picture.sites())),
            Tr::tr("bonds: %1").arg(countText(picture.bonds.size())),
            Tr::tr("clusters: %1").arg(countText(picture.clusters))};
}

void paintHeading(QPainter& painter, const Style& style, const QRectF& box, const QStringList& parts) {
    QFont font = style.font;
    QRectF rest = box;
    for (qsizetype index = 0; index < parts.size(); ++index) {
        font.setBold(index == 0);
        const QFontMetricsF metrics(font);
        const double width = metrics.horizontalAdvance(parts[index]);
        if (width > rest.width() && index > 0)
            return;
        if (width > rest.width())
            font.setPixelSize(std::max(1, static_cast<int>(font.pixelSize() * rest.width() / width)));
        painter.setFont(font);
        painter.setPen(index == 0 ? style.text() : style.mutedText());
        painter.drawText(rest, Qt::AlignVCenter | Qt::TextDontClip, parts[index]);
        rest.setLeft(rest.left() + width + 1.2 * font.pixelSize());
    }
}

void paintScene(QPainter& painter, const Scene& scene) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (const Pane pane = scene.mainPane(); pane.shown()) {
        painter.save();
        painter.setClipRect(pane.area, Qt::IntersectClip);
        if (scene.system().lattice) {
            paintLattice(painter, scene, scene.gridProjection());
        } else {
            const auto projection = scene.chainProjection();
            paintChainBonds(painter, scene, *projection);
            paintChainSites(painter, scene, *projection);
        }
        painter.restore();
        // Qt 6.4 writes no clip paths into SVG, so what reaches out of the pane is also painted over.
        if (!pane.area.contains(scene.projection()->whole())) {
            QPainterPath surround;
            surround.addRect(QRectF({}, scene.size));
            surround.addRect(pane.area);
            painter.fillPath(surround, scene.style.background());
        }
        paintHeading(painter, scene.style, pane.heading, sceneHeading(scene));
    }
    if (scene.sidePane().shown()) {
        if (scene.system().lattice)
            paintOverview(painter, scene);
        else if (scene.system().spins)
            paintStageList(painter, scene);
        else
            paintPossiblePane(painter, scene);
    }
    painter.restore();
}

} // namespace lrperc
