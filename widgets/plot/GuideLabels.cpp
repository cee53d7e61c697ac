#include "widgets/plot/GuideLabels.h"

#include "widgets/plot/Labels.h"
#include "widgets/theme/Markup.h"

#include <QPainter>
#include <algorithm>

namespace lrperc {
namespace {

// These lengths are in font sizes.
constexpr double guideLabelLine = 1.1;
constexpr double guideLabelGap = 0.35;
constexpr double guideLabelSpace = 0.7;

/// Returns where pieces of these lengths begin, in their order, within `room` and with their middles as near
/// to `wanted` as can be. Pieces that would overlap join into a block, which stands at their mean.
std::vector<double> spreadOut(const std::vector<double>& wanted, const std::vector<double>& lengths,
                              const Interval& room) {
    struct Block {
        double start;
        double length;
        int count;
    };
    std::vector<Block> blocks;
    for (std::size_t index = 0; index < wanted.size(); ++index) {
        Block block{wanted[index] - lengths[index] / 2, lengths[index], 1};
        const auto keepInside = [&] {
            block.start = std::max(room.min, std::min(block.start, room.max - block.length));
        };
        for (keepInside(); !blocks.empty() && blocks.back().start + blocks.back().length > block.start;
             keepInside()) {
            const Block before = blocks.back();
            blocks.pop_back();
            const int count = before.count + block.count;
            block = {(before.count * before.start + block.count * (block.start - before.length)) / count,
                     before.length + block.length, count};
        }
        blocks.push_back(block);
    }
    std::vector<double> starts;
    starts.reserve(wanted.size());
    for (Block block : blocks)
        for (; block.count > 0; --block.count) {
            starts.push_back(block.start);
            block.start += lengths[starts.size() - 1];
        }
    return starts;
}

} // namespace

GuideLabels::GuideLabels(const Plot& plot, Qt::Orientation orientation, const Scale& scale,
                         const Style& style, const QSizeF& room)
    : m_above(orientation == Qt::Vertical), m_style(style), m_font(style.scaledFont(0.92)),
      m_length(m_above ? room.width() : room.height()) {
    for (Guide guide : plot.guides) {
        if (guide.orientation != orientation || guide.label.isEmpty())
            continue;
        const double fraction = scale.fractionOf(guide.value);
        const bool inView = scale.range.contains(guide.value);
        // A prediction that is far off must not seem to have been forgotten.
        const bool points = !inView && guide.ink.kind == Ink::Prediction;
        if (points)
            guide.label =
                fraction < 0 ? (m_above ? "← " : "↓ ") + guide.label : guide.label + (m_above ? " →" : " ↑");
        const double place = std::clamp(m_above ? fraction : 1 - fraction, 0.0, 1.0);
        // Lines that nearly coincide keep the order of the plot, or a wavering estimate would swap their
        // labels.
        constexpr double tie = 0.015;
        const auto next =
            std::ranges::find_if(m_labels, [place](const Label& other) { return other.place > place + tie; });
        m_labels.insert(next, {guide, place, 0, inView || points});
    }
    if (m_labels.empty() || fit(1, room))
        return;
    m_font = style.scaledFont(0.8);
    int lanes = 1;
    while (!fit(lanes, room) && lanes < std::ssize(m_labels))
        ++lanes;
}

bool GuideLabels::fit(int lanes, const QSizeF& room) {
    const double em = m_style.font.pixelSize();
    m_lanes = lanes;
    m_laneDepth = m_above ? guideLabelLine * em : 0;
    std::vector<double> taken(lanes);
    for (std::size_t index = 0; index < m_labels.size(); ++index) {
        Label& label = m_labels[index];
        const double width = markup::size(label.guide.label, m_font).width() + guideLabelSpace * em;
        label.length = m_above ? std::min(width, room.width()) : 1.3 * m_font.pixelSize();
        if (!m_above)
            m_laneDepth = std::max(m_laneDepth, std::min(width, room.width()));
        taken[index % lanes] += label.length;
    }
    return std::ranges::max(taken) <= m_length;
}

double GuideLabels::depth() const {
    return m_labels.empty() ? 0 : guideLabelGap * m_style.font.pixelSize() + m_lanes * m_laneDepth;
}

double GuideLabels::rowDepth(const Style& style) {
    return (guideLabelGap + guideLabelLine) * style.font.pixelSize();
}

QList<QRectF> GuideLabels::paint(QPainter& painter, const PlotFrame& frame) const {
    const double em = m_style.font.pixelSize();
    const QRectF& area = frame.area;
    const Interval edge = m_above ? Interval{area.left(), area.right()} : Interval{area.top(), area.bottom()};
    const double end = edge.max + (m_above ? guideLabelSpace * em : 0);
    const Interval room{std::min(edge.min - guideLabelGap * em, end - m_length), end};
    // Returns the point that lies this far along the edge, and this far out from it.
    const auto pointAt = [&](double along, double out) {
        return m_above ? QPointF(along, area.top() - out) : QPointF(area.right() + out, along);
    };
    painter.setFont(m_font);
    QList<QRectF> boxes;
    for (int lane = 0; lane < m_lanes; ++lane) {
        std::vector<const Guide*> guides;
        std::vector<double> lines;
        std::vector<double> lengths;
        for (std::size_t index = lane; index < m_labels.size(); index += m_lanes)
            if (const Label& label = m_labels[index]; label.shown) {
                guides.push_back(&label.guide);
                lines.push_back(std::lerp(edge.min, edge.max, label.place));
                lengths.push_back(label.length);
            }
        const std::vector<double> starts = spreadOut(lines, lengths, room);
        const double out = guideLabelGap * em + lane * m_laneDepth;
        for (std::size_t index = 0; index < guides.size(); ++index) {
            const Interval span{starts[index], starts[index] + lengths[index]};
            const QRectF box =
                QRectF(pointAt(span.min, out), pointAt(span.max, out + m_laneDepth)).normalized();
            painter.setPen(QPen(colorOf(guides[index]->ink, m_style), 1.1 * m_style.lineScale));
            const double inset = std::min(span.length() / 2, guideLabelSpace * em);
            if (lane == 0)
                painter.drawLine(
                    pointAt(lines[index], 0),
                    pointAt(std::max(span.min + inset, std::min(lines[index], span.max - inset)), out));
            markup::draw(painter, box, Qt::AlignCenter, elided(guides[index]->label, m_font, box.width()));
            boxes.append(box);
        }
    }
    return boxes;
}

} // namespace lrperc
