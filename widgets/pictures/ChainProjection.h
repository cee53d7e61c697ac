#pragma once

#include "widgets/pictures/Projection.h"

#include <QPainterPath>

namespace lrperc {

/// An open chain as a line with arcs, or a periodic one as a ring with chords.
class ChainProjection : public Projection {
public:
    /// `margin` is the room left for marks and labels on the side of the sites that has no bonds.
    static std::unique_ptr<ChainProjection> make(Boundary boundary, Size sites, const QRectF& area,
                                                 double margin, const Viewport& viewport = {});

    /// The unit vector along which bonds leave a site.
    virtual QPointF inward(Site site) const = 0;
    virtual QPainterPath path(const PictureBond& bond) const = 0;
    /// False only if no part of the bond is in the area.
    virtual bool mayShow(const PictureBond& bond) const = 0;

protected:
    using Projection::Projection;
};

} // namespace lrperc
