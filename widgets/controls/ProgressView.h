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
    QString task;        ///< Translated; what is under way, where there is more to say than "Running".
    bool counted = true; ///< Whether the counts and the rate apply.
    bool sweeps = false; ///< Whether they are sweeps of a Markov chain.
    Count fewest = 0;    ///< Realizations of the size that has the fewest.
    Count most = 0;
    double rate = 0;                ///< Realizations of each size in a second.
    std::optional<double> fraction; ///< Empty in a run without end.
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
