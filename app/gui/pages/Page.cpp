#include "app/gui/pages/Page.h"

#include "app/gui/pages/FigureOrigins.h"
#include "engine/text/Tr.h"
#include "widgets/controls/AdviceButtons.h"
#include "widgets/pictures/PicturePanel.h"
#include "widgets/traces/Traces.h"

/// Names a function of another file, which thereby needs no header.
#define LRPERC_PAGE(function)                                                                                \
    [] {                                                                                                     \
        extern PageType function();                                                                          \
        return function;                                                                                     \
    }()

namespace lrperc {

/// This is the one list of pages. Each tab shows its own in this order.
static std::vector<PageType (*)()>& pageList() {
    static std::vector<PageType (*)()> list{
        LRPERC_PAGE(curvesPage),       LRPERC_PAGE(largestPage),      LRPERC_PAGE(clustersPage),
        LRPERC_PAGE(finitePage),       LRPERC_PAGE(spanningPage),     LRPERC_PAGE(driftPage),
        LRPERC_PAGE(outbreakPage),     LRPERC_PAGE(connectivityPage), LRPERC_PAGE(distancePage),
        LRPERC_PAGE(exponentsPage),    LRPERC_PAGE(collapsePage),     LRPERC_PAGE(growthPage),
        LRPERC_PAGE(phaseDiagramPage), LRPERC_PAGE(algorithmPage),    LRPERC_PAGE(repeatsPage),
        LRPERC_PAGE(tinyChainPage),
    };
    return list;
}

std::vector<TabType> tabTypes() {
    return {{Question::Threshold, Tr::tr("Where is the threshold?"),
             Tr::tr("Several ways to find where a giant cluster first appears.")},
            {Question::Sizes, Tr::tr("How large?"),
             Tr::tr("How large the largest cluster is, and all the others.")},
            {Question::Reach, Tr::tr("How far?"),
             Tr::tr("How far a cluster reaches, and how quickly an outbreak gets there.")},
            {Question::Exponents, Tr::tr("Which exponents?"),
             Tr::tr("The power laws that hold near the threshold.")},
            {Question::Sigma, Tr::tr("What does σ do?"),
             Tr::tr("How the range of the bonds changes the transition.")},
            {Question::Method, Tr::tr("How is it done?"), Tr::tr("How the program draws a realization.")}};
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

QStringList Page::readings() const {
    const std::optional<Estimate>& critical = m_session.shownAnalysis().estimates().critical;
    return critical ? QStringList{equation(criticalSymbol(m_session.system().symbols()), *critical)}
                    : QStringList();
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
    // The number box should show no more digits than a pixel is worth.
    const double rounded = roundedControl(control, m_session.shownStudy().settings().parameters.grid);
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
