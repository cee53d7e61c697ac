#include "widgets/pictures/Projection.h"

#include <algorithm>

namespace lrperc {

Projection::Projection(const QRectF& area, const QSizeF& fitted, const Viewport& viewport, bool zoomsHeight)
    : m_area(area) {
    const QSizeF size(std::max(1.0, fitted.width()) * viewport.zoom,
                      std::max(1.0, fitted.height()) * (zoomsHeight ? viewport.zoom : 1));
    const auto confine = [](double centre, double shown, double all) {
        const double half = std::min(0.5, shown / all / 2);
        return std::clamp(centre, half, 1 - half);
    };
    const QPointF centre(confine(viewport.centre.x(), area.width(), size.width()),
                         confine(viewport.centre.y(), area.height(), size.height()));
    m_viewport = {viewport.zoom, centre};
    m_whole = {area.center() - QPointF(centre.x() * size.width(), centre.y() * size.height()), size};
}

Viewport Projection::zoomed(double factor, const QPointF& anchor) const {
    constexpr double widestSpacing = 72;
    const double closest = std::max(1.0, m_viewport.zoom * widestSpacing / spacing());
    const double zoom = std::clamp(m_viewport.zoom * factor, 1.0, closest);
    const QPointF shift = (m_area.center() - anchor) * (1 - m_viewport.zoom / zoom);
    return {zoom, panned(shift).centre};
}

Viewport Projection::panned(const QPointF& shift) const {
    return {m_viewport.zoom,
            m_viewport.centre - QPointF(shift.x() / m_whole.width(), shift.y() / m_whole.height())};
}

GridProjection::GridProjection(Size side, const QRectF& area, double fittedSide, const Viewport& viewport)
    : Projection(area, {fittedSide, fittedSide}, viewport, true), m_side(side) {}

QPointF GridProjection::position(Site site) const {
    const Site row = site / m_side;
    return whole().topLeft() + QPointF(site % m_side + 0.5, row + 0.5) * spacing();
}

Site GridProjection::nearestSite(const QPointF& point) const {
    const QPointF cell = (point - whole().topLeft()) / spacing();
    const auto index = [this](double at) { return static_cast<Site>(std::clamp(at, 0.0, m_side - 0.5)); };
    return index(cell.y()) * m_side + index(cell.x());
}

} // namespace lrperc
