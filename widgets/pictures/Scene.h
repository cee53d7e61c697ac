#pragma once

#include "engine/picture/Outbreak.h"
#include "widgets/pictures/Projection.h"
#include "widgets/theme/Style.h"

class QPainter;

namespace lrperc {

class SceneLayout;

/// Which panels of the paper's Figure 1 a chain shows.
enum class PictureView { Both, Realization, PossibleBonds };

/// A heading with a drawing below it. Both are empty when the pane is not shown.
struct Pane {
    QRectF heading;
    QRectF area;

    bool shown() const { return !area.isEmpty(); }
};

/// An outbreak at one time, which is counted in generations. Between two whole times the next cases are under
/// way.
struct OutbreakMoment {
    SharedOutbreak outbreak;
    double time = 0;

    /// Returns the latest generation that has been infected.
    Site generation() const { return static_cast<Site>(time); }
    bool operator==(const OutbreakMoment&) const = default;
};

/// Some colours of a picture, and the translated words for what they mean.
struct KeyEntry {
    QList<QColor> colors;
    QString meaning;
};

/// All that decides what a picture looks like. It is a plain value, so any thread can draw it.
struct Scene {
    SharedPicture picture;
    QSizeF size;
    Style style;
    PictureView view = PictureView::Both;
    Viewport viewport;
    std::optional<Site> highlighted; ///< The cluster of this number is highlighted.
    /// Without this, spins are pictured with no word of the update that they are in.
    bool showsStages = true;
    /// If this has an outbreak, that is drawn in place of the clusters. It must be one in the picture's
    /// system.
    OutbreakMoment moment;
    std::optional<Site> pathEnd; ///< The shortest path from the outbreak's origin to this site is drawn.

    const Specimen& specimen() const { return picture->request.specimen; }
    const SceneLayout& layout() const;

    /// Returns the pane of the realization.
    Pane mainPane() const;
    /// Returns the pane of the possible bonds, the whole lattice or the stages of an update.
    Pane sidePane() const;
    /// Returns the line below the realization that says what its colours mean.
    QRectF keyBox() const;
    /// Divides a box into a heading and the area below it.
    Pane paneIn(const QRectF& box) const;

    /// Returns the depth that the dots or arrows of a chain's sites may take.
    double markRoom() const;

    /// Returns the projection of the main pane.
    std::unique_ptr<Projection> projection() const;
    std::unique_ptr<ChainProjection> chainProjection() const;
    GridProjection gridProjection() const;
    /// Returns the projection of the whole lattice in the side pane.
    GridProjection overviewProjection() const;

    /// All pairs of a long chain would be a smear, so the possible bonds are those of a short one.
    Specimen possibleSpecimen() const;
    std::unique_ptr<ChainProjection> possibleProjection() const;

    bool operator==(const Scene&) const = default;
};

/// What a point of a scene shows.
struct Pointed {
    std::optional<Site> cluster; ///< This cluster is to be highlighted.
    QString text;                ///< It is translated, and empty when nothing is there.
    std::optional<Site> site = {};
};

Pointed pointAt(const Scene& scene, const QPointF& point);
Pointed pointAtSite(const Scene& scene, Site site);

/// How a scene's room is shared between its panes. With neither a width nor a height there is no side pane.
struct PaneSplit {
    double sideWidth = 0;
    double sideHeight = 0; ///< If this is positive, the side pane lies above the main one.
    bool sideOnly = false;
};

/// One way to arrange, paint and point at a scene. It has no state, so any thread can use it.
class SceneLayout {
public:
    virtual ~SceneLayout() = default;

    /// Returns whether the picture steps through the stages of an update rather than sweeps the control.
    virtual bool hasStages() const { return false; }
    /// Returns whether the scene's PictureView has an effect.
    virtual bool hasViews() const { return false; }
    /// Returns whether the picture needs as much height as width, and so belongs beside the plots.
    virtual bool isSquare() const { return false; }

    /// Shares out `box`, which is the scene without its margins.
    virtual PaneSplit split(const Scene& scene, const QRectF& box) const = 0;
    /// Returns the depth that the marks of a chain's sites may take.
    virtual double markRoom(const Scene& scene) const { return 10 * scene.style.lineScale; }
    virtual std::unique_ptr<Projection> projection(const Scene& scene) const = 0;
    /// Returns the number of sites by which the Up and Down keys move.
    virtual Site leap(const Scene& scene) const = 0;
    /// Returns the viewport after the pointer has been dragged to `point`, outside the main pane.
    virtual Viewport draggedTo(const Scene& scene, const QPointF& /*point*/) const { return scene.viewport; }

    /// Returns the heading of the main pane, in parts from the most to the least important.
    virtual QStringList heading(const Scene& scene) const;
    /// Returns what the colours of the main pane mean.
    virtual std::vector<KeyEntry> key(const Scene& scene) const;
    virtual void paintMain(QPainter& painter, const Scene& scene) const = 0;
    virtual void paintSide(QPainter& painter, const Scene& scene) const = 0;
    virtual Pointed pointAtSite(const Scene& scene, Site site) const;
    virtual Pointed pointAtMain(const Scene& scene, const QPointF& point) const = 0;
    virtual Pointed pointAtSide(const Scene& /*scene*/, const QPointF& /*point*/) const { return {}; }
};

/// Returns the layout that suits the source's geometry and bond law. It is one of the three below.
const SceneLayout& layoutOf(const PictureSource& source);
const SceneLayout& bondChainLayout();
const SceneLayout& spinChainLayout();
const SceneLayout& planeLayout();
/// Returns the layout that shows an outbreak in such a source.
const SceneLayout& outbreakLayoutOf(const PictureSource& source);

} // namespace lrperc
