#include "tests/benchmarks/frames/FrameClock.h"

#include <QThread>
#include <QTimer>
#include <algorithm>

namespace lrperc::bench {
namespace {

using FrameTimer = std::chrono::steady_clock;

} // namespace

Milliseconds FrameTimes::percentile(double share) const {
    return frames.at(static_cast<std::size_t>(share * (frames.size() - 1)));
}

bool FrameClock::notify(QObject* receiver, QEvent* event) {
    if (QThread::currentThread() != thread() || m_inEvent || !m_onRepaint)
        return QApplication::notify(receiver, event);
    const bool repaint = event->type() == QEvent::UpdateRequest;
    const auto start = FrameTimer::now();
    m_inEvent = true;
    const bool handled = QApplication::notify(receiver, event);
    m_inEvent = false;
    m_busy += FrameTimer::now() - start;
    if (repaint)
        m_onRepaint();
    return handled;
}

FrameTimes FrameClock::record(std::chrono::seconds duration, const std::function<void(double)>& input) {
    constexpr std::chrono::milliseconds period(16);
    FrameTimes times;
    QEventLoop loop;
    QTimer mouse;
    mouse.setTimerType(Qt::PreciseTimer);
    mouse.setSingleShot(true);
    const auto start = FrameTimer::now();
    auto due = start + period;
    bool repainted = false;
    connect(&mouse, &QTimer::timeout, &loop, [&] {
        const auto now = FrameTimer::now();
        times.stall = std::max<Milliseconds>(times.stall, now - due);
        const Milliseconds busy = std::exchange(m_busy, {});
        if (std::exchange(repainted, false))
            times.frames.push_back(busy);
        if (now - start > duration)
            loop.quit();
        due = now + period;
        mouse.start(period);
        input(std::chrono::duration<double>(now - start).count());
    });
    mouse.start(period);
    m_busy = {};
    m_onRepaint = [&] { repainted = true; };
    loop.exec();
    m_onRepaint = nullptr;
    std::ranges::sort(times.frames);
    return times;
}

void FrameClock::runUntilPainted(const std::function<bool()>& condition) {
    QEventLoop loop;
    m_onRepaint = [&] {
        if (condition())
            loop.quit();
    };
    loop.exec();
    m_onRepaint = nullptr;
}

} // namespace lrperc::bench
