#pragma once

#include "engine/runner/Runner.h"

namespace lrperc {

/// A window that grows out of a single point gets this many.
constexpr int usualGridPoints = 65;

/// Marks the settings that a lesson chose for its own study, and that must not pass on to the user's next.
struct LessonOverrides {
    bool window = false;
    bool sizes = false;
    bool target = false;

    bool operator==(const LessonOverrides&) const = default;
};

/// All that the controls say about a study.
struct StudySettings {
    Parameters parameters;
    bool automaticWindow = true; ///< A pilot run chooses parameters.grid.
    Seed seed = 0;
    std::optional<Count> target;   ///< Each size gets this many realizations, or if empty no end.
    std::optional<double> seconds; ///< This ends a run sooner, and is the length of a search.
    int threads = 1;
    LessonOverrides lent = {};
    /// The user's choice. If it is empty, a search takes whichever pays, and any other study is plain.
    std::optional<Sampling> sampling = {};
    std::optional<ErrorGoal> error = {}; ///< A search ends once its threshold has this error.

    bool operator==(const StudySettings&) const = default;
};

/// Returns the system's defaults with a fresh seed, all cores and a target that takes some seconds.
StudySettings defaultSettings(Model model);

/// Returns the defaults of another system, with what both have in common carried over.
StudySettings switchModel(const StudySettings& settings, Model model);

/// Returns `settings` with the model's defaults in place of all that is lent.
StudySettings withoutLent(StudySettings settings);

/// Returns the edit `next` of `before`. A lent setting that the user has changed becomes the user's own, and
/// the others end once the edit describes another system.
StudySettings settleLent(StudySettings next, const StudySettings& before);

/// Returns the settings with an automatic window if theirs passes the limit of the control, as it may once
/// another parameter has changed.
StudySettings withPossibleWindow(StudySettings settings);

/// Returns the same study on another window.
StudySettings refined(StudySettings settings, double min, double max);

/// Returns the settings with the sampling that the user has chosen, in place of one that a search chose.
StudySettings withChosenSampling(StudySettings settings);

/// Throws an InputError for a value out of range and for a study that would not fit in memory.
void checkSettings(const StudySettings& settings);

struct ScanSettings {
    std::vector<double> sigmas; ///< If this is empty, the system suggests the values.
    double secondsPerRow = 5;
    std::optional<ErrorGoal> error = {}; ///< A row ends sooner once its threshold has this error.
    bool choosesMethod = false;          ///< As in Scan.

    bool operator==(const ScanSettings&) const = default;
};

} // namespace lrperc
