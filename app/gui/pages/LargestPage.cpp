#include "app/gui/pages/FigureOrigins.h"
#include "app/gui/pages/Page.h"
#include "engine/experiment/Overview.h"
#include "engine/picture/PictureMaker.h"
#include "engine/text/Tr.h"
#include "widgets/panels/largest/LargestPanel.h"
#include "widgets/pictures/PicturePanel.h"

namespace lrperc {

/// Answers the requests of the panel in the background, for as long as the panel lives.
void attachFeed(LargestPanel& panel) {
    const auto answer = [&panel](auto wanted, auto show) {
        JobQueue* means = queueFor(panel, wanted, {});
        QObject::connect(&panel, wanted, means, [means, show](const Parameters& parameters, Seed seed) {
            means->start([show, parameters, seed](const Job& job) {
                measureOverview(parameters, seed, job.control(), [&](const Curves& curves, bool complete) {
                    job.post([show, curves, seed, complete] { show(curves, seed, complete); });
                });
            });
        });
        QObject::connect(&panel, &LargestPanel::nothingWanted, means, [means] { means->cancel(); });
    };
    answer(&LargestPanel::curvesWanted,
           [&panel](const Curves& curves, Seed, bool complete) { panel.showCurves(curves, complete); });
    answer(&LargestPanel::pinnedCurvesWanted, [&panel](const Curves& curves, Seed seed, bool complete) {
        panel.showPinnedCurves(curves, seed, complete);
    });
    JobQueue* stairs = queueFor(panel, &LargestPanel::staircaseWanted);
    QObject::connect(&panel, &LargestPanel::staircaseWanted, stairs,
                     [stairs, &panel](const Specimen& specimen) {
                         stairs->start([&panel, specimen](const Job& job) {
                             job.post([&panel, staircase = PictureMaker().staircase(specimen)] {
                                 panel.showStaircase(staircase);
                             });
                         });
                     });
}

namespace {

class LargestPage final : public Page {
public:
    explicit LargestPage(const PageContext& context, LargestPanel* panel = new LargestPanel)
        : Page(context, panel), m_panel(*panel) {
        attachFeed(m_panel);
        reportFailuresOf(m_panel);
        follow(&session().study(), &Activity::settingsChanged, this, [this] {
            const StudySettings& settings = session().study().settings();
            m_panel.setStudy(settings.parameters, settings.seed);
        });
        follow(&context.picture, &PicturePanel::specimenChanged, this,
               [this, &picture = context.picture] { m_panel.setPictured(picture.request().specimen); });
        followEstimates(session().analysis(),
                        [this] { m_panel.setEstimates(session().analysis().estimates()); });
        connect(panel, &LargestPanel::controlMoved, this, &LargestPage::moveControl);
    }

    QList<ExportItem> figures() const override {
        return exportItems(
            m_panel.figures(), [this] { return originOf(m_panel); }, &m_panel);
    }
    void showPins(const ShownPins& pins) override { m_panel.setPins(pins); }

private:
    LargestPanel& m_panel;
};

} // namespace

PageType largestPage() {
    return {.id = "largest",
            .title = Tr::tr("Largest cluster"),
            .tip = Tr::tr("How the largest cluster grows from almost nothing to almost everything."),
            .make = makePage<LargestPage>,
            .question = Question::Sizes,
            .appliesTo = [](const Parameters& study) { return largestShareColumn(study.model).has_value(); },
            .hasPicture = true,
            .pins = PinUse::Thresholds};
}

} // namespace lrperc
