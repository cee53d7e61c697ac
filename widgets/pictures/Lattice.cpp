#include "engine/picture/PairSampler.h"
#include "engine/picture/SiteForest.h"
#include "engine/text/Tr.h"
#include "widgets/pictures/ClusterPalette.h"
#include "widgets/pictures/Painting.h"
#include "widgets/pictures/Scene.h"

#include <QImage>
#include <QPainter>
#include <QPainterPath>
#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

bool hasLongBonds(const Scene& scene) {
    return PairClasses(scene.specimen().source, scene.specimen().size).geometry().isLongRange();
}

/// Returns the columns and rows in view.
QRect cellsInView(const GridProjection& projection, Size side) {
    const auto cellAt = [&](const QPointF& point) {
        const Site site = projection.nearestSite(point);
        return QPoint(static_cast<int>(site % side), static_cast<int>(site / side));
    };
    return {cellAt(projection.area().topLeft()), cellAt(projection.area().bottomRight())};
}

/// Paints one coloured cell for each site, for site percolation and for a lattice too fine to show its bonds.
void paintLatticeCells(QPainter& painter, const Scene& scene, const GridProjection& projection) {
    const ClusterPalette palette(scene);
    // Long bonds scatter a cluster among the others, where it shows only if they are pale.
    const double paleness = hasLongBonds(scene) ? 0.35 : 1;
    // A lone site must not look like an empty one.
    const double lone = scene.specimen().source.bondLaw().drawsSites ? 0.8 : 0.35 * paleness;
    paintCells(painter, projection, scene.specimen().size, [&](Site site) {
        const Site size = scene.picture->sizeAt(site);
        const double strength = size == 0                 ? 0
                                : palette.standsOut(site) ? 1
                                : size > 1                ? 0.7 * paleness
                                                          : lone;
        return withOpacity(palette.color(site), strength * palette.opacity(site));
    });
}

void paintLatticeBonds(QPainter& painter, const Scene& scene, const GridProjection& projection) {
    const Picture& picture = *scene.picture;
    const ClusterPalette palette(scene);
    const Size side = scene.specimen().size;
    const double cell = projection.spacing();
    const auto widthAt = [&](Site site) { return cell * (palette.standsOut(site) ? 0.4 : 0.22); };
    // The colour is opaque, so that bonds do not darken where they meet.
    const auto colorAt = [&](Site site) {
        return scene.style.tint(palette.color(site), palette.opacity(site));
    };

    const PairClasses classes(scene.specimen().source, side);
    const QRectF near = projection.area().adjusted(-cell, -cell, cell, cell);
    for (const PictureBond& bond : picture.bonds) {
        if (classes.lengthOf(bond) > 1)
            continue;
        const QPointF from = projection.position(bond.from);
        const QPointF to = projection.position(bond.to);
        if (!near.contains(from) && !near.contains(to))
            continue;
        const double half = widthAt(bond.from) / 2;
        const QPointF across = bond.from / side == bond.to / side ? QPointF(0, half) : QPointF(half, 0);
        const QColor color = colorAt(bond.from);
        if (bond.to > bond.from) {
            painter.fillRect(QRectF(from - across, to + across), color);
            continue;
        }
        // Across the periodic boundary: half a bond at either edge.
        const QPointF stub = across.transposed() * (cell / 2 / half);
        painter.fillRect(QRectF(from - across, from + stub + across), color);
        painter.fillRect(QRectF(to - stub - across, to + across), color);
    }

    painter.setPen(Qt::NoPen);
    const QRect cells = cellsInView(projection, side);
    for (int row = cells.top(); row <= cells.bottom(); ++row)
        for (int column = cells.left(); column <= cells.right(); ++column) {
            const Site site = row * side + column;
            const double radius = picture.sizeAt(site) == 1 ? 0.14 * cell : widthAt(site) / 2 + 0.07 * cell;
            painter.setBrush(colorAt(site));
            painter.drawEllipse(projection.position(site), radius, radius);
        }
}

