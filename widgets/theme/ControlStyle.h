#pragma once

#include <QProxyStyle>

namespace lrperc {

/// Fusion, with outlines that also show on a dark palette: Fusion itself draws them darker than the window.
class ControlStyle : public QProxyStyle {
public:
    ControlStyle();

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override;
};

} // namespace lrperc
