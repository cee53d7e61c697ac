#include "app/gui/pages/Page.h"

#include "app/gui/pages/FigureOrigins.h"
#include "engine/text/Tr.h"
#include "widgets/controls/AdviceButtons.h"
#include "widgets/pictures/PicturePanel.h"

/// Names a function of another file, which thereby needs no header.
#define LRPERC_PAGE(function)                                                                                \
    [] {                                                                                                     \
        extern PageType function();                                                                          \
        return function;                                                                                     \
    }()

namespace lrperc {

/// This is the one list of pages, in the order of their tabs.
static std::vector<PageType (*)()>& pageList() {
    static std::vector<PageType (*)()> list{
        LRPERC_PAGE(curvesPage),       LRPERC_PAGE(largestPage),   LRPERC_PAGE(clustersPage),
        LRPERC_PAGE(driftPage),        LRPERC_PAGE(collapsePage),  LRPERC_PAGE(growthPage),
        LRPERC_PAGE(phaseDiagramPage), LRPERC_PAGE(algorithmPage),
    };
    return list;
}

std::vector<PageType> pageTypes() {
    std::vector<PageType> types;
    for (const auto describe : pageList())
        types.push_back(describe());
    return types;
}

void registerPage(PageType (*page)()) {
    pageList().push_back(page);
}

PageId pageShowing(StudyMethod method, bool scan) {
    for (const PageType& type : pageTypes())
        if (type.showsScan == scan && (scan || type.method == method))
            return type.id;
    return pageTypes().front().id;
}

bool PageType::applies(const Parameters& parameters) const {
    return systemOf(parameters.model).modelFor(method) && (!appliesTo || appliesTo(parameters));
}

QList<Page::Part> Page::parts() const {
    return {{Panel::Page, figures().size() == 1 ? Tr::tr("Plot") : Tr::tr("Both plots")}};
}

void Page::step() {
    m_session.shownStudy().step();
    m_picture.step();
}

void Page::setPlaying(bool playing) {
    m_picture.setPlaying(playing);
}

bool Page::isPlaying() const {
    return m_picture.isPlaying();
}

void Page::followEstimates(AnalysisController& analysis, const std::function<void()>& update) {
    connect(&analysis, &AnalysisController::cleared, this, update);
    follow(&analysis, &AnalysisController::estimatesChanged, this, update);
}

void Page::moveControl(double control) const {
    // A pixel is worth no more than four digits, and the number box should not show more.
    const double rounded = QString::number(control, 'g', 4).toDouble();
    m_session.attempt([&] { m_session.setControl(std::clamp(rounded, 0.0, m_session.maxControl())); });
}

void Page::reportFailuresOf(const OnDemandPanel& panel) const {
    connect(&panel, &OnDemandPanel::failed, &m_session, &Session::failed);
}

Provenance Page::originOfStudy() const {
    return originOf(m_session.study(), m_session.analysis());
}

void offerAdvice(AdviceButtons& buttons, Session& session) {
    QObject::connect(&buttons, &AdviceButtons::chosen, &session, &Session::takeAdvice);
    follow(&session, &Session::shownStateChanged, &buttons,
           [&] { buttons.setRunning(session.shownStudy().state() == RunState::Running); });
}

PictureSource pictureSourceOf(const StudySettings& settings) {
    const Parameters& parameters = settings.parameters;
    return {parameters.model, parameters.sigma, parameters.boundary, settings.seed, parameters.extra};
}

} // namespace lrperc
