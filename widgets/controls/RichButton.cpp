#include "widgets/controls/RichButton.h"

#include "widgets/theme/Markup.h"

#include <QStyleOptionButton>
#include <QStylePainter>

namespace lrperc {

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

} // namespace lrperc
