#include "app/gui/Explorer.h"
#include "app/gui/shell/Language.h"
#include "app/gui/shell/MainWindow.h"
#include "app/platform/Application.h"
#include "app/platform/WebPage.h"

#include <QLabel>
#include <QMenu>
#include <QTextEdit>
#include <QThread>
#include <QToolButton>
#include <limits>

using namespace lrperc;

namespace {

/// A nested event loop gets no input in a browser, and so would hang the page. Qt starts one for the menu of
/// a tool button, a spin box or a scroll bar, and to drag selected text. This makes each return at once, and
/// sees to the two cases that would then be left half begun.
class NestedLoopGuard : public QObject {
public:
    explicit NestedLoopGuard(QObject* application) : QObject(application) {
        QThread::currentThread()->exit();
        application->installEventFilter(this);
    }

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::Polish) {
            if (auto* button = qobject_cast<QToolButton*>(watched))
                openMenuWithoutWaiting(button);
        } else if (event->type() == QEvent::MouseButtonPress && watched->isWidgetType()) {
            // Text never gets far enough to be dragged. Menus and plots need the usual distance.
            const bool isText = qobject_cast<QLabel*>(watched) || qobject_cast<QTextEdit*>(watched->parent());
            QApplication::setStartDragDistance(isText ? std::numeric_limits<int>::max() : m_dragDistance);
        }
        return false;
    }

private:
    static void openMenuWithoutWaiting(QToolButton* button) {
        disconnect(button, &QToolButton::pressed, button, nullptr);
        connect(button, &QToolButton::pressed, button, [button] {
            if (QMenu* menu = button->defaultAction() ? button->defaultAction()->menu() : button->menu()) {
                button->setDown(false);
                menu->popup(button->mapToGlobal(QPoint(0, button->height())));
            }
        });
    }

    const int m_dragDistance = QApplication::startDragDistance();
};

/// Does what closing the window does on a desktop. It waits for the files, since the page is no longer seen,
/// and its threads end with it.
void keepForNextVisit(Explorer& explorer) {
    explorer.window().saveLayout();
    explorer.session().files().finishForClosing();
}

void complain(const QString& message) {
    qCritical("lrperc: %s", qUtf8Printable(message));
}

} // namespace

// The browser has the event loop, so main() returns, and what it has made lives as long as the page.
int main(int argc, char** argv) {
    static int count = argc;
    static auto* const application = new Application(count, argv);
    QObject::connect(application, &Application::failed, complain);
    new NestedLoopGuard(application);
    webPage::prepare();
    Explorer::prepareApplication();
    static auto* const language = new Language;
    const QString failure = failureOf([] {
        static auto* const explorer = new Explorer(launchFromLink(webPage::link(), *language), *language);
        webPage::onLeaving([] { keepForNextVisit(*explorer); });
    });
    if (failure.isEmpty())
        return EXIT_SUCCESS;
    complain(failure);
    return EXIT_FAILURE;
}
