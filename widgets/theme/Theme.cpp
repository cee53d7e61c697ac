#include "widgets/theme/Theme.h"

#include <QApplication>
#include <QFontInfo>
#include <QPalette>
#include <QToolTip>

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

} // namespace lrperc
