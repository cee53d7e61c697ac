#include "app/platform/WebPage.h"

#include "engine/platform/browser/Page.h"
#include "engine/text/Format.h"

#include <QApplication>
#include <QEvent>
#include <QMainWindow>
#include <QPointer>
#include <QSettings>
#include <QWindow>

namespace lrperc::webPage {
namespace {

using emscripten::val;

bool takesText() {
    const QWidget* focus = QApplication::focusWidget();
    return focus && focus->testAttribute(Qt::WA_InputMethodEnabled);
}

/// Tells the page the main window's title, language and least size, and when a box for text is tapped. It
/// also keeps that window below all others.
class WindowWatcher : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        const QEvent::Type type = event->type();
        if (type == QEvent::MouseButtonRelease && watched == QApplication::focusWidget() && takesText() &&
            isTouchScreen())
            page().call<void>("raiseKeyboard");
        if (type != QEvent::Show && type != QEvent::WindowTitleChange && type != QEvent::ModifiedChange &&
            type != QEvent::LayoutRequest)
            return false;
        if (const auto* window = qobject_cast<QMainWindow*>(watched); window && !window->parent()) {
            if (type == QEvent::Show) {
                page().call<void>("setLanguage", toScript(displayLocale().name()));
                // Qt does this only for a page's first window, and a change of language makes another. A
                // click would raise that one above its dialogs, and hide them.
                window->windowHandle()->setFlag(Qt::WindowStaysOnBottomHint);
            }
            QString title = window->windowTitle();
            title.replace(title.lastIndexOf("[*]"), 3, window->isWindowModified() ? "*" : "");
            const QSize least = window->minimumSizeHint();
            page().call<void>("showWindow", toScript(title), least.width(), least.height());
        }
        return false;
    }
};

/// Returns a script function that calls `handler` from the event loop, as long as `context` lives.
val queuedFunction(QObject& context, const std::function<void(const val&)>& handler) {
    return scriptFunction([alive = QPointer(&context), handler](const val& argument) {
        if (alive)
            QMetaObject::invokeMethod(
                alive, [handler, argument] { handler(argument); }, Qt::QueuedConnection);
    });
}

} // namespace

bool exists() {
    return true;
}

void prepare() {
    // Qt's usual settings go to the browser's local storage, whose errors would end the program.
    QSettings::setDefaultFormat(QSettings::IniFormat);
    // This is the usual type of a Linux desktop, for which the window is laid out.
    QApplication::setFont(QFont("DejaVu Sans", 9));
    qApp->installEventFilter(new WindowWatcher(qApp));
    const auto showKeyboard = [] { page().call<void>("setTyping", takesText()); };
    QObject::connect(qApp, &QApplication::focusChanged, qApp, showKeyboard);
    showKeyboard();
}

bool isTouchScreen() {
    return page().call<bool>("hasCoarsePointer");
}

QString address() {
    return QString::fromEcmaString(page().call<val>("address"));
}

QString link() {
    return QString::fromEcmaString(page().call<val>("link"));
}

void showLink(const QString& link) {
    page().call<void>("showLink", toScript(link));
}

void onLinkEntered(QObject& context, const std::function<void(const QString&)>& open) {
    page().call<void>("onLinkEntered", queuedFunction(context, [open](const val& link) {
                          open(QString::fromEcmaString(link));
                      }));
}

void showResult(const QString& text) {
    page().call<void>("showResult", toScript(text));
}

void announce(const QString& text) {
    page().call<void>("announce", toScript(text));
}

void readOut(const QString& text) {
    page().call<void>("readOut", toScript(text));
}

void setFullScreen(bool full) {
    page().call<void>("setFullScreen", full);
}

void onFullScreenLeft(QObject& context, const std::function<void()>& left) {
    page().call<void>("onFullScreenChanged", queuedFunction(context, [left](const val& full) {
                          if (!full.as<bool>())
                              left();
                      }));
}

void onLeaving(const std::function<void()>& keep) {
    page().call<void>("onLeaving", scriptFunction([keep](const val& /*cause*/) { keep(); }));
}

void onCopiesArrived(QObject& context, const std::function<void()>& offer) {
    page().call<void>("onCopiesArrived", queuedFunction(context, [offer](const val& /*cause*/) { offer(); }));
}

} // namespace lrperc::webPage
