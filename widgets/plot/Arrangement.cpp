#include "widgets/plot/Arrangement.h"

#include "widgets/plot/BoxPlacer.h"
#include "widgets/plot/GraphRenderer.h"
#include "widgets/theme/Markup.h"

#include <algorithm>
#include <array>

namespace lrperc {
namespace {

AxisTicks ticksOf(const PlotAxis& axis, const Scale& scale, int count, const QFont& font) {
    AxisTicks ticks;
    std::ranges::copy_if(axis.ticks, std::back_inserter(ticks.values),
                         [&scale](double tick) { return scale.range.contains(tick); });
    const bool onlyOrigin = axis.ticks == std::vector{0.0};
    if (!onlyOrigin && (ticks.values.size() < 2 || ticks.values.size() > count + 2))
        ticks.values = GraphRenderer::ticks(scale, std::max(2, count));
    ticks.labels = tickLabels(ticks.values, scale.logarithmic);
    for (const QString& label : ticks.labels)
        ticks.widest = std::max(ticks.widest, markup::size(label, font).width());
    return ticks;
}

/// A caption moves in steps of this share of the frame.
constexpr int captionSteps = 24;

/// Returns the moves that a caption may make, in steps and with the shortest first.
const std::vector<QPoint>& captionMoves() {
    static const std::vector<QPoint> moves = [] {
        std::vector<QPoint> all;
        for (int across = -captionSteps; across <= captionSteps; ++across)
            for (int down = -captionSteps; down <= captionSteps; ++down)
                all.emplace_back(across, down);
        std::ranges::stable_sort(all, {}, [](const QPoint& move) { return QPoint::dotProduct(move, move); });
        return all;
    }();
    return moves;
}

bool holdsBox(const QPolygonF& outline, const QRectF& box) {
    for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0})
        for (const double y : {box.top(), box.bottom()})
            if (!outline.containsPoint({std::lerp(box.left(), box.right(), share), y}, Qt::OddEvenFill))
                return false;
    return true;
}

/// Returns whether no curve lies between two points, or the first lies on one and so has no side to keep to.
bool isInSight(const BoxPlacer& placer, const QPointF& from, const QPointF& to) {
    const QLineF way(from, to);
    const int steps = 1 + static_cast<int>(way.length() / 2);
    for (int step = 0; step < steps; ++step)
        if (!placer.isFree({way.pointAt(1.0 * step / steps), QSizeF(1, 1)}))
            return step == 0;
    return true;
}

/// Arranges a plot in one size of type.
class Arranger {
public:
    Arranger(const Plot& plot, const QSize& size, PlotLayout& layout)
        : m_plot(plot), m_size(size), m_style(layout.style), m_em(m_style.font.pixelSize()), m_layout(layout),
          m_memory(layout.memory),
          m_empty(std::ranges::all_of(plot.traces, [](const Trace& trace) { return trace.y.empty(); })) {}

    Arrangement arranged() {
        stackHead();
        placeFrameAndLegend();
        const QRectF& area = m_result.frame.area;
        for (PlacedText& line : m_result.head) {
            const double width = line.text.size().width();
            line.corner.setX(std::max(0.0, std::min(area.center().x() - width / 2, m_size.width() - width)));
        }
        nameRanges();
        return m_result;
    }

private:
    /// Sets the lines above the frame one under the other. The paddings of their boxes may overlap.
    void stackHead() {
        const double width = m_size.width() - 0.2 * m_em;
        const auto add = [this](const TextBox& text, double top, const QColor& color) {
            m_result.head.push_back({text, {0, top}, color});
            return top + text.size().height();
        };
        m_top = (!m_plot.ranges.empty() ? 2.5 : m_plot.headline.isEmpty() ? 0.8 : 1.9) * m_em;
        if (!m_plot.headline.isEmpty() && m_plot.ranges.empty())
            m_top = std::max(m_top, add(fittedBox(m_plot.headline, m_style, {0.84, 1.1}, {width, 2.1 * m_em}),
                                        -0.1 * m_em, m_style.text()));
        if (!m_plot.subtitle.isEmpty())
            m_top = 0.2 * m_em + add(fittedBox(m_plot.subtitle, m_style, {0.76, 0.92}, {width, 1.9 * m_em}),
                                     m_top - 0.5 * m_em, m_style.mutedText());
        // A notice stands above the data that it qualifies, or in place of missing data.
        if (!m_empty && !m_plot.notice.isEmpty())
            m_top = 0.3 * m_em +
                    add(fittedBox(m_plot.notice, m_style, {0.68, 0.92}, {width, 0.16 * m_size.height()}),
                        m_top - 0.4 * m_em, m_style.warning());
    }