/// Draws a bar along each pair of opposite edges that a cluster joins.
void paintSpannedEdges(QPainter& painter, const Scene& scene, const QRectF& whole) {
    const Spanning spanning = spanningOf(*scene.picture);
    const double width = 3 * scene.style.lineScale;
    const QRectF edges = whole.adjusted(width / 2, width / 2, -width / 2, -width / 2);
    painter.setPen(QPen(scene.style.text(), width));
    if (spanning.down)
        painter.drawLines(
            {QLineF(edges.topLeft(), edges.topRight()), QLineF(edges.bottomLeft(), edges.bottomRight())});
    if (spanning.across)
        painter.drawLines(
            {QLineF(edges.topLeft(), edges.bottomLeft()), QLineF(edges.topRight(), edges.bottomRight())});
}

QString spanningText(const Spanning& spanning) {
    if (spanning.down && spanning.across)
        return Tr::tr("A cluster spans both ways");
    if (spanning.down)
        return Tr::tr("A cluster spans top to bottom");
    return spanning.across ? Tr::tr("A cluster spans left to right") : Tr::tr("No cluster spans the lattice");
}

/// A square of sites. Once it is zoomed in a wide strip, a small view of the whole stands beside it.
class PlaneLayout final : public SceneLayout {
public:
    PaneSplit split(const Scene& scene, const QRectF& box) const override {
        const double side = std::max(0.0, scene.paneIn(box).area.height());
        return {.sideWidth = scene.viewport.zoom > 1 && box.width() > 2.2 * box.height() ? side : 0};
    }
    bool isSquare() const override { return true; }
    QStringList heading(const Scene& scene) const override {
        QStringList parts = SceneLayout::heading(scene);
        // One long bond can reach across the lattice, so spanning then says nothing about the phase.
        if (!hasLongBonds(scene))
            parts.first() = spanningText(spanningOf(*scene.picture));
        else if (!arcsOf(scene, scene.gridProjection()).complete)
            parts.first() = Tr::tr("Some long bonds drawn");
        return parts;
    }
    std::unique_ptr<Projection> projection(const Scene& scene) const override {
        return std::make_unique<GridProjection>(scene.gridProjection());
    }
    Site leap(const Scene& scene) const override { return scene.specimen().size; }
    Viewport draggedTo(const Scene& scene, const QPointF& point) const override {
        const QRectF overview = scene.sidePane().area;
        if (!overview.contains(point))
            return scene.viewport;
        return {scene.viewport.zoom, (point - overview.topLeft()) / overview.width()};
    }

    void paintMain(QPainter& painter, const Scene& scene) const override {
        const GridProjection grid = scene.gridProjection();
        paintLattice(painter, scene, grid);
        if (!hasLongBonds(scene))
            paintSpannedEdges(painter, scene, grid.whole());
    }
    void paintSide(QPainter& painter, const Scene& scene) const override {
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

    Pointed pointAtMain(const Scene& scene, const QPointF& point) const override {
        const GridProjection grid = scene.gridProjection();
        return grid.whole().contains(point) ? lrperc::pointAtSite(scene, grid.nearestSite(point)) : Pointed();
    }
    Pointed pointAtSide(const Scene& scene, const QPointF& point) const override {
        return pointAtSite(scene, scene.overviewProjection().nearestSite(point));
    }
};

/// Returns the pen's width in pixels for cells of this size.
double arcWidth(double cell, bool standsOut) {
    return std::clamp(cell * (standsOut ? 0.13 : 0.08), standsOut ? 0.9 : 0.6, 4.0);
}

} // namespace

const SceneLayout& planeLayout() {
    static const PlaneLayout layout;
    return layout;
}

void paintCells(QPainter& painter, const GridProjection& projection, Size side,
                const std::function<QColor(Site)>& colorOf) {
    const QRect cells = cellsInView(projection, side);
    QImage image(cells.size(), QImage::Format_ARGB32);
    for (int row = 0; row < cells.height(); ++row)
        for (int column = 0; column < cells.width(); ++column)
            image.setPixel(column, row, colorOf((cells.top() + row) * side + cells.left() + column).rgba());
    // Viewers of SVG and PDF blur an image that they have to enlarge.
    const double cell = projection.spacing();
    const int pixels = static_cast<int>(2 * cell) + 1;
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(
        QRectF(projection.whole().topLeft() + QPointF(cells.topLeft()) * cell, QSizeF(cells.size()) * cell),
        image.scaled(cells.size() * pixels));
}

