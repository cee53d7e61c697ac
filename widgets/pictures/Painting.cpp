#include "widgets/pictures/Painting.h"

#include "engine/systems/System.h"
#include "engine/text/Format.h"
#include "widgets/plot/Labels.h"

#include <QPainter>
#include <QWidget>
#include <algorithm>

namespace lrperc {
namespace {

/// The parts of a heading stand this many font sizes apart.
constexpr double headingGap = 0.9;

/// Returns the largest type in which the first three parts fit, or the usual type if that would be hard to
/// read.
QFont headingFont(const Style& style, double room, const QStringList& parts) {
    for (const double factor : {1.0, 0.92, 0.84}) {
        QFont font = style.scaledFont(factor);
        double width = -headingGap * font.pixelSize();
        for (qsizetype index = 0; index < std::min<qsizetype>(3, parts.size()); ++index) {
            font.setBold(index == 0);
            width += QFontMetricsF(font).horizontalAdvance(parts[index]) + headingGap * font.pixelSize();
        }
        if (width <= room)
            return font;
    }
    return style.font;
}

} // namespace

void paintColorKey(QPainter& painter, const Style& style, const QRectF& box,
                   const std::vector<KeyEntry>& entries) {
    // These lengths are in font sizes.
    constexpr double dot = 0.8;
    constexpr double afterDots = 0.3;
    constexpr double afterEntry = 1.2;
    const auto widthIn = [&entries](const QFont& font) {
        double width = -afterEntry * font.pixelSize();
        for (const KeyEntry& entry : entries)
            width +=
                (dot * static_cast<double>(entry.colors.size()) + afterDots + afterEntry) * font.pixelSize() +
                QFontMetricsF(font).horizontalAdvance(entry.meaning);
        return width;
    };
    QFont font = style.scaledFont(0.92);
    while (widthIn(font) > box.width() && font.pixelSize() > 1)
        font.setPixelSize(font.pixelSize() - 1);
    const double em = font.pixelSize();
    painter.setFont(font);
    QRectF rest = box.adjusted((box.width() - widthIn(font)) / 2, 0, 0, 0);
    for (const KeyEntry& entry : entries) {
        painter.setPen(Qt::NoPen);
        for (const QColor& color : entry.colors) {
            painter.setBrush(color);
            painter.drawEllipse({rest.left() + dot * em / 2, rest.center().y()}, 0.36 * em, 0.36 * em);
            rest.setLeft(rest.left() + dot * em);
        }
        rest.setLeft(rest.left() + afterDots * em);
        painter.setPen(style.mutedText());
        painter.drawText(rest, Qt::AlignVCenter | Qt::TextDontClip, entry.meaning);
        rest.setLeft(rest.left() + QFontMetricsF(font).horizontalAdvance(entry.meaning) + afterEntry * em);
    }
}

void paintReadOutLine(QPainter& painter, const Style& style, const QRectF& line, double x,
                      const QString& text) {
    const double em = style.font.pixelSize();
    const QFont font = fittingFont(text, style.font, line.width() - em);
    const double width = QFontMetricsF(font).horizontalAdvance(text) + em;
    const QRectF box(std::max(line.left(), std::min(x - width / 2, line.right() - width)), line.top(), width,
                     line.height());
    painter.fillRect(line, style.background());
    painter.setPen(Qt::NoPen);
    painter.setBrush(style.text());
    painter.drawRoundedRect(box, em / 3, em / 3);
    painter.setFont(font);
    painter.setPen(style.background());
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
}

void paintFocusFrame(QPainter& painter, const QWidget& view) {
    if (!view.hasFocus() || !view.window()->testAttribute(Qt::WA_KeyboardFocusChange))
        return;
    painter.setPen(QPen(view.palette().highlight(), 2));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(view.rect().adjusted(1, 1, -1, -1));
}

double distanceToPath(const QPainterPath& path, const QPointF& point) {
    double least = std::numeric_limits<double>::infinity();
    for (const QPolygonF& line : path.toSubpathPolygons())
        for (qsizetype end = 1; end < line.size(); ++end) {
            const QPointF along = line[end] - line[end - 1];
            const double share = QPointF::dotProduct(point - line[end - 1], along) /
                                 std::max(1e-9, QPointF::dotProduct(along, along));
            least =
                std::min(least, QLineF(point, line[end - 1] + along * std::clamp(share, 0.0, 1.0)).length());
        }
    return least;
}

QString countText(std::size_t count) {
    return displayLocale().toString(static_cast<qulonglong>(count));
}

QString steadyCount(const QString& text, std::size_t count, std::size_t most) {
    return text.arg(countText(count)).leftJustified(text.arg(countText(most)).size(), figureSpace);
}

QString controlText(const Specimen& specimen) {
    return systemOf(specimen.source.model).symbols().control + " = " +
           formatNumber(specimen.control, 4).leftJustified(6, figureSpace);
}

QStringList sceneHeading(const Scene& scene) {
    return scene.layout().heading(scene);
}

void paintHeading(QPainter& painter, const Style& style, const QRectF& box, const QStringList& parts) {
    QFont font = headingFont(style, box.width(), parts);
    QRectF rest = box;
    for (qsizetype index = 0; index < parts.size(); ++index) {
        font.setBold(index == 0);
        const QFontMetricsF metrics(font);
        const double width = metrics.horizontalAdvance(parts[index]);
        if (width > rest.width() && index > 0)
            return;
        if (width > rest.width())
            font.setPixelSize(std::max(1, static_cast<int>(font.pixelSize() * rest.width() / width)));
        painter.setFont(font);
        painter.setPen(index == 0 ? style.text() : style.mutedText());
        painter.drawText(rest, Qt::AlignVCenter | Qt::TextDontClip, parts[index]);
        rest.setLeft(rest.left() + width + headingGap * font.pixelSize());
    }
}

void paintScene(QPainter& painter, const Scene& scene) {
    const SceneLayout& layout = scene.layout();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (const Pane pane = scene.mainPane(); pane.shown()) {
        painter.save();
        painter.setClipRect(pane.area, Qt::IntersectClip);
        layout.paintMain(painter, scene);
        painter.restore();
        // Qt 6.4 writes no clip paths into SVG, so what reaches out of the pane is also painted over.
        if (!pane.area.contains(scene.projection()->whole())) {
            QPainterPath surround;
            surround.addRect(QRectF({}, scene.size));
            surround.addRect(pane.area);
            painter.fillPath(surround, scene.style.background());
        }
        paintHeading(painter, scene.style, pane.heading, sceneHeading(scene));
        paintColorKey(painter, scene.style, scene.keyBox(), layout.key(scene));
    }
    if (scene.sidePane().shown())
        layout.paintSide(painter, scene);
    painter.restore();
}

} // namespace lrperc
