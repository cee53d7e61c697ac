#pragma once

#include <QApplication>
#include <chrono>
#include <functional>
#include <vector>

namespace lrperc::bench {

using Milliseconds = std::chrono::duration<double, std::milli>;

struct FrameTimes {
    /// The GUI thread's time in all events of each sixtieth of a second that saw a repaint; in rising order.
    std::vector<Milliseconds> frames;
    /// The longest that input had to wait, for the program or for the scheduler.
    Milliseconds stall{};

    Milliseconds percentile(double share) const;
};

/// An application that times its own event handling.
class FrameClock : public QApplication {
public:
    using QApplication::QApplication;

    /// Runs the event loop for a while, calling `input` 60 times a second as a moving mouse would.
    FrameTimes record(std::chrono::seconds duration, const std::function<void(double seconds)>& input);
    /// Runs the event loop until `condition` holds at the end of a repaint.
    void runUntilPainted(const std::function<bool()>& condition);

    bool notify(QObject* receiver, QEvent* event) override;

private:
    std::function<void()> m_onRepaint;
    Milliseconds m_busy{};
    bool m_inEvent = false;
};

} // namespace lrperc::bench
