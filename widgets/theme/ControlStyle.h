#pragma once

#include <QProxyStyle>

namespace lrperc {

/// Fusion, with handles and boxes that grow with large type, and outlines that also show on a dark palette.
class ControlStyle : public QProxyStyle {
public:
    ControlStyle();

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override;
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override;
};

} // namespace lrperc
