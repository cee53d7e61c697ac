#include "app/gui/pages/FigureOrigins.h"
#include "app/gui/pages/Page.h"
#include "engine/text/Tr.h"
#include "widgets/panels/growth/GrowthPanel.h"
#include "widgets/plot/PlotView.h"

namespace lrperc {

/// Answers the requests of the panel in the background, for as long as the panel lives.
void attachFeed(GrowthPanel& panel) {
    JobQueue* jobs = queueFor(panel, &GrowthPanel::clusterWanted, {.urgent = true});
    auto answer = [jobs, &panel](const Specimen& specimen, Count round) {
        jobs->start([&panel, specimen, round](const Job& job) {
            job.post(
                [&panel, cluster = growPicturedCluster(specimen, round)] { panel.showCluster(cluster); });
        });
    };
    QObject::connect(&panel, &GrowthPanel::clusterWanted, jobs, answer);
}

namespace {

class GrowthPage final : public Page {
public:
    explicit GrowthPage(const PageContext& context, GrowthPanel* panel = new GrowthPanel)
        : Page(context, panel), m_panel(*panel) {
        attachFeed(m_panel);
        reportFailuresOf(m_panel);
        const auto showPictured = [this] {
            m_panel.setPictured(pictureSourceOf(study().settings()), session().control());
        };
        connect(&study(), &Activity::settingsChanged, this, showPictured);
        follow(&session(), &Session::controlChanged, this, showPictured);
        followEstimates(analysis(), [this] {
            m_panel.setResults(analysis().curves().value_or(Curves{study().settings().parameters, 0, {}}),
                               analysis().estimates(), analysis().options().excludedSizes);
        });
        followEstimates(session().analysis(),
                        [this] { m_panel.setCrossings(session().analysis().estimates()); });
        connect(panel, &GrowthPanel::controlMoved, this, &GrowthPage::moveControl);
        connect(panel, &GrowthPanel::sizeToggled, &analysis(), &AnalysisController::toggleSize);
    }

    QList<ExportItem> figures() const override {
        const auto originOfCluster = [this] {
            const GrownCluster& shown = m_panel.cluster();
            return originOf(shown.specimen) + Provenance{{"round", QString::number(shown.round)}};
        };
        return exportItems(std::array{m_panel.levelView(), m_panel.crossingView()},
                           [this] { return originOf(study(), analysis()); })
               << ExportItem{m_panel.picture(), originOfCluster, &m_panel};
    }
    void showPins(const ShownPins& pins) override { m_panel.setPins(pins); }
    void step() override { study().step(); }

private:
    StudyController& study() const { return session().studyBy(StudyMethod::Growth); }
    AnalysisController& analysis() const { return session().analysisBy(StudyMethod::Growth); }

    GrowthPanel& m_panel;
};

} // namespace

PageType growthPage() {
    return {.id = "growth",
            .title = Tr::tr("Growth"),
            .tip = Tr::tr("A second way to the threshold: single clusters grow on an endless chain."),
            .make = makePage<GrowthPage>,
            .question = Question::Threshold,
            .method = StudyMethod::Growth,
            .pins = PinUse::Curves,
            .whyAbsent =
                Tr::tr("Growth applies only to the percolation chain. This model uses the crossings.")};
}

} // namespace lrperc
