#pragma once

#include "widgets/plot/PlotFrame.h"

namespace lrperc {

/// The labels of a plot's vertical guides, above the frame, or of its horizontal ones, to the right of it.
/// There they can cover no data. Each stands as near to its line as its neighbours allow.
class GuideLabels {
public:
    GuideLabels() = default;
    /// `scale` is that of the guides' values. `room` is the most that the labels may take of the figure.
    GuideLabels(const Plot& plot, Qt::Orientation orientation, const Scale& scale, const Style& style,
                const QSizeF& room);

    /// Returns how far the labels reach from the frame. Zooming does not change that.
    double depth() const;
    /// Returns the depth of a single row of labels above the frame.
    static double rowDepth(const Style& style);
    /// Returns the boxes of the labels.
    QList<QRectF> paint(QPainter& painter, const PlotFrame& frame) const;

private:
    struct Label {
        Guide guide;
        double place =
            0; ///< This is the share of the edge, from the left or the top, at which the line ends.
        double length = 0; ///< The label takes this much of the edge.
        bool shown = true;
    };

    /// Measures the labels, and returns whether they fit into this many lanes.
    bool fit(int lanes, const QSizeF& room);

    bool m_above = true;
    Style m_style;
    QFont m_font;
    std::vector<Label> m_labels;
    int m_lanes = 0; ///< Labels that are too many for one row or column take turns among several.
    double m_laneDepth = 0;
    double m_length = 0;
};

} // namespace lrperc
