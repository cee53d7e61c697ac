#pragma once

#include "app/gui/session/Activity.h"
#include "app/gui/session/History.h"
#include "widgets/controls/StudySettings.h"

#include <QElapsedTimer>
#include <map>

namespace lrperc {

using SharedStudy = std::shared_ptr<const Study>;

/// Owns the open study and the background job that adds to it.
class StudyController final : public Activity {
    Q_OBJECT

public:
    explicit StudyController(Model model = Model::Chain);

    const StudySettings& settings() const { return m_present.settings; }
    /// Null until a run has begun and its window is known.
    const SharedStudy& study() const { return m_present.study; }
    /// Whether a search is under way, paused or not.
    bool searching() const { return m_present.stage && jobs().busy() && !m_stepGoal; }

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
    /// A new study that stands still. Throws an InputError, changing nothing.
    void prepare(const StudySettings& settings);
    void open(SharedStudy study, const Plan& plan, const Work& work, const AnalysisOptions& analysis = {});

    /// Returns the excluded sizes and the power. They belong to the study: it saves them, and Undo brings
    /// them back.
    const AnalysisOptions& analysis() const { return m_present.analysis; }
    void setAnalysis(const AnalysisOptions& analysis);

    /// Adds one realization to every size, then pauses.
    void step();
    /// Looks for the threshold from σ alone.
    void find() { search(settings()); }
    /// Ends a search and keeps what it has.
    void stop();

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

private:
    struct State {
        StudySettings settings;
        SharedStudy study = {};
        std::optional<SearchStage> stage = {}; ///< Set for a study that comes from a search.
        std::vector<Size> sizesBeforeSearch = {};
        bool keepsWindow = false; ///< An automatic window that needs no new pilot run.
        Work work = {};
        AnalysisOptions analysis = {};
        bool runsAgain = false; ///< It lacks its data, and starts as soon as it is shown.

        double bytes() const { return study ? bytesOf(*study) : 0; }
        /// Keeps what is needed to compute the same study again.
        void dropData();
    };

    void replace(State next, bool continued = false);
    void show(State state);
    /// Returns the present state as a step for Undo.
    State leaving() const;
    /// Notes the present settings as those that switchTo() brings back for their model.
    void keepForModel();
    /// Returns the state in which a model was left, with the shared parameters that have been changed since.
    State returnTo(Model model) const;
    void continueWith(const StudySettings& settings);
    /// Returns a state without data that keeps those analysis choices which still make sense.
    State successor(const StudySettings& settings) const;
    void search(const StudySettings& settings);
    /// Returns the plan that Run follows, and that files record.
    Plan plan() const;
    void pursue(const Plan& plan, RunState afterwards);
    void receive(SharedStudy study, std::optional<SearchStage> stage);
    bool hasData() const;
    bool targetReached() const;
    double searchSeconds() const;

    State m_present;
    History<State> m_history;
    std::map<Model, State> m_lastOfModel; ///< Without data. That of the present model is as it was found.
    QElapsedTimer m_sinceEdit;            ///< Invalid unless the study came from an edit.
    std::optional<Count> m_stepGoal;      ///< Set if the last job was a step.
    double m_meanAtLaunch = 0;
    double m_rate = 0;
};

} // namespace lrperc
