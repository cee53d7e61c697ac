#include "widgets/platform/ScreenReader.h"

#include <QAccessible>
#include <QWidget>

namespace lrperc {

ScreenReader& ScreenReader::instance() {
    static ScreenReader reader;
    return reader;
}

void ScreenReader::say(QWidget& view, const QString& text) {
    if (text.isEmpty())
        return;
    // Qt before 6.8 has no announcements, and reports only that the description has changed.
    view.setAccessibleDescription(text);
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
    QAccessibleAnnouncementEvent announcement(&view, text);
    QAccessible::updateAccessibility(&announcement);
#endif
    emit instance().said(text);
}

} // namespace lrperc
