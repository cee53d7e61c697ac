#include "widgets/plot/PlotFrame.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace lrperc {

double Scale::fractionOf(double value) const {
    constexpr double faraway = 1e12;
    if (logarithmic && value <= 0)
        return -faraway;
    const double fraction = logarithmic ? std::log(value / range.min) / std::log(range.max / range.min)
                                        : (value - range.min) / range.length();
    return std::isnan(fraction) ? -faraway : std::clamp(fraction, -faraway, faraway);
}

double Scale::valueAt(double fraction) const {
    return logarithmic ? range.min * std::pow(range.max / range.min, fraction)
                       : std::lerp(range.min, range.max, fraction);
}

bool Scale::isUsable() const {
    const double magnitude = std::max(std::abs(range.min), std::abs(range.max));
    return magnitude < 1e150 && range.length() > std::max(1e-9 * magnitude, 1e-150) &&
           (!logarithmic || range.min > 1e-150);
}

QPointF PlotFrame::pixelOf(const QPointF& value) const {
    return {area.left() + x.fractionOf(value.x()) * area.width(),
            area.bottom() - y.fractionOf(value.y()) * area.height()};
}

QPointF PlotFrame::fractionAt(const QPointF& pixel) const {
    return {(pixel.x() - area.left()) / area.width(), (area.bottom() - pixel.y()) / area.height()};
}

QPointF PlotFrame::valueAt(const QPointF& pixel) const {
    const QPointF fraction = fractionAt(pixel);
    return {x.valueAt(fraction.x()), y.valueAt(fraction.y())};
}

QLineF PlotFrame::lineAt(Qt::Orientation orientation, double value) const {
    const QPointF at = pixelOf({value, value});
    return orientation == Qt::Vertical ? QLineF(at.x(), area.top(), at.x(), area.bottom())
                                       : QLineF(area.left(), at.y(), area.right(), at.y());
}

QPolygonF cropCurve(const PlotFrame& frame, const std::vector<double>& x, const std::vector<double>& y,
                    Overflow overflow) {
    QPolygonF cropped;
    const auto add = [&](double across, double up) {
        constexpr double rounding = 1e-6;
        const bool gap = overflow == Overflow::Gap && (up < -rounding || up > 1 + rounding);
        cropped.append({frame.x.valueAt(across), gap ? qQNaN() : frame.y.valueAt(std::clamp(up, 0.0, 1.0))});
    };
    for (std::size_t i = 1; i < std::min(x.size(), y.size()); ++i) {
        const QPointF from(frame.x.fractionOf(x[i - 1]), frame.y.fractionOf(y[i - 1]));
        const QPointF to(frame.x.fractionOf(x[i]), frame.y.fractionOf(y[i]));
        const double left = std::max(from.x(), 0.0);
        const double right = std::min(to.x(), 1.0);
        if (left == right && x[i - 1] == x[i]) {
            // This is the riser of a staircase.
            for (const double up : {std::clamp(from.y(), 0.0, 1.0), std::clamp(to.y(), 0.0, 1.0), to.y()})
                add(left, up);
        }
        if (left >= right)
            continue;
        const double slope = (to.y() - from.y()) / (to.x() - from.x());
        if (cropped.isEmpty())
            add(left, from.y() + slope * (left - from.x()));
        for (const double edge : slope > 0 ? std::array{0.0, 1.0} : std::array{1.0, 0.0})
            if ((from.y() < edge) != (to.y() < edge))
                if (const double at = from.x() + (edge - from.y()) / slope; at > left && at <= right)
                    add(at, edge);
        add(right, to.y() - slope * (to.x() - right));
    }
    return cropped;
}

QPolygonF outlineOf(const PlotFrame& frame, const Area& area) {
    QPolygonF outline = cropCurve(frame, area.x, area.y, Overflow::Clamp);
    if (outline.isEmpty())
        return outline;
    for (QPointF& point : outline)
        point = frame.pixelOf(point);
    const double edge = area.towards == Qt::TopEdge ? frame.area.top() : frame.area.bottom();
    const QPointF start(outline.first().x(), edge);
    const QPointF end(outline.last().x(), edge);
    return outline << end << start;
}

Interval padded(Interval range, double share, bool logarithmic) {
    if (logarithmic && range.min <= 0)
        range = range.max > 0 ? Interval{range.max / 1000, range.max} : Interval{0.1, 1};
    if (!Scale{range, logarithmic}.isUsable()) {
        const double half = range.min == 0 ? 0.05 : 0.05 * std::abs(range.min);
        range = {range.min - half, range.min + half};
    }
    const Scale wider{Scale{range, logarithmic}.between(-share, 1 + share), logarithmic};
    return wider.isUsable() ? wider.range : Interval{0.1, 1};
}

void Extent::add(double value) {
    if (std::isfinite(value))
        m_range = isEmpty() ? Interval{value, value} : m_range.joined({value, value});
}

void Extent::add(double value, double error) {
    add(value - error);
    add(value + error);
}

} // namespace lrperc
