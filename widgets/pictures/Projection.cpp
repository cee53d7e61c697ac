#include "widgets/pictures/Projection.h"

#include <QLineF>
#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace lrperc {
namespace {

class LineProjection : public ChainProjection {
public:
    LineProjection(Size sites, const QRectF& area, double margin, const Viewport& viewport)
        : ChainProjection(area, area.size(), viewport, false), m_sites(sites),
          m_height(std::clamp(area.height() - margin - 3, 1.0, std::max(1.0, 0.6 * area.width()))),
          m_baseline(area.center().y() + (m_height + 3 - margin) / 2) {}

    QPointF position(Site site) const override {
        return {whole().left() + (site + 0.5) * spacing(), m_baseline};
    }
    double spacing() const override { return whole().width() / m_sites; }
    Site nearestSite(const QPointF& point) const override {
        return static_cast<Site>(std::clamp((point.x() - whole().left()) / spacing(), 0.0, m_sites - 0.5));
    }
    QPointF inward(Site /*site*/) const override { return {0, -1}; }

    QPainterPath path(const PictureBond& bond) const override {
        // A foot in view looks the same however far off the other one is.
        const double reach = 8 * area().width();
        const double left = std::max(position(bond.from).x(), area().left() - reach);
        const double span = std::min(position(bond.to).x(), area().right() + reach) - left;
        // A root lifts the many short bonds clear of the line and still nests them under longer ones.
        const double share = span / area().width();
        const double height = std::min(m_height * std::pow(share, share < 1 ? 0.4 : 0.5), 1.3 * span);
        QPainterPath arc({left, m_baseline});
        arc.arcTo(left, m_baseline - height, span, 2 * height, 180, -180);
        return arc;
    }

    bool mayShow(const PictureBond& bond) const override {
        // One area's width from both of its feet, an arc runs above the area.
        const auto isNear = [this](Site site) {
            return std::abs(position(site).x() - area().center().x()) < 1.5 * area().width();
        };
        return (isNear(bond.from) || isNear(bond.to)) && position(bond.from).x() < area().right() &&
               position(bond.to).x() > area().left();
    }

private:
    Size m_sites;
    double m_height;
    double m_baseline;
};

/// An ellipse, so that it fills a wide strip, with sites at equal distances along it.
class RingProjection : public ChainProjection {
public:
    RingProjection(Size sites, const QRectF& area, double margin, const Viewport& viewport)
        : ChainProjection(area, fitted(area), viewport, true), m_sites(sites),
          m_radiusX(std::max(1.0, whole().width() / 2 - margin)),
          m_radiusY(std::max(1.0, whole().height() / 2 - margin)) {
        for (int step = 1; step <= steps; ++step) {
            const double angle = (step - 0.5) * stepAngle;
            m_along[step] = m_along[step - 1] +
                            stepAngle * std::hypot(m_radiusX * std::sin(angle), m_radiusY * std::cos(angle));
        }
    }

    QPointF position(Site site) const override { return pointAt(angleOf(site)); }
    double spacing() const override { return m_along.back() / m_sites; }
    QPointF inward(Site site) const override { return inwardAt(angleOf(site)); }

    Site nearestSite(const QPointF& point) const override {
        Site best = 0;
        // Each round searches round the best of the last with a finer stride.
        for (Site span = m_sites; span > 1;) {
            const Site stride = (span + 63) / 64;
            const Site first = best + m_sites - span / 2;
            for (Site offset = 0; offset <= span; offset += stride)
                if (const Site site = (first + offset) % m_sites;
                    QLineF(point, position(site)).length() < QLineF(point, position(best)).length())
                    best = site;
            span = stride == 1 ? 1 : 2 * stride;
        }
        return best;
    }

    QPainterPath path(const PictureBond& bond) const override {
        const auto points = controlPoints(bond);
        QPainterPath chord(points[0]);
        chord.cubicTo(points[1], points[2], points[3]);
        return chord;
    }

    bool mayShow(const PictureBond& bond) const override {
        if (viewport().zoom == 1)
            return true;
        const auto points = controlPoints(bond);
        const auto [left, right] = std::minmax({points[0].x(), points[1].x(), points[2].x(), points[3].x()});
        const auto [top, bottom] = std::minmax({points[0].y(), points[1].y(), points[2].y(), points[3].y()});
        return left <= area().right() && right >= area().left() && top <= area().bottom() &&
               bottom >= area().top();
    }

private:
    static constexpr int steps = 256;
    static constexpr double stepAngle = 2 * std::numbers::pi / steps;

    static QSizeF fitted(const QRectF& area) {
        const double side = std::min(area.width(), area.height());
        return {area.width() < 2 * side ? side : std::min(area.width(), 4 * side), side};
    }

    double angleOf(Site site) const {
        const double along = site * spacing();
        const auto step = std::upper_bound(m_along.begin(), m_along.end() - 1, along) - m_along.begin() - 1;
        return stepAngle * (step + (along - m_along[step]) / (m_along[step + 1] - m_along[step]));
    }
    QPointF pointAt(double angle) const {
        return whole().center() - QPointF(m_radiusX * std::cos(angle), m_radiusY * std::sin(angle));
    }
    QPointF inwardAt(double angle) const {
        const QPointF normal(m_radiusY * std::cos(angle), m_radiusX * std::sin(angle));
        return normal / std::hypot(normal.x(), normal.y());
    }

    std::array<QPointF, 4> controlPoints(const PictureBond& bond) const {
        const double fromAngle = angleOf(bond.from);
        const double toAngle = angleOf(bond.to);
        const QPointF from = pointAt(fromAngle);
        const QPointF to = pointAt(toAngle);
        const double depth = 0.9 * m_radiusY * -std::expm1(-1.3 * QLineF(from, to).length() / m_radiusY);
        return {from, from + depth * inwardAt(fromAngle), to + depth * inwardAt(toAngle), to};
    }

    Size m_sites;
    double m_radiusX;
    double m_radiusY;
    std::array<double, steps + 1> m_along{}; ///< This holds the arc length up to each step of the angle.
};

} // namespace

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

std::unique_ptr<ChainProjection> ChainProjection::make(Boundary boundary, Size sites, const QRectF& area,
                                                       double margin, const Viewport& viewport) {
    if (boundary == Boundary::Periodic)
        return std::make_unique<RingProjection>(sites, area, margin, viewport);
    return std::make_unique<LineProjection>(sites, area, margin, viewport);
}

} // namespace lrperc
