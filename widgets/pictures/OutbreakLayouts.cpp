#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "widgets/pictures/OutbreakPainter.h"
#include "widgets/pictures/Painting.h"

#include <QPainter>
#include <algorithm>

namespace lrperc {
namespace {

Pointed pointAtCase(const Scene& scene, Site site) {
    const Outbreak& outbreak = *scene.moment.outbreak;
    if (outbreak.picture->sizeAt(site) == 0)
        return {{}, Tr::tr("Empty site")};
    if (site == outbreak.origin)
        return {{}, Tr::tr("The outbreak begins here"), site};
    if (outbreak.caseOf[site] == Outbreak::noCase)
        return {{}, Tr::tr("No path leads here"), site};
    return {{},
            Tr::tr("Distance: %1 · bonds on the shortest path: %2")
                .arg(formatNumber(std::round(10 * scene.specimen().distance(outbreak.origin, site)) / 10, 7),
                     countText(outbreak.cases[outbreak.caseOf[site]].generation)),
            site};
}

/// Shows an outbreak alone, with the sites where the usual layout of its system has them.
class OutbreakLayout : public SceneLayout {
public:
    PaneSplit split(const Scene& /*scene*/, const QRectF& /*box*/) const final { return {}; }
    std::unique_ptr<Projection> projection(const Scene& scene) const final {
        return layoutOf(scene.specimen().source).projection(scene);
    }
    Site leap(const Scene& scene) const final { return layoutOf(scene.specimen().source).leap(scene); }
    QStringList heading(const Scene& scene) const final {
        const Outbreak& outbreak = *scene.moment.outbreak;
        if (outbreak.cases.empty())
            return {Tr::tr("The first site is empty"), controlText(scene.specimen())};
        const auto cases = outbreak.casesUpTo(scene.moment.generation());
        QStringList parts{
            steadyCount(Tr::tr("Generation %1"), scene.moment.generation(), outbreak.lastGeneration()),
            controlText(scene.specimen()),
            steadyCount(Tr::tr("cases: %1"), cases.size(), outbreak.cases.size())};
        if (const auto jumps = std::ranges::count_if(cases, &Outbreak::Case::isJump); jumps > 0)
            parts << Tr::tr("long jumps: %1").arg(countText(jumps));
        return parts;
    }
    std::vector<KeyEntry> key(const Scene& scene) const override { return OutbreakPainter(scene).key(); }
    void paintSide(QPainter& /*painter*/, const Scene& /*scene*/) const final {}
    Pointed pointAtSite(const Scene& scene, Site site) const final { return pointAtCase(scene, site); }
};

/// On one side of a chain the infections fly along its bonds. On the other side time runs away from the
/// chain, and each case leaves a trail, so that a local outbreak grows as a wedge.
class ChainOutbreakLayout final : public OutbreakLayout {
public:
    double markRoom(const Scene& scene) const override {
        return (isRing(scene) ? 0.2 : 0.45) * scene.mainPane().area.height();
    }
    std::vector<KeyEntry> key(const Scene& scene) const override {
        std::vector<KeyEntry> entries = OutbreakLayout::key(scene);
        entries.push_back({{}, isRing(scene) ? Tr::tr("time runs outwards") : Tr::tr("time runs downwards")});
        return entries;
    }

