#include "widgets/controls/Buttons.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QStyleOptionButton>
#include <QStylePainter>

namespace lrperc {
namespace {

constexpr double glyphBox = 20;

/// Draws four corner brackets, with their tips `tip` from the edge and their arms ending `arm` from it.
void drawCorners(QPainter& painter, double tip, double arm) {
    for (int quarter = 0; quarter < 4; ++quarter) {
        painter.drawPolyline(QPolygonF({{tip, arm}, {tip, tip}, {arm, tip}}));
        painter.translate(glyphBox, 0);
        painter.rotate(90);
    }
}

void drawGlyph(QPainter& painter, Glyph glyph, const QColor& colour) {
    painter.setPen(QPen(colour, 1.7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(glyph == Glyph::Run || glyph == Glyph::Pause || glyph == Glyph::Step ? colour
                                                                                          : QBrush());
    switch (glyph) {
    case Glyph::Run:
        return painter.drawPolygon(QPolygonF({{6, 4}, {16, 10}, {6, 16}}));
    case Glyph::Pause:
        return painter.drawRects(QList<QRectF>{{5.5, 4, 2, 12}, {12.5, 4, 2, 12}});
    case Glyph::Step:
        painter.drawPolygon(QPolygonF({{4.5, 4.5}, {12, 10}, {4.5, 15.5}}));
        return painter.drawRect(QRectF(15, 4.5, 0.6, 11));
    case Glyph::Dice:
        painter.drawRoundedRect(QRectF(3, 3, 14, 14), 3, 3);
        for (const double at : {6.7, 10.0, 13.3})
            painter.drawEllipse(QPointF(at, at), 0.5, 0.5);
        return;
    case Glyph::Reset:
        painter.drawArc(QRectF(3.5, 3.5, 13, 13), 150 * 16, -310 * 16);
        return painter.drawPolyline(QPolygonF({{3.6, 3}, {3.6, 7.4}, {8, 7.4}}));
    case Glyph::Undo:
        painter.drawArc(QRectF(7.5, 7, 9, 9), 90 * 16, -180 * 16);
        painter.drawLines(QList<QLineF>{{4, 7, 12, 7}, {7, 16, 12, 16}});
        return painter.drawPolyline(QPolygonF({{7, 3.8}, {3.8, 7}, {7, 10.2}}));
    case Glyph::Stop:
        return painter.drawRect(QRectF(5, 5, 10, 10));
    case Glyph::Find:
        painter.drawEllipse(QPointF(8.5, 8.5), 5, 5);
        return painter.drawLine(QLineF(12.5, 12.5, 17, 17));
    case Glyph::Expand:
        return drawCorners(painter, 3.5, 7.5);
    case Glyph::Shrink:
        return drawCorners(painter, 7.5, 3.5);
    case Glyph::Screen:
        painter.drawRoundedRect(QRectF(2.5, 3.5, 15, 10), 1, 1);
        return painter.drawLines(QList<QLineF>{{10, 13.5, 10, 17}, {6.5, 17, 13.5, 17}});
    case Glyph::Pin:
        painter.drawPolygon(QPolygonF({{7, 3}, {13, 3}, {12, 8.5}, {15, 12}, {5, 12}, {8, 8.5}}));
        return painter.drawLine(QLineF(10, 12, 10, 18));
    case Glyph::Menu:
        return painter.drawLines(QList<QLineF>{{4, 5, 16, 5}, {4, 10, 16, 10}, {4, 15, 16, 15}});
    }
}

class GlyphEngine final : public QIconEngine {
public:
    explicit GlyphEngine(Glyph glyph) : m_glyph(glyph) {}

    QIconEngine* clone() const override { return new GlyphEngine(m_glyph); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(rect.topLeft());
        painter->scale(rect.width() / glyphBox, rect.height() / glyphBox);
        const QPalette::ColorGroup group = mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active;
        drawGlyph(*painter, m_glyph, QApplication::palette().color(group, QPalette::ButtonText));
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

private:
    Glyph m_glyph;
};

} // namespace

QIcon glyphIcon(Glyph glyph) {
    return QIcon(new GlyphEngine(glyph));
}

RichButton::RichButton(const QString& name, QWidget* parent) : QPushButton(parent) {
    setObjectName(name);
}

void RichButton::setMarkup(const QString& text) {
    m_markup = text;
    setText(markup::toPlain(text));
    setAccessibleName(markup::toPlain(text));
}

QSize RichButton::sizeHint() const {
    return QPushButton::sizeHint() + QSize(0, 6);
}

void RichButton::paintEvent(QPaintEvent* /*event*/) {
    QStylePainter painter(this);
    QStyleOptionButton option;
    initStyleOption(&option);
    option.text.clear();
    option.palette.setColor(QPalette::Button, palette().color(QPalette::Highlight).darker(125));
    painter.drawControl(QStyle::CE_PushButton, option);

    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(palette().color(QPalette::HighlightedText));
    markup::draw(painter, rect(), Qt::AlignCenter, m_markup);
    if (option.state.testFlags(QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange))
        painter.drawRect(rect().adjusted(3, 3, -4, -4));
}

void SymbolButton::setSymbol(const QString& symbol) {
    m_symbol = symbol;
    setText(markup::toPlain(symbol));
}

void SymbolButton::paintEvent(QPaintEvent* /*event*/) {
    QStylePainter painter(this);
    QStyleOptionButton option;
    initStyleOption(&option);
    const QRect label = style()->subElementRect(QStyle::SE_RadioButtonContents, &option, this);
    // Blanks keep the room that the style frames when the button has the focus.
    option.text = QString(option.text.size() + 1, u' ');
    painter.drawControl(QStyle::CE_RadioButton, option);
    painter.setPen(palette().color(QPalette::WindowText));
    markup::draw(painter, label, Qt::AlignVCenter, m_symbol);
}

} // namespace lrperc
