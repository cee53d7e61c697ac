#pragma once

#include <QColor>
#include <QFont>
#include <QPen>

namespace lrperc {

/// How a figure is drawn, on screen or into a file. It is a plain value, so a drawing thread may keep a copy.
struct Style {
    bool dark = false;
    QFont font;           ///< It is sized in pixels, so it measures the same on every paint device.
    double lineScale = 1; ///< Multiplies every pen width and marker size.

    QColor background() const;
    QColor text() const;
    QColor mutedText() const; ///< Serves reference lines and theory curves too.
    QColor grid() const;
    QColor inactive() const; ///< Colours lone sites and sizes that are left out.
    QColor accent() const;   ///< Colours the value of the control and what is highlighted.
    QColor warning() const;  ///< Colours the text of errors and caveats.

    /// Each of the following colours has one meaning, and the same hue in both themes. Greens and blues are
    /// kept for the sizes.
    QColor ratioColor() const;      ///< Colours estimates from Q_G or the Binder ratio.
    QColor knownColor() const;      ///< Colours published and exact values.
    QColor predictionColor() const; ///< Colours what the student predicted.
    /// Colours what lies above the threshold, or below it.
    QColor phaseColor(bool above) const;
    /// Colours the pinned run of this number, which counts from 1. The colours repeat after `pinColors`.
    QColor pinColor(int number) const;
    static constexpr int pinColors = 4;

    /// These colours are ordered by size, and distinct under colour blindness.
    QColor sizeColor(int index, int count) const;
    /// Returns that colour with a dash pattern of its own; the largest size is solid.
    QPen sizePen(int index, int count) const;
    /// These colours are unordered, distinct under colour blindness, and repeat after `categories`.
    QColor categoryColor(int index) const;
    static constexpr int categories = 7;

    /// Returns an opaque mix of the background with a share of `color`. Qt hands translucent fills to its
    /// thread pool and waits for them, which takes milliseconds while all cores simulate.
    QColor tint(const QColor& color, double share) const;

    /// Returns `font`, times a factor.
    QFont scaledFont(double factor) const;

    bool operator==(const Style&) const = default;
};

} // namespace lrperc
