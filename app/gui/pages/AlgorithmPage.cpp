#include "app/gui/pages/FigureOrigins.h"
#include "app/gui/pages/Page.h"
#include "engine/text/Tr.h"
#include "widgets/panels/algorithm/AlgorithmPanel.h"

namespace lrperc {

/// Answers the requests of the panel in the background, for as long as the panel lives.
void attachFeed(AlgorithmPanel& panel) {
    JobQueue* traces = queueFor(panel, &AlgorithmPanel::traceWanted);
    QObject::connect(&panel, &AlgorithmPanel::traceWanted, traces,
                     [traces, &panel](const Specimen& specimen) {
                         traces->start([&panel, specimen](const Job& job) {
                             job.post([&panel, trace = traceSkips(specimen)] { panel.showTrace(trace); });
                         });
                     });
    JobQueue* races = queueFor(panel, &AlgorithmPanel::raceWanted);
    QObject::connect(&panel, &AlgorithmPanel::raceWanted, races, [races, &panel](const Specimen& specimen) {
        races->cancel();
        races->start([&panel, specimen](const Job& job) {
            raceSamplers(specimen, job.control(), [&](const SamplerTiming& timing) {
                job.post([&panel, specimen, timing] { panel.showTiming(specimen, timing); });
            });
            job.post([&panel, specimen] { panel.showRaceEnd(specimen); });
        });
    });
    QObject::connect(&panel, &AlgorithmPanel::nothingWanted, races, [races] { races->cancel(); });
}

namespace {

class AlgorithmPage final : public Page {
public:
    explicit AlgorithmPage(const PageContext& context, AlgorithmPanel* panel = new AlgorithmPanel)
        : Page(context, panel), m_panel(*panel) {
        attachFeed(m_panel);
        reportFailuresOf(m_panel);
        follow(&session().study(), &Activity::settingsChanged, this,
               [this] { m_panel.setSource(pictureSourceOf(session().study().settings())); });
        follow(&session(), &Session::controlChanged, this,
               [this] { m_panel.setControl(session().control()); });
    }

    QStringList readings() const override { return {}; }
    QList<ExportItem> figures() const override {
        return exportItems(
            m_panel.figures(), [this] { return originOf(m_panel.request()); }, &m_panel);
    }
    void step() override { m_panel.step(); }
    void reset() override {
        m_panel.setPlaying(false);
        m_panel.restart();
    }
    void setPlaying(bool playing) override { m_panel.setPlaying(playing); }
    bool isPlaying() const override { return m_panel.isPlaying(); }

private:
    AlgorithmPanel& m_panel;
};

} // namespace

PageType algorithmPage() {
    return {.id = "algorithm",
            .title = Tr::tr("Algorithm"),
            .tip = Tr::tr("How all bonds are drawn without visiting every pair."),
            .make = makePage<AlgorithmPage>,
            .question = Question::Method,
            .appliesTo = [](const Parameters& study) {
                return systemOf(study.model).literature(study).hasSamplerDemonstration;
            }};
}

} // namespace lrperc
