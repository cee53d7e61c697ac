#pragma once

#include "app/gui/session/StudyController.h"

namespace lrperc {

/// Sees to it that a search ends with the best threshold that any method can give. When a study begins to
/// search and another method would do better, that method's study searches beside it, and pauses and stops
/// with it.
class JointSearch : public QObject {
    Q_OBJECT

public:
    /// The studies, one for each method, must outlive this object.
    explicit JointSearch(std::vector<StudyController*> studies);

    /// Returns the study that is searching for the sake of `study`, paused or not, or else null.
    StudyController* helperOf(const StudyController& study) const;
    /// Returns whether `study` or its helper is searching. A paused helper has no search of its own.
    bool isUnderWay(const StudyController& study) const;
    /// Ends the search of `study` and that of its helper, and keeps what they have.
    void stop(StudyController& study);

private:
    void callHelper(StudyController& leader);
    void followLeader();
    void finishLeader();

    std::vector<StudyController*> m_studies;
    StudyController* m_leader = nullptr; ///< The study that was last asked to search and needed help.
    StudyController* m_helper = nullptr;
};

} // namespace lrperc
