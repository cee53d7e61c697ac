#include "widgets/theme/Theme.h"

#include <QApplication>
#include <QFontInfo>
#include <QPainter>
#include <QPalette>
#include <QPixmap>
#include <QStyleOption>
#include <QSvgRenderer>
#include <QToolTip>
#include <QWidget>
#include <algorithm>
#include <array>

namespace lrperc {
namespace {

constexpr double presentationType = 1.4;
constexpr double presentationLines = 1.7;

QPalette paletteOf(const Style& style) {
    const QColor window = style.dark ? 0x262a31 : 0xf2f3f5;
    QPalette palette(style.dark ? 0x353a43 : 0xf7f8f9, window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, style.text());
        palette.setColor(QPalette::Disabled, role, style.dark ? 0x7a828e : 0x959ba5);
    }
    palette.setColor(QPalette::Base, style.background());
    palette.setColor(QPalette::AlternateBase, window);
    palette.setColor(QPalette::Mid, style.inactive());
    palette.setColor(QPalette::PlaceholderText, style.mutedText());
    palette.setColor(QPalette::ToolTipBase, style.background());
    palette.setColor(QPalette::ToolTipText, style.text());
    palette.setColor(QPalette::Highlight, 0x2f73c9);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, style.categoryColor(0));
    return palette;
}

bool hasDarkPalette(const QStyleOption& option) {
    return option.palette.color(QPalette::Window).lightness() < 128;
}

} // namespace

Theme::Theme()
    : m_desktopFont(QApplication::font()),
      m_desktopIsDark(QApplication::palette().color(QPalette::Window).lightness() < 128) {
    m_style.dark = m_desktopIsDark;
    updateStyle();
}

Theme& Theme::instance() {
    static auto* const theme = [] {
        auto* created = new Theme;
        created->setParent(QApplication::instance());
        return created;
    }();
    return *theme;
}

void Theme::setDark(bool dark) {
    m_style.dark = dark;
    const QPalette palette = paletteOf(m_style);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
    emit changed();
}

void Theme::setPresentation(bool presentation) {
    if (std::exchange(m_presentation, presentation) != presentation)
        applyType();
}

void Theme::setScreenSize(const QSize& size) {
    const double scale = std::max(1.0, std::min(size.width() / 1280.0, size.height() / 800.0));
    if (std::exchange(m_screenScale, scale) != scale && m_presentation)
        applyType();
}

double Theme::typeScale() const {
    return m_presentation ? presentationType * m_screenScale : 1;
}

void Theme::applyType() {
    QFont font = m_desktopFont;
    if (m_presentation)
        font.setPointSizeF(QFontInfo(m_desktopFont).pointSizeF() * typeScale());
    QApplication::setFont(font);
    updateStyle();
    emit changed();
}

void Theme::updateStyle() {
    m_style.font = m_desktopFont;
    const int pixels = std::max(13, QFontInfo(m_desktopFont).pixelSize());
    m_style.font.setPixelSize(qRound(pixels * typeScale()));
    m_style.lineScale = m_presentation ? presentationLines * m_screenScale : 1;
}

ControlStyle::ControlStyle() : ControlStyle(false) {}

ControlStyle::ControlStyle(bool forFingers) : QProxyStyle("Fusion"), m_forFingers(forFingers) {}

QSize ControlStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                                     const QWidget* widget) const {
    static constexpr std::array tapped{CT_PushButton, CT_ToolButton, CT_ComboBox,    CT_LineEdit,
                                       CT_SpinBox,    CT_CheckBox,   CT_RadioButton, CT_MenuBarItem,
                                       CT_MenuItem,   CT_TabBarTab};
    constexpr int fingerHeight = 30;
    const QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
    const auto* entry = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
    const bool separator = entry != nullptr && entry->menuItemType == QStyleOptionMenuItem::Separator;
    return m_forFingers && !separator && std::ranges::count(tapped, type) > 0
               ? size.expandedTo({0, fingerHeight})
               : size;
}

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
    const bool handle =
        metric == PM_SliderThickness || metric == PM_SliderLength || metric == PM_SliderControlThickness;
    return qRound(pixels * std::max(m_forFingers && handle ? 1.6 : 1.0,
                                    widget->fontMetrics().height() / usualLineHeight));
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

QIcon iconFromSvg(const QString& path) {
    QSvgRenderer drawing(path);
    QIcon icon;
    if (!drawing.isValid())
        return icon;
    for (const int side : {16, 32, 64, 128}) {
        QPixmap picture(side, side);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        drawing.render(&painter);
        painter.end();
        icon.addPixmap(picture);
    }
    return icon;
}

} // namespace lrperc