    void paintMain(QPainter& painter, const Scene& scene) const override {
        const auto chain = scene.chainProjection();
        const OutbreakPainter outbreak(scene);
        const auto route = [&chain](Site from, Site to) {
            const PictureBond bond{std::min(from, to), std::max(from, to)};
            QList<QPolygonF> lines =
                chain->mayShow(bond) ? chain->path(bond).toSubpathPolygons() : QList<QPolygonF>();
            if (from > to && !lines.isEmpty())
                std::ranges::reverse(lines.first());
            return lines;
        };
        // More bonds than this would be a grey slab behind the outbreak.
        constexpr std::size_t mostBonds = 400;
        const std::vector<PictureBond>& bonds = scene.moment.outbreak->picture->bonds;
        for (std::size_t index = 0; index < bonds.size() && bonds.size() <= mostBonds; ++index)
            if (chain->mayShow(bonds[index]))
                painter.strokePath(
                    chain->path(bonds[index]),
                    QPen(scene.style.tint(scene.style.inactive(), 0.6), scene.style.lineScale));
        paintHistory(painter, scene, *chain, outbreak);
        outbreak.paintInfections(painter, route, 3 / chain->spacing());
        paintSites(painter, scene, *chain, outbreak);
        outbreak.paintMarks(painter, *chain, route);
        if (!isRing(scene))
            paintSiteNumbers(painter, scene, *chain);
    }

    Pointed pointAtMain(const Scene& scene, const QPointF& point) const override {
        const auto chain = scene.chainProjection();
        const Site nearest = chain->nearestSite(point);
        // Where many sites share a pixel, the pointer means one that the outbreak reaches.
        const std::vector<Site>& caseOf = scene.moment.outbreak->caseOf;
        for (Site away = 0; away * chain->spacing() < 3; ++away)
            for (const Site site : {nearest + away, nearest - away})
                if (site < caseOf.size() && caseOf[site] != Outbreak::noCase)
                    return pointAtCase(scene, site);
        return pointAtCase(scene, nearest);
    }

private:
    static bool isRing(const Scene& scene) { return scene.specimen().source.boundary == Boundary::Periodic; }
    /// Returns how many sites are drawn as one, since they would be too close to tell apart.
    static Site sitesInSlice(const Projection& chain) {
        return static_cast<Site>(std::ceil(2.5 / chain.spacing()));
    }
    static bool isInView(const Projection& chain, Site site, double margin) {
        return chain.area().adjusted(-margin, -margin, margin, margin).contains(chain.position(site));
    }

    static void paintHistory(QPainter& painter, const Scene& scene, const ChainProjection& chain,
                             const OutbreakPainter& outbreak) {
        const double room = scene.markRoom();
        const double gap = std::min(0.25 * room, 9 * scene.style.lineScale);
        const double generations = scene.moment.outbreak->lastGeneration() + 1.0;
        constexpr double mostRows = 48;
        const double rows = std::min(generations, mostRows);
        const Site stride = sitesInSlice(chain);
        const double width = stride * chain.spacing() * (chain.spacing() < 5 ? 1.15 : 0.85);
        const auto stripe = [&](Site slice, double fromShare, double toShare, const QColor& color) {
            const Site site = std::min(slice * stride + stride / 2, scene.picture->sites() - 1);
            const auto pointAt = [&](double share) {
                return chain.position(site) - chain.inward(site) * std::lerp(gap, room, std::min(1.0, share));
            };
            painter.setPen(QPen(color, width, Qt::SolidLine, Qt::FlatCap));
            if (isInView(chain, site, room))
                painter.drawLine(pointAt(fromShare), pointAt(toShare));
        };
        // Each slice has a bit for every row in which it has been marked. Its first case begins its trail.
        std::vector<std::uint64_t> marked(scene.picture->sites() / stride + 1);
        const double now = std::ceil(rows * (scene.moment.time + 1) / generations) / rows;
        for (const Outbreak::Case& each : outbreak.cases()) {
            const Site slice = each.site / stride;
            const auto row = static_cast<int>(rows * each.generation / generations);
            if (marked[slice] == 0)
                stripe(slice, row / rows, rows < mostRows ? (scene.moment.time + 1) / generations : now,
                       scene.style.tint(outbreak.lastingColor(each), 0.3));
            if (const std::uint64_t bit = std::uint64_t{1} << row;
                (std::exchange(marked[slice], marked[slice] | bit) & bit) == 0)
                stripe(slice, row / rows, (row + 1) / rows, outbreak.color(each));
        }
    }

