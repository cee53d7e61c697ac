#include "app/gui/feeds/Feeds.h"

#include "engine/picture/PictureMaker.h"
#include "widgets/algorithm/AlgorithmPanel.h"
#include "widgets/histograms/HistogramPanel.h"
#include "widgets/pictures/LatestJob.h"
#include "widgets/pictures/PicturePanel.h"

#include <algorithm>

namespace lrperc {

void attachFeed(PicturePanel& panel) {
    auto* jobs = new LatestJob(&panel);
    auto answer = [jobs, &panel, maker = std::make_shared<PictureMaker>(),
                   previous = Specimen()](const PictureRequest& request) mutable {
        if (!request.specimen.sameSystem(previous))
            jobs->cancel();
        previous = request.specimen;
        jobs->submit([&panel, maker, request](const LatestJob::Ticket& ticket) {
            if (SharedPicture picture = maker->make(request, ticket.control()))
                ticket.deliver([&panel, picture] { panel.showPicture(picture); });
        });
    };
    QObject::connect(&panel, &PicturePanel::pictureWanted, jobs, answer);
}

void attachFeed(HistogramPanel& panel) {
    auto* jobs = new LatestJob(&panel);
    auto answer = [jobs, &panel, previous = Specimen()](const Specimen& specimen) mutable {
        if (!specimen.sameSystem(previous))
            jobs->cancel();
        previous = specimen;
        jobs->submit([&panel, specimen](const LatestJob::Ticket& ticket) {
            // About half a second's work.
            constexpr Count sitesInAll = 8'000'000;
            const Count sites = PairClasses(specimen.source, specimen.size).sites();
            measureDistributions(specimen, std::min<Count>(sitesInAll / sites, 100'000), ticket.control(),
                                 [&](const Distributions& result) {
                                     ticket.deliver([&panel, result] { panel.showDistributions(result); });
                                     return !ticket.superseded();
                                 });
        });
    };
    QObject::connect(&panel, &HistogramPanel::distributionsWanted, jobs, answer);
    QObject::connect(&panel, &HistogramPanel::nothingWanted, jobs, [jobs] { jobs->cancel(); });
}

void attachFeed(AlgorithmPanel& panel) {
    auto* traces = new LatestJob(&panel);
    QObject::connect(
        &panel, &AlgorithmPanel::traceWanted, traces, [traces, &panel](const Specimen& specimen) {
            traces->submit([&panel, specimen](const LatestJob::Ticket& ticket) {
                ticket.deliver([&panel, trace = traceSkips(specimen)] { panel.showTrace(trace); });
            });
        });
    auto* races = new LatestJob(&panel);
    QObject::connect(&panel, &AlgorithmPanel::raceWanted, races, [races, &panel](const Specimen& specimen) {
        races->cancel();
        races->submit([&panel, specimen](const LatestJob::Ticket& ticket) {
            raceSamplers(specimen, ticket.control(), [&](const SamplerTiming& timing) {
                ticket.deliver([&panel, specimen, timing] { panel.showTiming(specimen, timing); });
            });
        });
    });
    QObject::connect(&panel, &AlgorithmPanel::nothingWanted, races, [races] { races->cancel(); });
}

} // namespace lrperc
