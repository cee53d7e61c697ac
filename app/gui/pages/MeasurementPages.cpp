// These pages show the measurements whose Names::view is their id.
#include "app/gui/pages/MeasurementFeed.h"
#include "app/gui/pages/Page.h"
#include "engine/measure/Fits.h"
#include "engine/picture/PictureMaker.h"
#include "engine/text/Format.h"
#include "engine/text/Tr.h"
#include "widgets/panels/histograms/HistogramPanel.h"
#include "widgets/panels/sweep/SweepPanel.h"
#include "widgets/plot/PlotView.h"

namespace lrperc {
namespace {

/// Shows arrays at the pictured control.
class ChartsPage final : public Page {
public:
    explicit ChartsPage(const PageContext& context)
        : ChartsPage(context, new HistogramPanel(nullptr, context.id)) {}

    QList<ExportItem> figures() const override { return figuresOf(m_panel); }

private:
    ChartsPage(const PageContext& context, HistogramPanel* panel) : Page(context, panel), m_panel(*panel) {
        followStudy(m_panel, session());
    }

    HistogramPanel& m_panel;
};

/// Returns a round value of the control at which one realization of this size has nearly joined up.
double endOfSweep(const PictureSource& source, Size size) {
    constexpr double nearlyAll = 0.95;
    const std::vector<Staircase::Step> steps = PictureMaker().staircase({source, size}).steps;
    const auto joined = std::ranges::lower_bound(steps, nearlyAll, {}, &Staircase::Step::share);
    const double limit = maxControlOf(source.parameters());
    return joined == steps.end() || joined->control == 0 ? limit
                                                         : std::min(limit, roundedUp(joined->control, 1));
}

/// Measures the sweeps that a panel asks for, each in about a second.
void measureSweeps(SweepPanel& panel, const PictureSource& source, const std::vector<Size>& sizes,
                   const Job& job) {
    constexpr int points = 101;
    constexpr double sitesInAll = 3e6;
    const Measurement& measurement = panel.measurement();
    const double end = endOfSweep(source, sizes.front());
    for (const Size size : sizes) {
        const Specimen last{source, size, end};
        const bool hasPeak = measurement.chart(last, {}).hasPeak;
        const double realizations = std::min(sitesInAll / systemOf(source.model).sites(size), 2000.0);
        previewSweep(measurement, last, points, static_cast<Count>(realizations), job.control(),
                     [&](const SweptAverages& sweep) {
                         const std::optional<Estimate> peak =
                             hasPeak ? fitPeak(measurement, sweep) : std::nullopt;
                         job.post([&panel, sweep, peak] { panel.showSweep(sweep, peak); });
                     });
    }
}

/// Shows a single number against the control.
class SweepPage final : public Page {
public:
    explicit SweepPage(const PageContext& context)
        : SweepPage(context, new SweepPanel(**std::ranges::find(
                                 allMeasurements(), context.id,
                                 [](const Measurement* each) { return each->names().view; }))) {}

    QList<ExportItem> figures() const override {
        return {{m_panel.view(), [this] { return provenanceOf(m_panel.parameters(), m_panel.seed()); },
                 &m_panel}};
    }
    void showPins(const ShownPins& pins) override { m_panel.setPins(pins); }

private:
    SweepPage(const PageContext& context, SweepPanel* panel) : Page(context, panel), m_panel(*panel) {
        JobQueue* jobs = queueFor(m_panel, &SweepPanel::sweepsWanted, {});
        connect(panel, &SweepPanel::sweepsWanted, jobs,
                [jobs, panel](const PictureSource& source, const std::vector<Size>& sizes) {
                    jobs->start([=](const Job& job) { measureSweeps(*panel, source, sizes, job); });
                });
        connect(panel, &SweepPanel::nothingWanted, jobs, [jobs] { jobs->cancel(); });
        reportFailuresOf(m_panel);
        follow(&session().study(), &Activity::settingsChanged, this, [this] {
            const StudySettings& settings = session().study().settings();
            m_panel.setStudy(pictureSourceOf(settings), settings.parameters.sizes);
        });
        follow(&session(), &Session::controlChanged, this,
               [this] { m_panel.setControl(session().control()); });
        followEstimates(session().analysis(),
                        [this] { m_panel.setEstimates(session().analysis().estimates()); });
        connect(panel, &SweepPanel::controlMoved, this, &SweepPage::moveControl);
    }

    SweepPanel& m_panel;
};

/// Completes the type of a page that applies wherever one of its measurements does.
PageType withMeasurements(PageType type) {
    type.appliesTo = [id = type.id](const Parameters& study) {
        return !measurementsFor({study.model, study.sigma, study.boundary, 0, study.extra}, id).empty();
    };
    type.hasPicture = true;
    return type;
}

} // namespace

PageType clustersPage() {
    return withMeasurements({.id = Measurement::usualView,
                             .title = Tr::tr("Clusters"),
                             .tip = Tr::tr("How cluster sizes and bond lengths are distributed."),
                             .make = makePage<ChartsPage>,
                             .question = Question::Sizes});
}

PageType finitePage() {
    return withMeasurements({.id = "finite",
                             .title = Tr::tr("Without the largest"),
                             .tip = Tr::tr("How the other clusters grow until the giant one swallows them."),
                             .make = makePage<SweepPage>,
                             .question = Question::Sizes,
                             .pins = PinUse::Thresholds});
}

PageType spanningPage() {
    return withMeasurements(
        {.id = "spanning",
         .title = Tr::tr("Spanning"),
         .tip = Tr::tr("How often a cluster reaches from the top of the lattice to the bottom."),
         .make = makePage<SweepPage>,
         .question = Question::Threshold,
         .pins = PinUse::Thresholds});
}

PageType connectivityPage() {
    return withMeasurements(
        {.id = "connectivity",
         .title = Tr::tr("Connectivity"),
         .tip = Tr::tr("How likely two sites are to be in one cluster, and what η means."),
         .make = makePage<ChartsPage>,
         .question = Question::Reach});
}

PageType distancePage() {
    return withMeasurements({.id = "distance",
                             .title = Tr::tr("Distance"),
                             .tip = Tr::tr("How few bonds lead from one site to another."),
                             .make = makePage<ChartsPage>,
                             .question = Question::Reach});
}

} // namespace lrperc
