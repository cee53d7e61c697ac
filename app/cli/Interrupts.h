#pragma once

#include "app/platform/Process.h"
#include "engine/platform/RunControl.h"

#include <future>
#include <thread>

namespace lrperc::cli {

using lrperc::catchInterrupts;
using lrperc::interrupted;
using lrperc::surviveFailedWrites;

/// Cancels a control on an interrupt. A signal handler may not lock a mutex, so a thread does it.
class InterruptWatcher {
public:
    explicit InterruptWatcher(RunControl& control) {
        catchInterrupts();
        m_thread = std::thread([&control, finished = m_finished.get_future()] {
            while (!interrupted())
                if (finished.wait_for(std::chrono::milliseconds(20)) == std::future_status::ready)
                    return;
            control.cancel();
        });
    }

    ~InterruptWatcher() {
        m_finished.set_value();
        m_thread.join();
    }

private:
    std::promise<void> m_finished;
    std::thread m_thread;
};

} // namespace lrperc::cli
