#include "widgets/plot/Labels.h"

#include "engine/text/Format.h"
#include "widgets/theme/Markup.h"

#include <QPainter>
#include <QtMath>
#include <algorithm>
#include <cmath>
#include <utility>

namespace lrperc {
namespace {

QString withTrueMinus(QString number) {
    return number.replace(u'-', u'−');
}

double platePadding(const QFont& font) {
    return 0.35 * font.pixelSize();
}

} // namespace

QString numberLabel(double value, int digits) {
    const double magnitude = std::abs(value);
    if (value == 0 || !std::isfinite(value))
        return displayLocale().toString(0);
    if (magnitude >= 1e-3 && magnitude < 1e5)
        return withTrueMinus(
            displayLocale().toString(value, 'g', magnitude < 10 ? digits : std::max(digits, 5)));
    const QStringList parts = QString::number(value, 'e', digits - 1).split(u'e');
    const double mantissa = parts[0].toDouble();
    const QString factor = mantissa == 1 ? QString() : displayLocale().toString(mantissa, 'g', digits) + u'·';
    return withTrueMinus(factor + QString("10^{%1}").arg(parts[1].toInt()));
}

QStringList tickLabels(const QList<double>& ticks, bool logarithmic) {
    const double step = ticks.size() > 1 ? ticks[1] - ticks[0] : 0;
    const double largest = ticks.isEmpty() ? 0 : std::max(std::abs(ticks.first()), std::abs(ticks.last()));
    const bool fixed = !logarithmic && step > 0 && largest >= 1e-3 && largest < 1e6;
    int decimals = 0;
    while (fixed &&
           std::abs(std::remainder(step * std::pow(10, decimals), 1)) > 1e-4 * step * std::pow(10, decimals))
        ++decimals;
    QStringList labels;
    for (double tick : ticks) {
        if (!logarithmic && std::abs(tick) < 1e-6 * step)
            tick = 0;
        labels.append(fixed ? withTrueMinus(displayLocale().toString(tick, 'f', decimals))
                            : numberLabel(tick, 10));
    }
    return labels;
}

TextBox::TextBox(const QString& text, const QFont& font, double maxWidth) : m_font(font) {
    const double padding = platePadding(m_font);
    for (const QString& paragraph : markup::keepFormulasWhole(text).split(u'\n')) {
        m_lines.append(QString());
        for (const QString& word : paragraph.split(u' ')) {
            const QString longer = m_lines.last().isEmpty() ? word : m_lines.last() + u' ' + word;
            if (m_lines.last().isEmpty() || markup::size(longer, m_font).width() <= maxWidth - 2 * padding)
                m_lines.last() = longer;
            else
                m_lines.append(word);
        }
    }
    m_size = {0, padding};
    for (QString& line : m_lines) {
        const QString whole = std::exchange(line, elided(line, m_font, maxWidth - 2 * padding));
        m_whole = m_whole && line == whole;
        const QSizeF size = markup::size(line, m_font);
        m_size = {std::max(m_size.width(), size.width() + 2 * padding), m_size.height() + size.height()};
    }
}

void TextBox::paint(QPainter& painter, const QPointF& corner, const QColor& text, const QColor& plate,
                    const QColor& border) const {
    const double padding = platePadding(m_font);
    painter.setPen(border);
    painter.setBrush(plate);
    painter.drawRoundedRect(QRectF(corner, m_size), 0.7 * padding, 0.7 * padding);
    paintLines(painter, corner, text, Qt::AlignLeft);
}

void TextBox::paintCentred(QPainter& painter, const QPointF& corner, const QColor& text) const {
    paintLines(painter, corner, text, Qt::AlignHCenter);
}

void TextBox::paintLines(QPainter& painter, const QPointF& corner, const QColor& text,
                         Qt::Alignment alignment) const {
    const double padding = platePadding(m_font);
    painter.setPen(text);
    painter.setFont(m_font);
    QRectF row(corner + QPointF(padding, padding / 2),
               QSizeF(m_size.width() - 2 * padding, (m_size.height() - padding) / m_lines.size()));
    for (const QString& line : m_lines) {
        markup::draw(painter, row, alignment, line);
        row.translate(0, row.height());
    }
}

TextBox fittedBox(const QString& text, const Style& style, const Interval& types, const QSizeF& room) {
    const int smallest = style.scaledFont(types.min).pixelSize();
    for (QFont font = style.scaledFont(types.max);;
         font.setPixelSize(static_cast<int>(0.95 * font.pixelSize())))
        if (TextBox box(text, font, room.width());
            (box.isWhole() && box.size().height() <= room.height()) || font.pixelSize() <= smallest)
            return box;
}

QString elided(const QString& text, const QFont& font, double width) {
    QString shown = text;
    for (qsizetype kept = text.size() - 1; kept > 1;) {
        const double needed = markup::size(shown, font).width();
        if (needed <= width)
            break;
        kept = std::clamp<qsizetype>(qCeil(kept * width / needed), 1, kept - 1);
        shown = text.left(kept) + u'…';
    }
    return shown;
}

QFont fittingFont(const QString& text, QFont font, double width) {
    while (font.pixelSize() > 7 && markup::size(text, font).width() > width)
        font.setPixelSize(font.pixelSize() - 1);
    return font;
}

} // namespace lrperc
