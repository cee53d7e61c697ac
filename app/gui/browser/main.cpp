#include "app/gui/Explorer.h"
#include "app/gui/shell/Language.h"
#include "app/gui/shell/MainWindow.h"
#include "app/platform/Application.h"
#include "app/platform/WebPage.h"

#include <QDeadlineTimer>
#include <QMenu>
#include <QThread>
#include <QToolButton>
#include <atomic>
#include <limits>

using namespace lrperc;

namespace {

/// Makes each tool button open its menu without waiting for the choice.
class ButtonMenus : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        auto* button = event->type() == QEvent::Polish ? qobject_cast<QToolButton*>(watched) : nullptr;
        if (!button)
            return false;
        disconnect(button, &QToolButton::pressed, button, nullptr);
        connect(button, &QToolButton::pressed, button, [button] {
            if (QMenu* menu = button->defaultAction() ? button->defaultAction()->menu() : button->menu()) {
                button->setDown(false);
                menu->popup(button->mapToGlobal(QPoint(0, button->height())));
            }
        });
        return false;
    }
};

/// A nested event loop gets no input in a browser, and so would hang the page. Qt starts one for the menu of
/// a tool button, a spin box or a scroll bar, and to drag selected text.
void forbidNestedEventLoops() {
    // From now on, any event loop of this thread returns at once.
    QThread::currentThread()->exit();
    // A button's menu and a drag would be left half begun by that.
    qApp->installEventFilter(new ButtonMenus(qApp));
    QApplication::setStartDragDistance(std::numeric_limits<int>::max());
}

/// Does what closing the window does on a desktop. It waits for the files, since the page is no longer seen,
/// and its threads end with it.
void keepForNextVisit(Explorer& explorer) {
    explorer.window().saveLayout();
    FileController& files = explorer.session().files();
    files.autosave().prepareForClosing();
    const auto written = std::make_shared<std::atomic<bool>>();
    files.perform([written] { *written = true; }, [] {});
    for (const QDeadlineTimer patience(std::chrono::seconds(2)); !*written && !patience.hasExpired();)
        QThread::msleep(1);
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
    forbidNestedEventLoops();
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
