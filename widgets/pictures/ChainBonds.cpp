#include "engine/picture/PairSampler.h"
#include "widgets/pictures/Painting.h"

#include <QHash>
#include <QPainter>
#include <algorithm>
#include <cmath>

namespace lrperc {
namespace {

QPen bondPen(const QColor& color, double opacity, double width, Qt::PenStyle style = Qt::SolidLine) {
    return {withOpacity(color, opacity), width, style, Qt::FlatCap};
}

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

void paintChainBonds(QPainter& painter, const Scene& scene, const ChainProjection& projection) {
    const Picture& picture = *scene.picture;
    const ClusterPalette palette(scene);
    const auto strokes = strokesOf(picture.bonds, scene.specimen(), projection, palette);
    const auto rejected = strokesOf(picture.rejected, scene.specimen(), projection, palette, 1000);

    // Lines of one device pixel take a far quicker path through QPainter, and keep a crowd legible.
    const auto count = static_cast<double>(strokes.size() + rejected.size());
    const bool crowded = count > 700;
    const double scale = scene.style.lineScale;
    const double width = crowded
                             ? 1 / painter.device()->devicePixelRatio()
                             : std::clamp(projection.spacing() / 5, scale, (count > 250 ? 1.2 : 2.4) * scale);
    // The more strokes share a pixel, the fainter each, or a crowd would turn into a grey slab.
    const double strokesPerPixel = count / projection.area().width();
    const double opacity = crowded ? std::min(0.85, 0.6 / strokesPerPixel / width) : 0.92;
    const auto opacityOf = [](const BondStroke& stroke, double each) {
        return each * (1 + 0.15 * std::log(stroke.bonds));
    };
    const auto outstanding = static_cast<double>(std::ranges::count(strokes, true, &BondStroke::standsOut));
    const double emphasis = crowded ? std::clamp(std::sqrt(count / (outstanding + 1)), 1.0, 5.0) : 1.5;
    // A cluster of few strokes can afford wide ones even in a crowd, where it would be lost without them.
    const bool bold = outstanding < 500;
    const double outstandingWidth = !crowded ? emphasis * width : bold ? 1.4 * scale : width;

    const bool undecided = !picture.spins.empty() && picture.request.stage() == Stage::Draw;
    const QColor candidate = scene.style.mutedText();
    for (const BondStroke& stroke : rejected) {
        const double fade = undecided ? 1 : palette.showsClusters() ? 0.4 : 0.75;
        const Qt::PenStyle dashes = undecided || crowded ? Qt::SolidLine : Qt::DotLine;
        painter.strokePath(projection.path(stroke.bond),
                           bondPen(candidate, opacityOf(stroke, fade * opacity), width, dashes));
    }

    if (count <= 250)
        for (const BondStroke& stroke : strokes)
            if (stroke.standsOut)
                painter.strokePath(projection.path(stroke.bond),
                                   bondPen(palette.color(stroke.bond.from), 0.13, 4 * width));
    for (const BondStroke& stroke : strokes) {
        const Site site = stroke.bond.from;
        const double weight = stroke.standsOut ? emphasis : 1;
        const double each = stroke.standsOut && bold ? 1 : opacity * weight * palette.opacity(site);
        painter.strokePath(projection.path(stroke.bond),
                           bondPen(undecided ? candidate : palette.color(site), opacityOf(stroke, each),
                                   stroke.standsOut ? outstandingWidth : width));
    }
}

void paintPossibleBonds(QPainter& painter, const Scene& scene) {
    const auto projection = scene.possibleProjection();
    const PairSampler sampler(scene.possibleSpecimen());
    const PairClasses& classes = sampler.classes();
    const double scale = scene.style.lineScale;
    const bool ring = scene.specimen().source.boundary == Boundary::Periodic;
    const double widest = std::min((ring ? 0.2 : 0.36) * projection->spacing(), 9 * scale);
    for (Size length = classes.longest(); length >= 1; --length) {
        // The strength follows the square root, or all but the shortest would vanish.
        const double strength = std::sqrt(sampler.probability(length));
        if (strength == 0)
            continue;
        const QPen pen = bondPen(scene.style.mutedText(), 0.3 + 1.4 * strength, widest * strength);
        for (Size index = 0; index < classes.pairs(length); ++index)
            painter.strokePath(projection->path(classes.pair(length, index)), pen);
    }
    const double radius = std::min(0.27 * projection->spacing(), 5.5 * scale);
    painter.setPen(QPen(scene.style.background(), scale));
    painter.setBrush(scene.style.text());
    for (Site site = 0; site < classes.sites(); ++site)
        painter.drawEllipse(projection->position(site), radius, radius);
}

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