    static void paintSites(QPainter& painter, const Scene& scene, const ChainProjection& chain,
                           const OutbreakPainter& outbreak) {
        const Site stride = sitesInSlice(chain);
        std::vector<const Outbreak::Case*> latest((scene.picture->sites() - 1) / stride + 1);
        for (const Outbreak::Case& each : outbreak.cases())
            latest[each.site / stride] = &each;
        const double scale = scene.style.lineScale;
        const double radius = std::clamp(0.42 * chain.spacing(), 2 * scale, 7 * scale);
        painter.setPen(Qt::NoPen);
        for (Site slice = 0; slice < latest.size(); ++slice) {
            const Outbreak::Case* each = latest[slice];
            const Site site = each ? each->site : slice * stride;
            const double share = !each ? 0.62 : outbreak.isNew(*each) ? 1.25 : 1;
            painter.setBrush(each ? outbreak.color(*each) : scene.style.inactive());
            if (isInView(chain, site, 2 * radius))
                painter.drawEllipse(chain.position(site), share * radius, share * radius);
        }
    }
};

/// On a lattice each case fills its cell.
class LatticeOutbreakLayout final : public OutbreakLayout {
public:
    bool isSquare() const override { return true; }

    void paintMain(QPainter& painter, const Scene& scene) const override {
        const GridProjection grid = scene.gridProjection();
        const OutbreakPainter outbreak(scene);
        const Picture& picture = *scene.moment.outbreak->picture;
        const Specimen& specimen = scene.specimen();
        const bool drawsSites = specimen.source.bondLaw().drawsSites;
        const QColor healthy = scene.style.tint(scene.style.inactive(), drawsSites ? 0.55 : 0.2);
        paintCells(painter, grid, specimen.size, [&](Site site) {
            const Outbreak::Case* each = outbreak.caseAt(site);
            return each                       ? outbreak.color(*each)
                   : picture.sizeAt(site) > 0 ? healthy
                                              : QColor(Qt::transparent);
        });

        const double cell = grid.spacing();
        const auto route = [&](Site from, Site to) {
            const QPoint cells = stepBetween(specimen, from, to);
            const QPointF step = QPointF(cells) * cell;
            const auto lineFrom = [&](const QPointF& start) {
                return cells.manhattanLength() <= 1 || step.manhattanLength() < 4
                           ? QPolygonF({start, start + step})
                           : bowOf(start, step, cell).toSubpathPolygons().value(0);
            };
            QList<QPolygonF> lines{lineFrom(grid.position(from))};
            if (QLineF(lines.first().last(), grid.position(to)).length() > cell / 2)
                lines << lineFrom(grid.position(to) - step);
            return lines;
        };
        painter.setClipRect(grid.area() & grid.whole(), Qt::IntersectClip);
        constexpr double smallestCellWithBonds = 6.5;
        if (cell >= smallestCellWithBonds && !drawsSites) {
            painter.setPen(QPen(withOpacity(scene.style.text(), 0.3), 0.12 * cell));
            for (const PictureBond& bond : picture.bonds)
                if (grid.area().contains(grid.position(bond.from)) &&
                    specimen.distance(bond.from, bond.to) == 1)
                    for (const QPolygonF& line : route(bond.from, bond.to))
                        painter.drawPolyline(line);
        }
        outbreak.paintInfections(painter, route, cell >= smallestCellWithBonds ? 1.1 : longJumpOf(specimen));
        outbreak.paintMarks(painter, grid, route);
    }

    Pointed pointAtMain(const Scene& scene, const QPointF& point) const override {
        return layoutOf(scene.specimen().source).pointAtMain(scene, point);
    }
};

} // namespace

const SceneLayout& outbreakLayoutOf(const PictureSource& source) {
    static const ChainOutbreakLayout chain;
    static const LatticeOutbreakLayout lattice;
    if (layoutOf(source).isSquare())
        return lattice;
    return chain;
}

} // namespace lrperc
