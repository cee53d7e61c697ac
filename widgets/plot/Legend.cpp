#include "widgets/plot/Legend.h"

#include "widgets/plot/Labels.h"
#include "widgets/theme/Markup.h"

#include <QPainter>
#include <algorithm>

namespace lrperc {
namespace {

// These lengths are in the size of the legend's type.
constexpr double legendSample = 2.2;
constexpr double legendGap = 0.4;
constexpr double legendLine = 1.28;

} // namespace

Legend::Legend(const Plot& plot, const Style& style, const QSizeF& area)
    : Legend(entriesOf(plot), plot.legendTitle, style, area, {}) {}

Legend::Legend(std::vector<Trace> entries, const QString& title, const Style& style, const QSizeF& room,
               Form form)
    : m_entries(std::move(entries)), m_style(style), m_font(style.scaledFont(form.type)) {
    if (isEmpty())
        return;
    // The title is that of the curves, and does not stand above the names of runs.
    if (!m_entries.front().namesRun)
        m_title = title;
    const double em = m_font.pixelSize();
    for (Trace& entry : m_entries)
        entry.name = elided(entry.name, m_font, room.width() - (legendSample + 3 * legendGap) * em - 1);
    if (!m_title.isEmpty())
        m_titleCell = {0, 0, markup::size(m_title, m_font).width() + 2 * legendGap * em, legendLine * em};
    if (form.inRows)
        setInRows(room.width());
    else
        setInColumns(room.height() - legendGap * em);
    QRectF all = m_titleCell;
    for (const QRectF& cell : m_cells)
        all |= cell;
    m_size = all.size() + QSizeF(0, legendGap * em);
}

std::vector<Trace> Legend::entriesOf(const Plot& plot) {
    std::vector<Trace> entries;
    for (const Trace& trace : plot.traces) {
        if (!trace.inLegend)
            continue;
        Trace& entry = entries.emplace_back();
        entry.name = trace.name;
        entry.ink = trace.ink;
        entry.stroke = trace.stroke;
        entry.marker = trace.marker;
        entry.legendKey = trace.legendKey;
        entry.namesRun = trace.namesRun;
    }
    std::ranges::stable_sort(entries, {}, &Trace::namesRun);
    return entries;
}

double Legend::widthOf(const Trace& entry) const {
    return markup::size(entry.name, m_font).width() + (legendSample + 3 * legendGap) * m_font.pixelSize();
}

void Legend::setInColumns(double maxHeight) {
    const double line = legendLine * m_font.pixelSize();
    const double rule = legendGap * m_font.pixelSize();
    const auto count = static_cast<int>(m_entries.size());
    const double height = maxHeight - m_titleCell.height() - (m_entries.back().namesRun ? rule : 0);
    const int room = std::max(1, static_cast<int>(height / line));
    const int columns = (count + room - 1) / room;
    const int rows = (count + columns - 1) / columns;
    QPointF next(0, m_titleCell.height());
    for (int first = 0; first < count; first += rows) {
        const int end = std::min(count, first + rows);
        double width = 0;
        for (int index = first; index < end; ++index)
            width = std::max(width, widthOf(m_entries[index]));
        for (int index = first; index < end; ++index) {
            if (index > first && m_entries[index].namesRun != m_entries[index - 1].namesRun)
                next.ry() += rule;
            m_cells.emplace_back(next, QSizeF(width, line));
            next.ry() += line;
        }
        next = {next.x() + width, m_titleCell.height()};
    }
    m_titleCell.setWidth(std::max(m_titleCell.width(), next.x()));
}

void Legend::setInRows(double maxWidth) {
    const double line = legendLine * m_font.pixelSize();
    double total = m_titleCell.width();
    for (const Trace& entry : m_entries)
        total += widthOf(entry);
    QPointF next(m_titleCell.width(), 0);
    for (std::size_t index = 0; index < m_entries.size(); ++index) {
        const double width = widthOf(m_entries[index]);
        const bool firstRun = index > 0 && m_entries[index].namesRun != m_entries[index - 1].namesRun;
        if (next.x() > 0 && (next.x() + width > maxWidth || (firstRun && total > maxWidth)))
            next = {0, next.y() + line};
        m_cells.emplace_back(next, QSizeF(width, line));
        next.rx() += width;
    }
}

QList<LegendHit> Legend::paint(QPainter& painter, const QPointF& corner) const {
    const double gap = legendGap * m_font.pixelSize();
    const double sample = legendSample * m_font.pixelSize();
    painter.setFont(m_font);
    painter.setPen(m_style.grid());
    painter.setBrush(m_style.background());
    painter.drawRoundedRect(QRectF(corner, size()), gap / 2, gap / 2);
    const QPointF origin = corner + QPointF(0, gap / 2);
    painter.setPen(m_style.mutedText());
    markup::draw(painter, m_titleCell.translated(origin), Qt::AlignCenter, m_title);
    QList<LegendHit> hits;
    for (std::size_t index = 0; index < m_entries.size(); ++index) {
        const Trace& entry = m_entries[index];
        const QRectF cell = m_cells[index].translated(origin);
        paintSample(painter, entry, {cell.left() + gap, cell.top(), sample, cell.height()});
        painter.setPen(entry.ink.kind == Ink::Inactive ? m_style.inactive() : m_style.text());
        markup::draw(painter, cell.adjusted(sample + 2 * gap, 0, 0, 0), Qt::AlignVCenter, entry.name);
        if (entry.legendKey)
            hits.append({cell, *entry.legendKey});
    }
    return hits;
}

void Legend::paintSample(QPainter& painter, const Trace& entry, const QRectF& box) const {
    if (entry.stroke == Stroke::None && entry.marker == Marker::None) {
        painter.setPen(colorOf(entry.ink, m_style));
        painter.setBrush(bandOf(entry.ink, m_style));
        painter.drawRect(box.adjusted(0, 0.2 * box.height(), 0, -0.2 * box.height()));
        return;
    }
    // A run whose curves have the colours of their sizes is shown by all of those colours.
    const int pieces = entry.namesRun && entry.ink.kind == Ink::BySize ? entry.ink.count : 1;
    const QLineF line(box.left(), box.center().y(), box.right(), box.center().y());
    for (int piece = 0; piece < pieces; ++piece) {
        QPen pen = penOf(pieces > 1 ? Ink{Ink::BySize, piece, pieces} : entry.ink, entry.stroke, m_style);
        if (entry.namesRun && entry.stroke == Stroke::Solid)
            pen.setWidthF(3 * m_style.lineScale);
        painter.setPen(pen);
        painter.drawLine(line.pointAt(1.0 * piece / pieces), line.pointAt((piece + 1.0) / pieces));
    }
    const MarkerLook look = markerOf(entry, m_style);
    painter.setPen(look.pen);
    painter.setBrush(look.brush);
    if (entry.marker != Marker::None)
        painter.drawPath(look.path.translated(box.center()));
}

} // namespace lrperc
