#include "app/gui/session/JointSearch.h"

namespace lrperc {

JointSearch::JointSearch(std::vector<StudyController*> studies) : m_studies(std::move(studies)) {
    for (StudyController* study : m_studies) {
        connect(study, &StudyController::searchLaunched, this, [this, study] { callHelper(*study); });
        // Once the helper is past its pilots, it holds the result that the user has asked for.
        connect(study, &Activity::dataChanged, this, [this, study] {
            if (study == m_helper && study->searching() && !study->present().inPilots())
                study->work().asked = true;
        });
        connect(study, &Activity::stateChanged, this, [this, study] {
            if (study == m_leader)
                followLeader();
            else if (study == m_helper)
                finishLeader();
        });
    }
}

StudyController* JointSearch::helperOf(const StudyController& study) const {
    return &study == m_leader && m_helper->searching() ? m_helper : nullptr;
}

bool JointSearch::isUnderWay(const StudyController& study) const {
    const bool onlyWaits = &study == m_helper && study.state() == RunState::Paused;
    return (study.searching() && !onlyWaits) || helperOf(study);
}

void JointSearch::stop(StudyController& study) {
    if (StudyController* helper = helperOf(study))
        helper->stop();
    if (study.searching())
        study.stop();
}

void JointSearch::callHelper(StudyController& leader) {
    const Model best = bestModelFor(searchRequestOf(leader.settings()));
    const auto helper = std::ranges::find(m_studies, systemOf(best).method(), &StudyController::method);
    m_leader = m_helper = nullptr;
    if (*helper == &leader)
        return;
    (*helper)->searchLike(leader.settings());
    m_leader = &leader;
    m_helper = *helper;
}

void JointSearch::followLeader() {
    StudyController* const helper = helperOf(*m_leader);
    // A helper with an error to reach may need longer than its leader.
    if (!helper || m_leader->state() == RunState::Finished)
        return;
    if (!m_leader->searching())
        helper->stop();
    else if (m_leader->state() == RunState::Paused)
        helper->pause();
    else if (helper->state() == RunState::Paused)
        helper->run();
}

void JointSearch::finishLeader() {
    if (m_helper->state() == RunState::Finished && m_helper->hasReachedGoal())
        m_leader->finishSearch();
}

} // namespace lrperc
