#pragma once

#include "engine/picture/Picture.h"

#include <QPainterPath>
#include <QPointF>
#include <QRectF>

namespace lrperc {

/// Which part of a picture is on screen.
struct Viewport {
    double zoom = 1;
    QPointF centre{0.5, 0.5}; ///< It is given in shares of the whole picture's width and height.

    bool operator==(const Viewport&) const = default;
};

/// Places the sites of a picture in an area of the screen.
class Projection {
public:
    virtual ~Projection() = default;

    const QRectF& area() const { return m_area; }
    /// Returns the whole picture, parts outside the area included.
    const QRectF& whole() const { return m_whole; }
    /// Returns the viewport given, moved as needed to keep the picture in view.
    const Viewport& viewport() const { return m_viewport; }
    /// Returns the viewport after a zoom that keeps the point under `anchor` in place.
    Viewport zoomed(double factor, const QPointF& anchor) const;
    Viewport panned(const QPointF& shift) const;

    virtual QPointF position(Site site) const = 0;
    /// Returns the pixels between neighbouring sites.
    virtual double spacing() const = 0;
    virtual Site nearestSite(const QPointF& point) const = 0;

protected:
    /// `fitted` is the size of the picture before zooming.
    Projection(const QRectF& area, const QSizeF& fitted, const Viewport& viewport, bool zoomsHeight);

private:
    QRectF m_area;
    QRectF m_whole;
    Viewport m_viewport;
};

/// The square lattice.
class GridProjection : public Projection {
public:
    GridProjection(Size side, const QRectF& area, double fittedSide, const Viewport& viewport);

    QPointF position(Site site) const override;
    double spacing() const override { return whole().width() / m_side; }
    Site nearestSite(const QPointF& point) const override;

private:
    Size m_side;
};

/// An open chain as a line with arcs, or a periodic one as a ring with chords.
class ChainProjection : public Projection {
public:
    /// `margin` is the room left for marks and labels on the side of the sites that has no bonds.
    static std::unique_ptr<ChainProjection> make(Boundary boundary, Size sites, const QRectF& area,
                                                 double margin, const Viewport& viewport = {});

    /// Returns the unit vector along which bonds leave a site.
    virtual QPointF inward(Site site) const = 0;
    virtual QPainterPath path(const PictureBond& bond) const = 0;
    /// Returns false only if no part of the bond is in the area.
    virtual bool mayShow(const PictureBond& bond) const = 0;

protected:
    using Projection::Projection;
};

} // namespace lrperc
