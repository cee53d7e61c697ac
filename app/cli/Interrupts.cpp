#include "app/cli/Interrupts.h"

#include <QtGlobal>
#include <csignal>

namespace lrperc::cli {
namespace {

std::atomic<bool> interruptArrived = false;
static_assert(std::atomic<bool>::is_always_lock_free);

void noteInterrupt(int /*signal*/) {
    interruptArrived = true;
}

} // namespace

void surviveFailedWrites() {
#ifdef Q_OS_UNIX
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
#endif
}

void catchInterrupts() {
    std::signal(SIGINT, noteInterrupt);
    std::signal(SIGTERM, noteInterrupt);
#ifdef Q_OS_UNIX
    // Under nohup a hang-up stays ignored.
    if (std::signal(SIGHUP, SIG_IGN) != SIG_IGN)
        std::signal(SIGHUP, noteInterrupt);
#endif
}

bool interrupted() {
    return interruptArrived;
}

InterruptWatcher::InterruptWatcher(RunControl& control) {
    catchInterrupts();
    m_thread = std::thread([&control, finished = m_finished.get_future()] {
        while (!interrupted())
            if (finished.wait_for(std::chrono::milliseconds(20)) == std::future_status::ready)
                return;
        control.cancel();
    });
}

InterruptWatcher::~InterruptWatcher() {
    m_finished.set_value();
    m_thread.join();
}

} // namespace lrperc::cli
