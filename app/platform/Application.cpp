#include "app/platform/Application.h"

#include "engine/text/Failure.h"
#include "engine/text/Format.h"

#include <QWidget>

namespace lrperc {

bool Application::notify(QObject* receiver, QEvent* event) {
    try {
        // Qt's own boxes take the locale of their window, which gets this event before it is first shown.
        if (event->type() == QEvent::Polish)
            if (auto* widget = qobject_cast<QWidget*>(receiver); widget && widget->isWindow())
                widget->setLocale(displayLocale());
        return QApplication::notify(receiver, event);
    } catch (const std::exception& error) {
        emit failed(messageOf(error));
    } catch (...) {
        emit failed(messageOf(std::exception()));
    }
    return true;
}

} // namespace lrperc
