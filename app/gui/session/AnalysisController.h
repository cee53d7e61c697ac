#pragma once

#include "app/gui/session/StudyController.h"
#include "engine/statistics/StudyAnalysis.h"
#include "widgets/jobs/JobQueue.h"

namespace lrperc {

/// Derives curves, estimates and the collapse from the open study, off the GUI thread. The exponents take
/// longer than the rest and have a queue of their own, so that the curves stay live.
class AnalysisController : public QObject {
    Q_OBJECT

public:
    explicit AnalysisController(StudyController& source);

    /// Returns nothing from the moment the study is replaced until the new one is analysed.
    const std::optional<Curves>& curves() const { return m_curves; }
    const Estimates& estimates() const { return m_estimates; }
    const AnalysisOptions& options() const { return m_source.analysis(); }
    /// Returns whether the curves, the estimates and the collapse hold all of the study's data.
    bool isSettled() const { return m_quick.idle() && m_thorough.idle() && m_collapse.idle(); }

    void setPower(std::optional<double> power);
    /// Leaves a size out, or takes it back in.
    void toggleSize(Size size);
    /// Starts afresh, as after a change of language.
    void refresh();

    void requestCollapse(Observable observable, const CollapseParameters& parameters);
    void requestFit(Observable observable, const CollapseParameters& start);

signals:
    void cleared();
    void curvesChanged();
    void estimatesChanged();
    void optionsChanged();
    void collapsed(const lrperc::Collapse& collapse);
    void fitted(const lrperc::CollapseFit& fit);
    void failed(const QString& message);

private:
    void clear();
    void request();
    void hurryIfStill();
    void publish(Estimates estimates);

    StudyController& m_source;
    Grid m_grid;
    Seed m_seed = 0;
    std::optional<Curves> m_curves;
    Estimates m_estimates;
    Estimates m_exponents; ///< The last thorough analysis; it may have seen less data than m_estimates.
    std::weak_ptr<const Study> m_exponentsOf;
    QElapsedTimer m_age;
    JobQueue m_quick{JobPolicy::paced(10)};
    JobQueue m_thorough{JobPolicy::paced(20)};
    JobQueue m_collapse{JobPolicy::paced(0)};
    JobQueue m_fit;
};

} // namespace lrperc
