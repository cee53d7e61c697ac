#include "app/gui/PageMirror.h"

#include "app/gui/session/Session.h"
#include "app/gui/shell/MainWindow.h"
#include "widgets/platform/ScreenReader.h"

#include <QApplication>
#include <QEvent>

namespace lrperc {

PageMirror::Throttle::Throttle(std::chrono::milliseconds interval, std::function<void()> work) {
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, &m_timer, [this, interval, work = std::move(work)] {
        if (!std::exchange(m_due, false))
            return;
        m_timer.start(interval);
        work();
    });
}

void PageMirror::Throttle::request() {
    m_due = true;
    // Some widgets paint in the middle of a change, so the work waits for the event loop.
    if (!m_timer.isActive())
        m_timer.start(0);
}

PageMirror::PageMirror(PageOutlets page, std::function<ShownLink()> shown)
    : m_page(std::move(page)), m_shown(std::move(shown)) {
    connect(&ScreenReader::instance(), &ScreenReader::said, this, &PageMirror::readOut);
    // Without the names of the controls that Tab reaches, nobody could find a view by ear.
    connect(qApp, &QApplication::focusChanged, this, [this](const QWidget* /*before*/, const QWidget* now) {
        if (now && now->window()->testAttribute(Qt::WA_KeyboardFocusChange))
            readOut(now->accessibleName());
    });
}

void PageMirror::watch(MainWindow& window) {
    // The estimates change even while no part of the window shows them.
    if (!std::exchange(m_window, &window))
        connect(&window.session(), &Session::shownEstimatesChanged, this, &PageMirror::look);
    window.installEventFilter(this);
}

void PageMirror::noteEntered(bool good) {
    m_link = good ? std::nullopt : std::optional(presentLink());
    look();
}

bool PageMirror::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::UpdateRequest && watched == m_window)
        look();
    return false;
}

void PageMirror::look() {
    m_linkPace.request();
    m_resultPace.request();
}

QString PageMirror::presentLink() {
    QString link;
    const QString failure = failureOf([&] { link = m_shown().text; });
    if (std::exchange(m_fits, failure.isEmpty()) && !m_fits)
        m_window->notify(failure);
    return link;
}

void PageMirror::showLink() {
    const QString link = presentLink();
    if (std::exchange(m_link, link) != link)
        m_page.showLink(link);
}

void PageMirror::readOut(const QString& text) {
    if (text.isEmpty())
        return;
    m_readOut = text;
    m_speechPace.request();
}

void PageMirror::showResult() {
    const QString result = m_window->resultText();
    if (std::exchange(m_result, result) != result)
        m_page.showResult(result);
}

} // namespace lrperc
