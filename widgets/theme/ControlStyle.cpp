#include "widgets/theme/ControlStyle.h"

#include <QPainter>
#include <QStyleOption>

namespace lrperc {
namespace {

bool hasDarkPalette(const QStyleOption& option) {
    return option.palette.color(QPalette::Window).lightness() < 128;
}

} // namespace

ControlStyle::ControlStyle() : QProxyStyle("Fusion") {}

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
}

} // namespace lrperc
