#include "widgets/panels/algorithm/SkipView.h"

#include "engine/text/Format.h"
#include "widgets/pictures/Painting.h"
#include "widgets/platform/ScreenReader.h"
#include "widgets/theme/Theme.h"

#include <QPainter>
#include <algorithm>

namespace lrperc {

SkipView::SkipView(QWidget* parent) : QWidget(parent) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&Theme::instance(), &Theme::changed, this, qOverload<>(&QWidget::update));
}

void SkipView::setTrace(const SkipTrace& trace) {
    m_trace = trace;
    setLength(m_length);
}

void SkipView::setLength(Size length) {
    m_length = length >= 1 && length <= m_trace.lengths.size() ? length : 1;
    if (!isFigureEmpty())
        setAccessibleDescription(heading().join(", "));
    update();
}

void SkipView::sayStep() {
    if (!isFigureEmpty())
        ScreenReader::say(*this, heading().join(", "));
}

QString SkipView::figureTitle() const {
    return tr("Skip sampling");
}

QStringList SkipView::heading() const {
    const LengthTrace& step = m_trace.lengths[m_length - 1];
    return {tr("Bonds of length %1").arg(m_length),
            tr("probability %1").arg(formatNumber(step.probability, 2)),
            tr("open: %1 of %2").arg(step.bonds.size()).arg(step.pairs)};
}

void SkipView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Style& style = Theme::instance().style();
    painter.fillRect(rect(), style.background());
    paintFigure(painter, size(), style);
}

void SkipView::paintFigure(QPainter& painter, const QSize& size, const Style& style) const {
    if (isFigureEmpty())
        return;
    const double em = style.font.pixelSize();
    const double spare = std::max(0.0, size.height() - 0.45 * size.width() - 14 * em) / 2;
    const QRectF box = QRectF({}, size).adjusted(em, em / 2 + spare, -em, -em / 2 - spare);
    const auto band = [&box](double top, double bottom) {
        return QRectF(box.left(), top, box.width(), bottom - top);
    };
    const double tallyTop = box.bottom() - 5 * em;
    const double jumpsTop = tallyTop - 6.5 * em;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintHeading(painter, style, band(box.top(), box.top() + 1.6 * em), heading());
    paintBonds(painter, band(box.top() + 1.6 * em, jumpsTop), style);
    paintJumps(painter, band(jumpsTop, tallyTop), style);
    paintTally(painter, band(tallyTop, box.bottom()), style);
    painter.restore();
}