    void nameRanges() {
        const PlotFrame& frame = m_result.frame;
        for (const NamedRange& named : m_plot.ranges) {
            const auto edge = [&frame](double value) {
                return frame.pixelOf({std::clamp(value, frame.x.range.min, frame.x.range.max), 0}).x();
            };
            const QRectF room(QPointF(edge(named.range.min), 0), QPointF(edge(named.range.max), 2.2 * m_em));
            // A sliver of a range, as zooming leaves it, goes without its name.
            if (room.width() < 3 * m_em)
                continue;
            const TextBox name = fittedBox(named.name, m_style, {0.56, 0.92}, room.size());
            if (name.size().height() <= room.height())
                m_result.head.push_back(
                    {name, room.center() - QRectF({}, name.size()).center(), m_style.mutedText()});
        }
    }

    /// Places the frame, with its ticks and the guides' labels, beside the room of a legend outside it.
    void placeFrame(const QSizeF& legendRoom) {
        const QFont font = m_style.scaledFont(0.92);
        PlotFrame& frame = m_result.frame;
        frame = m_layout.frame;
        m_result.bottom = m_size.height() - legendRoom.height();
        const int bottom = qRound(m_result.bottom - 2.85 * m_em - m_layout.foot);
        m_result.beside = {m_plot, Qt::Horizontal, frame.y, m_style, {0.3 * m_size.width(), bottom - m_top}};
        m_memory.labelsBeside = std::max(m_memory.labelsBeside, m_result.beside.depth());
        const int right =
            qRound(m_size.width() - legendRoom.width() - std::max(0.9 * m_em, m_memory.labelsBeside));
        m_result.above = {m_plot, Qt::Vertical, frame.x, m_style, {std::max(m_em, right - 4 * m_em), 0}};
        m_memory.hadLabelsAbove = m_memory.hadLabelsAbove || m_result.above.depth() > 0;
        const double strip = std::max(m_result.above.depth(), GuideLabels::rowDepth(m_style)) - 0.4 * m_em;
        const int top = qRound(m_top + (m_memory.hadLabelsAbove ? strip : 0));
        const int height = std::max(1, bottom - top);
        m_result.y = ticksOf(m_plot.y, frame.y, std::min(8, qRound(height / (2.2 * m_em))), font);
        // A digit that comes and goes as the range wavers keeps its room.
        const double numbers = std::max(m_result.y.widest, 1.5 * m_em);
        if (numbers > m_memory.numbersWidth || numbers < m_memory.numbersWidth - m_em)
            m_memory.numbersWidth = numbers;
        const int left = qRound(2.25 * m_em + m_memory.numbersWidth);
        const int width = std::max(1, right - left);
        const double widest = ticksOf(m_plot.x, frame.x, 6, font).widest;
        m_result.x = ticksOf(m_plot.x, frame.x, std::min(10, qRound(width / (widest + 2.2 * m_em))), font);
        frame.area = QRect(left, top, width, height);
    }

    /// Returns the area that holds a caption's point, if any does.
    const Area* areaOf(const Caption& caption) const {
        const PlotFrame& frame = m_result.frame;
        const auto found = std::ranges::find_if(m_plot.areas, [&](const Area& area) {
            return outlineOf(frame, area).containsPoint(frame.pixelOf(caption.at), Qt::OddEvenFill);
        });
        return found == m_plot.areas.end() ? nullptr : &*found;
    }

    /// Puts a caption at the free place nearest to its point: anywhere in its area, or close by if it has
    /// none.
    bool placeCaption(const Caption& caption, int& spot, BoxPlacer& placer) {
        const PlotFrame& frame = m_result.frame;
        const Area* area = areaOf(caption);
        const QPolygonF outline = area ? outlineOf(frame, *area) : QPolygonF();
        constexpr int closeMoves = 113;
        const int moves = area ? static_cast<int>(captionMoves().size()) : closeMoves;
        const QRectF room = frame.area.adjusted(1, 1, -1, -1);
        const double oneLine = markup::size(caption.text, m_style.font).width() + m_em;
        for (const auto& [type, width] :
             {std::pair(1.0, oneLine), {0.84, oneLine}, {0.84, 0.62 * oneLine}, {0.68, 0.5 * oneLine}}) {
            const TextBox text(caption.text, m_style.scaledFont(type), width);
            for (int tried = -1; text.isWhole() && tried < moves; ++tried) {
                const int index = tried < 0 ? spot : tried;
                const QPointF move = QPointF(captionMoves().at(index)) / captionSteps;
                QRectF box({}, text.size());
                box.moveCenter(frame.pixelOf(caption.at) +
                               QPointF(move.x() * room.width(), move.y() * room.height()));
                if (!room.contains(box) || !placer.isFree(box) ||
                    !(area ? holdsBox(outline, box)
                           : isInSight(placer, frame.pixelOf(caption.at), box.center())))
                    continue;
                spot = index;
                placer.take(box);
                m_result.inside.push_back({text, box.topLeft(), m_style.text()});
                return true;
            }
        }
        return false;
    }

