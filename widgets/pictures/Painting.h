#pragma once

#include "widgets/pictures/ClusterPalette.h"
#include "widgets/pictures/Scene.h"

class QPainter;
class QWidget;

namespace lrperc {

/// Draws all of a scene but its background. Safe on any thread.
void paintScene(QPainter& painter, const Scene& scene);

/// Returns the heading of the realization, in parts from the most to the least important.
QStringList sceneHeading(const Scene& scene);

// These paint the parts of paintScene().
void paintChainBonds(QPainter& painter, const Scene& scene, const ChainProjection& projection);
void paintChainSites(QPainter& painter, const Scene& scene, const ChainProjection& projection);
void paintSiteNumbers(QPainter& painter, const Scene& scene, const Projection& projection);
void paintPossibleBonds(QPainter& painter, const Scene& scene);
void paintLattice(QPainter& painter, const Scene& scene, const GridProjection& projection);
/// Fills the cell of each site in view with a colour, which may be translucent.
void paintCells(QPainter& painter, const GridProjection& projection, Size side,
                const std::function<QColor(Site)>& colorOf);
/// Returns the columns and rows from one site of a lattice to the nearest image of another.
QPoint stepBetween(const Specimen& specimen, Site from, Site to);
/// Returns the bow of a long bond on a lattice with cells of this size. `step` leads to its end.
QPainterPath bowOf(const QPointF& start, const QPointF& step, double cell);
/// Returns a count with the digits grouped as the locale has it.
QString countText(std::size_t count);
/// This space is as wide as a digit. It pads the parts of a heading, so that they stand still as numbers
/// change.
constexpr QChar figureSpace(0x2007);
/// Returns `text` with `count` in place of its %1, padded to the width that it would have with `most`.
QString steadyCount(const QString& text, std::size_t count, std::size_t most);
/// Returns the control with its symbol, such as “C = 0.25”, padded to the width of four decimals.
QString controlText(const Specimen& specimen);
/// Paints the first part in bold, then as many others as fit.
void paintHeading(QPainter& painter, const Style& style, const QRectF& box, const QStringList& parts);
/// Paints colours with their meanings in the middle of a line, in type that is small enough for all of them.
void paintColorKey(QPainter& painter, const Style& style, const QRectF& box,
                   const std::vector<KeyEntry>& entries);
/// Clears a line and writes a read-out in it, as close to the horizontal position `x` as it fits.
void paintReadOutLine(QPainter& painter, const Style& style, const QRectF& line, double x,
                      const QString& text);
/// Marks a view that has the keyboard, if the user works with keys.
void paintFocusFrame(QPainter& painter, const QWidget& view);
/// Returns the distance from a point to the nearest point of a path.
double distanceToPath(const QPainterPath& path, const QPointF& point);

/// A bond that is drawn for itself and for others that run beside it.
struct BondStroke {
    PictureBond bond;
    Site bonds = 1;
    bool standsOut = false;
};

/// Returns at most `budget` strokes for the bonds in view, those that stand out last. Bonds shorter than a
/// pixel are left to the marks of their sites; others merge when both ends are close, as little as the budget
/// allows.
std::vector<BondStroke> strokesOf(const std::vector<PictureBond>& bonds, const Specimen& specimen,
                                  const ChainProjection& projection, const ClusterPalette& palette,
                                  std::size_t budget = 3000);

/// A bond beyond neighbours, as it is drawn on a lattice.
struct LatticeArc {
    PictureBond bond;
    QPointF step; ///< It leads from the first site to the second's nearest image, in pixels.
    bool wraps = false;
    bool standsOut = false;
};

struct LatticeArcs {
    std::vector<LatticeArc> arcs; ///< Those that stand out come last.
    bool complete = true;         ///< Whether these are all the long bonds that have an end in view.
};

/// Returns the long bonds that have an end in view. Where all of them would hide the clusters, it returns
/// those that opened first, so that the choice stands still while the control is dragged.
LatticeArcs arcsOf(const Scene& scene, const GridProjection& projection);

/// Draws the bonds bowed, so that none seems to join the sites that it passes. A bond round a torus leaves by
/// one edge and comes back by the opposite one.
void paintArcs(QPainter& painter, const Scene& scene, const GridProjection& projection);

} // namespace lrperc