void SkipView::paintBonds(QPainter& painter, const QRectF& area, const Style& style) const {
    const Specimen& specimen = m_trace.specimen;
    // One cell is left free on either side, where the jumps below start and end.
    const double cell = area.width() / (specimen.size + 2);
    const QRectF room = area.adjusted(cell, 0, -cell, 0);
    const auto chain = ChainProjection::make(Boundary::Open, specimen.size, room, 6 * style.lineScale);
    for (Size length = 1; length <= m_length; ++length) {
        const QPen pen = length == m_length ? QPen(colorOf(skipInk, style), 3 * style.lineScale)
                                            : QPen(style.inactive(), 1.5 * style.lineScale);
        for (const PictureBond& bond : m_trace.lengths[length - 1].bonds)
            painter.strokePath(chain->path(bond), pen);
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(style.text());
    const double radius = std::min(0.25 * cell, 5 * style.lineScale);
    for (Site site = 0; site < specimen.size; ++site)
        painter.drawEllipse(chain->position(site), radius, radius);
}

void SkipView::paintJumps(QPainter& painter, const QRectF& area, const Style& style) const {
    const LengthTrace& step = m_trace.lengths[m_length - 1];
    const double em = style.font.pixelSize();
    const double cell = area.width() / (m_trace.specimen.size + 2);
    const double side = std::min(0.8 * cell, 1.2 * em);
    const double top = area.top() + 2.8 * em;
    const auto xOf = [&](double pair) { return area.left() + (pair + 1.5) * cell; };
    const QColor color = colorOf(skipInk, style);

    painter.setPen(QPen(style.inactive(), style.lineScale));
    for (Size pair = 0; pair < step.pairs; ++pair) {
        const bool open =
            std::ranges::any_of(step.bonds, [pair](const PictureBond& b) { return b.from == pair; });
        painter.setBrush(open ? color : Qt::transparent);
        painter.drawRect(QRectF(xOf(pair) - side / 2, top, side, side));
    }

    painter.setFont(style.scaledFont(0.9));
    double from = -1;
    double labelsEnd = 0;
    for (std::size_t jump = 0; jump <= step.bonds.size(); ++jump) {
        const bool lands = jump < step.bonds.size();
        const double to = lands ? step.bonds[jump].from : step.pairs;
        const double rise = std::min(0.6 * (to - from) * cell, 1.3 * em);
        const QPointF tip(xOf(to), top - 2);
        QPainterPath hop({xOf(from), tip.y()});
        hop.arcTo(xOf(from), tip.y() - rise, tip.x() - xOf(from), 2 * rise, 180, -180);
        painter.strokePath(hop, QPen(color, 1.5 * style.lineScale, lands ? Qt::SolidLine : Qt::DashLine));
        painter.setPen(Qt::NoPen);
        painter.setBrush(color);
        const double head = 3 * style.lineScale;
        painter.drawPolygon(
            QPolygonF({tip + QPointF(0, 2), tip - QPointF(head, head), tip + QPointF(head, -head)}));
        painter.setPen(style.text());
        const QString label = lands ? displayLocale().toString(to - from - 1) : tr("end");
        const double width = markup::size(label, painter.font()).width();
        const double left = std::max(xOf((from + to) / 2) - width / 2, lands ? 0 : labelsEnd + em / 4);
        painter.drawText(QRectF(left, tip.y() - rise - 1.2 * em, width, 1.2 * em),
                         Qt::AlignCenter | Qt::TextDontClip, label);
        labelsEnd = left + width;
        from = to;
    }
    painter.setPen(style.mutedText());
    painter.drawText(QRectF(area.left(), top + side + 2, area.width(), 2.4 * em),
                     Qt::AlignHCenter | Qt::TextWordWrap,
                     tr("Each box is a pair. One random number tells how many to skip."));
}

void SkipView::paintTally(QPainter& painter, const QRectF& area, const Style& style) const {
    Size skipping = 0;
    Size scanning = 0;
    Size allPairs = 0;
    for (const LengthTrace& step : m_trace.lengths) {
        allPairs += step.pairs;
        if (step.length <= m_length) {
            skipping += step.bonds.size() + 1;
            scanning += step.pairs;
        }
    }
    const double em = style.font.pixelSize();
    paintHeading(painter, style, {area.topLeft(), QSizeF(area.width(), 1.6 * em)},
                 {tr("Random numbers so far")});
    painter.setFont(style.font);
    const QStringList names{tr("skip sampling"), tr("scan of all pairs")};
    const double indent =
        std::max(markup::size(names[0], style.font).width(), markup::size(names[1], style.font).width()) + em;
    for (const int row : {0, 1}) {
        const Size count = row == 0 ? skipping : scanning;
        const QRectF line(area.left(), area.top() + (1.7 + 1.6 * row) * em, area.width(), 1.3 * em);
        const double length = (area.width() - indent - 3 * em) * count / allPairs;
        painter.fillRect(QRectF(line.left() + indent, line.top(), length, line.height()),
                         colorOf(row == 0 ? skipInk : scanInk, style));
        painter.setPen(style.text());
        painter.drawText(line, Qt::AlignVCenter, names[row]);
        painter.drawText(line.adjusted(indent + length + em / 3, 0, 0, 0), Qt::AlignVCenter,
                         displayLocale().toString(count));
    }
}

FigureData SkipView::figureData() const {
    FigureData table{{"N", "C", "length", "probability", "pairs", "bonds"}, {}};
    for (const LengthTrace& step : m_trace.lengths)
        table.rows.append({m_trace.specimen.size, m_trace.specimen.control, step.length, step.probability,
                           step.pairs, static_cast<qulonglong>(step.bonds.size())});
    return table;
}

} // namespace lrperc
