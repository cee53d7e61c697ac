#include "widgets/platform/ThreadPriority.h"

#include <QThread>

#ifdef Q_OS_LINUX
#include <sched.h>
#include <sys/resource.h>
#endif

void lrperc::yieldToWindow() {
#ifdef Q_OS_LINUX
    // On Linux niceness belongs to the calling thread, and QThread's priorities have no effect.
    constexpr int lessUrgent = 10;
    thread_local const int niceness = getpriority(PRIO_PROCESS, 0) + lessUrgent;
    setpriority(PRIO_PROCESS, 0, niceness);
    // A batch thread that wakes up does not interrupt a frame.
    const sched_param none{};
    sched_setscheduler(0, SCHED_BATCH, &none);
#else
    QThread::currentThread()->setPriority(QThread::LowPriority);
#endif
}