    /// Places the frame and the words inside it. A caption that finds no room in its area joins the legend's
    /// `entries`.
    BoxPlacer fillFrame(const QSizeF& legendRoom, std::vector<Trace>& entries) {
        placeFrame(legendRoom);
        const PlotFrame& frame = m_result.frame;
        BoxPlacer placer(m_plot, frame, {}, m_style);
        m_result.inside.clear();
        if (m_empty && !m_plot.notice.isEmpty()) {
            const TextBox text = fittedBox(m_plot.notice, m_style, {0.68, 0.92}, 0.9 * frame.area.size());
            m_result.inside.push_back(
                {text, frame.area.center() - QRectF({}, text.size()).center(), m_style.mutedText(), true});
            placer.take(m_result.inside.back().box());
        }
        m_memory.captionSpots.resize(m_plot.captions.size());
        for (std::size_t index = 0; index < m_plot.captions.size(); ++index) {
            const Caption& caption = m_plot.captions[index];
            if (!frame.shows(caption.at) || std::ranges::count(entries, caption.text, &Trace::name) > 0 ||
                placeCaption(caption, m_memory.captionSpots[index], placer))
                continue;
            if (const Area* area = areaOf(caption)) {
                Trace& entry = entries.emplace_back();
                entry.name = caption.text;
                entry.ink = area->ink;
                entry.stroke = Stroke::None;
            }
        }
        return placer;
    }

    /// Looks for a place in the frame with `margin` free around it, beginning with the form and place of the
    /// last time.
    bool placeLegendInside(const std::vector<Trace>& entries, const BoxPlacer& placer, double margin) {
        struct Choice {
            Legend::Form form;
            double height; ///< A column may take this share of the frame's height.
        };
        static constexpr std::array<Choice, 5> choices{{{{false, 0.92}, 1},
                                                        {{false, 0.8}, 1},
                                                        {{false, 0.92}, 0.45},
                                                        {{true, 0.92}, 1},
                                                        {{false, 0.8}, 0.45}}};
        const QRectF room = m_result.frame.area.adjusted(0.6 * m_em, 0.3 * m_em, -0.3 * m_em, -0.6 * m_em);
        for (int tried = -1; tried < std::ssize(choices); ++tried) {
            const int index = tried < 0 ? m_memory.legendForm : tried;
            const auto& [form, height] = choices.at(index);
            // Columns get all the width that they ask for, so that no name is cut short here.
            const QSizeF most(form.inRows ? room.width() : m_size.width(), height * room.height());
            const Legend legend(entries, m_plot.legendTitle, m_style, most, form);
            const QRectF box = placer.place(legend.size(), room, m_layout.legendSpot, margin);
            if (box.isNull())
                continue;
            m_memory.legendForm = index;
            m_result.legend = legend;
            m_result.legendCorner = box.topLeft();
            return true;
        }
        return false;
    }

    /// Returns a legend in rows that takes a fair part of the height. If even small type is too much, entries
    /// are left out, beginning with the sizes in the middle.
    Legend legendBelow(std::vector<Trace> entries) const {
        const QSizeF room(m_size.width() - 0.4 * m_em, 0.33 * m_size.height());
        for (double type = 0.92;; type = std::max(0.68, type - 0.12)) {
            Legend legend(entries, m_plot.legendTitle, m_style, room, {true, type});
            if (legend.size().height() <= room.height() || entries.size() == 1)
                return legend;
            const auto sizes = std::ranges::count(entries, Stroke::BySize, &Trace::stroke);
            if (type < 0.7)
                entries.erase(sizes > 2 ? entries.begin() + sizes / 2 : entries.end() - 1);
        }
    }

