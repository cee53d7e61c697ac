#pragma once

#include "app/gui/session/Activity.h"
#include "widgets/controls/StudySettings.h"

#include <map>

// What each edit does to a study, as pure functions from a state and an edit to the next state. They check no
// limits and start no job; StudyController does that.
namespace lrperc {

struct StudyOptions;

using SharedStudy = std::shared_ptr<const Study>;

/// The physical model that all studies of a window share, whatever their methods, sizes and seeds.
struct ModelSettings {
    Model system = Model::Chain; ///< This is the system under the default method.
    double sigma = 0;
    Boundary boundary = Boundary::Open;
    ExtraValues extra = {};

    bool operator==(const ModelSettings&) const = default;
};

/// Returns the model of a study. If its method fixes the boundary, that of `before` stays.
ModelSettings modelOf(const Parameters& parameters, const ModelSettings& before);
/// Returns whether these parameters treat the model, by whichever method.
bool describes(const Parameters& parameters, const ModelSettings& model);
/// Returns the settings with the model's parameters, and with a window to be found anew.
StudySettings withModel(StudySettings settings, const ModelSettings& model);

/// Returns the settings that a command line gives, with the window's defaults for what it leaves out. Throws
/// an InputError.
StudySettings settingsFrom(const StudyOptions& options);

/// Returns the search that Find makes with these settings. Only the best method runs on until it has reached
/// an error; any other keeps to the usual time.
SearchRequest searchRequestOf(const StudySettings& settings);

/// Returns the settings as `advice` would have them. Advice that concerns no setting changes nothing. Throws
/// an InputError if there is no size left to add.
StudySettings advised(StudySettings settings, Advice advice, const Estimates& estimates);

/// All that a window knows of one study. Undo and Redo exchange whole states.
struct StudyState {
    StudySettings settings;
    SharedStudy study = {};                   ///< It is null until a run has begun and its window is known.
    std::optional<SearchStage> stage = {};    ///< It is set for a study that comes from a search.
    std::vector<Size> sizesBeforeSearch = {}; ///< These come back when an edit leaves the search behind.
    bool keepsWindow = false;                 ///< Whether an automatic window needs no new pilot run.
    Work work = {};
    AnalysisOptions analysis = {};
    bool runsAgain = false; ///< Whether it lacks its data, and starts as soon as it is shown.

    bool hasData() const;
    bool targetReached() const;
    /// Returns whether a search is still running its pilots.
    bool inPilots() const { return stage && stage != SearchStage::Measuring; }
    /// Returns whether a pilot run has yet to choose the window.
    bool needsWindow() const { return settings.automaticWindow && !keepsWindow; }
    /// Returns the plan that Run follows.
    Plan plan() const;
    double bytes() const { return study ? bytesOf(*study) : 0; }
    /// Drops the data, and keeps what is needed to compute the same study again.
    void dropData();
};

/// What becomes of a study when its settings are edited.
struct EditResult {
    enum Effect {
        KeepsData, ///< Only the target or the threads differ, so the same study goes on.
        Restarts,  ///< A new study takes the place of the old one.
        Searches,  ///< A search begins again with another seed.
    };

    Effect effect;
    StudyState state;
};

EditResult edited(const StudyState& state, StudySettings settings);
/// Returns a state without data for these settings. It keeps those analysis choices which still make sense.
StudyState restarted(const StudyState& state, const StudySettings& settings);
/// Returns the state in which a search for the threshold begins.
StudyState searching(const StudyState& state, const StudySettings& settings);
/// Returns the state after Reset, which has the same settings and no data.
StudyState afterReset(const StudyState& state);
/// Returns the state of a study from a file or from a row of a scan.
StudyState opened(const StudyState& state, SharedStudy study, const Plan& plan);
/// Returns the state once a job has delivered more data.
StudyState withData(StudyState state, SharedStudy study, std::optional<SearchStage> stage);

/// The last state of each system, without data. That of the present system is as it was on arrival.
using StatesBySystem = std::map<Model, StudyState>;
/// Returns the state for another system: its last one, or else its defaults. The shared parameters that were
/// changed in the meantime come along.
StudyState switched(const StudyState& state, Model model, const StatesBySystem& last);

} // namespace lrperc
