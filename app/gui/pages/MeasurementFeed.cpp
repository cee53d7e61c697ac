#include "app/gui/pages/MeasurementFeed.h"

#include "app/gui/pages/FigureOrigins.h"
#include "app/gui/pages/Page.h"
#include "engine/picture/PairSampler.h"
#include "widgets/panels/histograms/HistogramPanel.h"

namespace lrperc {

void attachFeed(HistogramPanel& panel) {
    JobQueue* jobs = queueFor(panel, &HistogramPanel::distributionsWanted);
    auto answer = [jobs, &panel, previous = Specimen()](const Specimen& specimen) mutable {
        if (!specimen.sameSystem(previous))
            jobs->cancel();
        previous = specimen;
        jobs->start([&panel, specimen,
                     measurements = measurementsFor(specimen.source, panel.view())](const Job& job) {
            // This is about half a second's work.
            constexpr Count sitesInAll = 8'000'000;
            const Count sites = PairClasses(specimen.source, specimen.size).sites();
            previewAverages(measurements, specimen, std::min<Count>(sitesInAll / sites, 100'000),
                            job.control(), [&](const Averages& result) {
                                job.post([&panel, result] { panel.showAverages(result); });
                                return !job.superseded();
                            });
        });
    };
    QObject::connect(&panel, &HistogramPanel::distributionsWanted, jobs, answer);
    QObject::connect(&panel, &HistogramPanel::nothingWanted, jobs, [jobs] { jobs->cancel(); });
}

void followStudy(HistogramPanel& panel, Session& session) {
    attachFeed(panel);
    QObject::connect(&panel, &OnDemandPanel::failed, &session, &Session::failed);
    follow(&session.study(), &Activity::settingsChanged, &panel, [&] {
        const StudySettings& settings = session.study().settings();
        panel.setSource(pictureSourceOf(settings));
        panel.setSystemSize(settings.parameters.sizes.back());
    });
    follow(&session, &Session::controlChanged, &panel, [&] { panel.setControl(session.control()); });
}

QList<ExportItem> figuresOf(HistogramPanel& panel) {
    const auto origin = [&panel] {
        const Distributions& shown = panel.distributions();
        return originOf(shown.specimen) + Provenance{{"realizations", QString::number(shown.realizations)}};
    };
    return exportItems(panel.figures(), origin, &panel);
}

} // namespace lrperc
