#include "app/gui/QuitOnSignal.h"

#include <QCoreApplication>
#include <QSocketNotifier>

#ifdef Q_OS_UNIX
#include <array>
#include <csignal>
#include <unistd.h>

namespace lrperc {
namespace {

std::array<int, 2> signalPipe{};

/// A handler may not call Qt, so it wakes the event loop through a pipe. A second signal kills at once.
void wakeEventLoop(int number) {
    std::signal(number, SIG_DFL);
    const char byte = 0;
    [[maybe_unused]] const ssize_t written = write(signalPipe[1], &byte, 1);
}

} // namespace

void quitOnSignal() {
    if (pipe(signalPipe.data()) != 0)
        return;
    auto* notifier = new QSocketNotifier(signalPipe[0], QSocketNotifier::Read, QCoreApplication::instance());
    QObject::connect(notifier, &QSocketNotifier::activated, notifier, [] { QCoreApplication::exit(); });
    std::signal(SIGINT, wakeEventLoop);
    std::signal(SIGTERM, wakeEventLoop);
    // The terminal has closed. Under nohup that is to be ignored.
    if (std::signal(SIGHUP, wakeEventLoop) == SIG_IGN)
        std::signal(SIGHUP, SIG_IGN);
}

} // namespace lrperc
#else
void lrperc::quitOnSignal() {}
#endif
