#include "widgets/plot/Plot.h"

namespace lrperc {

Plot withoutAnswers(Plot plot) {
    const auto blank = [](bool used) { return used ? QString(" ") : QString(); };
    if (!plot.headlineIsTitle)
        plot.headline = blank(!plot.headline.isEmpty() || !plot.ranges.empty());
    plot.subtitle = blank(!plot.subtitle.isEmpty());
    // Beside data, a notice may say that there is no threshold.
    if (!plot.data.rows.isEmpty())
        plot.notice.clear();
    std::erase_if(plot.traces, [](const Trace& trace) { return trace.isAnswer; });
    plot.guides.clear();
    plot.ranges.clear();
    plot.captions.clear();
    plot.areas.clear();
    return plot;
}

QColor colorOf(const Ink& ink, const Style& style) {
    if (ink.pin > 0)
        return style.pinColor(ink.pin);
    switch (ink.kind) {
    case Ink::Muted:
    case Ink::Theory:
        return style.mutedText();
    case Ink::Inactive:
        return style.inactive();
    case Ink::Accent:
        return style.accent();
    case Ink::Category:
        return style.categoryColor(ink.index);
    case Ink::BySize:
        return style.sizeColor(ink.index, ink.count);
    case Ink::FromRatio:
        return style.ratioColor();
    case Ink::Known:
        return style.knownColor();
    case Ink::Prediction:
        return style.predictionColor();
    case Ink::Below:
    case Ink::Above:
        return style.phaseColor(ink.kind == Ink::Above);
    case Ink::Measured:
    case Ink::Text:
        break;
    }
    return style.text();
}

QPen penOf(const Ink& ink, Stroke stroke, const Style& style) {
    QPen pen(colorOf(ink, style), 1.6 * style.lineScale, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin);
    switch (stroke) {
    case Stroke::None:
        return Qt::NoPen;
    case Stroke::Dashed:
        pen.setDashPattern({4, 2.5});
        break;
    case Stroke::Dotted:
        pen.setDashPattern({1.1, 1.7});
        break;
    case Stroke::DashDotted:
        pen.setDashPattern({5, 1.7, 1.1, 1.7});
        break;
    case Stroke::BySize:
        pen = style.sizePen(ink.index, ink.count);
        pen.setColor(colorOf(ink, style));
        break;
    case Stroke::Solid:
        break;
    }
    // All sizes of a pinned run have one colour, so the largest stands out by its width.
    if (ink.pin > 0 && stroke == Stroke::BySize && ink.index < ink.count - 1)
        pen.setWidthF(1.2 * style.lineScale);
    return pen;
}

QColor bandOf(const Ink& ink, const Style& style) {
    const bool strong = ink.kind == Ink::BySize || ink.kind == Ink::Below || ink.kind == Ink::Above;
    return style.tint(colorOf(ink, style), strong ? 0.26 : 0.13);
}

MarkerLook markerOf(const Trace& trace, const Style& style) {
    const QColor color = colorOf(trace.ink, style);
    MarkerLook look{{}, QPen(color, 1.3 * style.lineScale), Qt::NoBrush};
    const double radius = 4.4 * (0.35 + 0.65 * style.lineScale);
    switch (trace.marker) {
    case Marker::Disc:
        look.path.addEllipse({0, 0}, 0.68 * radius, 0.68 * radius);
        look.brush = color;
        break;
    case Marker::Ring:
        look.path.addEllipse({0, 0}, radius, radius);
        break;
    case Marker::Square:
        look.path.addRect(-radius, -radius, 2 * radius, 2 * radius);
        break;
    case Marker::Diamond:
        look.path.addPolygon(
            QList<QPointF>{{-radius, 0}, {0, -1.2 * radius}, {radius, 0}, {0, 1.2 * radius}});
        look.path.closeSubpath();
        break;
    case Marker::None:
        break;
    }
    return look;
}

} // namespace lrperc