QPoint stepBetween(const Specimen& specimen, Site from, Site to) {
    const auto side = static_cast<int>(specimen.size);
    const auto nearest = [&](Site start, Site end) {
        const int step = static_cast<int>(end) - static_cast<int>(start);
        const bool wraps = specimen.source.boundary == Boundary::Periodic && 2 * std::abs(step) > side;
        return wraps ? step + (step < 0 ? side : -side) : step;
    };
    return {nearest(from % specimen.size, to % specimen.size),
            nearest(from / specimen.size, to / specimen.size)};
}

QPainterPath bowOf(const QPointF& start, const QPointF& step, double cell) {
    // The bow is a fifth of a short bond's length, but never more than a few cells.
    const double bow = std::min(0.2, 3 * cell / std::hypot(step.x(), step.y()));
    QPainterPath path(start);
    path.quadTo(start + step / 2 + QPointF(step.y(), -step.x()) * bow, start + step);
    return path;
}

void paintLattice(QPainter& painter, const Scene& scene, const GridProjection& projection) {
    const bool showsSites = projection.spacing() >= 6.5 && !scene.specimen().source.bondLaw().drawsSites;
    if (!showsSites)
        paintLatticeCells(painter, scene, projection);
    if (hasLongBonds(scene))
        paintArcs(painter, scene, projection);
    if (showsSites)
        paintLatticeBonds(painter, scene, projection);
}

LatticeArcs arcsOf(const Scene& scene, const GridProjection& projection) {
    const ClusterPalette palette(scene);
    const auto side = static_cast<int>(scene.specimen().size);
    const double cell = projection.spacing();
    // A shorter arc would be a speck among the cells.
    constexpr double shortestPixels = 9;
    // The arcs that stand out, and the others, may each cover this share of the view. Large cells leave gaps
    // for more.
    const double share = cell < shortestPixels / 2 ? 0.04 : 0.16;
    const QRectF view = projection.area() & projection.whole();
    std::array<double, 2> ink{};
    ink.fill(share * view.width() * view.height());

    LatticeArcs chosen;
    for (const PictureBond& bond : scene.picture->bonds) {
        const auto from = static_cast<int>(bond.from);
        const auto to = static_cast<int>(bond.to);
        const QPoint direct(to % side - from % side, to / side - from / side);
        const QPoint step = stepBetween(scene.specimen(), bond.from, bond.to);
        if (step.manhattanLength() == 1 ||
            (!view.contains(projection.position(bond.from)) && !view.contains(projection.position(bond.to))))
            continue;
        const bool standsOut = palette.standsOut(bond.from);
        const double pixels = cell * std::sqrt(QPoint::dotProduct(step, step));
        double& left = ink[standsOut ? 1 : 0];
        if (pixels < shortestPixels || left < 0) {
            chosen.complete = false;
            if (std::ranges::max(ink) < 0)
                break;
            continue;
        }
        left -= std::min(pixels, view.width()) * arcWidth(cell, standsOut);
        chosen.arcs.push_back(
            {.bond = bond, .step = QPointF(step) * cell, .wraps = step != direct, .standsOut = standsOut});
    }
    std::stable_partition(chosen.arcs.begin(), chosen.arcs.end(), std::not_fn(&LatticeArc::standsOut));
    return chosen;
}

void paintArcs(QPainter& painter, const Scene& scene, const GridProjection& projection) {
    const ClusterPalette palette(scene);
    const double cell = projection.spacing();
    painter.save();
    painter.setClipRect(projection.area() & projection.whole(), Qt::IntersectClip);
    painter.setBrush(Qt::NoBrush);
    for (const LatticeArc& arc : arcsOf(scene, projection).arcs) {
        const Site site = arc.bond.from;
        painter.setPen(
            QPen(withOpacity(palette.color(site), (arc.standsOut ? 0.9 : 0.6) * palette.opacity(site)),
                 arcWidth(cell, arc.standsOut)));
        painter.drawPath(bowOf(projection.position(site), arc.step, cell));
        if (arc.wraps)
            painter.drawPath(bowOf(projection.position(arc.bond.to) - arc.step, arc.step, cell));
    }
    painter.restore();
}

} // namespace lrperc
