#include "widgets/theme/ControlStyle.h"

#include <QPainter>
#include <QStyleOption>
#include <QWidget>
#include <algorithm>
#include <array>

namespace lrperc {
namespace {

bool hasDarkPalette(const QStyleOption& option) {
    return option.palette.color(QPalette::Window).lightness() < 128;
}

} // namespace

ControlStyle::ControlStyle() : QProxyStyle("Fusion") {}

int ControlStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    static constexpr std::array growing{
        PM_SliderThickness,          PM_SliderLength,         PM_SliderControlThickness,
        PM_IndicatorWidth,           PM_IndicatorHeight,      PM_ExclusiveIndicatorWidth,
        PM_ExclusiveIndicatorHeight, PM_CheckBoxLabelSpacing, PM_RadioButtonLabelSpacing,
        PM_TabBarTabHSpace,          PM_ButtonIconSize};
    constexpr double usualLineHeight = 17;
    const int pixels = QProxyStyle::pixelMetric(metric, option, widget);
    if (widget == nullptr || std::ranges::count(growing, metric) == 0)
        return pixels;
    return qRound(pixels * std::max(1.0, widget->fontMetrics().height() / usualLineHeight));
}

void ControlStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                                 const QWidget* widget) const {
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    const bool box = element == PE_IndicatorCheckBox || element == PE_PanelMenu || element == PE_FrameMenu;
    const bool focusRing = option->state.testFlags(State_HasFocus | State_KeyboardFocusChange);
    if ((!box && element != PE_IndicatorRadioButton) || focusRing || !hasDarkPalette(*option))
        return;
    const QRectF outline = QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(option->palette.color(QPalette::Mid));
    painter->setBrush(Qt::NoBrush);
    if (box)
        painter->drawRect(outline);
    else
        painter->drawEllipse(outline);
    painter->restore();
}

void ControlStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                               const QWidget* widget) const {
    const auto* item =
        element == CE_MenuItem ? qstyleoption_cast<const QStyleOptionMenuItem*>(option) : nullptr;
    if (item != nullptr && item->menuItemType == QStyleOptionMenuItem::Separator && item->text.isEmpty() &&
        hasDarkPalette(*item)) {
        const QRect& rect = item->rect;
        painter->fillRect(rect.left() + 5, rect.center().y(), rect.width() - 10, 1,
                          item->palette.color(QPalette::Mid));
        return;
    }
    QProxyStyle::drawControl(element, option, painter, widget);
    // On a dark palette, Fusion's chosen tab looks like the others.
    if (element == CE_TabBarTabShape && option->state.testFlag(State_Selected) && hasDarkPalette(*option))
        painter->fillRect(option->rect.adjusted(1, option->rect.height() - 3, -2, 0),
                          option->palette.highlight());
}

} // namespace lrperc
