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
    /// Breaks `text` at line feeds, and between words to stay within `maxWidth`. A word that is wider still
    /// is cut short.
    TextBox(const QString& text, const QFont& font, double maxWidth);

    QSizeF size() const { return m_size; }
    /// Returns whether no word was cut short.
    bool isWhole() const { return m_whole; }
    /// Paints the lines centred, and without the plate.
    void paintCentred(QPainter& painter, const QPointF& corner, const QColor& text) const;
    void paint(QPainter& painter, const QPointF& corner, const QColor& text, const QColor& plate,
               const QColor& border) const;

private:
    void paintLines(QPainter& painter, const QPointF& corner, const QColor& text,
                    Qt::Alignment alignment) const;

    QFont m_font;
    QStringList m_lines;
    QSizeF m_size;
    bool m_whole = true;
};

/// Returns `text` in the largest type that keeps it whole and within `room`, or else in the smallest. `types`
/// holds those two as shares of the style's type.
TextBox fittedBox(const QString& text, const Style& style, const Interval& types, const QSizeF& room);

/// Returns one line of markup, which ends in "…" if it had to be cut to stay within `width`.
QString elided(const QString& text, const QFont& font, double width);

/// Returns the style's font, made smaller if `text` would be wider than `width`.
QFont fittingFont(const QString& text, QFont font, double width);

} // namespace lrperc
