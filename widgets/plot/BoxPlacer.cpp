#include "widgets/plot/BoxPlacer.h"

#include <QLineF>
#include <algorithm>
#include <array>

namespace lrperc {

BoxPlacer::BoxPlacer(const Plot& plot, const PlotFrame& frame, QList<QRectF> taken, const Style& style)
    : m_area(frame.area), m_clearance(1 + 1.5 * style.lineScale), m_taken(std::move(taken)) {
    for (const Trace& trace : plot.traces) {
        const bool hasMarkers = trace.marker != Marker::None;
        const QRectF marker = hasMarkers ? markerOf(trace, style).path.boundingRect() : QRectF();
        QLineF before;
        for (std::size_t i = 0; i < std::min(trace.x.size(), trace.y.size()); ++i) {
            const double error = trace.error.empty() || std::isnan(trace.error[i]) ? 0 : trace.error[i];
            const QPointF point = frame.pixelOf({trace.x[i], trace.y[i]});
            const QLineF bar(frame.pixelOf({trace.x[i], trace.y[i] - error}),
                             frame.pixelOf({trace.x[i], trace.y[i] + error}));
            if (hasMarkers && frame.shows({trace.x[i], trace.y[i]})) {
                mark(marker.translated(point));
                mark(QRectF(bar.p2(), bar.p1()).adjusted(marker.left(), 0, marker.right(), 0));
            }
            const QLineF span = hasMarkers ? QLineF(point, point) : bar;
            if (i > 0 && trace.stroke != Stroke::None)
                markBand(before, span);
            before = span;
        }
    }
    // A guide without a label only divides the plane, as the grid does.
    for (const Guide& guide : plot.guides) {
        // Points are read against the band of a level. That of an upright line only shrinks as a run begins.
        const double error = guide.orientation == Qt::Horizontal ? guide.error : 0;
        if (!guide.label.isEmpty())
            mark(QRectF(frame.lineAt(guide.orientation, guide.value + error).p1(),
                        frame.lineAt(guide.orientation, guide.value - error).p2()));
    }
}

int BoxPlacer::columnAt(double x) const {
    return static_cast<int>(std::clamp(cells * (x - m_area.left()) / m_area.width(), 0.0, cells - 1.0));
}

BoxPlacer::Column BoxPlacer::rowsBetween(double top, double bottom) const {
    if (bottom < m_area.top() || top > m_area.bottom() || bottom < top)
        return {};
    const auto rowAt = [this](double y) {
        return static_cast<int>(std::clamp(cells * (y - m_area.top()) / m_area.height(), 0.0, cells - 1.0));
    };
    return ~Column() >> (cells - 1 - rowAt(bottom) + rowAt(top)) << rowAt(top);
}

void BoxPlacer::mark(const QRectF& box) {
    markBand({box.bottomLeft(), box.topLeft()}, {box.bottomRight(), box.topRight()});
}

void BoxPlacer::markBand(const QLineF& from, const QLineF& to) {
    const double left = std::min(from.x1(), to.x1());
    const double right = std::max(from.x1(), to.x1());
    if (right < m_area.left() || left > m_area.right())
        return;
    const auto shareAt = [&](int column, double ifUpright) {
        const double x = m_area.left() + column * m_area.width() / cells;
        return left < right ? std::clamp((x - from.x1()) / (to.x1() - from.x1()), 0.0, 1.0) : ifUpright;
    };
    for (int column = columnAt(left), last = columnAt(right); column <= last; ++column) {
        const double start = shareAt(column, 0);
        const double end = shareAt(column + 1, 1);
        m_columns[column] |=
            rowsBetween(std::min(std::lerp(from.y2(), to.y2(), start), std::lerp(from.y2(), to.y2(), end)),
                        std::max(std::lerp(from.y1(), to.y1(), start), std::lerp(from.y1(), to.y1(), end)));
    }
}

bool BoxPlacer::isFree(const QRectF& box) const {
    const QRectF wider = box.adjusted(-m_clearance, -m_clearance, m_clearance, m_clearance);
    const Column rows = rowsBetween(wider.top(), wider.bottom());
    for (int column = columnAt(wider.left()), last = columnAt(wider.right()); column <= last; ++column)
        if ((m_columns[column] & rows).any())
            return false;
    return std::ranges::none_of(m_taken, [&wider](const QRectF& other) { return other.intersects(wider); });
}

QRectF BoxPlacer::place(const QSizeF& size, const QRectF& room, int& spot, double margin) const {
    // Corners come first, then the middles of the edges, then their quarters.
    static constexpr std::array<QPointF, 16> spots{{{0, 0},
                                                    {1, 1},
                                                    {1, 0},
                                                    {0, 1},
                                                    {0.5, 1},
                                                    {0.5, 0},
                                                    {0, 0.5},
                                                    {1, 0.5},
                                                    {0, 0.25},
                                                    {1, 0.75},
                                                    {1, 0.25},
                                                    {0, 0.75},
                                                    {0.25, 0},
                                                    {0.75, 1},
                                                    {0.75, 0},
                                                    {0.25, 1}}};
    const QSizeF spare = room.size() - size;
    for (int tried = -1; spare.isValid() && tried < std::ssize(spots); ++tried) {
        const int index = tried < 0 ? spot : tried;
        const QPointF share = spots.at(index);
        const QRectF box(room.topLeft() + QPointF(share.x() * spare.width(), share.y() * spare.height()),
                         size);
        if (isFree(box.adjusted(-margin, -margin, margin, margin))) {
            spot = index;
            return box;
        }
    }
    return {};
}

} // namespace lrperc