    /// Sets the legend to the right of the frame or below it, whichever costs the data less. Returns the room
    /// that it takes, which never shrinks while it stays on its side.
    QSizeF setLegendOutside(const std::vector<Trace>& entries, const QSizeF& whole) {
        const QSizeF before = m_memory.legendRoom;
        const double gap = 0.4 * m_em;
        const Legend below = legendBelow(entries);
        const QSizeF room(m_size.width(), m_size.height() - m_top - gap);
        for (const double type : {0.92, 0.8}) {
            const Legend column(entries, m_plot.legendTitle, m_style, room, {false, type});
            const double cost = (column.size().width() + gap) / whole.width();
            const double rival = before.width() > 0    ? 1
                                 : before.height() > 0 ? 0
                                                       : 1.5 * below.size().height() / whole.height();
            if (cost < std::min(0.42, rival)) {
                m_result.legend = column;
                return before.expandedTo({column.size().width() + gap, 0});
            }
        }
        m_result.legend = below;
        return {0, std::max(before.height(), below.size().height() + gap)};
    }

    BoxPlacer avoidingHandle(BoxPlacer placer) const {
        if (m_layout.handle) {
            const QLineF line = m_result.frame.lineAt(Qt::Vertical, *m_layout.handle);
            placer.take(QRectF(line.p1(), line.p2()).normalized().adjusted(-1, 0, 1, 0));
        }
        return placer;
    }

    void placeFrameAndLegend() {
        std::vector<Trace> entries = Legend::entriesOf(m_plot);
        const bool wasOutside = !m_memory.legendRoom.isNull();
        // Between two runs the plot is empty for a moment, and its frame stays as it is.
        if (entries.empty() && m_empty) {
            fillFrame(m_memory.legendRoom, entries);
            return;
        }
        const BoxPlacer placer = fillFrame({0, 0}, entries);
        const double margin = wasOutside ? 0.7 * m_em : 0;
        // The handle must not push the legend out, or the frame would change under the hand that drags it.
        const bool fits = entries.empty() || placeLegendInside(entries, avoidingHandle(placer), margin) ||
                          (m_layout.handle && placeLegendInside(entries, placer, margin));
        m_memory.calmPaintings = fits && wasOutside ? m_memory.calmPaintings + 1 : 0;
        if (fits && (!wasOutside || entries.empty() || m_memory.calmPaintings >= m_memory.patience)) {
            m_memory.legendRoom = {0, 0};
            return;
        }
        if (!wasOutside)
            m_memory.patience = std::min(4 * m_memory.patience, 1000);
        const QSizeF whole = m_result.frame.area.size();
        // The smaller frame may push a caption into the legend, which then grows.
        for (std::size_t named = 0; named != entries.size();) {
            named = entries.size();
            m_memory.legendRoom = setLegendOutside(entries, whole);
            fillFrame(m_memory.legendRoom, entries);
        }
        const QRectF& area = m_result.frame.area;
        const QSizeF size = m_result.legend ? m_result.legend->size() : QSizeF();
        const QSizeF spare = QSizeF(m_size) - size - QSizeF(1, 1);
        m_result.legendCorner =
            m_memory.legendRoom.width() > 0
                ? QPointF(m_size.width() - m_memory.legendRoom.width() + 0.1 * m_em,
                          std::min(area.top(), spare.height()))
                : QPointF(std::min(std::max(1.0, area.center().x() - size.width() / 2), spare.width()),
                          m_result.bottom + 0.1 * m_em);
    }

    const Plot& m_plot;
    QSize m_size;
    Style m_style;
    double m_em;
    PlotLayout& m_layout;
    PlotLayout::Memory& m_memory;
    bool m_empty;
    double m_top = 0; ///< The lines above the frame end here.
    Arrangement m_result;
};

} // namespace

Arrangement arrange(const Plot& plot, const QSize& size, const Style& style, PlotLayout& layout) {
    PlotLayout::Memory& memory = layout.memory;
    const PlotLayout::Memory blank{size, style.font.pixelSize(), plot.pinned.size()};
    if (memory.size != size || memory.typeSize != blank.typeSize || memory.pins != blank.pins)
        memory = blank;
    layout.style = style;
    for (;;) {
        constexpr int smallestType = 6;
        Arrangement arranged = Arranger(plot, size, layout).arranged();
        const QRectF& area = arranged.frame.area;
        const auto overflows = [&area](const PlacedText& text) { return !area.contains(text.box()); };
        const bool cramped = area.width() < 0.35 * size.width() || area.height() < 0.3 * size.height() ||
                             std::ranges::any_of(arranged.inside, overflows);
        if (!cramped || layout.style.font.pixelSize() <= smallestType) {
            layout.frame = arranged.frame;
            return arranged;
        }
        layout.style.font.setPixelSize(static_cast<int>(0.9 * layout.style.font.pixelSize()));
        memory = blank;
    }
}

} // namespace lrperc
