#pragma once

#include "widgets/pictures/Scene.h"

#include <QElapsedTimer>
#include <QTimer>

namespace lrperc {

/// Holds the outbreak in the pictured realization and its time, for the picture and the plot of cases. A feed
/// supplies the outbreaks, and only while one of the two shows them.
class OutbreakPlayer : public QObject {
    Q_OBJECT

public:
    explicit OutbreakPlayer(QObject* parent = nullptr);

    /// Another model or size forgets the origin. An outbreak that has ended stays at its end.
    void setSpecimen(const Specimen& specimen);
    /// Chooses the first case. Without one it is a central site of the largest cluster.
    void setOrigin(std::optional<Site> origin);
    /// Says whether the picture shows the outbreak in place of the clusters.
    void setPictured(bool pictured);
    void setPlotted(bool plotted);
    /// Goes to a time in generations. Any time beyond the last generation stands for the end.
    void setTime(double time);
    /// Plays from the present time or, at the end, from the beginning.
    void setPlaying(bool playing);
    /// Stops at the next generation or, at the end, at the beginning.
    void step();

    std::optional<Site> origin() const { return m_origin; }
    bool isPictured() const { return m_pictured && canHaveOutbreaks(m_specimen.source); }
    bool isPlaying() const { return m_timer.isActive(); }
    /// Returns whether moment() lacks the outbreak of the present specimen and origin, although there is one.
    bool isComputing() const { return !m_current && canHaveOutbreaks(m_specimen.source); }
    /// Returns the latest outbreak in the present system, if one has come, at the present time.
    OutbreakMoment moment() const;

    /// Takes the answer to the outbreakWanted() that had this origin.
    void showOutbreak(const SharedOutbreak& outbreak, std::optional<Site> origin);

signals:
    void outbreakWanted(const lrperc::Specimen& specimen, std::optional<lrperc::Site> origin);
    void momentChanged();
    /// Either isPictured() or isPlaying() has changed.
    void stateChanged();

private:
    void ask();
    void advance();
    bool isAtEnd() const;

    Specimen m_specimen;
    std::optional<Site> m_origin;
    SharedOutbreak m_outbreak;
    bool m_current = false;
    bool m_pictured = false;
    bool m_plotted = false;
    double m_time = HUGE_VAL;
    QTimer m_timer;
    QElapsedTimer m_clock;
};

} // namespace lrperc
