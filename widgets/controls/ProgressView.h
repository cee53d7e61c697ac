#pragma once

#include "engine/model/Parameters.h"

#include <QString>
#include <QWidget>
#include <optional>

class QLabel;
class QProgressBar;

namespace lrperc {

enum class RunState { Idle, Running, Paused, Finished };

/// How far a study or a scan has come.
struct Progress {
    RunState state = RunState::Idle;
    QString task;        ///< It says in translated words what is under way, or is empty for "Running".
    bool counted = true; ///< The counts and the rate apply only if this is set.
    bool sweeps = false; ///< If this is set, they count sweeps of a Markov chain.
    Count fewest = 0;    ///< No size has fewer realizations than this.
    Count most = 0;
    double rate = 0;                   ///< Each size gains this many realizations in a second.
    std::optional<double> fraction;    ///< This is empty in a run without end.
    bool nested = false;               ///< If this is set, the counts are of nested samples.
    std::optional<double> secondsLeft; ///< This is set where a run lasts until it has reached an error.
};

/// The status bar's state, realizations, rate and progress.
class ProgressView : public QWidget {
    Q_OBJECT

public:
    explicit ProgressView(QWidget* parent = nullptr);

    void setProgress(const Progress& progress);
    /// Chooses whether the next setProgress() calls the realizations clusters, as growth does.
    void setCountsClusters(bool clusters) { m_countsClusters = clusters; }
    static QString stateText(const Progress& progress);

private:
    QLabel* m_text;
    QProgressBar* m_bar;
    bool m_countsClusters = false;
};

} // namespace lrperc
