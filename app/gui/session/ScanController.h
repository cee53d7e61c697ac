#pragma once

#include "app/gui/session/Activity.h"
#include "app/gui/session/History.h"
#include "engine/statistics/StudyAnalysis.h"
#include "widgets/controls/StudySettings.h"
#include "widgets/jobs/JobQueue.h"

#include <map>

namespace lrperc {

/// One σ of a scan, shared between threads so that a gain copies that row alone.
struct AnalysedRow {
    std::shared_ptr<const ScanRow> row;
    /// This is the last analysis, which may have seen less data than `row` has.
    std::optional<Estimates> estimates = {};
    bool current = true; ///< Whether `estimates` has seen all of the data.
};

/// Owns a phase-diagram scan for each model, of which one is shown and can run, and analyses their rows.
class ScanController final : public Activity {
    Q_OBJECT

public:
    ScanController();

    /// Returns the shown scan without its rows.
    const Scan& header() const { return m_present.header; }
    const std::vector<AnalysedRow>& rows() const { return m_present.rows; }
    /// Returns the rows of the kept scan of the same system by another method, or none.
    std::vector<AnalysedRow> rowsBy(StudyMethod method) const;
    /// Returns the rows of the scan that is shown or kept for a model, if there is one.
    std::span<const AnalysedRow> rowsOf(Model model) const;
    ScanSettings settings() const;
    bool hasData() const { return m_present.hasData(); }
    bool isAnalysed() const;

    /// Shows the scan of the study's model, keeping that of another for later. A scan that has not begun also
    /// takes the study's boundary and seed.
    void follow(const StudySettings& study);
    /// Rows whose σ stays keep their data. Throws an InputError, changing nothing.
    void change(const ScanSettings& settings, Boundary boundary, Seed seed);
    /// Does what change() does, and runs unless the scan is complete. One that has begun goes on with its own
    /// seed.
    void begin(const ScanSettings& settings, Boundary boundary, Seed seed);
    /// Shows a scan from a file, in the place of the one of its model.
    void open(Scan scan, const Plan& plan, const Work& work, const AnalysisOptions& analysis = {});
    /// Analyses all rows again, as is needed after a change of language.
    void reanalyse();

    void run() override;
    void reset() override;
    void newSeed() override;
    bool canUndo() const override { return m_history.canUndo(); }
    bool canRedo() const override { return m_history.canRedo(); }
    void undo() override;
    void redo() override;
    Progress progress() const override;
    Work& work() override { return m_present.work; }
    std::function<Document()> documentMaker() const override;
    std::vector<RunSnapshot> snapshots() override;
    std::vector<Work*> works() override;
    QString name() const override;
    QString command() const override;

signals:
    void estimatesChanged();

private:
    struct State {
        Scan header;
        std::vector<AnalysedRow> rows;
        RunLimits perRow;
        Work work;
        AnalysisOptions analysis = {};
        bool runsAgain = false; ///< It lacks its data, and starts as soon as it is shown.

        double bytes() const;
        void dropData();
        bool hasData() const;
        Scan whole() const;
        RunSnapshot snapshot() const;
    };

    static State emptyState(const Scan& header, const ScanSettings& settings);
    /// Shows the scan of this model, and keeps the present one for later.
    void select(Model model);
    /// Returns the shown scan and those that are kept.
    std::vector<State*> states();
    void replace(State next);
    void show(State state);
    /// Returns the present state as a step for Undo.
    State leaving() const;
    void analyseNext();
    double shareDone() const;

    State m_present;
    History<State> m_history;
    std::map<Model, State> m_otherModels;
    std::map<Model, History<State>> m_otherHistories;
    int m_threads = 1;
    std::size_t m_activeRow = 0;
    std::size_t m_analysedRow = 0;
    JobQueue m_analysis{JobPolicy::paced(3)};
};

} // namespace lrperc
