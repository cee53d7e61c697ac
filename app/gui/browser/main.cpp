#include "app/gui/Explorer.h"
#include "app/gui/shell/Language.h"
#include "app/gui/shell/MainWindow.h"
#include "app/platform/Application.h"
#include "app/platform/WebPage.h"

#include <QDeadlineTimer>
#include <QThread>
#include <atomic>

using namespace lrperc;

namespace {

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
