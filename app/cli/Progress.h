#pragma once

#include "engine/experiment/Experiment.h"

#include <QElapsedTimer>
#include <QString>

namespace lrperc::cli {

/// A line on the terminal that says how far a job is. Silent when standard error is no terminal.
class Progress {
public:
    /// The experiment must outlive this object.
    explicit Progress(const Experiment& experiment);

    /// Draws the line, unless it was drawn a moment ago.
    void show(const ProgressReport& report);

private:
    QString activityText(const ProgressReport& report) const;
    double seconds() const { return static_cast<double>(m_clock.elapsed()) / 1000; }

    const Experiment& m_experiment;
    Count m_before = 0; ///< The realizations that a study began with.
    QElapsedTimer m_clock;
    double m_drawnAt = 0;
};

} // namespace lrperc::cli
