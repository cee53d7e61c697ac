#pragma once

#include "widgets/plot/PlotFrame.h"

namespace lrperc {

/// Returns a number in the display locale with a true minus sign, and a power of ten in markup where it is
/// long.
QString numberLabel(double value, int digits = 6);
/// Returns labels for ticks; on a linear scale all have the same number of decimals.
QStringList tickLabels(const QList<double>& ticks, bool logarithmic);

/// Lines of markup on a plate.
class TextBox {
public:
    /// Breaks `text` at line feeds, and between words to stay within `maxWidth`.
    TextBox(const QString& text, const QFont& font, double maxWidth);

    QSizeF size() const { return m_size; }
    void paint(QPainter& painter, const QPointF& corner, const QColor& text, const QColor& plate,
               const QColor& border) const;

private:
    QFont m_font;
    QStringList m_lines;
    QSizeF m_size;
};

/// Returns the style's font, made smaller if `text` would be wider than `width`.
QFont fittingFont(const QString& text, QFont font, double width);

} // namespace lrperc
