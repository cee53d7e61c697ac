#include "app/platform/Process.h"

#include <QCoreApplication>
#include <QSocketNotifier>
#include <array>
#include <atomic>
#include <csignal>
#include <sched.h>
#include <sys/ioctl.h>
#include <unistd.h>

namespace lrperc {
namespace {

std::atomic<bool> interruptArrived = false;
static_assert(std::atomic<bool>::is_always_lock_free);

std::array<int, 2> signalPipe{};

void handleInterrupts(void (*handler)(int)) {
    std::signal(SIGINT, handler);
    std::signal(SIGTERM, handler);
    // Under nohup a hang-up stays ignored.
    if (std::signal(SIGHUP, SIG_IGN) != SIG_IGN)
        std::signal(SIGHUP, handler);
}

} // namespace

void surviveFailedWrites() {
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
}

void catchInterrupts() {
    handleInterrupts([](int /*number*/) { interruptArrived = true; });
}

bool interrupted() {
    return interruptArrived;
}

void quitOnSignal() {
    if (pipe(signalPipe.data()) != 0)
        return;
    auto* notifier = new QSocketNotifier(signalPipe[0], QSocketNotifier::Read, QCoreApplication::instance());
    QObject::connect(notifier, &QSocketNotifier::activated, notifier, [] { QCoreApplication::exit(); });
    // A handler may not call Qt, so it wakes the event loop through a pipe. A second signal kills at once.
    handleInterrupts([](int number) {
        std::signal(number, SIG_DFL);
        const char byte = 0;
        [[maybe_unused]] const ssize_t written = write(signalPipe[1], &byte, 1);
    });
}

bool showsProgress() {
    static const bool terminal = isatty(STDERR_FILENO) == 1 && qgetenv("TERM") != "dumb";
    return terminal;
}

int terminalColumns() {
    winsize window{};
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0 ? window.ws_col : 80;
}

bool mainGetsExactArguments() {
    return true;
}

int firstAllowedCore() {
#ifdef Q_OS_LINUX
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) == 0)
        for (int core = 0; core < CPU_SETSIZE; ++core)
            if (CPU_ISSET(core, &cores))
                return core;
#endif
    return 0;
}

} // namespace lrperc
