#include "app/platform/Process.h"

#include <QAbstractNativeEventFilter>
#include <QCoreApplication>
#include <atomic>
#include <bit>
#include <qt_windows.h>

namespace lrperc {
namespace {

std::atomic<bool> interruptArrived = false;

/// Windows calls this on a thread of its own.
BOOL WINAPI noteInterrupt(DWORD event) {
    interruptArrived = true;
    // When the console is being closed, Windows ends the process as soon as this returns, or after about five
    // seconds. So it waits for main() to save and to end the process.
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT)
        Sleep(INFINITE);
    return TRUE;
}

/// Ends the event loop when Windows is about to shut down or to sign the user out. Once it has really begun
/// to, the process may be ended at any moment.
class SessionEndFilter : public QAbstractNativeEventFilter {
public:
    bool nativeEventFilter(const QByteArray& /*type*/, void* message, qintptr* result) override {
        const UINT kind = static_cast<const MSG*>(message)->message;
        if (kind != WM_QUERYENDSESSION || !result)
            return false;
        QCoreApplication::exit();
        *result = TRUE;
        return true;
    }
};

} // namespace

void surviveFailedWrites() {
    // Windows has no signal for a closed pipe. Only a drive without a disk would stop the run, with a box.
    SetErrorMode(GetErrorMode() | SEM_FAILCRITICALERRORS);
}

void catchInterrupts() {
    [[maybe_unused]] static const BOOL added = SetConsoleCtrlHandler(noteInterrupt, TRUE);
}

bool interrupted() {
    return interruptArrived;
}

void quitOnSignal() {
    static SessionEndFilter filter;
    QCoreApplication::instance()->installNativeEventFilter(&filter);
}

bool showsProgress() {
    DWORD mode = 0;
    static const bool console = GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) != 0;
    return console;
}

int terminalColumns() {
    CONSOLE_SCREEN_BUFFER_INFO screen{};
    return GetConsoleScreenBufferInfo(GetStdHandle(STD_ERROR_HANDLE), &screen)
               ? screen.srWindow.Right - screen.srWindow.Left + 1
               : 80;
}

bool mainGetsExactArguments() {
    return false;
}

int firstAllowedCore() {
    DWORD_PTR allowed = 0;
    DWORD_PTR all = 0;
    return GetProcessAffinityMask(GetCurrentProcess(), &allowed, &all) && allowed != 0
               ? std::countr_zero(allowed)
               : 0;
}

} // namespace lrperc
