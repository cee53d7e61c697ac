#include "widgets/panels/collapse/SymbolButton.h"

#include "widgets/theme/Markup.h"

#include <QStyleOptionButton>
#include <QStylePainter>

namespace lrperc {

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
