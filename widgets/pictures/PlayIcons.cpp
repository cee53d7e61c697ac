#include "widgets/pictures/PlayIcons.h"

#include "widgets/theme/Theme.h"

#include <QPainter>

namespace lrperc {

QIcon playIcon(PlaySymbol symbol) {
    QPixmap pixmap(64, 64);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(Theme::instance().style().text());
    if (symbol == PlaySymbol::Restart)
        painter.setTransform(QTransform(-1, 0, 0, 1, 64, 0));
    if (symbol == PlaySymbol::Pause)
        painter.drawRect(12, 10, 12, 44);
    else
        painter.drawPolygon(QPolygon({{12, 10}, {symbol == PlaySymbol::Play ? 50 : 40, 32}, {12, 54}}));
    if (symbol != PlaySymbol::Play)
        painter.drawRect(symbol == PlaySymbol::Pause ? 36 : 40, 10, symbol == PlaySymbol::Pause ? 12 : 9, 44);
    painter.end();
    return {pixmap};
}

} // namespace lrperc
