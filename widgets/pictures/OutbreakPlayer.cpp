#include "widgets/pictures/OutbreakPlayer.h"

#include <algorithm>

namespace lrperc {

OutbreakPlayer::OutbreakPlayer(QObject* parent) : QObject(parent) {
    m_timer.setInterval(std::chrono::milliseconds(33));
    connect(&m_timer, &QTimer::timeout, this, &OutbreakPlayer::advance);
}

void OutbreakPlayer::setSpecimen(const Specimen& specimen) {
    const Specimen before = std::exchange(m_specimen, specimen);
    if (specimen == before)
        return;
    m_current = false;
    if (specimen.size != before.size || specimen.source.model != before.source.model) {
        m_origin.reset();
        m_time = HUGE_VAL;
        setPlaying(false);
    }
    if (specimen.size != before.size || specimen.source.model != before.source.model ||
        specimen.source.boundary != before.source.boundary) {
        m_outbreak.reset();
        emit momentChanged();
    }
    ask();
}

void OutbreakPlayer::setOrigin(std::optional<Site> origin) {
    if (std::exchange(m_origin, origin) == origin)
        return;
    m_current = false;
    ask();
}

void OutbreakPlayer::setPictured(bool pictured) {
    if (std::exchange(m_pictured, pictured) == pictured)
        return;
    if (!pictured)
        m_timer.stop();
    ask();
    emit stateChanged();
    emit momentChanged();
}

void OutbreakPlayer::setPlotted(bool plotted) {
    m_plotted = plotted;
    ask();
}

void OutbreakPlayer::ask() {
    if ((m_pictured || m_plotted) && isComputing() && m_specimen.size > 0)
        emit outbreakWanted(m_specimen, m_origin);
}

void OutbreakPlayer::showOutbreak(const SharedOutbreak& outbreak, std::optional<Site> origin) {
    const Specimen& specimen = outbreak->picture->request.specimen;
    if (!specimen.sameSystem(m_specimen) || origin != m_origin)
        return;
    m_outbreak = outbreak;
    m_current = specimen == m_specimen;
    emit momentChanged();
}

OutbreakMoment OutbreakPlayer::moment() const {
    return {m_outbreak, m_outbreak ? std::min<double>(m_time, m_outbreak->lastGeneration()) : 0};
}

bool OutbreakPlayer::isAtEnd() const {
    return m_time == HUGE_VAL || (m_current && m_time >= m_outbreak->lastGeneration());
}

void OutbreakPlayer::setTime(double time) {
    m_time = std::max(0.0, time);
    if (time > 0 && isAtEnd()) {
        m_time = HUGE_VAL;
        setPlaying(false);
    }
    emit momentChanged();
}

void OutbreakPlayer::setPlaying(bool playing) {
    if (playing == isPlaying())
        return;
    if (playing && isAtEnd())
        setTime(0);
    m_clock.start();
    if (playing)
        m_timer.start();
    else
        m_timer.stop();
    emit stateChanged();
}

void OutbreakPlayer::step() {
    setPlaying(false);
    setTime(isAtEnd() ? 0 : std::floor(m_time) + 1);
}

void OutbreakPlayer::advance() {
    constexpr double longestGeneration = 800;
    constexpr double longestOutbreak = 12'000;
    const auto milliseconds = static_cast<double>(m_clock.restart());
    if (m_current || (m_outbreak && m_time > 0))
        setTime(m_time + milliseconds *
                             std::max(1 / longestGeneration, m_outbreak->lastGeneration() / longestOutbreak));
}

} // namespace lrperc
