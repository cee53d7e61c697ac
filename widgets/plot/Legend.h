#pragma once

#include "widgets/plot/Plot.h"

namespace lrperc {

/// A legend entry that can be clicked.
struct LegendHit {
    QRectF box;
    double key = 0;
};

/// The names of a plot's traces. A trace with neither stroke nor marker is shown as the tint of an area.
class Legend {
public:
    /// How the entries are set.
    struct Form {
        bool inRows = false; ///< They run on like text, and otherwise stand in columns.
        double type = 0.92;  ///< The type has this share of the style's size.
    };

    /// Sets the entries in columns.
    Legend(const Plot& plot, const Style& style, const QSizeF& area);
    /// Columns break at the height of `room`, and rows at its width. Names wider than `room` are cut short.
    Legend(std::vector<Trace> entries, const QString& title, const Style& style, const QSizeF& room,
           Form form);

    /// Returns the traces that a plot's legend names, without their points, and those that name runs last.
    static std::vector<Trace> entriesOf(const Plot& plot);

    bool isEmpty() const { return m_entries.empty(); }
    QSizeF size() const { return m_size; }
    QList<LegendHit> paint(QPainter& painter, const QPointF& corner) const;

private:
    double widthOf(const Trace& entry) const;
    void setInColumns(double maxHeight);
    void setInRows(double maxWidth);
    void paintSample(QPainter& painter, const Trace& entry, const QRectF& box) const;

    std::vector<Trace> m_entries;
    QString m_title;
    Style m_style;
    QFont m_font;
    QRectF m_titleCell;
    std::vector<QRectF> m_cells;
    QSizeF m_size;
};

} // namespace lrperc
