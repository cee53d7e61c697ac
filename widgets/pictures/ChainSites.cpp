#include "engine/text/Format.h"
#include "widgets/pictures/ClusterPalette.h"
#include "widgets/pictures/Painting.h"

#include <QPainter>
#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

bool isSiteInView(const Projection& projection, Site site) {
    return projection.area().adjusted(-30, -30, 30, 30).contains(projection.position(site));
}

double spinMarkHeight(const Scene& scene, double spacing) {
    // Up the sides of a ring, arrows stand above each other and not side by side.
    const bool ring = scene.specimen().source.boundary == Boundary::Periodic;
    return std::min(std::max((ring ? 1.0 : 2.0) * spacing, 10.0), scene.markRoom() - 4);
}

void paintSiteDot(QPainter& painter, const Scene& scene, const ClusterPalette& palette,
                  const Projection& projection, Site site) {
    const double scale = scene.style.lineScale;
    const bool outstanding = palette.standsOut(site);
    const double share = outstanding ? 1.12 : scene.picture->sizeAt(site) == 1 ? 0.68 : 1;
    const double radius = share * std::min(0.4 * projection.spacing(), 7 * scale);
    const bool outlined = outstanding && radius > 2.5;
    painter.setPen(outlined ? QPen(scene.style.text(), std::min(scale, radius / 4)) : QPen(Qt::NoPen));
    painter.setBrush(withOpacity(palette.color(site), palette.opacity(site)));
    painter.drawEllipse(projection.position(site), radius, radius);
}

void paintSpinArrow(QPainter& painter, const Scene& scene, const ClusterPalette& palette,
                    const ChainProjection& projection, Site site) {
    const Picture& picture = *scene.picture;
    const double half = spinMarkHeight(scene, projection.spacing()) / 2;
    const double wing = std::min(0.42 * projection.spacing(), 0.55 * half);
    const QPointF inward = projection.inward(site);
    const QPointF centre =
        projection.position(site) - QPointF(inward.x() * (wing + 2), inward.y() * (half + 2));
    const QColor color = palette.color(site);
    painter.setPen(Qt::NoPen);
    if (picture.flipped[picture.cluster[site]]) {
        painter.setBrush(withOpacity(scene.style.text(), 0.17 * palette.opacity(site)));
        const QPointF corner(1.15 * wing, half + 2);
        painter.drawRoundedRect(QRectF(centre - corner, centre + corner), wing / 2, wing / 2);
    }
    const double tip = -picture.spins[site] * half;
    const double shaft = 0.33 * wing;
    const double neck = 0.1 * tip;
    const QPolygonF arrow({{0, tip},
                           {wing, neck},
                           {shaft, neck},
                           {shaft, -tip},
                           {-shaft, -tip},
                           {-shaft, neck},
                           {-wing, neck}});
    painter.setBrush(withOpacity(color, palette.opacity(site)));
    painter.drawPolygon(arrow.translated(centre));
}

/// Sites too close to tell apart become a band: each slice shows which share of its sites has which role.
void paintSiteBand(QPainter& painter, const Scene& scene, const ClusterPalette& palette,
                   const ChainProjection& projection) {
    const Picture& picture = *scene.picture;
    const auto roleOf = [&](Site site) -> std::size_t {
        if (!palette.showsClusters())
            return picture.spins[site] > 0 ? 0 : 1;
        return palette.standsOut(site) ? 0 : picture.sizeAt(site) > 1 ? 1 : 2;
    };
    const auto stride = static_cast<Site>(std::ceil(1.5 / projection.spacing()));
    const double depth = 0.85 * scene.markRoom();
    for (Site first = 0; first < picture.sites(); first += stride) {
        const Site end = std::min(first + stride, picture.sites());
        const Site middle = (first + end) / 2;
        if (!isSiteInView(projection, middle))
            continue;
        std::array<Site, 3> counts{};
        std::array<Site, 3> leaders{};
        for (Site site = first; site < end; ++site)
            if (const auto role = roleOf(site);
                ++counts[role] == 1 || picture.sizeAt(site) > picture.sizeAt(leaders[role]))
                leaders[role] = site;
        QPointF from = projection.position(middle);
        for (std::size_t role = 0; role < counts.size(); ++role) {
            if (counts[role] == 0)
                continue;
            const QPointF to = from - projection.inward(middle) * (depth * counts[role] / (end - first));
            painter.setPen(QPen(withOpacity(palette.color(leaders[role]), palette.opacity(leaders[role])),
                                stride * projection.spacing() + 0.4, Qt::SolidLine, Qt::FlatCap));
            painter.drawLine(from, to);
            from = to;
        }
    }
}

} // namespace

void paintSiteNumbers(QPainter& painter, const Scene& scene, const Projection& projection) {
    const QFont font = scene.style.scaledFont(0.85);
    const double em = font.pixelSize();
    const double least = std::max(1.0, 6.5 * em / projection.spacing());
    const double decade = std::pow(10, std::floor(std::log10(least)));
    const double lead = least / decade;
    const auto stride = static_cast<Site>(decade * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10));
    const QRectF& area = projection.area();
    painter.setFont(font);
    painter.setPen(scene.style.mutedText());
    const Site last = projection.nearestSite(area.topRight());
    for (Site site = projection.nearestSite(area.topLeft()) / stride * stride; site <= last; site += stride) {
        const QString text = displayLocale().toString(site);
        const double width = QFontMetricsF(font).horizontalAdvance(text);
        const QPointF at = projection.position(site);
        const double top = at.y() + scene.markRoom();
        const double left =
            site == 0 ? std::max(at.x() - width / 2, projection.whole().left()) : at.x() - width / 2;
        if (left + 1 >= area.left() && left + width <= area.right())
            painter.drawText(QPointF(left, top + em), text);
    }
}

void paintChainSites(QPainter& painter, const Scene& scene, const ChainProjection& projection) {
    const ClusterPalette palette(scene);
    const bool spins = !scene.picture->spins.empty();
    if (projection.spacing() < (spins ? 5 : 3.5)) {
        paintSiteBand(painter, scene, palette, projection);
    } else {
        for (Site site = 0; site < scene.picture->sites(); ++site) {
            if (!isSiteInView(projection, site))
                continue;
            if (spins)
                paintSpinArrow(painter, scene, palette, projection, site);
            else
                paintSiteDot(painter, scene, palette, projection, site);
        }
    }
    if (scene.specimen().source.boundary == Boundary::Open)
        paintSiteNumbers(painter, scene, projection);
}

} // namespace lrperc
