#include "app/gui/pages/Feeds.h"

#include "app/gui/pages/Page.h"
#include "engine/experiment/Overview.h"
#include "engine/picture/PictureMaker.h"
#include "widgets/jobs/JobQueue.h"
#include "widgets/panels/algorithm/AlgorithmPanel.h"
#include "widgets/panels/growth/GrowthPanel.h"
#include "widgets/panels/largest/LargestPanel.h"
#include "widgets/pictures/PicturePanel.h"

#include <algorithm>

namespace lrperc {

void attachFeed(PicturePanel& panel) {
    JobQueue* jobs = queueFor(panel, &PicturePanel::pictureWanted);
    auto answer = [jobs, &panel, maker = std::make_shared<PictureMaker>(),
                   previous = Specimen()](const PictureRequest& request) mutable {
        if (!request.specimen.sameSystem(previous))
            jobs->cancel();
        previous = request.specimen;
        jobs->start([&panel, maker, request](const Job& job) {
            if (SharedPicture picture = maker->make(request, job.control()))
                job.post([&panel, picture] { panel.showPicture(picture); });
        });
    };
    QObject::connect(&panel, &PicturePanel::pictureWanted, jobs, answer);
}

void attachFeed(LargestPanel& panel) {
    JobQueue* means = queueFor(panel, &LargestPanel::curvesWanted, {});
    auto measure = [means, &panel](const Parameters& parameters, Seed seed) {
        means->start([&panel, parameters, seed](const Job& job) {
            measureOverview(parameters, seed, job.control(), [&](const Curves& curves, bool complete) {
                job.post([&panel, curves, complete] { panel.showCurves(curves, complete); });
            });
        });
    };
    QObject::connect(&panel, &LargestPanel::curvesWanted, means, measure);
    QObject::connect(&panel, &LargestPanel::nothingWanted, means, [means] { means->cancel(); });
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

} // namespace lrperc
