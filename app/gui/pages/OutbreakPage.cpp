#include "app/gui/pages/FigureOrigins.h"
#include "app/gui/pages/MeasurementFeed.h"
#include "app/gui/pages/Page.h"
#include "engine/picture/PictureMaker.h"
#include "engine/text/Tr.h"
#include "widgets/panels/histograms/HistogramPanel.h"
#include "widgets/panels/outbreak/CasesPanel.h"
#include "widgets/pictures/PicturePanel.h"
#include "widgets/plot/PlotView.h"
#include "widgets/theme/Layouts.h"

namespace lrperc {
namespace {

/// While this page is open, the picture shows an outbreak. A click on a site of the picture opens it.
class OutbreakPage final : public Page {
public:
    explicit OutbreakPage(const PageContext& context)
        : Page(context, new QWidget), m_player(context.picture.outbreak()), m_cases(new CasesPanel(m_player)),
          m_average(new HistogramPanel(nullptr, context.id)),
          m_plots(rowOf({{m_cases, 1}, {m_average, 1}}, noMargins(0))) {
        widget()->setLayout(m_plots);
        followStudy(*m_average, session());
        attachOutbreakFeed();
        connect(&context.picture, &PicturePanel::siteChosen, this, [this](Site site) {
            m_player.setOrigin(site);
            m_player.setTime(0);
            emit openingRequested();
            m_player.setPlaying(true);
        });
    }

    QList<ExportItem> figures() const override {
        const auto origin = [this] {
            const SharedOutbreak shown = m_player.moment().outbreak;
            return shown ? originOf(*shown) : Provenance();
        };
        return QList<ExportItem>{{m_cases->view(), origin, m_cases}} + figuresOf(*m_average);
    }
    void step() override { m_player.step(); }
    void arrange(const ViewSetup& setup) override { m_player.setOrigin(setup.outbreakSite); }
    void describe(ViewSetup& setup) const override {
        if (m_player.isPictured())
            setup.outbreakSite = m_player.origin();
    }
    void reset() override {
        m_player.setOrigin({});
        m_player.setTime(HUGE_VAL);
    }
    void setLayout(const PageLayout& layout) override {
        m_player.setPictured(layout.isOpen);
        if (layout.hidden.data && !m_player.isPlaying())
            m_player.setTime(0);
        m_plots->setDirection(layout.besidePicture ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    }

private:
    void attachOutbreakFeed() {
        auto* jobs = new JobQueue(JobPolicy::interactive(), this);
        connect(jobs, &JobQueue::failed, m_cases, &OnDemandPanel::setFailure);
        connect(jobs, &JobQueue::failed, &session(), &Session::failed);
        connect(&m_player, &OutbreakPlayer::outbreakWanted, jobs,
                [this, jobs, maker = std::make_shared<PictureMaker>()](const Specimen& specimen,
                                                                       std::optional<Site> origin) {
                    m_cases->setFailure({});
                    jobs->start([this, maker, specimen, origin](const Job& job) {
                        const SharedOutbreak outbreak =
                            spreadOutbreak(maker->make({specimen}, job.control()), origin);
                        job.post([this, outbreak, origin] { m_player.showOutbreak(outbreak, origin); });
                    });
                });
    }

    OutbreakPlayer& m_player;
    CasesPanel* m_cases;
    HistogramPanel* m_average;
    QBoxLayout* m_plots;
};

} // namespace

PageType outbreakPage() {
    return {.id = "outbreak",
            .title = Tr::tr("Outbreak"),
            .tip = Tr::tr("How an epidemic spreads from one site along the bonds."),
            .make = makePage<OutbreakPage>,
            .question = Question::Reach,
            .appliesTo =
                [](const Parameters& study) {
                    return canHaveOutbreaks({study.model, study.sigma, study.boundary, 0, study.extra});
                },
            .hasPicture = true,
            .hasLargePicture = true};
}

} // namespace lrperc
