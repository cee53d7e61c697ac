#pragma once

#include "widgets/theme/Markup.h"
#include "widgets/theme/Style.h"

#include <QIcon>
#include <QObject>
#include <QProxyStyle>
#include <QSize>

namespace lrperc {

/// The look of the whole program. The setters also change the application's palette and font.
/// Only the GUI thread may use it: hand other threads a copy of style().
class Theme : public QObject {
    Q_OBJECT

public:
    static Theme& instance();

    const Style& style() const { return m_style; }
    bool isDark() const { return m_style.dark; }
    bool isPresentation() const { return m_presentation; }
    /// Returns whether the desktop's own palette was dark at start.
    bool desktopIsDark() const { return m_desktopIsDark; }

    void setDark(bool dark);
    /// Turns large type and thick lines on or off.
    void setPresentation(bool presentation);
    /// Sets the room that a presentation has, in device-independent pixels. A presentation grows with it, so
    /// that it looks the same from the back row whatever the projector's resolution.
    void setScreenSize(const QSize& size);

signals:
    void changed();

private:
    Theme();
    void updateStyle();
    void applyType();
    double typeScale() const;

    Style m_style;
    QFont m_desktopFont;
    bool m_desktopIsDark = false;
    bool m_presentation = false;
    double m_screenScale = 1;
};

/// Fusion, with handles and boxes that grow with large type, and outlines that also show on a dark palette.
class ControlStyle : public QProxyStyle {
public:
    ControlStyle();
    /// With `forFingers`, controls and the entries of menus are high enough to be tapped.
    explicit ControlStyle(bool forFingers);

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override;
    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                           const QWidget* widget) const override;
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override;

private:
    bool m_forFingers;
};

/// Draws a square SVG file at the usual sizes of an icon. QIcon could read the file only through a plugin
/// that not every system installs.
QIcon iconFromSvg(const QString& path);

} // namespace lrperc
