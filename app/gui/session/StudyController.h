#pragma once

#include "app/gui/session/History.h"
#include "app/gui/session/StudyEdits.h"

#include <QElapsedTimer>

namespace lrperc {

/// Owns the study of one method, its history and the background job that adds to it.
class StudyController final : public Activity {
    Q_OBJECT

public:
    explicit StudyController(Model model = Model::Chain);

    StudyMethod method() const { return systemOf(settings().parameters.model).method(); }
    const StudySettings& settings() const { return m_present.settings; }
    /// Returns null until a run has begun and its window is known.
    const SharedStudy& study() const { return m_present.study; }
    /// Returns whether a search is under way, paused or not.
    bool searching() const { return m_present.stage && jobs().busy() && !m_stepGoal; }

    /// Returns all that is known of the study.
    const StudyState& present() const { return m_present; }

    /// Starts a new study, unless only the target or the threads differ. `continued` marks the later changes
    /// of one gesture, which Undo takes back together. Throws an InputError, changing nothing.
    void change(StudySettings settings, bool continued = false);
    /// Does the same for a change that asks for a better result, which is then never dropped silently.
    void changeOnRequest(const StudySettings& settings) {
        change(settings);
        work().asked = true;
    }
    /// Starts a study of another system, with the settings that it had when it was left, or else with its
    /// defaults. Throws an InputError, changing nothing.
    void switchTo(Model model);
    /// Takes over a model that another study has chosen, and stands still. If the history holds data of that
    /// model, they come back. If the method does not apply to it, the study is left empty.
    void follow(const ModelSettings& model);
    /// Sets up a new study that stands still. With `keepsWindow`, an automatic window is taken as it is.
    /// Throws an InputError, changing nothing.
    void prepare(const StudySettings& settings, bool keepsWindow = false);
    void open(SharedStudy study, const Plan& plan, const Work& work, const AnalysisOptions& analysis = {});

    /// Returns the excluded sizes and the power. They belong to the study: it saves them, and Undo brings
    /// them back.
    const AnalysisOptions& analysis() const { return m_present.analysis; }
    void setAnalysis(const AnalysisOptions& analysis);

    /// Adds one realization to every size, then pauses.
    void step();
    /// Looks for the threshold from σ alone.
    void find();
    /// Ends a search and keeps what it has.
    void stop();
    /// Searches with the limits of another study's settings. A search that has a window goes on with its
    /// data.
    void searchLike(const StudySettings& other);
    /// Ends a search that is measuring, as if its time were up.
    void finishSearch();
    /// Returns whether the last search has ended at the error that the settings ask for.
    bool hasReachedGoal() const { return m_reachedGoal && m_reachedGoal == settings().error; }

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
    QString name() const override;
    QString command() const override;

signals:
    /// The choices have changed while the study stayed.
    void analysisChanged();
    /// A job has begun to search, afresh or with the data that there are.
    void searchLaunched();

private:
    /// Puts `next` in the place of the present state, which goes into the history unless it is a passing step
    /// of a gesture.
    void replace(StudyState next, bool continued = false);
    /// Does the same for an edit, and takes quick edits for one gesture.
    void replaceByEdit(StudyState next, bool continued = false);
    bool isInGesture() const;
    void show(StudyState state);
    /// Returns the present state as a step for Undo.
    StudyState leaving() const;
    /// Notes the present settings as those that switchTo() brings back for their system.
    void keepForSystem();
    /// Notes that the present system is left for that of `next`, and returns `next` without data.
    StudyState arriveAt(StudyState next);
    void continueWith(StudyState same);
    void pursue(const Plan& plan, RunState afterwards);
    void noteEnd(const Plan& plan, const QString& shortfall);
    void receive(SharedStudy study, std::optional<SearchStage> stage);
    bool isUntouched() const { return !m_present.hasData() && state() == RunState::Idle; }

    StudyState m_present;
    History<StudyState> m_history;
    StatesBySystem m_lastOfSystem;
    QElapsedTimer m_sinceEdit;       ///< It is invalid unless the study came from an edit.
    std::optional<Count> m_stepGoal; ///< It is set if the last job was a step.
    double m_meanAtLaunch = 0;
    double m_rate = 0;
    double m_fraction = 0; ///< ProgressReport::fraction, as it stood after `m_fractionAt` seconds.
    double m_fractionAt = 0;
    std::optional<ErrorGoal> m_reachedGoal;
};

} // namespace lrperc
